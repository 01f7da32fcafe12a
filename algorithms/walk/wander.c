/* Walks of a fixed length. One walker waits for memory at every step; a group takes turns, so
 * that their waits overlap. */
#include "algorithms/walk/step.h"

enum { GROUP = 128 };

typedef struct {
    grx_vertex at[GROUP];
    grx_rng rng[GROUP];
    size_t count;
} group;

/* Each of these returns the sum of the degrees of the vertices left. */

static __uint128_t walk_alone(group *g, uint64_t steps, const grx_graph *graph,
                              grx_walk_rule rule) {
    __uint128_t degrees = 0;
    grx_vertex at = g->at[0];
    grx_rng rng = g->rng[0];
    for (uint64_t t = 0; t < steps; t++) {
        degrees += grx_degree(graph, at);
        at = grx_stored_step(graph, rule, at, &rng);
    }
    g->at[0] = at;
    return degrees;
}

static uint64_t step_each(group *g, const grx_graph *graph, grx_walk_rule rule) {
    uint64_t degrees = 0;
    for (size_t i = 0; i < g->count; i++) {
        degrees += grx_degree(graph, g->at[i]);
        g->at[i] = grx_stored_step(graph, rule, g->at[i], &g->rng[i]);
        grx_prefetch_step(graph, g->at[i], g->rng[i]);
    }
    return degrees;
}

/* The same for the simple walk, with each of a step's two reads fetched a whole pass ahead. */
static uint64_t step_each_simply(group *g, const grx_graph *shared) {
    const grx_graph graph = *shared;
    const size_t count = g->count;
    const grx_vertex *chosen[GROUP];
    uint64_t degrees = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t degree = grx_degree(&graph, g->at[i]);
        degrees += degree;
        chosen[i] = degree ? grx_neighbours(&graph, g->at[i]) + grx_rng_below(&g->rng[i], degree)
                           : &g->at[i];
        __builtin_prefetch(chosen[i]);
    }
    for (size_t i = 0; i < count; i++) {
        g->at[i] = *chosen[i];
        __builtin_prefetch(&graph.offsets[g->at[i]]);
    }
    return degrees;
}

static __uint128_t walk_together(group *g, uint64_t steps, const grx_graph *graph,
                                 grx_walk_rule rule) {
    __uint128_t degrees = 0;
    for (uint64_t t = 0; t < steps; t++)
        degrees += rule == GRX_WALK_SIMPLE ? step_each_simply(g, graph) : step_each(g, graph, rule);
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
        group g = {.count = count - first < GROUP ? count - first : GROUP};
        for (size_t i = 0; i < g.count; i++) {
            g.at[i] = walkers[first + i];
            grx_rng_init(&g.rng[i], seed, first + i);
        }
        degrees += (g.count == 1 ? walk_alone : walk_together)(&g, steps, graph, rule);
        for (size_t i = 0; i < g.count; i++)
            walkers[first + i] = g.at[i];
    }
    *mean_degree = count && steps ? (double)degrees / (double)count / (double)steps : 0;
    return true;
}
