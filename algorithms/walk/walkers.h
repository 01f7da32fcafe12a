/* Many walks from one seed. Walk i draws from stream i and the totals are integers, so the plain
 * forms, which take one walk after another, give just what fast/ gives. Internal. */
#ifndef GRX_WALK_WALKERS_H
#define GRX_WALK_WALKERS_H

#include "algorithms/walk/walk.h"

/* grx_walk_simulate and grx_walk_wander, by repeating grx_walk_step on one thread. */
bool grx_walk_simulate_plainly(grx_walk_estimate *estimate, const grx_walk_task *task,
                               const grx_walk_sampling *sampling, grx_error *error);
bool grx_walk_wander_plainly(grx_vertex *walkers, double *mean_degree, size_t count, uint64_t steps,
                             const grx_graph *graph, grx_walk_rule rule, uint64_t seed,
                             grx_error *error);

typedef struct {
    __uint128_t steps, squares;
    uint64_t stopped;
} grx_walk_totals;

/* The tuned loops, which trust their arguments. The first adds to `all`, and the second returns
 * the sum of the degrees of the vertices left. */
bool grx_sample_interleaved(grx_walk_totals *all, const grx_walk_task *task,
                            const grx_walk_sampling *sampling, grx_error *error);
__uint128_t grx_wander_interleaved(grx_vertex *walkers, size_t count, uint64_t steps,
                                   const grx_graph *graph, grx_walk_rule rule, uint64_t seed);

#endif
