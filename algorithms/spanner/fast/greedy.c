/* greedy.c without weights, on the two-sided search of reach.c. */
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/fast/reach.h"
#include "algorithms/spanner/spanner.h"

bool grx_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, uint32_t stretch, grx_error *error) {
    static const char task[] = "building the greedy spanner";
    if (stretch == 0)
        return grx_fail(error, GRX_INVALID, "the stretch must be at least 1");
    if (!grx_check_builder(spanner, false, vertex_count, edges, count, error))
        return false;
    grx_reach kept;
    bool ok = grx_reach_init(&kept, vertex_count, edges, count, error);
    for (size_t i = 0; ok && i < count; i++) {
        if (i % GRX_SEARCHES_PER_REPORT == 0)
            grx_progress_report(task, (double)i, (double)count);
        if (!grx_reach_distance(&kept, edges[i], stretch)) {
            grx_reach_add(&kept, edges[i]);
            ok = grx_edge_list_add(spanner, edges[i].u, edges[i].v, error);
        }
    }
    if (ok)
        grx_progress_report(task, (double)count, (double)count);
    grx_reach_clear(&kept);
    return ok;
}
