/* Monte Carlo hitting and cover times: walk until the target, or every vertex, has been visited,
 * and average the steps. */
#include "algorithms/walk/pace.h"
#include "algorithms/walk/reach.h"
#include "algorithms/walk/walkers.h"

#include <gsl/gsl_cdf.h>
#include <inttypes.h>
#include <math.h>

typedef bool sampler(grx_walk_totals *all, const grx_walk_task *task,
                     const grx_walk_sampling *sampling, grx_error *error);

static void walk_once(grx_walk_totals *all, grx_region *visited, const grx_walk_task *task,
                      uint64_t max_steps, grx_rng *rng) {
    const grx_walk_view view = grx_walk_view_of(task->graph);
    const bool covering = task->to == GRX_WALK_COVER;
    grx_vertex at = task->from;
    grx_region_empty(visited);
    grx_region_add(visited, at);
    uint64_t steps = 0;
    bool finished = covering && task->graph->vertex_count == 1;
    for (; !finished && steps < max_steps; steps++) {
        at = (grx_vertex)grx_walk_step(&view, task->rule, at, rng);
        if (!grx_region_has(visited, at))
            grx_region_add(visited, at);
        finished = covering ? visited->count == task->graph->vertex_count : at == task->to;
    }
    all->steps += steps;
    all->squares += (__uint128_t)steps * steps;
    all->stopped += !finished;
}

static bool sample_in_turn(grx_walk_totals *all, const grx_walk_task *task,
                           const grx_walk_sampling *sampling, grx_error *error) {
    const uint64_t max_steps = sampling->max_steps ? sampling->max_steps : UINT64_MAX;
    grx_pace pace = {.task = "simulating", .total = (double)sampling->samples};
    grx_region visited;
    const bool ok = grx_region_init(&visited, task->graph->vertex_count, error);
    for (uint64_t i = 0; ok && i < sampling->samples; i++) {
        grx_rng rng;
        grx_rng_init(&rng, sampling->seed, i);
        const __uint128_t before = all->steps;
        walk_once(all, &visited, task, max_steps, &rng);
        grx_pace_note(&pace, (uint64_t)(all->steps - before) * GRX_STEP_WORK, (double)(i + 1));
    }
    grx_pace_end(&pace);
    grx_region_clear(&visited);
    return ok;
}

static grx_walk_estimate summarise(grx_walk_totals sum, const grx_walk_sampling *sampling) {
    /* Squares are taken about the mean's whole part, in integers, where nothing is lost. */
    const __uint128_t whole = sum.steps / sampling->samples;
    const __uint128_t rest = sum.steps % sampling->samples;
    const double count = (double)sampling->samples;
    const double mean = (double)sum.steps / count;
    const double squares =
        (double)(sum.squares - whole * (sum.steps + rest)) - (double)rest * (double)rest / count;
    const double standard_error = sqrt(squares / (count - 1) / count);
    const double margin =
        standard_error * gsl_cdf_tdist_Qinv((1 - sampling->confidence) / 2, count - 1);
    return (grx_walk_estimate){mean, standard_error, fmax(0, mean - margin), mean + margin,
                               sum.stopped};
}

static bool simulate(grx_walk_estimate *estimate, const grx_walk_task *task,
                     const grx_walk_sampling *sampling, sampler *run_samples, grx_error *error) {
    if (sampling->samples < 2 || sampling->samples > INT64_MAX)
        return grx_fail(error, GRX_INVALID,
                        "an interval needs from 2 to 2^63 samples, not %" PRIu64,
                        sampling->samples);
    if (!(sampling->confidence > 0 && sampling->confidence < 1))
        return grx_fail(error, GRX_INVALID,
                        "the confidence must lie strictly between 0 and 1, not %g",
                        sampling->confidence);
    bool finite;
    if (!grx_walk_finishes(&finite, task, error))
        return false;
    if (!finite) {
        *estimate = (grx_walk_estimate){.mean = INFINITY, .low = INFINITY, .high = INFINITY};
        return true;
    }
    grx_walk_totals sum = {0};
    if (!run_samples(&sum, task, sampling, error))
        return false;
    *estimate = summarise(sum, sampling);
    return true;
}

bool grx_walk_simulate(grx_walk_estimate *estimate, const grx_walk_task *task,
                       const grx_walk_sampling *sampling, grx_error *error) {
    return simulate(estimate, task, sampling, grx_sample_interleaved, error);
}

bool grx_walk_simulate_plainly(grx_walk_estimate *estimate, const grx_walk_task *task,
                               const grx_walk_sampling *sampling, grx_error *error) {
    return simulate(estimate, task, sampling, sample_in_turn, error);
}
