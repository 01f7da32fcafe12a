/* The samples of simulate.c, interleaved and on threads. */
#include "algorithms/core/memory.h"
#include "algorithms/walk/fast/prefetch.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/walkers.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

/* A step waits for two cache misses in a row. A thread overlaps those of several walkers. */
enum { LANES = 32, BATCHES = 256, TURNS_PER_REPORT = GRX_STEPS_PER_REPORT / LANES };

/* In words. It keeps the threads off each other's cache lines. */
enum { PADDING = 16 };

typedef struct {
    grx_rng rng;
    uint64_t steps;
    uint64_t *visited; /* a bit a vertex, for covering */
    grx_vertex at;
    uint32_t missing; /* the vertices still to find */
} walker;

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
    const grx_vertex at = grx_stored_step(graph, rule, w->at, &w->rng);
    w->at = at;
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
    uint64_t started;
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
    start(w, task, sampling->seed, c->next);
    c->next++;
    c->started++;
    return true;
}

/* One thread's walkers. */
typedef struct {
    walker lanes[LANES];
    size_t active;
    claim claim;
    grx_walk_totals sum;
    double noted_done; /* what it has added to the shared progress */
    uint64_t noted_started;
} team;

/* Gives every walker up to TURNS_PER_REPORT turns, and a new sample to each that finishes. */
static void take_turns(team *t, const grx_walk_task *task, const grx_walk_sampling *sampling) {
    const grx_graph graph = *task->graph;
    const grx_walk_rule rule = task->rule;
    const grx_vertex to = task->to;
    const uint64_t max_steps = sampling->max_steps ? sampling->max_steps : UINT64_MAX;
    walker *end = t->lanes + t->active;
    for (uint32_t turn = 0; turn < TURNS_PER_REPORT && end > t->lanes; turn++)
        for (walker *w = t->lanes; w < end; w++) {
            if (w->missing && w->steps < max_steps) {
                advance(w, &graph, rule, to);
                continue;
            }
            t->sum.steps += w->steps;
            t->sum.squares += (__uint128_t)w->steps * w->steps;
            t->sum.stopped += w->missing != 0;
            if (!start_next(w, &t->claim, task, sampling)) {
                end--;
                *w = *end;
            }
        }
    t->active = (size_t)(end - t->lanes);
}

/* A walk under way counts by the vertices that it has covered, or by its steps towards the cap. */
static double share_walked(const walker *w, const grx_walk_task *task, uint64_t max_steps) {
    const double n = task->graph->vertex_count;
    const double covered = task->to == GRX_WALK_COVER ? 1 - w->missing / n : 0;
    const double spent = max_steps ? (double)w->steps / (double)max_steps : 0;
    return fmax(covered, spent);
}

typedef struct {
    grx_pace pace;
    double done; /* in samples */
} shared_progress;

static void note_progress(shared_progress *progress, team *t, const grx_walk_task *task,
                          uint64_t max_steps) {
    double done = (double)(t->claim.started - t->active);
    for (size_t i = 0; i < t->active; i++)
        done += share_walked(&t->lanes[i], task, max_steps);
    done = fmax(done, t->noted_done); /* against rounding */
#pragma omp critical(grx_walk_progress)
    {
        progress->done += done - t->noted_done;
        /* Every walk under way may be about to finish. */
        progress->pace.at_best += (double)(t->claim.started - t->noted_started);
        grx_pace_note(&progress->pace, t->active * TURNS_PER_REPORT * GRX_STEP_WORK,
                      progress->done);
    }
    t->noted_done = done;
    t->noted_started = t->claim.started;
}

bool grx_sample_interleaved(grx_walk_totals *all, const grx_walk_task *task,
                            const grx_walk_sampling *sampling, grx_error *error) {
    const uint64_t threads = (uint64_t)omp_get_max_threads();
    const uint64_t share = (sampling->samples - 1) / threads + 1;
    const size_t lanes = share < LANES ? share : LANES;
    const size_t words = visited_words(task);
    const size_t thread_words = lanes * words + PADDING;
    uint64_t *visited = grx_alloc(threads * thread_words, sizeof *visited, error);
    if (!visited)
        return false;
    uint64_t next_sample = 0;
    shared_progress progress = {.pace = {.task = "simulating", .total = (double)sampling->samples}};
#pragma omp parallel
    {
        team t = {.claim = {.shared_next = &next_sample, .batch = share / BATCHES + 1}};
        for (size_t i = 0; i < lanes; i++)
            t.lanes[i].visited = visited + (size_t)omp_get_thread_num() * thread_words + i * words;
        while (t.active < lanes && start_next(&t.lanes[t.active], &t.claim, task, sampling))
            t.active++;
        while (t.active) {
            take_turns(&t, task, sampling);
            note_progress(&progress, &t, task, sampling->max_steps);
        }
#pragma omp critical(grx_walk_totals)
        {
            all->steps += t.sum.steps;
            all->squares += t.sum.squares;
            all->stopped += t.sum.stopped;
        }
    }
    grx_pace_end(&progress.pace);
    free(visited);
    return true;
}
