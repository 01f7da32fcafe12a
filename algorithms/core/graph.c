#include "algorithms/core/graph.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

/* Leaves offsets[v] at the end of v's list; filling the lists backwards moves it to the start. */
static void count_list_ends(size_t *offsets, const grx_graph *graph, bool by_head) {
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[i];
        offsets[by_head ? edge.v : edge.u]++;
        if (!graph->directed)
            offsets[by_head ? edge.u : edge.v]++;
    }
    for (grx_vertex v = 1; v <= graph->vertex_count; v++)
        offsets[v] += offsets[v - 1];
}

/* Grouping the arcs by head and then transposing sorts every list without a comparison. */
static void fill_sorted_lists(grx_graph *graph, size_t *in_offsets, grx_vertex *tails) {
    count_list_ends(in_offsets, graph, true);
    if (graph->directed)
        count_list_ends(graph->offsets, graph, false);
    else
        memcpy(graph->offsets, in_offsets, ((size_t)graph->vertex_count + 1) * sizeof(size_t));
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[i];
        tails[--in_offsets[edge.v]] = edge.u;
        if (!graph->directed)
            tails[--in_offsets[edge.u]] = edge.v;
    }
    for (grx_vertex v = graph->vertex_count; v-- > 0;)
        for (size_t i = in_offsets[v]; i < in_offsets[v + 1]; i++)
            graph->neighbours[--graph->offsets[tails[i]]] = v;
}

static void spread_weights(grx_graph *graph) {
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[i];
        graph->neighbour_weights[grx_find_arc(graph, edge.u, edge.v)] = graph->weights[i];
        if (!graph->directed)
            graph->neighbour_weights[grx_find_arc(graph, edge.v, edge.u)] = graph->weights[i];
    }
}

bool grx_graph_build_adjacency(grx_graph *graph, grx_error *error) {
    const size_t lists = (size_t)graph->vertex_count + 1;
    const size_t arcs = graph->directed ? graph->edge_count : 2 * graph->edge_count;
    size_t *in_offsets = NULL;
    grx_vertex *tails = NULL;
    const bool ok =
        (graph->offsets = grx_alloc_zero(lists, sizeof(size_t), error)) &&
        (graph->neighbours = grx_alloc(arcs, sizeof(grx_vertex), error)) &&
        (!graph->weights || (graph->neighbour_weights = grx_alloc(arcs, sizeof(double), error))) &&
        (in_offsets = grx_alloc_zero(lists, sizeof(size_t), error)) &&
        (tails = grx_alloc(arcs, sizeof(grx_vertex), error));
    if (ok)
        fill_sorted_lists(graph, in_offsets, tails);
    free(in_offsets);
    free(tails);
    if (!ok)
        grx_graph_clear(graph);
    else if (graph->weights)
        spread_weights(graph);
    return ok;
}

bool grx_graph_init(grx_graph *graph, uint32_t vertex_count, grx_edge_list *list, bool directed,
                    grx_error *error) {
    return grx_graph_init_edges(graph, vertex_count, list, directed, error) &&
           grx_graph_build_adjacency(graph, error);
}

static bool copy_edges(grx_edge_list *list, const grx_edge *edges, const double *weights,
                       size_t count, grx_error *error) {
    *list = (grx_edge_list){.count = count};
    if (!(list->edges = grx_alloc(count, sizeof *edges, error)) ||
        (weights && !(list->weights = grx_alloc(count, sizeof *weights, error)))) {
        grx_edge_list_clear(list);
        return false;
    }
    if (count)
        memcpy(list->edges, edges, count * sizeof *edges);
    if (weights)
        memcpy(list->weights, weights, count * sizeof *weights);
    return true;
}

bool grx_graph_init_copy(grx_graph *graph, uint32_t vertex_count, const grx_edge *edges,
                         const double *weights, size_t count, bool directed, grx_error *error) {
    grx_edge_list list;
    *graph = (grx_graph){0};
    return copy_edges(&list, edges, weights, count, error) &&
           grx_graph_init(graph, vertex_count, &list, directed, error);
}

bool grx_graph_init_reverse(grx_graph *reverse, const grx_graph *graph, grx_error *error) {
    grx_edge_list list;
    *reverse = (grx_graph){0};
    if (!copy_edges(&list, graph->edges, graph->weights, graph->edge_count, error))
        return false;
    for (size_t i = 0; i < list.count; i++)
        list.edges[i] = (grx_edge){list.edges[i].v, list.edges[i].u};
    *reverse = (grx_graph){.vertex_count = graph->vertex_count,
                           .directed = graph->directed,
                           .edge_count = list.count,
                           .edges = list.edges,
                           .weights = list.weights};
    return grx_graph_build_adjacency(reverse, error);
}

bool grx_graph_require_adjacency(const grx_graph *graph, const char *who, grx_error *error) {
    return graph->offsets ||
           grx_fail(error, GRX_INVALID,
                    "%s needs the graph's adjacency arrays, which grx_graph_build_adjacency adds",
                    who);
}

void grx_graph_clear(grx_graph *graph) {
    free(graph->edges);
    free(graph->weights);
    free(graph->offsets);
    free(graph->neighbours);
    free(graph->neighbour_weights);
    *graph = (grx_graph){0};
}

size_t grx_find_arc(const grx_graph *graph, grx_vertex u, grx_vertex v) {
    if (!graph->offsets || u >= graph->vertex_count)
        return GRX_NO_ARC;
    size_t low = graph->offsets[u];
    size_t high = graph->offsets[u + 1];
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (graph->neighbours[middle] < v)
            low = middle + 1;
        else
            high = middle;
    }
    return low < graph->offsets[u + 1] && graph->neighbours[low] == v ? low : GRX_NO_ARC;
}

grx_vertex grx_find_root(grx_vertex *parent, grx_vertex v) {
    for (; parent[v] != v; v = parent[v])
        parent[v] = parent[parent[v]];
    return v;
}

void grx_label_components(grx_vertex *component, const grx_graph *graph) {
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        component[v] = v;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_vertex a = grx_find_root(component, graph->edges[i].u);
        const grx_vertex b = grx_find_root(component, graph->edges[i].v);
        component[a > b ? a : b] = a > b ? b : a;
    }
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        component[v] = component[component[v]];
}
