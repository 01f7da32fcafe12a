#include "algorithms/spanner/kruskal.h"

#include "algorithms/core/memory.h"

#include <float.h>
#include <stdlib.h>

static int lightest_first(const void *left, const void *right) {
    const grx_ranked_edge *a = left, *b = right;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

bool grx_kruskal_init(grx_kruskal *k, const grx_graph *graph, grx_error *error) {
    if (graph->edge_count && !graph->weights)
        return grx_fail(error, GRX_INVALID, "the graph has no weights");
    *k = (grx_kruskal){grx_alloc(graph->edge_count, sizeof *k->ranked, error),
                       grx_alloc(graph->vertex_count, sizeof *k->parent, error), 0};
    if (!k->ranked || !k->parent)
        return false;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        k->parent[v] = v;
    for (size_t i = 0; i < graph->edge_count; i++) {
        if (!(graph->weights[i] >= 0))
            return grx_fail(error, GRX_INVALID, "a weight must be at least 0, not %g",
                            graph->weights[i]);
        k->ranked[i] = (grx_ranked_edge){graph->weights[i], i};
        k->total += graph->weights[i];
    }
    if (k->total > DBL_MAX / 4)
        return grx_fail(error, GRX_INVALID, "the weights are too large to add up");
    qsort(k->ranked, graph->edge_count, sizeof *k->ranked, lightest_first);
    return true;
}

void grx_kruskal_clear(grx_kruskal *k) {
    free(k->ranked);
    free(k->parent);
}

bool grx_kruskal_join(grx_kruskal *k, grx_edge edge) {
    const grx_vertex a = grx_find_root(k->parent, edge.u), b = grx_find_root(k->parent, edge.v);
    k->parent[a > b ? a : b] = a > b ? b : a;
    return a != b;
}
