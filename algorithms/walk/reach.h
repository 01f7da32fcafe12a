/* Where a walk can go, by breadth-first search, and so whether its time is finite. Internal. */
#ifndef GRX_WALK_REACH_H
#define GRX_WALK_REACH_H

#include "algorithms/walk/walk.h"

/* A set of vertices in some order. */
typedef struct {
    grx_vertex *vertices;
    uint32_t *place; /* by vertex: its index above, or GRX_NO_VERTEX */
    uint32_t count;
} grx_region;

/* Empty, with room for every vertex. Clearing is safe after a failure and on a zeroed struct. */
bool grx_region_init(grx_region *region, uint32_t vertex_count, grx_error *error);
void grx_region_clear(grx_region *region);
void grx_region_empty(grx_region *region);

static inline bool grx_region_has(const grx_region *region, grx_vertex v) {
    return region->place[v] != GRX_NO_VERTEX;
}

static inline void grx_region_add(grx_region *region, grx_vertex v) {
    region->place[v] = region->count;
    region->vertices[region->count] = v;
    region->count++;
}

/* Makes it the vertices that `source` reaches without entering `barrier`, which may be the source
 * or GRX_NO_VERTEX. Returns the distance of the farthest. */
uint32_t grx_region_search(grx_region *region, const grx_graph *graph, grx_vertex source,
                           grx_vertex barrier);

/* Makes it the vertices that have a path to `target`. */
bool grx_region_search_backwards(grx_region *region, const grx_graph *graph, grx_vertex target,
                                 grx_error *error);

/* Sets *gap to a pair without a path from u to v, or both ends to GRX_NO_VERTEX if the graph is
 * (strongly) connected. */
bool grx_find_gap(grx_edge *gap, const grx_graph *graph, grx_error *error);

/* Checks the task, and says whether the walk finishes with probability 1. O(n + m). */
bool grx_walk_finishes(bool *finishes, const grx_walk_task *task, grx_error *error);

#endif
