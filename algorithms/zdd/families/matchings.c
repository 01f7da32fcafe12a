/* Matchings, the empty one included. A field says whether its vertex is matched. */
#include "algorithms/zdd/specification.h"

GRX_ALWAYS_INLINE grx_zdd_id matching(grx_state state, const grx_zdd_step *step, bool take) {
    for (size_t side = 0; take && side < 2; side++) {
        if (grx_state_get(state, step->end[side].slot))
            return GRX_ZDD_REJECT;
        grx_state_set(state, step->end[side].slot, 1);
    }
    return GRX_ZDD_UNDECIDED;
}

GRX_ZDD_EXPANDER(expand, matching)

static double spread(uint32_t decided, uint32_t left, bool taking) {
    (void)decided;
    (void)left;
    return taking ? 1 : 2;
}

bool grx_specify_matchings(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                           grx_error *error) {
    (void)problem;
    (void)error;
    *specification = (grx_zdd_specification){matching, expand, spread, .largest_value = 1,
                                             .at_end = GRX_ZDD_ACCEPT};
    return true;
}
