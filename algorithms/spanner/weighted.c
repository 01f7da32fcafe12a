/* The stretch and lightness of any subgraph of a weighted graph. */
#include "algorithms/spanner/fast/weighted.h"
#include "algorithms/core/memory.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/plain.h"

#include <math.h>
#include <stdlib.h>

static double ratio(double part, double whole) {
    return part == whole ? 1 : part / whole; /* nothing is as long as nothing */
}

/* On one thread, since the order of a sum decides its last digits. */
static void summarise(grx_weighted_stretch *stretch, const grx_graph *graph,
                      const double *lengths) {
    double sum = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const double own = ratio(lengths[i], fabs(graph->weights[i]));
        stretch->disconnected += lengths[i] == INFINITY;
        stretch->max_stretch = fmax(stretch->max_stretch, own);
        sum += own;
    }
    stretch->mean_stretch = graph->edge_count ? sum / (double)graph->edge_count : 0;
}

static void weigh(grx_weighted_stretch *stretch, grx_kruskal *k, const grx_graph *graph,
                  const grx_graph *subgraph) {
    double forest = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[k->ranked[i].index];
        if (grx_kruskal_join(k, edge))
            forest += k->ranked[i].weight;
        if (grx_find_arc(subgraph, edge.u, edge.v) != GRX_NO_ARC)
            stretch->weight += k->ranked[i].weight;
    }
    stretch->lightness = ratio(stretch->weight, forest);
}

static bool measure(grx_weighted_stretch *stretch, const grx_graph *graph,
                    const grx_graph *subgraph, bool plain, grx_error *error) {
    *stretch = (grx_weighted_stretch){0};
    if (!grx_check_subgraph(graph, subgraph, error))
        return false;
    grx_kruskal k = {0};
    double *lengths = grx_alloc(graph->edge_count, sizeof *lengths, error);
    const bool ok = lengths && grx_kruskal_init(&k, graph, error) &&
                    (plain ? grx_plain_lengths(lengths, graph, graph->weights, subgraph, error)
                           : grx_route_lengths(lengths, graph, k.ranked, subgraph, error));
    if (ok) {
        weigh(stretch, &k, graph, subgraph);
        summarise(stretch, graph, lengths);
    }
    grx_kruskal_clear(&k);
    free(lengths);
    return ok;
}

bool grx_measure_weighted_stretch(grx_weighted_stretch *stretch, const grx_graph *graph,
                                  const grx_graph *subgraph, grx_error *error) {
    return measure(stretch, graph, subgraph, false, error);
}

bool grx_plain_weighted_stretch(grx_weighted_stretch *stretch, const grx_graph *graph,
                                const grx_graph *subgraph, grx_error *error) {
    return measure(stretch, graph, subgraph, true, error);
}
