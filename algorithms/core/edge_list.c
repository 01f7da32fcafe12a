#include "algorithms/core/graph.h"
#include "algorithms/core/memory.h"

#include <stdlib.h>

bool grx_edge_list_add(grx_edge_list *list, grx_vertex u, grx_vertex v, grx_error *error) {
    if (!GRX_RESERVE(list->edges, list->capacity, list->count + 1, error))
        return false;
    list->edges[list->count++] = (grx_edge){u, v};
    return true;
}

bool grx_edge_list_add_weighted(grx_edge_list *list, grx_vertex u, grx_vertex v, double weight,
                                grx_error *error) {
    if (!GRX_RESERVE(list->weights, list->weight_capacity, list->count + 1, error))
        return false;
    list->weights[list->count] = weight;
    return grx_edge_list_add(list, u, v, error);
}

void grx_edge_list_clear(grx_edge_list *list) {
    free(list->edges);
    free(list->weights);
    *list = (grx_edge_list){0};
}
