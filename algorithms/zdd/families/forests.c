/* Forests, covering forests and spanning trees. The state is the partition of the frontier into
 * trees (§3.1). Each tree is named after its leader, the member that stays longest, so a name
 * never has to change when a vertex leaves, and equal partitions are equal words.
 *
 * A field holds its leader's slot plus one; zero means that the vertex leads. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/specification.h"

#include <stdlib.h>

GRX_ALWAYS_INLINE uint32_t leader_of(grx_state state, uint32_t slot) {
    const uint32_t name = grx_state_get(state, slot);
    return name - 1 + !name * (slot + 1); /* a branch here would be a coin toss */
}

/* False if the edge would close a cycle. With `mark`, the leader holds its own name too. */
GRX_ALWAYS_INLINE bool join(grx_state state, const grx_zdd_step *step, bool mark) {
    const uint32_t a = leader_of(state, step->end[0].slot);
    const uint32_t b = leader_of(state, step->end[1].slot);
    const uint32_t leader = step->departure[a] > step->departure[b] ? a : b;
    const uint32_t other = a ^ b ^ leader;
    grx_state_replace(state, other + 1, leader + 1);
    grx_state_set(state, other, leader + 1);
    if (mark)
        grx_state_set(state, leader, leader + 1);
    return a != b;
}

GRX_ALWAYS_INLINE bool leaves_at_zero(grx_state state, grx_frontier_end end) {
    return !end.edges_left && !grx_state_get(state, end.slot);
}

GRX_ALWAYS_INLINE grx_zdd_id forest(grx_state state, const grx_zdd_step *step, bool take) {
    return take && !join(state, step, false) ? GRX_ZDD_REJECT : GRX_ZDD_UNDECIDED;
}

/* Leaders are marked, so zero is left for vertices without an edge. */
GRX_ALWAYS_INLINE grx_zdd_id covering_forest(grx_state state, const grx_zdd_step *step, bool take) {
    const bool allowed =
        take ? join(state, step, true)
             : !leaves_at_zero(state, step->end[0]) && !leaves_at_zero(state, step->end[1]);
    return allowed ? GRX_ZDD_UNDECIDED : GRX_ZDD_REJECT;
}

/* A leader that leaves closes its tree, which only the very last vertex may do. */
GRX_ALWAYS_INLINE grx_zdd_id spanning_tree(grx_state state, const grx_zdd_step *step, bool take) {
    if ((take && !join(state, step, false)) || leaves_at_zero(state, step->end[0]) ||
        (!step->last && leaves_at_zero(state, step->end[1])))
        return GRX_ZDD_REJECT;
    return GRX_ZDD_UNDECIDED;
}

GRX_ZDD_EXPANDER(expand_forests, forest)
GRX_ZDD_EXPANDER(expand_covering_forests, covering_forest)
GRX_ZDD_EXPANDER(expand_spanning_trees, spanning_tree)

/* Partitions grow about threefold with each vertex of a sparse graph. */
static double spread(uint32_t decided, uint32_t left, bool taking) {
    (void)decided;
    (void)left;
    (void)taking;
    return 3;
}

static grx_zdd_specification of_partitions(grx_zdd_rule *rule, grx_zdd_expander *expand,
                                           const grx_zdd_problem *problem) {
    return (grx_zdd_specification){rule, expand, spread,
                                   .largest_value = problem->frontier.slot_count,
                                   .at_end = GRX_ZDD_ACCEPT};
}

bool grx_specify_forests(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                         grx_error *error) {
    (void)error;
    *specification = of_partitions(forest, expand_forests, problem);
    return true;
}

bool grx_specify_covering_forests(grx_zdd_specification *specification,
                                  const grx_zdd_problem *problem, grx_error *error) {
    (void)error;
    *specification = of_partitions(covering_forest, expand_covering_forests, problem);
    specification->empty = problem->frontier.isolated > 0;
    return true;
}

bool grx_specify_spanning_trees(grx_zdd_specification *specification,
                                const grx_zdd_problem *problem, grx_error *error) {
    *specification = of_partitions(spanning_tree, expand_spanning_trees, problem);
    grx_vertex *component = grx_alloc(problem->graph.vertex_count, sizeof *component, error);
    if (!component)
        return false;
    grx_label_components(component, &problem->graph);
    for (grx_vertex v = 0; v < problem->graph.vertex_count; v++)
        specification->empty |= component[v] != 0;
    free(component);
    return true;
}
