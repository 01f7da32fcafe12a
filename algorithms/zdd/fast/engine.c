/* The construction of frontier_method.c, tuned. States are packed into few words and taken across
 * an edge in batches, and threads share the merging of a wide level. */
#include "algorithms/zdd/fast/engine.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

static size_t make_children(void *context, uint64_t *children, size_t first, size_t count) {
    const grx_zdd_engine *e = context;
    const uint64_t *states = e->states + first * e->step.layout.words;
    grx_zdd_node unwanted[GRX_ZDD_BATCH];
    grx_zdd_node *outcomes = e->outcomes ? e->outcomes + first : unwanted;
    const size_t made = e->specification.expand(children, outcomes, states, count, &e->step);
    return e->step.last ? 0 : made;
}

static void link_children(void *context, const uint32_t *numbers, size_t first, size_t count) {
    const grx_zdd_engine *e = context;
    if (!e->outcomes)
        return;
    const bool last = e->step.last;
    for (grx_zdd_node *node = e->outcomes + first; node < e->outcomes + first + count; node++)
#pragma GCC unroll 2
        for (size_t take = 0; take < 2; take++) {
            const uint32_t undecided = node->child[take] == GRX_ZDD_UNDECIDED;
            if (!last) {
                node->child[take] += undecided * *numbers;
                numbers += undecided;
            } else if (undecided) {
                node->child[take] = e->specification.at_end;
            }
        }
}

bool grx_zdd_engine_check(grx_zdd_engine *engine, size_t callers_bytes, grx_error *error) {
    const grx_zdd_budget budget = engine->budget;
    const size_t words = engine->step.layout.words;
    const size_t bytes = callers_bytes + engine->widest * words * sizeof *engine->states +
                         grx_key_set_bytes(2 * engine->widest, words);
    if (!grx_zdd_check_size(budget, engine->state_count, bytes, error))
        return false;
    engine->next.spare_bytes = budget.bytes ? budget.bytes - bytes : SIZE_MAX;
    return grx_check_deadline(engine->next.deadline, error);
}

bool grx_zdd_engine_advance(grx_zdd_engine *engine, grx_zdd_node *outcomes, grx_error *error) {
    engine->step.last = engine->level + 1 == engine->level_count;
    for (size_t side = 0; side < 2; side++) {
        const grx_frontier_end end = engine->frontier.steps[engine->level].end[side];
        engine->step.end[side] = end;
        engine->departure[end.slot] = end.departure;
    }
    engine->outcomes = outcomes;
    const double level = (double)engine->level;
    const double share = 1 / (double)engine->level_count;
    engine->next.stage = grx_stage_part(engine->stage, level * share, (level + 1) * share);
    const grx_merge_job job = {engine->width, 2, make_children, link_children, engine};
    if (!grx_merge(&engine->next, &job, error))
        return false;

    /* The new states become the current ones, and the old ones' memory is used again. */
    const grx_key_set made = engine->next.distinct;
    engine->next.distinct.keys = engine->states;
    engine->next.distinct.key_capacity = engine->state_capacity;
    engine->states = made.keys;
    engine->state_capacity = made.key_capacity;
    engine->width = made.count;
    if (made.count > engine->widest)
        engine->widest = made.count;
    engine->state_count += made.count;
    engine->level++;
    return true;
}

bool grx_zdd_engine_explain(const grx_zdd_engine *engine, grx_error *error) {
    const grx_error cause = *error;
    return grx_fail(error, cause.status,
                    "%.200s at level %zu of %zu, where the frontier has %u vertices and "
                    "%zu states (the largest frontier of this order has %u)",
                    cause.message, engine->level + 1, engine->level_count,
                    engine->frontier.steps[engine->level].size, engine->width,
                    engine->frontier.slot_count);
}

bool grx_zdd_engine_init(grx_zdd_engine *engine, uint32_t vertex_count, const grx_edge *edges,
                         size_t count, grx_family family, grx_zdd_budget budget, grx_error *error) {
    *engine = (grx_zdd_engine){.budget = budget, .level_count = count};
    engine->next.deadline = grx_deadline_in(budget.seconds);
    if (!grx_frontier_init(&engine->frontier, vertex_count, edges, count, error))
        return false;
    const grx_graph graph = {vertex_count, .edge_count = count, .edges = (grx_edge *)edges};
    const grx_zdd_problem problem = {family, graph, engine->frontier};
    if (!grx_zdd_specify(&engine->specification, &problem, error))
        return false;

    const grx_zdd_specification *rules = &engine->specification;
    const uint32_t slots = engine->frontier.slot_count;
    const grx_state_layout layout =
        grx_state_layout_for((size_t)slots + rules->own_fields, rules->largest_value);
    engine->root = grx_zdd_root(rules, count);
    engine->width = engine->root == GRX_ZDD_UNDECIDED ? 1 : 0;
    engine->widest = engine->width;
    engine->state_count = engine->width;
    engine->next.distinct.words = layout.words;
    engine->state_capacity = layout.words;
    engine->states = grx_alloc_zero(layout.words, sizeof *engine->states, error);
    engine->departure = grx_alloc(slots, sizeof *engine->departure, error);
    engine->step = (grx_zdd_step){family, .departure = engine->departure, .slot_count = slots,
                                  .layout = layout};
    return engine->states && engine->departure;
}

void grx_zdd_engine_clear(grx_zdd_engine *engine) {
    free(engine->frontier.steps);
    free(engine->departure);
    free(engine->states);
    grx_merger_clear(&engine->next);
}
