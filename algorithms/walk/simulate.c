/* Monte Carlo hitting and cover times. Sample i draws from stream i and the totals are integers,
 * so the order of the work cannot change the result. */
#include "algorithms/core/memory.h"
#include "algorithms/walk/reach.h"
#include "algorithms/walk/step.h"

#include <gsl/gsl_cdf.h>
#include <inttypes.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

/* A step waits for two cache misses in a row. A thread overlaps those of several walkers. */
enum { LANES = 32, BATCHES = 256 };

typedef struct {
    grx_rng rng;
    uint64_t steps;
    uint64_t *visited; /* a bit a vertex, for covering */
    grx_vertex at;
    uint32_t missing; /* the vertices still to find */
} walker;

typedef struct {
    __uint128_t steps, squares;
    uint64_t stopped;
} totals;

static size_t visited_words(const grx_walk_task *task) {
    return task->to == GRX_WALK_COVER ? task->graph->vertex_count / 64 + 1 : 0;
}

static void start(walker *w, const grx_walk_task *task, uint64_t seed, uint64_t sample) {
    *w = (walker){.visited = w->visited, .at = task->from, .missing = 1};
    grx_rng_init(&w->rng, seed, sample);
    if (task->to == GRX_WALK_COVER) {
        memset(w->visited, 0, visited_words(task) * sizeof *w->visited);
        w->visited[w->at / 64] = (uint64_t)1 << w->at % 64;
        w->missing = task->graph->vertex_count - 1;
    }
}

GRX_ALWAYS_INLINE void advance(walker *w, const grx_graph *graph, grx_walk_rule rule,
                               grx_vertex to) {
    const grx_vertex at = w->at = grx_stored_step(graph, rule, w->at, &w->rng);
    grx_prefetch_step(graph, at, w->rng);
    w->steps++;
    if (to == GRX_WALK_COVER) {
        w->missing -= !(w->visited[at / 64] >> at % 64 & 1);
        w->visited[at / 64] |= (uint64_t)1 << at % 64;
    } else {
        w->missing = at != to;
    }
}

/* A thread's claim on the samples. It takes its share in about BATCHES turns at the counter. */
typedef struct {
    uint64_t *shared_next;
    uint64_t next, end, batch;
} claim;

static bool start_next(walker *w, claim *c, const grx_walk_task *task,
                       const grx_walk_sampling *sampling) {
    if (c->next == c->end) {
#pragma omp atomic capture
        c->end = *c->shared_next += c->batch;
        c->next = c->end - c->batch;
    }
    if (c->next >= sampling->samples)
        return false;
    start(w, task, sampling->seed, c->next++);
    return true;
}

static totals run_lanes(walker *lanes, size_t most, claim c, const grx_walk_task *task,
                        const grx_walk_sampling *sampling) {
    const grx_graph graph = *task->graph;
    const uint64_t max_steps = sampling->max_steps ? sampling->max_steps : UINT64_MAX;
    totals sum = {0};
    size_t active = 0;
    while (active < most && start_next(&lanes[active], &c, task, sampling))
        active++;
    while (active)
        for (walker *w = lanes; w < lanes + active; w++) {
            if (w->missing && w->steps < max_steps) {
                advance(w, &graph, task->rule, task->to);
                continue;
            }
            sum.steps += w->steps;
            sum.squares += (__uint128_t)w->steps * w->steps;
            sum.stopped += w->missing != 0;
            if (!start_next(w, &c, task, sampling))
                *w = lanes[--active];
        }
    return sum;
}

static bool run_samples(totals *all, const grx_walk_task *task, const grx_walk_sampling *sampling,
                        grx_error *error) {
    const uint64_t threads = (uint64_t)omp_get_max_threads();
    const uint64_t share = (sampling->samples - 1) / threads + 1, batch = share / BATCHES + 1;
    const size_t most = share < LANES ? share : LANES;
    /* The padding keeps the threads off each other's cache lines. */
    const size_t words = visited_words(task), thread_words = most * words + 16;
    uint64_t *visited = grx_alloc(threads * thread_words, sizeof *visited, error), next = 0;
    if (!visited)
        return false;
#pragma omp parallel
    {
        walker lanes[LANES];
        for (size_t i = 0; i < most; i++)
            lanes[i].visited = visited + (size_t)omp_get_thread_num() * thread_words + i * words;
        const totals own = run_lanes(lanes, most, (claim){&next, .batch = batch}, task, sampling);
#pragma omp critical(grx_walk_totals)
        *all = (totals){all->steps + own.steps, all->squares + own.squares,
                        all->stopped + own.stopped};
    }
    free(visited);
    return true;
}

static grx_walk_estimate summarise(totals sum, const grx_walk_sampling *sampling) {
    /* Squares are taken about the mean's whole part, in integers, where nothing is lost. */
    const __uint128_t whole = sum.steps / sampling->samples, rest = sum.steps % sampling->samples;
    const double count = (double)sampling->samples, mean = (double)sum.steps / count;
    const double squares =
        (double)(sum.squares - whole * (sum.steps + rest)) - (double)rest * (double)rest / count;
    const double standard_error = sqrt(squares / (count - 1) / count);
    const double margin =
        standard_error * gsl_cdf_tdist_Qinv((1 - sampling->confidence) / 2, count - 1);
    return (grx_walk_estimate){mean, standard_error, fmax(0, mean - margin), mean + margin,
                               sum.stopped};
}

bool grx_walk_simulate(grx_walk_estimate *estimate, const grx_walk_task *task,
                       const grx_walk_sampling *sampling, grx_error *error) {
    if (sampling->samples < 2 || sampling->samples > INT64_MAX)
        return grx_fail(error, GRX_INVALID,
                        "an interval needs from 2 to 2^63 samples, not %" PRIu64,
                        sampling->samples);
    if (!(sampling->confidence > 0 && sampling->confidence < 1))
        return grx_fail(error, GRX_INVALID,
                        "the confidence must lie strictly between 0 and 1, not %g",
                        sampling->confidence);
    bool finite;
    totals sum = {0};
    if (!grx_walk_finishes(&finite, task, error) ||
        (finite && !run_samples(&sum, task, sampling, error)))
        return false;
    *estimate = finite ? summarise(sum, sampling)
                       : (grx_walk_estimate){.mean = INFINITY, .low = INFINITY, .high = INFINITY};
    return true;
}
