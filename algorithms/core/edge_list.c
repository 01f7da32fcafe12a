#include "algorithms/core/graph.h"
#include "algorithms/core/memory.h"

#include <stdlib.h>

static bool append(grx_edge_list *list, grx_edge edge, grx_error *error) {
    if (!GRX_RESERVE(list->edges, list->capacity, list->count + 1, error))
        return false;
    list->edges[list->count++] = edge;
    return true;
}

bool grx_edge_list_add(grx_edge_list *list, grx_vertex u, grx_vertex v, grx_error *error) {
    if (list->weights)
        return grx_fail(error, GRX_INVALID, "edge (%u, %u) needs a weight, as its list has", u, v);
    return append(list, (grx_edge){u, v}, error);
}

bool grx_edge_list_add_weighted(grx_edge_list *list, grx_vertex u, grx_vertex v, double weight,
                                grx_error *error) {
    if (list->count && !list->weights)
        return grx_fail(error, GRX_INVALID, "edge (%u, %u) has a weight, unlike its list", u, v);
    if (!GRX_RESERVE(list->weights, list->weight_capacity, list->count + 1, error))
        return false;
    list->weights[list->count] = weight;
    return append(list, (grx_edge){u, v}, error);
}

void grx_edge_list_clear(grx_edge_list *list) {
    free(list->edges);
    free(list->weights);
    *list = (grx_edge_list){0};
}

static uint64_t sort_key(const grx_edge *edge) {
    return edge->u < edge->v ? (uint64_t)edge->u << 32 | edge->v
                             : (uint64_t)edge->v << 32 | edge->u;
}

static int compare_edges(const void *left, const void *right) {
    const uint64_t a = sort_key(left), b = sort_key(right);
    return (a > b) - (a < b);
}

void grx_sort_edges(grx_edge *edges, size_t count) {
    if (count)
        qsort(edges, count, sizeof *edges, compare_edges);
}
