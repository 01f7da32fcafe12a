/* greedy.c and the lengths of stretch.c for weighted graphs, tuned. An edge between two components
 * needs no search, and hubs spare many of the others. */
#include "algorithms/spanner/fast/weighted.h"

#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/fast/hubs.h"
#include "algorithms/spanner/spanner.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static const char building[] = "building the greedy spanner";
static const char measuring[] = "measuring the stretch";

bool grx_weighted_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count,
                                 const grx_edge *edges, const double *weights, size_t count,
                                 double stretch, grx_error *error) {
    if (!(stretch >= 1 && stretch < INFINITY))
        return grx_fail(error, GRX_INVALID, "the stretch must be finite and at least 1, not %g",
                        stretch);
    if (!grx_check_builder(spanner, true, vertex_count, edges, count, error))
        return false;
    const grx_graph graph = {vertex_count, .edge_count = count, .weights = (double *)weights};
    grx_kruskal k = {0};
    grx_network kept;
    grx_router router = {0};
    grx_hubs hubs = {0};
    bool ok = grx_network_init(&kept, vertex_count, edges, count, error) &&
              grx_router_init(&router, &kept, error) && grx_kruskal_init(&k, &graph, error);
    for (size_t i = 0; ok && i < count; i++) {
        if (i % GRX_SEARCHES_PER_REPORT == 0)
            grx_progress_report(building, (double)i, (double)count);
        const grx_edge edge = edges[k.ranked[i].index];
        const double weight = k.ranked[i].weight;
        const double bound = fmin(stretch * weight, DBL_MAX);
        bool within = false;
        if (!grx_kruskal_join(&k, edge))
            ok = grx_is_within(&within, &hubs, &router, edge, bound, error);
        if (ok && !within) {
            grx_network_add(&kept, edge, weight);
            ok = grx_edge_list_add_weighted(spanner, edge.u, edge.v, weight, error);
        }
    }
    if (ok)
        grx_progress_report(building, (double)count, (double)count);
    grx_kruskal_clear(&k);
    free(hubs.distance);
    grx_router_clear(&router);
    grx_network_clear(&kept);
    return ok;
}

/* Writes the length in the network for each edge. `component` spares the hopeless searches. */
static bool find_lengths(double *lengths, const grx_graph *graph, const grx_network *network,
                         const grx_vertex *component, grx_error *error) {
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_router router;
        grx_error own;
        const bool ready = grx_router_init(&router, network, &own);
#pragma omp for schedule(dynamic, 256) nowait
        for (size_t i = 0; i < graph->edge_count; i++) {
            if (i % GRX_SEARCHES_PER_REPORT == 0)
                grx_progress_report(measuring, (double)i, (double)graph->edge_count);
            const grx_edge edge = graph->edges[i];
            const bool joined = ready && component[edge.u] == component[edge.v];
            lengths[i] = joined ? grx_route_length(&router, edge, DBL_MAX, 0) : INFINITY;
        }
        grx_router_clear(&router);
        if (!ready) {
            grx_share_failure(error, &own);
            ok = false;
        }
    }
    return ok;
}

bool grx_route_lengths(double *lengths, const grx_graph *graph, const grx_ranked_edge *ranked,
                       const grx_graph *subgraph, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    grx_network network = {0};
    grx_vertex *component = grx_alloc(n, sizeof *component, error);
    bool ok =
        component && grx_network_init(&network, n, subgraph->edges, subgraph->edge_count, error);
    if (ok) {
        for (size_t i = 0; i < graph->edge_count; i++) {
            const grx_edge edge = graph->edges[ranked[i].index];
            if (grx_find_arc(subgraph, edge.u, edge.v) != GRX_NO_ARC)
                grx_network_add(&network, edge, ranked[i].weight);
        }
        grx_label_components(component, subgraph);
        ok = find_lengths(lengths, graph, &network, component, error);
    }
    if (ok)
        grx_progress_report(measuring, (double)graph->edge_count, (double)graph->edge_count);
    grx_network_clear(&network);
    free(component);
    return ok;
}
