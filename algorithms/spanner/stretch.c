/* The stretch of each edge (§4.1 of Ishijima and Nakano): the distance between its ends in the
 * subgraph. */
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/plain.h"
#include "algorithms/spanner/subgraph.h"

#include <math.h>
#include <stdlib.h>

bool grx_plain_lengths(double *lengths, const grx_graph *graph, const double *weights,
                       const grx_graph *subgraph, grx_error *error) {
    const size_t m = graph->edge_count;
    grx_subgraph kept;
    const bool ok = grx_subgraph_init(&kept, graph->vertex_count, graph->edges, m, error);
    for (size_t i = 0; ok && i < m; i++)
        if (grx_find_arc(subgraph, graph->edges[i].u, graph->edges[i].v) != GRX_NO_ARC)
            grx_subgraph_add(&kept, graph->edges[i], weights ? weights[i] : 1);
    for (size_t i = 0; ok && i < m; i++) {
        lengths[i] = grx_subgraph_distance(&kept, graph->edges[i], INFINITY);
        grx_progress_report("measuring the stretch", (double)(i + 1), (double)m);
    }
    grx_subgraph_clear(&kept);
    return ok;
}

static void count_edge(grx_stretch *stretch, double length) {
    if (length == INFINITY) {
        stretch->disconnected++;
        return;
    }
    const uint32_t k = (uint32_t)length;
    stretch->histogram[k]++;
    stretch->total += k;
    if (k > stretch->max_stretch)
        stretch->max_stretch = k;
}

bool grx_plain_stretch_init(grx_stretch *stretch, const grx_graph *graph, const grx_graph *subgraph,
                            grx_error *error) {
    *stretch = (grx_stretch){0};
    if (!grx_check_subgraph(graph, subgraph, error))
        return false;
    stretch->histogram = grx_alloc_zero(graph->vertex_count, sizeof *stretch->histogram, error);
    double *lengths = grx_alloc(graph->edge_count, sizeof *lengths, error);
    const bool ok =
        stretch->histogram && lengths && grx_plain_lengths(lengths, graph, NULL, subgraph, error);
    for (size_t i = 0; ok && i < graph->edge_count; i++)
        count_edge(stretch, lengths[i]);
    free(lengths);
    if (!ok)
        grx_stretch_clear(stretch);
    return ok;
}
