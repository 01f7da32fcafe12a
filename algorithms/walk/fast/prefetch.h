/* Overlapping the cache misses of walkers that take turns. Internal. */
#ifndef GRX_WALK_FAST_PREFETCH_H
#define GRX_WALK_FAST_PREFETCH_H

#include "algorithms/walk/step.h"

/* For a walker that will wait its turn: starts to fetch the neighbour that its next draw picks. */
GRX_ALWAYS_INLINE void grx_prefetch_step(const grx_graph *graph, grx_vertex u, grx_rng copy) {
    const __uint128_t scaled = (__uint128_t)grx_rng_next(&copy) * grx_degree(graph, u);
    __builtin_prefetch(grx_neighbours(graph, u) + (size_t)(scaled >> 64));
}

#endif
