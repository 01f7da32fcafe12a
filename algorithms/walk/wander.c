/* Walks of a fixed length. */
#include "algorithms/walk/pace.h"
#include "algorithms/walk/step.h"
#include "algorithms/walk/walkers.h"

static __uint128_t wander_in_turn(grx_vertex *walkers, size_t count, uint64_t steps,
                                  const grx_graph *graph, grx_walk_rule rule, uint64_t seed) {
    const grx_walk_view view = grx_walk_view_of(graph);
    grx_pace pace = {.task = "walking", .total = (double)count * (double)steps};
    __uint128_t degrees = 0;
    for (size_t i = 0; i < count; i++) {
        grx_rng rng;
        grx_rng_init(&rng, seed, i);
        for (uint64_t t = 0; t < steps; t++) {
            degrees += grx_degree(graph, walkers[i]);
            walkers[i] = (grx_vertex)grx_walk_step(&view, rule, walkers[i], &rng);
            grx_pace_note(&pace, GRX_STEP_WORK, (double)i * (double)steps + (double)t);
        }
    }
    grx_pace_end(&pace);
    return degrees;
}

static bool check_walkers(const grx_vertex *walkers, size_t count, const grx_graph *graph,
                          grx_walk_rule rule, grx_error *error) {
    bool ok = grx_walk_check_graph(graph, rule, error);
    for (size_t i = 0; ok && i < count; i++)
        ok = grx_walk_check_vertex(graph, walkers[i], error);
    return ok;
}

static double mean_of(__uint128_t degrees, size_t count, uint64_t steps) {
    return count && steps ? (double)degrees / (double)count / (double)steps : 0;
}

bool grx_walk_wander(grx_vertex *walkers, double *mean_degree, size_t count, uint64_t steps,
                     const grx_graph *graph, grx_walk_rule rule, uint64_t seed, grx_error *error) {
    if (!check_walkers(walkers, count, graph, rule, error))
        return false;
    const __uint128_t degrees = grx_wander_interleaved(walkers, count, steps, graph, rule, seed);
    *mean_degree = mean_of(degrees, count, steps);
    return true;
}

bool grx_walk_wander_plainly(grx_vertex *walkers, double *mean_degree, size_t count, uint64_t steps,
                             const grx_graph *graph, grx_walk_rule rule, uint64_t seed,
                             grx_error *error) {
    if (!check_walkers(walkers, count, graph, rule, error))
        return false;
    const __uint128_t degrees = wander_in_turn(walkers, count, steps, graph, rule, seed);
    *mean_degree = mean_of(degrees, count, steps);
    return true;
}
