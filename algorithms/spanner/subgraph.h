/* A growing subgraph, and Dijkstra's search in it. Internal. */
#ifndef GRX_SPANNER_SUBGRAPH_H
#define GRX_SPANNER_SUBGRAPH_H

#include "algorithms/core/graph.h"

typedef struct {
    grx_vertex head;
    double length;
    size_t next; /* the vertex's next arc, or GRX_NO_ARC */
} grx_linked_arc;

typedef struct {
    double distance;
    grx_vertex vertex;
} grx_visit;

typedef struct {
    uint32_t vertex_count;
    size_t *first_arc;
    grx_linked_arc *arcs;
    size_t arc_count;
    bool *settled;
    grx_visit *queue;
} grx_subgraph;

/* Starts with no edges, and room for any subset of `edges`. Clear it also after a failure. */
bool grx_subgraph_init(grx_subgraph *subgraph, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, grx_error *error);
void grx_subgraph_clear(grx_subgraph *subgraph);
void grx_subgraph_add(grx_subgraph *subgraph, grx_edge edge, double length);

/* The distance between the ends if it is at most `limit`, and otherwise infinity. */
double grx_subgraph_distance(grx_subgraph *subgraph, grx_edge ends, double limit);

#endif
