/* Cliques of k vertices: edge sets that touch k vertices, each k - 1 times. A field holds its
 * vertex's degree, and one more field counts the vertices touched. */
#include "algorithms/zdd/specification.h"

GRX_ALWAYS_INLINE bool is_complete(grx_state state, const grx_zdd_step *step) {
    const uint32_t k = step->family.size;
    bool complete = grx_state_get(state, step->slot_count) == k;
    for (uint32_t slot = 0; complete && slot < step->slot_count; slot++)
        complete = grx_state_get(state, slot) == 0 || grx_state_get(state, slot) == k - 1;
    return complete;
}

GRX_ALWAYS_INLINE grx_zdd_id clique(grx_state state, const grx_zdd_step *step, bool take) {
    const uint32_t k = step->family.size;
    const grx_frontier_end *end = step->end;
    if (!take && grx_state_get(state, end[0].slot) && grx_state_get(state, end[1].slot))
        return GRX_ZDD_REJECT;
    for (size_t side = 0; side < 2; side++) {
        const uint32_t degree = grx_state_get(state, end[side].slot) + take;
        const uint32_t touched = grx_state_get(state, step->slot_count) + (take && degree == 1);
        if (touched > k || (degree && degree + end[side].edges_left < k - 1))
            return GRX_ZDD_REJECT;
        grx_state_set(state, end[side].slot, degree);
        grx_state_set(state, step->slot_count, touched);
    }
    return take && is_complete(state, step) ? GRX_ZDD_ACCEPT : GRX_ZDD_UNDECIDED;
}

GRX_ZDD_EXPANDER(expand, clique)

/* Few vertices are touched at once, so one more in the frontier matters little. */
static double spread(uint32_t decided, uint32_t left, bool taking) {
    (void)decided;
    (void)left;
    (void)taking;
    return 1.125;
}

bool grx_specify_cliques(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                         grx_error *error) {
    const uint32_t k = problem->family.size;
    *specification = (grx_zdd_specification){
        clique, expand, spread, .own_fields = 1, .largest_value = k, .at_end = GRX_ZDD_REJECT};
    return k >= 2 ||
           grx_fail(error, GRX_INVALID, "a clique needs 2 vertices to have an edge, not %u", k);
}
