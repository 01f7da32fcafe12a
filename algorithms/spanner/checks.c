#include "algorithms/spanner/checks.h"

#include "algorithms/core/failure.h"

void grx_refuse_edge(grx_edge edge, uint32_t vertex_count, grx_error *error) {
    if (edge.u >= vertex_count || edge.v >= vertex_count)
        grx_error_set(error, GRX_INVALID, "edge (%u, %u) is outside a graph of %u vertices", edge.u,
                      edge.v, vertex_count);
    else
        grx_error_set(error, GRX_INVALID, "edge (%u, %u) is a loop", edge.u, edge.v);
}

bool grx_check_edges(uint32_t vertex_count, const grx_edge *edges, size_t count, grx_error *error) {
    for (size_t i = 0; i < count; i++)
        if (!grx_is_edge(edges[i], vertex_count)) {
            grx_refuse_edge(edges[i], vertex_count, error);
            return false;
        }
    return true;
}

bool grx_check_builder(const grx_edge_list *spanner, bool weighted, uint32_t vertex_count,
                       const grx_edge *edges, size_t count, grx_error *error) {
    if (count && !edges)
        return grx_fail(error, GRX_INVALID, "the array of %zu edges is NULL", count);
    if (spanner->weights && !weighted)
        return grx_fail(error, GRX_INVALID, "edges without weights cannot join a weighted list");
    if (spanner->count && !spanner->weights && weighted)
        return grx_fail(error, GRX_INVALID, "weighted edges cannot join a list without weights");
    return grx_check_vertex_count(vertex_count, error);
}

bool grx_check_subgraph(const grx_graph *graph, const grx_graph *subgraph, grx_error *error) {
    if (graph->directed || subgraph->directed || graph->vertex_count != subgraph->vertex_count)
        return grx_fail(error, GRX_INVALID,
                        "stretch needs two undirected graphs on the same vertices");
    if (!grx_graph_require_adjacency(graph, "measuring stretch", error) ||
        !grx_graph_require_adjacency(subgraph, "measuring a subgraph's stretch", error))
        return false;
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        size_t arc = graph->offsets[u];
        for (uint32_t i = 0; i < grx_degree(subgraph, u); i++) {
            const grx_vertex v = grx_neighbours(subgraph, u)[i];
            while (arc < graph->offsets[u + 1] && graph->neighbours[arc] < v)
                arc++;
            if (arc == graph->offsets[u + 1] || graph->neighbours[arc] != v)
                return grx_fail(error, GRX_INVALID,
                                "the subgraph's edge (%u, %u) is not in the graph", u, v);
        }
    }
    return true;
}
