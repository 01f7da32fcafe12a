/* The tails that the paper's theorems bound, by powers of the chain in which finishing kills. */
#include "algorithms/walk/tail.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/step.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Subnormal numbers are slow, and rounding would keep them from ever reaching zero. */
static double flushed(double probability) {
    return probability < 1e-290 ? 0 : probability;
}

/* The row of the empty set holds the probabilities by start. */
static void gather(double *row, const double *table, grx_visited set, size_t n) {
    for (grx_vertex v = 0; v < n; v++)
        row[v] = table[grx_visited_with(set, v) * n + v];
}

bool grx_tail_init(grx_tail *tail, const grx_chain *chain, grx_vertex to, grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    *tail = (grx_tail){.chain = chain, .to = to, .steps = 1};
    if (to == GRX_WALK_COVER &&
        !(tail->sets = grx_visited_sets(&tail->set_count, chain->graph, GRX_WALK_MAX_COVER, error)))
        return false;
    const size_t size = tail->sets ? n << n : n, unfinished = tail->sets ? size - n : n;
    if (!(tail->probability = grx_alloc_zero(size, sizeof *tail->probability, error)) ||
        !(tail->entering = grx_alloc(n, sizeof *tail->entering, error)))
        return false;
    for (size_t i = 0; i < unfinished; i++)
        tail->probability[i] = 1;
    if (tail->sets)
        gather(tail->probability, tail->probability, 0, n);
    return true;
}

static void advance_hitting(grx_tail *tail, size_t n) {
    memcpy(tail->entering, tail->probability, n * sizeof *tail->entering);
    tail->entering[tail->to] = 0;
    for (grx_vertex u = 0; u < n; u++)
        tail->probability[u] = flushed(grx_chain_average(tail->chain, tail->entering, u));
}

/* In place: a set reads only itself and larger ones, whose turn comes later. */
static void advance_covering(grx_tail *tail, size_t n) {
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

void grx_tail_advance(grx_tail *tail) {
    (tail->sets ? advance_covering : advance_hitting)(tail, tail->chain->graph->vertex_count);
    tail->steps++;
}

void grx_tail_clear(grx_tail *tail) {
    free(tail->probability);
    free(tail->entering);
    free(tail->sets);
    *tail = (grx_tail){0};
}

bool grx_walk_tail(double *probabilities, const uint64_t *steps, size_t count,
                   const grx_walk_task *task, grx_error *error) {
    for (size_t i = 1; i < count; i++)
        if (steps[i] < steps[i - 1])
            return grx_fail(error, GRX_INVALID,
                            "the steps must increase, but %" PRIu64 " follows %" PRIu64, steps[i],
                            steps[i - 1]);
    grx_chain chain = {0};
    grx_tail tail = {0};
    const bool ok = grx_walk_check_task(task, error) &&
                    grx_chain_init(&chain, task->graph, task->rule, error) &&
                    grx_tail_init(&tail, &chain, task->to, error);
    for (size_t i = 0; ok && i < count; i++) {
        while (tail.steps < steps[i] && tail.probability[task->from] > 0)
            grx_tail_advance(&tail);
        probabilities[i] = steps[i] ? tail.probability[task->from] : 1;
    }
    grx_tail_clear(&tail);
    grx_chain_clear(&chain);
    return ok;
}

/* Multiplies every probability by their common denominator, so that the powers need no gcd. */
static void scale_to_integers(mpq_t scale, grx_exact_chain *chain) {
    const size_t n = chain->graph->vertex_count, arcs = chain->graph->offsets[n];
    mpq_set_ui(scale, 1, 1);
    for (size_t arc = 0; arc < arcs; arc++)
        mpz_lcm(mpq_numref(scale), mpq_numref(scale), mpq_denref(chain->move[arc]));
    for (size_t arc = 0; arc < arcs; arc++)
        mpq_mul(chain->move[arc], chain->move[arc], scale);
    for (size_t u = 0; u < n; u++)
        mpq_mul(chain->stay[u], chain->stay[u], scale);
}

static void advance_exactly(mpq_t *next, mpq_t *now, const grx_exact_chain *scaled, grx_vertex to) {
    const grx_graph *graph = scaled->graph;
    mpq_set_ui(now[to], 0, 1);
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        mpz_mul(mpq_numref(next[u]), mpq_numref(scaled->stay[u]), mpq_numref(now[u]));
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
            mpz_addmul(mpq_numref(next[u]), mpq_numref(scaled->move[arc]),
                       mpq_numref(now[graph->neighbours[arc]]));
    }
}

static bool power_exactly(mpq_t probability, uint64_t moves, const grx_walk_task *task,
                          grx_exact_chain *chain, grx_error *error) {
    const size_t n = task->graph->vertex_count;
    scale_to_integers(probability, chain);
    const double bits = (double)moves * (double)mpz_sizeinbase(mpq_numref(probability), 2);
    if (bits > 1e9 || bits / 4 * (double)n > (double)grx_memory_available())
        return grx_fail(error, GRX_LIMIT, "the exact tail needs %zu numbers of %.3g bits", 2 * n,
                        bits);
    mpq_t *rows = grx_fractions_new(2 * n, error);
    if (!rows)
        return false;
    for (size_t u = 0; u < n; u++)
        mpq_set_ui(rows[u], 1, 1);
    for (uint64_t t = 0; t < moves; t++)
        advance_exactly(rows + (t + 1) % 2 * n, rows + t % 2 * n, chain, task->to);
    mpz_pow_ui(mpq_numref(probability), mpq_numref(probability), moves);
    mpq_div(probability, rows[moves % 2 * n + task->from], probability);
    grx_fractions_free(rows, 2 * n);
    return true;
}

bool grx_walk_tail_exact(mpq_t probability, uint64_t steps, const grx_walk_task *task,
                         grx_error *error) {
    if (task->to == GRX_WALK_COVER)
        return grx_fail(error, GRX_INVALID, "exact tails are for hitting a target, not covering");
    grx_exact_chain chain = {0};
    const bool ok = grx_walk_check_task(task, error) &&
                    grx_exact_chain_init(&chain, task->graph, task->rule, error) &&
                    power_exactly(probability, steps ? steps - 1 : 0, task, &chain, error);
    grx_exact_chain_clear(&chain);
    return ok;
}
