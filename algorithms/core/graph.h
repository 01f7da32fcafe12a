/* Simple graphs on the vertices 0..n-1: the edges in input order, and sorted adjacency arrays. */
#ifndef GRX_CORE_GRAPH_H
#define GRX_CORE_GRAPH_H

#include "algorithms/core/error.h"

#include <stddef.h>
#include <stdint.h>

GRX_BEGIN_PUBLIC

typedef uint32_t grx_vertex;

#define GRX_NO_VERTEX UINT32_MAX
#define GRX_MAX_VERTICES ((uint32_t)INT32_MAX)

typedef struct {
    grx_vertex u, v;
} grx_edge;

/* A growing list of edges, which may hold loops and repeats. A zeroed struct is empty. */
typedef struct {
    grx_edge *edges;
    double *weights; /* NULL when unweighted */
    size_t count, capacity, weight_capacity;
} grx_edge_list;

bool grx_edge_list_add(grx_edge_list *list, grx_vertex u, grx_vertex v, grx_error *error);

/* A list is weighted throughout or not at all. */
bool grx_edge_list_add_weighted(grx_edge_list *list, grx_vertex u, grx_vertex v, double weight,
                                grx_error *error);
void grx_edge_list_clear(grx_edge_list *list);

/* By smaller end, then larger end. */
void grx_sort_edges(grx_edge *edges, size_t count);

typedef struct {
    uint32_t vertex_count;
    bool directed;
    size_t edge_count;
    grx_edge *edges; /* each at its first appearance, with its ends as first given */
    double *weights; /* by edge, or NULL; of repeated edges the lightest */

    /* The (out-)neighbours of v are neighbours[offsets[v]..offsets[v + 1]), in increasing order. */
    size_t *offsets;
    grx_vertex *neighbours;
    double *neighbour_weights; /* beside `neighbours`, or NULL */
} grx_graph;

/* Builds a graph from `list`, without its loops and repeats. Takes the list's memory and leaves
 * it empty, also on failure. Fails on an end that is not below `vertex_count`. O(n + m). */
bool grx_graph_init(grx_graph *graph, uint32_t vertex_count, grx_edge_list *list, bool directed,
                    grx_error *error);

/* The same from arrays, which it copies. `weights` may be NULL. */
bool grx_graph_init_copy(grx_graph *graph, uint32_t vertex_count, const grx_edge *edges,
                         const double *weights, size_t count, bool directed, grx_error *error);

/* The two halves of grx_graph_init, for callers that may not need the adjacency arrays. */
bool grx_graph_init_edges(grx_graph *graph, uint32_t vertex_count, grx_edge_list *list,
                          bool directed, grx_error *error);
bool grx_graph_build_adjacency(grx_graph *graph, grx_error *error);

/* `graph` with every edge turned round. */
bool grx_graph_init_reverse(grx_graph *reverse, const grx_graph *graph, grx_error *error);

/* Fails on a graph without adjacency arrays, as one read with `edges_only` is. `who` begins the
 * message: "a random walk". */
bool grx_graph_require_adjacency(const grx_graph *graph, const char *who, grx_error *error);

/* Safe on a zeroed graph and after a failed init. */
void grx_graph_clear(grx_graph *graph);

/* These two are unchecked: they need the adjacency arrays, and a vertex of the graph. */
static inline uint32_t grx_degree(const grx_graph *graph, grx_vertex v) {
    return (uint32_t)(graph->offsets[v + 1] - graph->offsets[v]);
}

static inline const grx_vertex *grx_neighbours(const grx_graph *graph, grx_vertex v) {
    return graph->neighbours + graph->offsets[v];
}

#define GRX_NO_ARC SIZE_MAX

/* The place of v among u's neighbours, as an index of `neighbours`, or GRX_NO_ARC. O(log deg). */
size_t grx_find_arc(const grx_graph *graph, grx_vertex u, grx_vertex v);

/* The root of v in a union-find forest, whose roots are their own parents. Halves the path. */
grx_vertex grx_find_root(grx_vertex *parent, grx_vertex v);

/* Labels each vertex with the smallest vertex of its (weak) component. Needs no adjacency. */
void grx_label_components(grx_vertex *component, const grx_graph *graph);

GRX_END_PUBLIC

#endif
