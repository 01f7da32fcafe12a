/* The tail of a hitting time as a fraction: the powers of tail.c, in integers. */
#include "algorithms/core/memory.h"
#include "algorithms/walk/chain.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/step.h"

static const double most_bits = 1e9;

/* Multiplies every probability by their common denominator, so that the powers need no gcd. */
static void scale_to_integers(mpq_t scale, grx_exact_chain *chain) {
    const size_t n = chain->graph->vertex_count;
    const size_t arcs = chain->graph->offsets[n];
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
    const double bytes = 2 * (double)n * bits / 8;
    if (bits > most_bits || bytes > (double)grx_memory_available())
        return grx_fail(error, GRX_LIMIT, "the exact tail needs %zu numbers of %.3g bits", 2 * n,
                        bits);
    mpq_t *rows = grx_fractions_new(2 * n, error);
    if (!rows)
        return false;
    mpq_t *now = rows;
    mpq_t *next = rows + n;
    for (size_t u = 0; u < n; u++)
        mpq_set_ui(now[u], 1, 1);
    grx_pace pace = {.task = "following the tail", .total = (double)moves};
    const size_t products = n + task->graph->offsets[n];
    for (uint64_t t = 0; t < moves && mpq_sgn(now[task->from]) != 0; t++) {
        const size_t words = mpz_size(mpq_numref(now[task->from]));
        grx_pace_note(&pace, products * (GRX_STEP_WORK + words), (double)t);
        advance_exactly(next, now, chain, task->to);
        mpq_t *const spare = now;
        now = next;
        next = spare;
    }
    if (mpq_sgn(now[task->from]) != 0)
        mpz_pow_ui(mpq_numref(probability), mpq_numref(probability), moves);
    mpq_div(probability, now[task->from], probability);
    grx_pace_end(&pace);
    grx_fractions_free(rows, 2 * n);
    return true;
}

/* Whether a walk of one step or more can end at the target. */
static bool can_hit(bool *can, const grx_walk_task *task, grx_error *error) {
    const grx_graph *graph = task->graph;
    grx_region behind;
    const bool ok = grx_region_init(&behind, graph->vertex_count, error) &&
                    grx_region_search_backwards(&behind, graph, task->to, error);
    const uint32_t degree = grx_degree(graph, task->from);
    *can = degree == 0 && task->from == task->to;
    for (uint32_t i = 0; ok && i < degree; i++)
        *can |= grx_region_has(&behind, grx_neighbours(graph, task->from)[i]);
    grx_region_clear(&behind);
    return ok;
}

bool grx_walk_tail_exact(mpq_t probability, uint64_t steps, const grx_walk_task *task,
                         grx_error *error) {
    if (task->to == GRX_WALK_COVER)
        return grx_fail(error, GRX_INVALID, "exact tails are for hitting a target, not covering");
    grx_exact_chain chain = {0};
    bool reachable = false;
    bool ok = grx_walk_check_task(task, error) &&
              grx_exact_chain_init(&chain, task->graph, task->rule, error) &&
              can_hit(&reachable, task, error);
    if (ok && reachable)
        ok = power_exactly(probability, steps ? steps - 1 : 0, task, &chain, error);
    else if (ok)
        mpq_set_ui(probability, 1, 1);
    grx_exact_chain_clear(&chain);
    return ok;
}
