/* The post-processing of §5 of Ishijima and Nakano: few edges have a large stretch, so adding
 * those lowers the maximum cheaply. Every edge is measured against the spanner as it was given. */
#include "algorithms/spanner/reach.h"
#include "algorithms/spanner/spanner.h"

bool grx_repair_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, uint32_t target, grx_error *error) {
    if (target == 0)
        return grx_fail(error, GRX_INVALID, "the target stretch must be at least 1");
    grx_reach given;
    bool ok = grx_reach_init(&given, vertex_count, edges, count, error);
    for (size_t i = 0; ok && i < spanner->count; i++)
        grx_reach_add(&given, spanner->edges[i]);
    for (size_t i = 0; ok && i < count; i++)
        if (!grx_reach_within(&given, edges[i], target))
            ok = grx_edge_list_add(spanner, edges[i].u, edges[i].v, error);
    grx_reach_clear(&given);
    return ok;
}
