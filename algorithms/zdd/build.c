/* The frontier method (§3.1; Kawahara, Inoue, Iwashita and Minato 2014). Level by level from the
 * root, each state is taken across the next edge both ways, and equal states share a node. Only
 * two levels of states exist at a time. */
#include "algorithms/zdd/reduce.h"
#include "algorithms/zdd/reserve.h"
#include "algorithms/zdd/specification.h"

#include <inttypes.h>
#include <omp.h>
#include <stdlib.h>

#define MOST_STATES ((uint64_t)UINT32_MAX - GRX_ZDD_TERMINALS)

typedef struct {
    grx_zdd *zdd;
    grx_zdd_specification specification;
    grx_zdd_budget budget;
    double deadline;
    grx_zdd_step step;
    size_t *departure;
    uint64_t *states, *children; /* of this level, and of one batch */
    size_t node_capacity, state_capacity, width, widest;
    grx_key_set next;
} builder;

static void expand_batch(builder *b, grx_zdd_node *nodes, const uint64_t *states, size_t count) {
    uint32_t numbers[2 * GRX_ZDD_BATCH + 1];
    const size_t made = b->specification.expand(b->children, nodes, states, count, &b->step);
    if (!b->step.last)
        grx_key_set_add_all(numbers, &b->next, b->children, made);
    const uint32_t *number = numbers;
    for (size_t i = 0; i < count; i++)
        for (size_t take = 0; take < 2; take++)
            if (nodes[i].child[take] == GRX_ZDD_UNDECIDED)
                nodes[i].child[take] =
                    b->step.last ? b->specification.at_end : GRX_ZDD_TERMINALS + *number++;
}

static bool check_budget(builder *b, grx_error *error) {
    const size_t words = b->next.words;
    b->widest = b->width > b->widest ? b->width : b->widest;
    const size_t bytes = b->zdd->state_count * sizeof(grx_zdd_node) +
                         b->widest * words * sizeof *b->states +
                         grx_key_set_bytes(2 * b->widest, words);
    if (b->zdd->state_count > b->budget.states)
        return grx_fail(error, GRX_LIMIT, "over the budget of %" PRIu64 " nodes", b->budget.states);
    if (b->budget.bytes && bytes > b->budget.bytes)
        return grx_fail(error, GRX_LIMIT, "over the memory budget of %.4g MiB",
                        (double)b->budget.bytes / 0x1p20);
    if (b->budget.seconds > 0 && omp_get_wtime() > b->deadline)
        return grx_fail(error, GRX_LIMIT, "over the budget of %g seconds", b->budget.seconds);
    return true;
}

static bool build_level(builder *b, grx_zdd_level *level, grx_error *error) {
    b->zdd->state_count += b->width;
    b->next.count = 0;
    if (!check_budget(b, error) || !grx_key_set_reserve(&b->next, 2 * b->width, error) ||
        !GRX_RESERVE_FAR(b->zdd->nodes, b->node_capacity, b->zdd->state_count + 1, error))
        return false;
    grx_zdd_node *nodes = b->zdd->nodes + (b->zdd->state_count - b->width);
    level->count = (uint32_t)b->width;
    for (size_t i = 0; i < b->width; i += GRX_ZDD_BATCH)
        expand_batch(b, nodes + i, b->states + i * b->next.words,
                     b->width - i < GRX_ZDD_BATCH ? b->width - i : GRX_ZDD_BATCH);

    /* The new states become the current ones, and the old ones' memory is used again. */
    const builder before = *b;
    b->states = before.next.keys;
    b->state_capacity = before.next.key_capacity;
    b->width = before.next.count;
    b->next.keys = before.states;
    b->next.key_capacity = before.state_capacity;
    return true;
}

static bool build_levels(builder *b, const grx_frontier_step *steps, grx_error *error) {
    const size_t count = b->zdd->level_count;
    for (size_t i = 0; i < count; i++) {
        b->step.last = i + 1 == count;
        for (size_t side = 0; side < 2; side++) {
            const grx_frontier_end end = b->step.end[side] = steps[i].end[side];
            b->departure[end.slot] = end.departure;
        }
        grx_error cause;
        if (!build_level(b, &b->zdd->levels[i], &cause))
            return grx_fail(error, cause.status,
                            "%.200s at level %zu of %zu, where the frontier has %u vertices and "
                            "%zu states (the largest frontier of this order has %u)",
                            cause.message, i + 1, count, steps[i].size, b->width,
                            b->step.slot_count);
    }
    return true;
}

static bool construct(grx_zdd *zdd, const grx_zdd_problem *problem,
                      grx_zdd_specification specification, grx_zdd_budget budget,
                      grx_error *error) {
    const uint32_t slots = problem->frontier.slot_count;
    const grx_state_layout layout =
        grx_state_layout_for((size_t)slots + specification.own_fields, specification.largest_value);
    if (!budget.states || budget.states > MOST_STATES)
        budget.states = MOST_STATES;
    builder b = {.zdd = zdd,
                 .specification = specification,
                 .budget = budget,
                 .deadline = omp_get_wtime() + budget.seconds,
                 .step = {problem->family, .slot_count = slots, .layout = layout},
                 .state_capacity = layout.words,
                 .width = !specification.empty,
                 .next.words = layout.words};
    zdd->root = specification.empty ? GRX_ZDD_REJECT
                : zdd->level_count  ? GRX_ZDD_TERMINALS
                                    : specification.at_end;
    b.step.departure = b.departure = grx_alloc(slots, sizeof *b.departure, error);
    const bool ok =
        b.departure && (b.states = grx_alloc_zero(layout.words, sizeof *b.states, error)) &&
        (b.children = grx_alloc(layout.words * 2 * GRX_ZDD_BATCH, sizeof *b.children, error)) &&
        build_levels(&b, problem->frontier.steps, error);
    free(b.departure);
    free(b.states);
    free(b.children);
    grx_key_set_clear(&b.next);
    return ok;
}

bool grx_zdd_init(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                  grx_family family, grx_zdd_budget budget, grx_error *error) {
    static grx_zdd_specifier *const specifiers[] = {
        [GRX_FAMILY_FORESTS] = grx_specify_forests,
        [GRX_FAMILY_COVERING_FORESTS] = grx_specify_covering_forests,
        [GRX_FAMILY_CLIQUES] = grx_specify_cliques,
        [GRX_FAMILY_SPANNING_TREES] = grx_specify_spanning_trees,
        [GRX_FAMILY_PATHS] = grx_specify_paths,
        [GRX_FAMILY_MATCHINGS] = grx_specify_matchings};
    *zdd = (grx_zdd){.level_count = count};
    if ((size_t)family.kind >= GRX_COUNT(specifiers))
        return grx_fail(error, GRX_INVALID, "there is no family %d", (int)family.kind);
    grx_zdd_problem problem = {
        family,
        .graph = {.vertex_count = vertex_count, .edge_count = count, .edges = (grx_edge *)edges}};
    grx_zdd_specification specification;
    const bool ok = grx_frontier_init(&problem.frontier, vertex_count, edges, count, error) &&
                    specifiers[family.kind](&specification, &problem, error) &&
                    (zdd->levels = grx_alloc_zero(count, sizeof *zdd->levels, error)) &&
                    construct(zdd, &problem, specification, budget, error) &&
                    grx_zdd_reduce(zdd, error);
    free(problem.frontier.steps);
    if (!ok) {
        const uint64_t work = zdd->state_count;
        grx_zdd_clear(zdd);
        zdd->state_count = work;
    }
    return ok;
}

void grx_zdd_clear(grx_zdd *zdd) {
    free(zdd->nodes);
    free(zdd->levels);
    *zdd = (grx_zdd){0};
}
