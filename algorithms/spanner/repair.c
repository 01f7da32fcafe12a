/* The post-processing of §5 of Ishijima and Nakano: few edges have a large stretch, so adding
 * those lowers the maximum cheaply. Every edge is measured against the spanner as it was given. */
#include "algorithms/core/progress.h"
#include "algorithms/spanner/plain.h"
#include "algorithms/spanner/subgraph.h"

#include <math.h>

bool grx_plain_repair_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                              size_t count, uint32_t target, grx_error *error) {
    grx_subgraph given;
    bool ok = grx_subgraph_init(&given, vertex_count, edges, count, error);
    for (size_t i = 0; ok && i < spanner->count; i++)
        grx_subgraph_add(&given, spanner->edges[i], 1);
    for (size_t i = 0; ok && i < count; i++) {
        if (grx_subgraph_distance(&given, edges[i], target) == INFINITY)
            ok = grx_edge_list_add(spanner, edges[i].u, edges[i].v, error);
        grx_progress_report("repairing the spanner", (double)(i + 1), (double)count);
    }
    grx_subgraph_clear(&given);
    return ok;
}
