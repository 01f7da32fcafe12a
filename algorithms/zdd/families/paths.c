/* Simple paths between two vertices, by Knuth's Simpath (TAOCP 7.1.4). The edges taken so far form
 * pieces of path, and a field says where the piece that ends at its vertex has its other end. */
#include "algorithms/zdd/specification.h"

enum {
    UNTOUCHED,
    INSIDE,   /* can take no more edges */
    ANCHORED, /* the other end is `from` or `to` */
    MATE      /* plus the slot of the other end */
};

GRX_ALWAYS_INLINE bool has_loose_end(grx_state state, const grx_zdd_step *step) {
    for (uint32_t slot = 0; slot < step->slot_count; slot++)
        if (grx_state_get(state, slot) > INSIDE)
            return true;
    return false;
}

GRX_ALWAYS_INLINE grx_zdd_id link_pieces(grx_state state, const grx_zdd_step *step) {
    uint32_t far[2];
    for (size_t side = 0; side < 2; side++) {
        const uint32_t slot = step->end[side].slot;
        const uint32_t value = grx_state_get(state, slot);
        if (value == INSIDE || value == MATE + step->end[!side].slot)
            return GRX_ZDD_REJECT;
        far[side] = value == UNTOUCHED ? MATE + slot : value;
        grx_state_set(state, slot, INSIDE);
    }
    if (far[0] == ANCHORED && far[1] == ANCHORED)
        return has_loose_end(state, step) ? GRX_ZDD_REJECT : GRX_ZDD_ACCEPT;
    for (size_t side = 0; side < 2; side++)
        if (far[side] != ANCHORED)
            grx_state_set(state, far[side] - MATE, far[!side]);
    return GRX_ZDD_UNDECIDED;
}

GRX_ALWAYS_INLINE grx_zdd_id path(grx_state state, const grx_zdd_step *step, bool take) {
    for (size_t side = 0; side < 2; side++) {
        const grx_frontier_end end = step->end[side];
        if (end.enters && (end.vertex == step->family.from || end.vertex == step->family.to))
            grx_state_set(state, end.slot, ANCHORED);
    }
    const grx_zdd_id outcome = take ? link_pieces(state, step) : GRX_ZDD_UNDECIDED;
    for (size_t side = 0; side < 2; side++) {
        const grx_frontier_end end = step->end[side];
        if (!end.edges_left && grx_state_get(state, end.slot) > INSIDE)
            return GRX_ZDD_REJECT;
        /* A path cannot pass through a vertex by one edge, so that edge is ruled out now. */
        if (end.edges_left == 1 && grx_state_get(state, end.slot) == UNTOUCHED)
            grx_state_set(state, end.slot, INSIDE);
    }
    return outcome;
}

GRX_ZDD_EXPANDER(expand, path)

/* A loose end counts twice, as the opening and closing brackets do that pair ends in the plane. */
static double spread(uint32_t decided, uint32_t left, bool taking) {
    const bool untouched = left > 1;
    const bool inside = !taking && (decided > 1 || left == 1);
    return 2 + untouched + inside;
}

bool grx_specify_paths(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                       grx_error *error) {
    const grx_family family = problem->family;
    const uint32_t n = problem->graph.vertex_count;
    *specification = (grx_zdd_specification){
        path, expand, spread, .largest_value = MATE + problem->frontier.slot_count - 1,
        .at_end = GRX_ZDD_REJECT};
    if (family.from >= n || family.to >= n)
        return grx_fail(error, GRX_INVALID, "the path's ends %u and %u must be below %u",
                        family.from, family.to, n);
    return family.from != family.to ||
           grx_fail(error, GRX_INVALID, "a path needs two different ends");
}
