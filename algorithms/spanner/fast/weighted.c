/* The greedy spanner of a weighted graph (Althöfer, Das, Dobkin, Joseph and Soares 1993), and the
 * stretch and lightness of any subgraph. Both begin as Kruskal's algorithm does. */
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

typedef struct {
    double weight;
    size_t index;
} ranked_edge;

/* The edges by weight, with a union-find forest of those taken so far. */
typedef struct {
    ranked_edge *ranked;
    grx_vertex *parent;
    double total;
} kruskal;

static int lightest_first(const void *left, const void *right) {
    const ranked_edge *a = left, *b = right;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static bool kruskal_init(kruskal *k, const grx_graph *graph, grx_error *error) {
    if (graph->edge_count && !graph->weights)
        return grx_fail(error, GRX_INVALID, "the graph has no weights");
    *k = (kruskal){grx_alloc(graph->edge_count, sizeof *k->ranked, error),
                   grx_alloc(graph->vertex_count, sizeof *k->parent, error), 0};
    if (!k->ranked || !k->parent)
        return false;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        k->parent[v] = v;
    for (size_t i = 0; i < graph->edge_count; i++) {
        if (!(graph->weights[i] >= 0))
            return grx_fail(error, GRX_INVALID, "a weight must be at least 0, not %g",
                            graph->weights[i]);
        k->ranked[i] = (ranked_edge){graph->weights[i], i};
        k->total += graph->weights[i];
    }
    if (k->total > DBL_MAX / 4)
        return grx_fail(error, GRX_INVALID, "the weights are too large to add up");
    qsort(k->ranked, graph->edge_count, sizeof *k->ranked, lightest_first);
    return true;
}

static void kruskal_clear(kruskal *k) {
    free(k->ranked);
    free(k->parent);
}

/* Whether the edge's ends were apart until now. */
static bool join(kruskal *k, grx_edge edge) {
    const grx_vertex a = grx_find_root(k->parent, edge.u), b = grx_find_root(k->parent, edge.v);
    k->parent[a > b ? a : b] = a > b ? b : a;
    return a != b;
}

bool grx_weighted_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count,
                                 const grx_edge *edges, const double *weights, size_t count,
                                 double stretch, grx_error *error) {
    if (!(stretch >= 1 && stretch < INFINITY))
        return grx_fail(error, GRX_INVALID, "the stretch must be finite and at least 1, not %g",
                        stretch);
    if (!grx_check_builder(spanner, true, vertex_count, edges, count, error))
        return false;
    const grx_graph graph = {vertex_count, .edge_count = count, .weights = (double *)weights};
    kruskal k = {0};
    grx_network kept;
    grx_router router = {0};
    grx_hubs hubs = {0};
    bool ok = grx_network_init(&kept, vertex_count, edges, count, error) &&
              grx_router_init(&router, &kept, error) && kruskal_init(&k, &graph, error);
    for (size_t i = 0; ok && i < count; i++) {
        if (i % GRX_SEARCHES_PER_REPORT == 0)
            grx_progress_report(building, (double)i, (double)count);
        const grx_edge edge = edges[k.ranked[i].index];
        const double weight = k.ranked[i].weight;
        const double bound = fmin(stretch * weight, DBL_MAX);
        bool within = false;
        if (!join(&k, edge))
            ok = grx_is_within(&within, &hubs, &router, edge, bound, error);
        if (ok && !within) {
            grx_network_add(&kept, edge, weight);
            ok = grx_edge_list_add_weighted(spanner, edge.u, edge.v, weight, error);
        }
    }
    if (ok)
        grx_progress_report(building, (double)count, (double)count);
    kruskal_clear(&k);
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

/* Copies the subgraph into the network, with the graph's weights, and weighs it. */
static bool weigh(grx_weighted_stretch *stretch, grx_network *network, const grx_graph *graph,
                  const grx_graph *subgraph, grx_error *error) {
    kruskal k = {0};
    const bool ok = kruskal_init(&k, graph, error);
    double forest = 0;
    for (size_t i = 0; ok && i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[k.ranked[i].index];
        if (join(&k, edge))
            forest += k.ranked[i].weight;
        if (grx_find_arc(subgraph, edge.u, edge.v) != GRX_NO_ARC) {
            grx_network_add(network, edge, k.ranked[i].weight);
            stretch->weight += k.ranked[i].weight;
        }
    }
    stretch->lightness = ratio(stretch->weight, forest);
    kruskal_clear(&k);
    return ok;
}

bool grx_measure_weighted_stretch(grx_weighted_stretch *stretch, const grx_graph *graph,
                                  const grx_graph *subgraph, grx_error *error) {
    *stretch = (grx_weighted_stretch){0};
    if (!grx_check_subgraph(graph, subgraph, error))
        return false;
    const uint32_t n = graph->vertex_count;
    grx_network network = {0};
    double *lengths = grx_alloc(graph->edge_count, sizeof *lengths, error);
    grx_vertex *component = grx_alloc(n, sizeof *component, error);
    if (component)
        grx_label_components(component, subgraph);
    const bool ok = lengths && component &&
                    grx_network_init(&network, n, subgraph->edges, subgraph->edge_count, error) &&
                    weigh(stretch, &network, graph, subgraph, error) &&
                    find_lengths(lengths, graph, &network, component, error);
    if (ok) {
        summarise(stretch, graph, lengths);
        grx_progress_report(measuring, (double)graph->edge_count, (double)graph->edge_count);
    }
    grx_network_clear(&network);
    free(lengths);
    free(component);
    return ok;
}
