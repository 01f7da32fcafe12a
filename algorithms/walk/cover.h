/* Covering a tiny graph is a chain on pairs (visited set, vertex). Internal. */
#ifndef GRX_WALK_COVER_H
#define GRX_WALK_COVER_H

#include "algorithms/walk/chain.h"

/* A set of vertices, a bit each. Tables hold the pair (set, v) at [set * n + v]. */
typedef uint32_t grx_visited;

static inline grx_visited grx_visited_with(grx_visited set, grx_vertex v) {
    return set | (grx_visited)1 << v;
}

/* The sets that a walk can have visited before it is done, in increasing order. Fails above
 * `most_vertices`. The caller frees them. */
grx_visited *grx_visited_sets(size_t *count, const grx_graph *graph, uint32_t most_vertices,
                              grx_error *error);

/* The cover time from every start of a (strongly) connected graph. The caller frees it. */
double *grx_cover_times(const grx_chain *chain, grx_error *error);

bool grx_cover_time_exact(mpq_t steps, const grx_exact_chain *chain, grx_vertex from,
                          grx_error *error);

#endif
