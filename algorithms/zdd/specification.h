/* A family is a rule that takes a state across one edge. Every field starts at zero, and the
 * caller zeroes the slot of a vertex once it has left. Internal. */
#ifndef GRX_ZDD_SPECIFICATION_H
#define GRX_ZDD_SPECIFICATION_H

#include "algorithms/zdd/frontier.h"
#include "algorithms/zdd/state.h"
#include "algorithms/zdd/zdd.h"

#include <string.h>

/* A rule returns this, GRX_ZDD_REJECT, or GRX_ZDD_ACCEPT for a member with no further edge. */
enum { GRX_ZDD_UNDECIDED = GRX_ZDD_TERMINALS };

typedef struct {
    grx_family family;
    grx_frontier_end end[2];
    const size_t *departure; /* of the vertex in each slot */
    uint32_t slot_count;     /* any fields of the family's own come after the slots */
    bool last;
    grx_state_layout layout;
} grx_zdd_step;

typedef grx_zdd_id grx_zdd_rule(grx_state state, const grx_zdd_step *step, bool take);

/* Gives each state's two outcomes, and a state for each undecided one. Returns how many. */
typedef size_t grx_zdd_expander(uint64_t *children, grx_zdd_node *outcomes, const uint64_t *states,
                                size_t count, const grx_zdd_step *step);

/* Roughly how many times a frontier vertex multiplies the states, with so many of its edges decided
 * and so many not. With `taking`, only states that let it take an edge count, as only they stay
 * nodes. This ranks the orders that are too costly to try. */
typedef double grx_zdd_spread(uint32_t decided, uint32_t left, bool taking);

typedef struct {
    grx_zdd_rule *rule;
    grx_zdd_expander *expand; /* the same rule, compiled for the engine */
    grx_zdd_spread *spread;
    uint32_t own_fields, largest_value;
    grx_zdd_id at_end; /* what becomes of a state that is undecided after the last edge */
    bool empty;        /* the graph rules out any member, in a way that no edge would show */
} grx_zdd_specification;

typedef struct {
    grx_family family;
    grx_graph graph; /* its vertices and edges only */
    grx_frontier frontier;
} grx_zdd_problem;

typedef bool grx_zdd_specifier(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                               grx_error *error);

grx_zdd_specifier grx_specify_forests, grx_specify_covering_forests, grx_specify_cliques,
    grx_specify_spanning_trees, grx_specify_paths, grx_specify_matchings;

/* Any of them, by the problem's family. */
grx_zdd_specifier grx_zdd_specify;

/* Fails as a build would on an unknown family, or on its bad parameters. */
bool grx_check_family(grx_family family, uint32_t vertex_count, grx_error *error);

/* A terminal, unless there is an edge to decide. */
static inline grx_zdd_id grx_zdd_root(const grx_zdd_specification *rules, size_t edge_count) {
    if (rules->empty)
        return GRX_ZDD_REJECT;
    return edge_count ? GRX_ZDD_UNDECIDED : rules->at_end;
}

GRX_ALWAYS_INLINE size_t grx_zdd_expand(uint64_t *children, grx_zdd_node *outcomes,
                                        const uint64_t *states, size_t count, grx_zdd_step step,
                                        grx_zdd_rule *rule, size_t words) {
    step.layout.words = words;
    size_t made = 0;
    for (size_t i = 0; i < count; i++) {
#pragma GCC unroll 2
        for (size_t take = 0; take < 2; take++) {
            uint64_t only_word;
            const grx_state child = {words == 1 ? &only_word : children + made * words,
                                     step.layout};
            memcpy(child.word, states + i * words, words * sizeof *states);
            const grx_zdd_id outcome = rule(child, &step, take);
            outcomes[i].child[take] = outcome;
            for (size_t side = 0; side < 2; side++)
                if (!step.end[side].edges_left)
                    grx_state_set(child, step.end[side].slot, 0);
            children[made * words] = child.word[0];
            made += outcome == GRX_ZDD_UNDECIDED;
        }
    }
    return made;
}

/* Compiles a rule into an expander. */
#define GRX_ZDD_EXPANDER(name, rule)                                                               \
    static size_t name(uint64_t *children, grx_zdd_node *outcomes, const uint64_t *states,         \
                       size_t count, const grx_zdd_step *step) {                                   \
        return GRX_FOR_WORDS(step->layout.words, grx_zdd_expand, children, outcomes, states,       \
                             count, *step, rule);                                                  \
    }

#endif
