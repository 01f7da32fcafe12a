/* How long the test of connected.c walks. The step counts are not the paper's: its Theorem 2 is
 * false, and Theorem 3 presumes a strongly connected digraph, on which there is nothing to test. */
#include "algorithms/walk/step.h"

/* A hitting time is at most (total weight) * (resistance of a shortest path), and the degrees
 * along a shortest path sum to at most 3n. */
static double hitting_bound(grx_walk_rule rule, grx_walk_sizes sizes) {
    const double n = sizes.vertices;
    switch (rule) {
    case GRX_WALK_SIMPLE:
        return 2 * sizes.edges * (n - 1);
    case GRX_WALK_METROPOLIS:
        return n * (6 * n);
    case GRX_WALK_SQRT_DEGREE:
        return n * (3 * n);
    default:
        return (2 * n) * (3 * n);
    }
}

/* The smaller of a whole number and `cap`. */
static uint64_t at_most(bool *capped, double count, uint64_t cap) {
    *capped = count >= 0x1p64 || (uint64_t)count > cap;
    return *capped ? cap : (uint64_t)count;
}

/* By Markov's inequality, each stretch of e * bound steps misses t with probability at most 1/e,
 * wherever it starts. */
static void plan_one_walk(grx_walk_plan *plan, double bound, double wanted_error,
                          uint64_t max_steps) {
    const double stretch = fmax(1, ceil(M_E * bound));
    const double stretches = ceil(-log(wanted_error));
    plan->log10_needed = log10(stretch) + log10(stretches);
    plan->rounds = 1;
    plan->round_steps = at_most(&plan->capped, stretch * stretches, max_steps);
    if (!plan->capped) {
        plan->error = exp(-stretches);
        return;
    }
    const double steps = (double)plan->round_steps;
    const double left_over = fmod(steps, stretch);
    const double left_over_misses = left_over > bound ? bound / left_over : 1;
    plan->error = exp(-floor(steps / stretch)) * left_over_misses;
}

/* A digraph can trap a walker for good, so it starts again every D steps. Each time it follows a
 * shortest path with probability at least 1/Δ^D. */
static void plan_restarts(grx_walk_plan *plan, grx_walk_sizes sizes, double wanted_error,
                          uint64_t max_steps) {
    const double longest = fmax(1, ceil(sizes.vertices) - 1);
    const double degree = sizes.max_degree;
    const double distance = sizes.distance > 0 ? fmin(ceil(sizes.distance), longest) : longest;
    const double paths = pow(degree, distance);
    const double rounds = ceil(paths * -log(wanted_error));
    const double log10_rounds =
        isfinite(rounds) ? log10(rounds) : distance * log10(degree) + log10(-log(wanted_error));
    plan->log10_needed = log10(distance) + log10_rounds;
    plan->round_steps = at_most(&plan->capped, distance, max_steps);
    if (plan->capped) { /* not even one whole round */
        plan->rounds = 1;
        plan->error = 1;
        return;
    }
    plan->rounds = at_most(&plan->capped, rounds, max_steps / plan->round_steps);
    plan->error = paths > 1 ? exp((double)plan->rounds * log1p(-1 / paths)) : 0;
}

bool grx_walk_plan_init(grx_walk_plan *plan, grx_walk_rule rule, bool directed,
                        grx_walk_sizes sizes, double wanted_error, uint64_t max_steps,
                        grx_error *error) {
    *plan = (grx_walk_plan){.rule = rule};
    if (!grx_walk_check_rule(rule, directed, error))
        return false;
    if (!(wanted_error > 0 && wanted_error < 1))
        return grx_fail(error, GRX_INVALID, "the error must lie strictly between 0 and 1, not %g",
                        wanted_error);
    if (sizes.vertices == 0)
        return grx_fail(
            error, GRX_INVALID,
            "the sizes count no vertex: the graph is empty, or has no adjacency arrays");
    if (!(sizes.vertices >= 1 && sizes.edges >= 0 && sizes.max_degree >= 0 && sizes.distance >= 0 &&
          fmax(sizes.vertices, sizes.edges) <= 0x1p128))
        return grx_fail(error, GRX_INVALID,
                        "no graph has %g vertices, %g edges, degree %g and distance %g",
                        sizes.vertices, sizes.edges, sizes.max_degree, sizes.distance);
    if (directed && sizes.max_degree < 1)
        return grx_fail(error, GRX_INVALID,
                        "this walk needs a bound of at least 1 on the out-degree");
    if (!directed && rule == GRX_WALK_SIMPLE && sizes.edges < 1)
        return grx_fail(error, GRX_INVALID, "this walk needs a bound of at least 1 on the edges");
    if (directed)
        plan_restarts(plan, sizes, wanted_error, max_steps);
    else
        plan_one_walk(plan, hitting_bound(rule, sizes), wanted_error, max_steps);
    return true;
}
