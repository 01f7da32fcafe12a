/* The frontier method (§3.1; Kawahara, Inoue, Iwashita and Minato 2014). From the root down, each
 * node decides the next edge both ways. A choice that can lead to no member goes to ⊥, and choices
 * that leave the frontier in the same state share a node. The two rules of §2.3 then reduce the
 * diagram from the bottom up. What a state holds is up to the family's rule, in families/. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/checks.h"
#include "algorithms/zdd/plain.h"
#include "algorithms/zdd/specification.h"

#include <stdlib.h>

typedef struct {
    grx_frontier frontier;
    grx_zdd_specification family;
    grx_zdd_step step;
    size_t *departure;
    grx_state state;          /* the one being worked on */
    grx_key_set states, next; /* of this level's nodes, and of the next level's */
    grx_zdd_node *nodes;      /* by id, before reduction */
    size_t capacity;
} construction;

/* The child of this level's ith node. The next level's ids start at `next_id`. */
static grx_zdd_id child_of(construction *c, size_t i, bool take, grx_zdd_id next_id) {
    const size_t words = c->states.words;
    memcpy(c->state.word, c->states.keys + i * words, words * sizeof *c->state.word);
    const grx_zdd_id outcome = c->family.rule(c->state, &c->step, take);
    if (outcome != GRX_ZDD_UNDECIDED) /* pruning */
        return outcome;
    if (c->step.last)
        return c->family.at_end;
    for (size_t side = 0; side < 2; side++) /* a vertex that leaves the frontier is forgotten */
        if (!c->step.end[side].edges_left)
            grx_state_set(c->state, c->step.end[side].slot, 0);
    return next_id + grx_key_set_add(&c->next, c->state.word); /* sharing */
}

/* §3.1. */
static bool construct(grx_zdd *zdd, construction *c, grx_zdd_budget budget, grx_error *error) {
    const grx_deadline deadline = grx_deadline_in(budget.seconds);
    for (size_t level = 0; level < zdd->level_count; level++) {
        const size_t first = GRX_ZDD_TERMINALS + zdd->state_count;
        const size_t width = c->states.count;
        zdd->state_count += width;
        const size_t bytes =
            (first + width) * sizeof *c->nodes + grx_key_set_bytes(3 * width, c->states.words);
        if (!grx_zdd_check_size(budget, zdd->state_count, bytes, error) ||
            !grx_check_deadline(deadline, error) ||
            !GRX_RESERVE(c->nodes, c->capacity, first + width, error) ||
            !grx_key_set_reserve(&c->next, 2 * width, error))
            return false;
        zdd->levels[level] = (grx_zdd_level){.first = (grx_zdd_id)first, .count = (uint32_t)width};

        c->step.last = level + 1 == zdd->level_count;
        for (size_t side = 0; side < 2; side++) {
            c->step.end[side] = c->frontier.steps[level].end[side];
            c->departure[c->step.end[side].slot] = c->step.end[side].departure;
        }
        for (size_t i = 0; i < width; i++)
            for (size_t take = 0; take < 2; take++)
                c->nodes[first + i].child[take] = child_of(c, i, take, (grx_zdd_id)(first + width));
        grx_key_set_clear(&c->states);
        c->states = c->next;
        c->next = (grx_key_set){.words = c->states.words};
    }
    return true;
}

/* §2.3, for one level. `renamed` gives the new id of each old node below it. */
static bool reduce_level(grx_zdd *zdd, grx_zdd_level *level, const grx_zdd_node *old,
                         grx_zdd_id *renamed, grx_error *error) {
    grx_zdd_level reduced = {zdd->nodes + zdd->node_count,
                             .first = (grx_zdd_id)(GRX_ZDD_TERMINALS + zdd->node_count)};
    grx_key_set distinct = {.words = 1};
    const bool ok = grx_key_set_reserve(&distinct, level->count, error);
    for (grx_zdd_id id = level->first; ok && id - level->first < level->count; id++) {
        const grx_zdd_node node = {{renamed[old[id].child[0]], renamed[old[id].child[1]]}};
        if (node.child[1] == GRX_ZDD_REJECT) { /* a node whose 1-edge points to ⊥ is deleted */
            renamed[id] = node.child[0];
        } else { /* nodes with the same label and children are shared */
            const uint64_t children = (uint64_t)node.child[1] << 32 | node.child[0];
            const uint32_t place = grx_key_set_add(&distinct, &children);
            reduced.nodes[place] = node;
            renamed[id] = reduced.first + place;
        }
    }
    reduced.count = (uint32_t)distinct.count;
    zdd->node_count += reduced.count;
    *level = reduced;
    grx_key_set_clear(&distinct);
    return ok;
}

static bool reduce(grx_zdd *zdd, const grx_zdd_node *old, grx_error *error) {
    zdd->nodes = grx_alloc(zdd->state_count, sizeof *zdd->nodes, error);
    grx_zdd_id *renamed = grx_alloc(GRX_ZDD_TERMINALS + zdd->state_count, sizeof *renamed, error);
    bool ok = zdd->nodes && renamed;
    for (grx_zdd_id terminal = 0; ok && terminal < GRX_ZDD_TERMINALS; terminal++)
        renamed[terminal] = terminal;
    for (size_t level = zdd->level_count; ok && level-- > 0;)
        ok = reduce_level(zdd, &zdd->levels[level], old, renamed, error);
    if (ok)
        zdd->root = renamed[zdd->root];
    free(renamed);
    return ok;
}

/* A state is a 32-bit number for each place in the frontier. The root's are all zero. */
static bool start(grx_zdd *zdd, construction *c, grx_family family, grx_error *error) {
    const uint32_t slots = c->frontier.slot_count;
    const grx_state_layout layout =
        grx_state_layout_for((size_t)slots + c->family.own_fields, UINT32_MAX);
    c->departure = grx_alloc(slots, sizeof *c->departure, error);
    c->step =
        (grx_zdd_step){family, .departure = c->departure, .slot_count = slots, .layout = layout};
    c->state = (grx_state){grx_alloc_zero(layout.words, sizeof *c->state.word, error), layout};
    c->states.words = layout.words;
    c->next.words = layout.words;
    zdd->levels = grx_alloc(zdd->level_count, sizeof *zdd->levels, error);
    if (!c->departure || !c->state.word || !zdd->levels ||
        !grx_key_set_reserve(&c->states, 1, error))
        return false;
    zdd->root = grx_zdd_root(&c->family, zdd->level_count);
    if (zdd->root == GRX_ZDD_UNDECIDED)
        zdd->root = GRX_ZDD_TERMINALS + grx_key_set_add(&c->states, c->state.word);
    return true;
}

bool grx_zdd_init_plainly(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                          grx_family family, grx_zdd_budget budget, grx_error *error) {
    *zdd = (grx_zdd){.level_count = count};
    const grx_graph graph = {vertex_count, .edge_count = count, .edges = (grx_edge *)edges};
    construction c = {0};
    const bool ok =
        grx_zdd_check_input(vertex_count, edges, count, budget, error) &&
        grx_frontier_init(&c.frontier, vertex_count, edges, count, error) &&
        grx_zdd_specify(&c.family, &(grx_zdd_problem){family, graph, c.frontier}, error) &&
        start(zdd, &c, family, error) && construct(zdd, &c, grx_zdd_within_ids(budget), error) &&
        reduce(zdd, c.nodes, error);
    free(c.frontier.steps);
    free(c.departure);
    free(c.state.word);
    free(c.nodes);
    grx_key_set_clear(&c.states);
    grx_key_set_clear(&c.next);
    if (!ok) {
        const uint64_t work = zdd->state_count;
        grx_zdd_clear(zdd);
        zdd->state_count = work;
    }
    return ok;
}
