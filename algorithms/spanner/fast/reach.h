/* A growing subgraph that answers "are u and v within this distance?". Internal. */
#ifndef GRX_SPANNER_REACH_H
#define GRX_SPANNER_REACH_H

#include "algorithms/core/graph.h"

enum { GRX_SEARCHES_PER_REPORT = 1024 }; /* of progress */

typedef struct {
    size_t start;
    uint32_t degree;
} grx_reach_list;

/* An empty list for each vertex, with room for its edges. Release with free(). */
grx_reach_list *grx_reach_lists(uint32_t vertex_count, const grx_edge *edges, size_t count,
                                grx_error *error);

typedef struct {
    uint32_t vertex_count;
    grx_reach_list *lists;
    grx_vertex *neighbours;
    uint32_t *mark, last_mark; /* which search, and which side of it, last saw each vertex */
    grx_vertex *queues[2];
} grx_reach;

/* Starts with no edges, and room for any subset of `edges`. */
bool grx_reach_init(grx_reach *reach, uint32_t vertex_count, const grx_edge *edges, size_t count,
                    grx_error *error);
void grx_reach_clear(grx_reach *reach);
void grx_reach_add(grx_reach *reach, grx_edge edge);

/* The distance between two different vertices if it is at most `limit`, and otherwise zero. */
uint32_t grx_reach_distance(grx_reach *reach, grx_edge ends, uint32_t limit);

#endif
