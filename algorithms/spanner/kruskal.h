/* The edges by weight, with a union-find forest of those taken so far. Internal. */
#ifndef GRX_SPANNER_KRUSKAL_H
#define GRX_SPANNER_KRUSKAL_H

#include "algorithms/core/graph.h"

typedef struct {
    double weight;
    size_t index;
} grx_ranked_edge;

typedef struct {
    grx_ranked_edge *ranked; /* the lightest first, and equal ones as given */
    grx_vertex *parent;
    double total;
} grx_kruskal;

/* Fails on missing, negative or overflowing weights. Zero it first, and clear it also then. */
bool grx_kruskal_init(grx_kruskal *k, const grx_graph *graph, grx_error *error);
void grx_kruskal_clear(grx_kruskal *k);

/* Whether the edge's ends were apart until now. */
bool grx_kruskal_join(grx_kruskal *k, grx_edge edge);

#endif
