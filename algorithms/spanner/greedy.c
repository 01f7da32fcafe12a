/* The greedy spanner (Althöfer, Das, Dobkin, Joseph and Soares 1993), our yardstick for size: take
 * the edges lightest first, and keep each whose ends are still too far apart. At stretch 2t-1 it
 * has no cycle of 2t or fewer edges, and so O(n^(1+1/t)) edges. */
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/kruskal.h"
#include "algorithms/spanner/plain.h"
#include "algorithms/spanner/subgraph.h"

#include <math.h>

bool grx_plain_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                              const double *weights, size_t count, double stretch,
                              grx_error *error) {
    const grx_graph graph = {vertex_count, .edge_count = count, .weights = (double *)weights};
    grx_kruskal by_weight = {0};
    grx_subgraph kept = {0};
    bool ok = grx_check_builder(spanner, weights != NULL, vertex_count, edges, count, error) &&
              grx_subgraph_init(&kept, vertex_count, edges, count, error) &&
              (!weights || grx_kruskal_init(&by_weight, &graph, error));
    for (size_t i = 0; ok && i < count; i++) {
        const grx_ranked_edge next = weights ? by_weight.ranked[i] : (grx_ranked_edge){1, i};
        const grx_edge edge = edges[next.index];
        if (grx_subgraph_distance(&kept, edge, stretch * next.weight) == INFINITY) {
            grx_subgraph_add(&kept, edge, next.weight);
            ok = weights ? grx_edge_list_add_weighted(spanner, edge.u, edge.v, next.weight, error)
                         : grx_edge_list_add(spanner, edge.u, edge.v, error);
        }
        grx_progress_report("building the greedy spanner", (double)(i + 1), (double)count);
    }
    grx_kruskal_clear(&by_weight);
    grx_subgraph_clear(&kept);
    return ok;
}
