/* Judging orders for a family: exactly, by building its diagram, or roughly, from the frontier. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/fast/engine.h"
#include "algorithms/zdd/orders/best.h"

#include <stdlib.h>
#include <string.h>

enum { WORK_PER_LEVEL = 16 };

void grx_reverse_edges(grx_edge *edges, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const grx_edge kept = edges[i];
        edges[i] = edges[count - 1 - i];
        edges[count - 1 - i] = kept;
    }
}

static void spend(grx_contest *c, uint64_t work) {
    const double share = work < c->work_left ? (double)work / (double)c->work_left : 1;
    c->work_left -= work < c->work_left ? work : c->work_left;
    c->stage = grx_stage_part(c->stage, share, 1);
    grx_stage_report(c->stage, 0);
}

bool grx_try_order(grx_contest *c, const grx_edge *edges, grx_error *error) {
    const size_t m = c->graph->edge_count;
    grx_zdd zdd;
    const bool built = grx_zdd_init_trial(&zdd, c->graph, edges, c->family, c->limit, error);
    spend(c, zdd.state_count + WORK_PER_LEVEL * m);
    if (built && (!c->zdd.levels || zdd.node_count < c->zdd.node_count)) {
        grx_zdd_clear(&c->zdd);
        c->zdd = zdd;
        memmove(c->edges, edges, m * sizeof *edges);
        /* With many more states than the best, an order will hardly reduce to fewer nodes. */
        c->limit.states = zdd.state_count + zdd.state_count * c->slack_eighths / 8;
        return true;
    }
    grx_zdd_clear(&zdd);
    return built || error->status == GRX_LIMIT;
}

/* `behind` counts the edges that the vertex in each slot has had. */
static double sum_over_levels(const grx_zdd_engine *engine, uint32_t *behind) {
    grx_zdd_spread *const spread = engine->specification.spread;
    double sum = 0, states = 1;
    for (size_t i = 0; i < engine->level_count; i++) {
        double taking = 1, after = 1;
        for (size_t side = 0; side < 2; side++) {
            const grx_frontier_end end = engine->frontier.steps[i].end[side];
            const uint32_t done = end.enters ? 0 : behind[end.slot];
            if (done) {
                states /= spread(done, end.edges_left + 1, false);
                taking *= spread(done, end.edges_left + 1, true);
            }
            if (end.edges_left)
                after *= spread(done + 1, end.edges_left, false);
            behind[end.slot] = done + 1;
        }
        sum += states * taking;
        states *= after;
    }
    return sum;
}

bool grx_estimate_order(grx_candidate *candidate, const grx_contest *c, grx_error *error) {
    grx_zdd_engine engine;
    uint32_t *behind = NULL;
    if (grx_zdd_engine_init(&engine, c->graph->vertex_count, candidate->edges, c->graph->edge_count,
                            c->family, c->limit, error))
        behind = grx_alloc_zero(engine.frontier.slot_count, sizeof *behind, error);
    const bool ok = behind != NULL;
    if (ok) {
        candidate->estimate = sum_over_levels(&engine, behind);
        candidate->frontier_max = engine.frontier.slot_count;
    }
    free(behind);
    grx_zdd_engine_clear(&engine);
    return ok;
}
