/* Walks of a fixed length. One walker waits for memory at every step; a group takes turns, so
 * that their waits overlap. */
#include "algorithms/walk/step.h"

enum { GROUP = 64 };

GRX_WALK_INLINE __uint128_t wander_alone(grx_vertex *walker, grx_rng rng, uint64_t steps,
                                         const grx_graph *graph, grx_walk_rule rule) {
    __uint128_t degrees = 0;
    grx_vertex at = *walker;
    for (uint64_t t = 0; t < steps; t++) {
        degrees += grx_degree(graph, at);
        at = grx_stored_step(graph, rule, at, &rng);
    }
    *walker = at;
    return degrees;
}

GRX_WALK_INLINE __uint128_t wander_group(grx_vertex *walkers, size_t first, size_t count,
                                         uint64_t steps, const grx_graph *shared,
                                         grx_walk_rule rule, uint64_t seed) {
    const grx_graph graph = *shared;
    grx_rng rngs[GROUP];
    grx_vertex at[GROUP];
    for (size_t i = 0; i < count; i++) {
        grx_rng_init(&rngs[i], seed, first + i);
        at[i] = walkers[first + i];
    }
    if (count == 1)
        return wander_alone(&walkers[first], rngs[0], steps, &graph, rule);
    __uint128_t degrees = 0;
    for (uint64_t t = 0; t < steps; t++) {
        uint64_t turn = 0;
        for (size_t i = 0; i < count; i++) {
            turn += grx_degree(&graph, at[i]);
            at[i] = grx_stored_step(&graph, rule, at[i], &rngs[i]);
            grx_prefetch_step(&graph, at[i], rngs[i]);
        }
        degrees += turn;
    }
    for (size_t i = 0; i < count; i++)
        walkers[first + i] = at[i];
    return degrees;
}

bool grx_walk_wander(grx_vertex *walkers, double *mean_degree, size_t count, uint64_t steps,
                     const grx_graph *graph, grx_walk_rule rule, uint64_t seed, grx_error *error) {
    for (size_t i = 0; i < count; i++)
        if (!grx_walk_check_task(&(grx_walk_task){graph, rule, walkers[i], walkers[i]}, error))
            return false;
    __uint128_t degrees = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : degrees) if (count > GROUP)
    for (size_t first = 0; first < count; first += GROUP) {
        const size_t size = count - first < GROUP ? count - first : GROUP;
        /* With its rule a constant, the simple walk gets a loop of its own. */
        degrees += rule == GRX_WALK_SIMPLE
                       ? wander_group(walkers, first, size, steps, graph, GRX_WALK_SIMPLE, seed)
                       : wander_group(walkers, first, size, steps, graph, rule, seed);
    }
    *mean_degree = count && steps ? (double)degrees / (double)count / (double)steps : 0;
    return true;
}
