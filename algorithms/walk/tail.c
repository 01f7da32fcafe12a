/* The tails that the paper's theorems bound, by powers of the chain in which finishing kills. */
#include "algorithms/walk/tail.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/step.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Subnormal numbers are slow, and rounding would keep them from ever reaching zero. */
static const double least_probability = 1e-290;

static double flushed(double probability) {
    return probability < least_probability ? 0 : probability;
}

/* The row of the empty set holds the probabilities by start. */
static void gather(double *row, const double *table, grx_visited set, size_t n) {
    for (grx_vertex v = 0; v < n; v++)
        row[v] = table[grx_visited_with(set, v) * n + v];
}

bool grx_tail_init(grx_tail *tail, const grx_chain *chain, grx_vertex to, grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    *tail = (grx_tail){.chain = chain, .to = to, .steps = 1};
    tail->step_work = n + chain->graph->offsets[n];
    if (to == GRX_WALK_COVER) {
        tail->sets = grx_visited_sets(&tail->set_count, chain->graph, GRX_WALK_MAX_COVER, error);
        if (!tail->sets)
            return false;
        tail->step_work *= tail->set_count;
    }
    const size_t size = tail->sets ? n << n : n;
    const size_t unfinished = tail->sets ? size - n : n;
    tail->probability = grx_alloc_zero(size, sizeof *tail->probability, error);
    tail->entering = grx_alloc(n, sizeof *tail->entering, error);
    if (!tail->probability || !tail->entering)
        return false;
    for (size_t i = 0; i < unfinished; i++)
        tail->probability[i] = 1;
    if (tail->sets)
        gather(tail->probability, tail->probability, 0, n);
    return true;
}

/* This and the next are compiled apart, so that their loops have the registers to themselves. */
__attribute__((noinline)) static void advance_hitting(grx_tail *tail, size_t n) {
    memcpy(tail->entering, tail->probability, n * sizeof *tail->entering);
    tail->entering[tail->to] = 0;
    for (grx_vertex u = 0; u < n; u++)
        tail->probability[u] = flushed(grx_chain_average(tail->chain, tail->entering, u));
}

/* In place: a set reads only itself and larger ones, whose turn comes later. */
__attribute__((noinline)) static void advance_covering(grx_tail *tail, size_t n) {
    for (size_t i = 0; i < tail->set_count; i++) {
        const grx_visited set = tail->sets[i];
        gather(tail->entering, tail->probability, set, n);
        for (grx_visited left = set; left; left &= left - 1) {
            const grx_vertex u = (grx_vertex)__builtin_ctz(left);
            tail->probability[set * n + u] =
                flushed(grx_chain_average(tail->chain, tail->entering, u));
        }
    }
    gather(tail->probability, tail->probability, 0, n);
}

static void advance_by(grx_tail *tail, uint64_t steps) {
    const size_t n = tail->chain->graph->vertex_count;
    if (tail->sets)
        for (uint64_t i = 0; i < steps; i++)
            advance_covering(tail, n);
    else
        for (uint64_t i = 0; i < steps; i++)
            advance_hitting(tail, n);
    tail->steps += steps;
}

void grx_tail_advance(grx_tail *tail) {
    advance_by(tail, 1);
}

static bool drop_trapped_hitting(grx_tail *tail, grx_region *region, grx_error *error) {
    const grx_graph *graph = tail->chain->graph;
    if (!grx_region_search_backwards(region, graph, tail->to, error))
        return false;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        if (!grx_region_has(region, v))
            tail->probability[v] = 0;
    return true;
}

/* A walk at v is trapped if some vertex is neither visited nor within its reach. */
static void drop_trapped_covering(grx_tail *tail, grx_region *region) {
    const grx_graph *graph = tail->chain->graph;
    const size_t n = graph->vertex_count;
    const grx_visited all = grx_visited_with(0, graph->vertex_count) - 1;
    for (grx_vertex v = 0; v < n; v++) {
        grx_region_search(region, graph, v, GRX_NO_VERTEX);
        grx_visited within_reach = 0;
        for (uint32_t i = 0; i < region->count; i++)
            within_reach = grx_visited_with(within_reach, region->vertices[i]);
        for (grx_visited set = 0; set < all; set++)
            if ((set | within_reach) != all)
                tail->probability[set * n + v] = 0;
    }
}

bool grx_tail_drop_trapped(grx_tail *tail, grx_error *error) {
    grx_region region;
    bool ok = grx_region_init(&region, tail->chain->graph->vertex_count, error);
    if (ok && tail->sets)
        drop_trapped_covering(tail, &region);
    else if (ok)
        ok = drop_trapped_hitting(tail, &region, error);
    grx_region_clear(&region);
    return ok;
}

void grx_tail_clear(grx_tail *tail) {
    free(tail->probability);
    free(tail->entering);
    free(tail->sets);
    *tail = (grx_tail){0};
}

/* The tail can fall by no more than the chance that the walk is still undecided: neither finished
 * nor trapped. Without traps that is the tail itself. With them it is a second one, which only
 * falls too, so it may lag and cost next to nothing. */
typedef struct {
    grx_tail all, untrapped;
    bool has_traps;
} tails;

enum { LAG = 64 };

/* A share too small to change a double. */
static const double negligible = 0x1p-60;

static bool find_traps(bool *has_traps, const grx_walk_task *task, grx_error *error) {
    bool finishes = false;
    if (task->to == GRX_WALK_COVER) {
        grx_edge gap;
        if (!grx_find_gap(&gap, task->graph, error))
            return false;
        finishes = gap.u == GRX_NO_VERTEX;
    } else if (!grx_walk_finishes(&finishes, task, error)) {
        return false;
    }
    *has_traps = !finishes;
    return true;
}

static bool tails_init(tails *t, const grx_chain *chain, const grx_walk_task *task,
                       grx_error *error) {
    if (!grx_tail_init(&t->all, chain, task->to, error) || !find_traps(&t->has_traps, task, error))
        return false;
    if (!t->has_traps)
        return true;
    return grx_tail_init(&t->untrapped, chain, task->to, error) &&
           grx_tail_drop_trapped(&t->untrapped, error);
}

static bool has_settled(const tails *t, grx_vertex from) {
    const double probability = t->all.probability[from];
    if (probability == 0)
        return true;
    return t->has_traps && t->untrapped.probability[from] <= negligible * probability;
}

/* How near it is to that, from 0 to 1, if it falls geometrically. */
static double share_settled(const tails *t, grx_vertex from) {
    if (t->has_traps)
        return log(t->untrapped.probability[from]) / log(negligible);
    return log(t->all.probability[from]) / log(least_probability);
}

static void advance_to(tails *t, uint64_t steps, grx_vertex from, grx_pace *pace) {
    /* Short steps are taken LAG at a time, so that the checks between them cost nothing. */
    const uint64_t longest = t->all.step_work * LAG <= GRX_WORK_PER_REPORT ? LAG : 1;
    while (t->all.steps < steps && !has_settled(t, from)) {
        const uint64_t left = steps - t->all.steps;
        const uint64_t stretch = left < longest ? left : longest;
        advance_by(&t->all, stretch);
        if (t->has_traps && t->untrapped.steps < t->all.steps / LAG)
            grx_tail_advance(&t->untrapped);
        if (grx_pace_due(pace, stretch * t->all.step_work)) {
            pace->at_best = pace->total * share_settled(t, from);
            grx_pace_report(pace, (double)t->all.steps);
        }
    }
}

bool grx_walk_tail(double *probabilities, const uint64_t *steps, size_t count,
                   const grx_walk_task *task, grx_error *error) {
    for (size_t i = 1; i < count; i++)
        if (steps[i] < steps[i - 1])
            return grx_fail(error, GRX_INVALID,
                            "the steps must increase, but %" PRIu64 " follows %" PRIu64, steps[i],
                            steps[i - 1]);
    grx_chain chain = {0};
    tails t = {0};
    const bool ok = grx_walk_check_task(task, error) &&
                    grx_chain_init(&chain, task->graph, task->rule, error) &&
                    tails_init(&t, &chain, task, error);
    if (ok && count > 0) {
        grx_pace pace = {.task = "following the tail", .total = (double)steps[count - 1]};
        for (size_t i = 0; i < count; i++) {
            advance_to(&t, steps[i], task->from, &pace);
            probabilities[i] = steps[i] ? t.all.probability[task->from] : 1;
        }
        grx_pace_end(&pace);
    }
    grx_tail_clear(&t.untrapped);
    grx_tail_clear(&t.all);
    grx_chain_clear(&chain);
    return ok;
}
