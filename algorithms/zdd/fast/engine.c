/* The frontier method (§3.1; Kawahara, Inoue, Iwashita and Minato 2014). Level by level from the
 * root, each state is taken across the next edge both ways, and equal states share a node. Only
 * two levels of states exist at a time. */
#include "algorithms/zdd/fast/engine.h"

#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/pair_set.h"

#include <inttypes.h>
#include <omp.h>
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
    if (budget.states && engine->state_count > budget.states)
        return grx_fail(error, GRX_LIMIT, "over the budget of %" PRIu64 " nodes", budget.states);
    if (budget.bytes && bytes > budget.bytes)
        return grx_fail(error, GRX_LIMIT, "over the memory budget of %.4g MiB",
                        (double)budget.bytes / 0x1p20);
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

static bool specify(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                    grx_error *error) {
    static grx_zdd_specifier *const specifiers[] = {
        [GRX_FAMILY_FORESTS] = grx_specify_forests,
        [GRX_FAMILY_COVERING_FORESTS] = grx_specify_covering_forests,
        [GRX_FAMILY_CLIQUES] = grx_specify_cliques,
        [GRX_FAMILY_SPANNING_TREES] = grx_specify_spanning_trees,
        [GRX_FAMILY_PATHS] = grx_specify_paths,
        [GRX_FAMILY_MATCHINGS] = grx_specify_matchings};
    const grx_family_kind kind = problem->family.kind;
    if ((size_t)kind >= GRX_COUNT(specifiers))
        return grx_fail(error, GRX_INVALID, "there is no family %d", (int)kind);
    return specifiers[kind](specification, problem, error);
}

static grx_zdd_id root_of(const grx_zdd_specification *rules, size_t edge_count) {
    if (rules->empty)
        return GRX_ZDD_REJECT;
    return edge_count ? GRX_ZDD_UNDECIDED : rules->at_end;
}

bool grx_zdd_engine_init(grx_zdd_engine *engine, uint32_t vertex_count, const grx_edge *edges,
                         size_t count, grx_family family, grx_zdd_budget budget, grx_error *error) {
    *engine = (grx_zdd_engine){.budget = budget, .level_count = count};
    engine->next.deadline = (grx_deadline){budget.seconds, omp_get_wtime() + budget.seconds};
    if (!grx_frontier_init(&engine->frontier, vertex_count, edges, count, error))
        return false;
    const grx_graph graph = {vertex_count, .edge_count = count, .edges = (grx_edge *)edges};
    const grx_zdd_problem problem = {family, graph, engine->frontier};
    if (!specify(&engine->specification, &problem, error))
        return false;

    const grx_zdd_specification *rules = &engine->specification;
    const uint32_t slots = engine->frontier.slot_count;
    const grx_state_layout layout =
        grx_state_layout_for((size_t)slots + rules->own_fields, rules->largest_value);
    engine->root = root_of(rules, count);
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

static bool check_no_repeats(const grx_edge *edges, size_t count, grx_error *error) {
    grx_pair_set seen = {0};
    bool ok = grx_pair_set_reserve(&seen, count, error);
    for (size_t i = 0; ok && i < count; i++) {
        const grx_vertex low = edges[i].u < edges[i].v ? edges[i].u : edges[i].v;
        const grx_vertex high = edges[i].u < edges[i].v ? edges[i].v : edges[i].u;
        bool added;
        ok = grx_pair_set_add(&added, &seen, low, high, error);
        if (ok && !added && low != high) /* the frontier refuses loops */
            ok = grx_fail(error, GRX_INVALID, "the order has the edge (%u, %u) twice", low, high);
    }
    grx_pair_set_clear(&seen);
    return ok;
}

bool grx_zdd_check_input(uint32_t vertex_count, const grx_edge *edges, size_t count,
                         grx_zdd_budget budget, grx_error *error) {
    if (!grx_check_vertex_count(vertex_count, error))
        return false;
    if (count && !edges)
        return grx_fail(error, GRX_INVALID, "the array of %zu edges is NULL", count);
    if (!(budget.seconds >= 0))
        return grx_fail(error, GRX_INVALID, "a budget must be at least 0 seconds, not %g",
                        budget.seconds);
    return check_no_repeats(edges, count, error);
}

bool grx_check_family(grx_family family, uint32_t vertex_count, grx_error *error) {
    grx_zdd_specification unused;
    return specify(&unused, &(grx_zdd_problem){family, .graph.vertex_count = vertex_count}, error);
}
