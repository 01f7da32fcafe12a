/* The walks of wander.c, tuned. One walker waits for memory at every step; a group takes turns, so
 * that their waits overlap. */
#include "algorithms/walk/fast/prefetch.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/walkers.h"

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
    g->rng[0] = rng;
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

typedef struct {
    grx_pace pace;
    double steps; /* of all walkers so far */
} shared_progress;

static void note_steps(shared_progress *progress, size_t walkers, uint64_t taken,
                       uint64_t skipped) {
#pragma omp critical(grx_walk_progress)
    {
        progress->steps += (double)walkers * (double)(taken + skipped);
        grx_pace_note(&progress->pace, walkers * taken * GRX_STEP_WORK, progress->steps);
    }
}

/* Compiled apart, so that the hot loops have the registers to themselves. */
__attribute__((noinline)) static __uint128_t
walk_stretch(group *g, uint64_t steps, const grx_graph *graph, grx_walk_rule rule) {
    if (g->count == 1)
        return walk_alone(g, steps, graph, rule);
    return walk_together(g, steps, graph, rule);
}

static __uint128_t walk_group(group *g, uint64_t steps, const grx_graph *graph, grx_walk_rule rule,
                              shared_progress *progress) {
    const uint64_t longest = GRX_STEPS_PER_REPORT / g->count;
    __uint128_t degrees = 0;
    for (uint64_t left = steps; left > 0;) {
        const uint64_t stretch = left < longest ? left : longest;
        const __uint128_t more = walk_stretch(g, stretch, graph, rule);
        degrees += more;
        left -= stretch;
        /* Walkers without neighbours will never move again. */
        const uint64_t skipped = more == 0 ? left : 0;
        left -= skipped;
        note_steps(progress, g->count, stretch, skipped);
    }
    return degrees;
}

__uint128_t grx_wander_interleaved(grx_vertex *walkers, size_t count, uint64_t steps,
                                   const grx_graph *graph, grx_walk_rule rule, uint64_t seed) {
    shared_progress progress = {
        .pace = {.task = "walking", .total = (double)count * (double)steps}};
    __uint128_t degrees = 0;
#pragma omp parallel for schedule(dynamic) if (count > GROUP)
    for (size_t first = 0; first < count; first += GROUP) {
        group g = {.count = count - first < GROUP ? count - first : GROUP};
        for (size_t i = 0; i < g.count; i++) {
            g.at[i] = walkers[first + i];
            grx_rng_init(&g.rng[i], seed, first + i);
        }
        const __uint128_t of_group = walk_group(&g, steps, graph, rule, &progress);
        /* Not a reduction: for 128 bits, clang's would need libatomic. */
#pragma omp critical(grx_wander_degrees)
        degrees += of_group;
        for (size_t i = 0; i < g.count; i++)
            walkers[first + i] = g.at[i];
    }
    grx_pace_end(&progress.pace);
    return degrees;
}
