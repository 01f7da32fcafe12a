/* A reduced diagram is canonical, so it contains the reduced diagram of each state that the root
 * leads to. The higher the state, the better the bound: bisection finds the highest that fits. */
#include "algorithms/zdd/fast/engine.h"
#include "algorithms/zdd/outlook.h"

#include <math.h>

bool grx_zdd_least_nodes(uint64_t *node_count, uint32_t vertex_count, const grx_ordering *ordering,
                         grx_family family, grx_zdd_budget budget, grx_error *error) {
    const grx_stage stage = grx_stage_whole("bounding the ZDD's size");
    size_t highest = 0, fitting = ordering->count;
    *node_count = 0;
    while (highest < fitting) {
        const double halvings_left = log1p((double)(fitting - highest));
        grx_stage_report(stage, 1 - halvings_left / log1p((double)ordering->count));
        const size_t level = highest + (fitting - highest) / 2;
        grx_zdd part;
        if (grx_zdd_init_part(&part, vertex_count, ordering->edges, ordering->count, level, family,
                              budget, error)) {
            *node_count = part.node_count;
            fitting = level;
        } else if (error->status == GRX_LIMIT) {
            highest = level + 1;
        } else {
            return false;
        }
        grx_zdd_clear(&part);
    }
    grx_stage_end_task(stage);
    return true;
}
