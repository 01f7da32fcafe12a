/* What the public functions ask of their input. Internal. */
#ifndef GRX_SPANNER_CHECKS_H
#define GRX_SPANNER_CHECKS_H

#include "algorithms/core/graph.h"

static inline bool grx_is_edge(grx_edge edge, uint32_t vertex_count) {
    return edge.u < vertex_count && edge.v < vertex_count && edge.u != edge.v;
}

/* Says why it is none. */
void grx_refuse_edge(grx_edge edge, uint32_t vertex_count, grx_error *error);

bool grx_check_edges(uint32_t vertex_count, const grx_edge *edges, size_t count, grx_error *error);

/* A builder's arguments, but for the edges themselves, which it checks as it reads them. */
bool grx_check_builder(const grx_edge_list *spanner, bool weighted, uint32_t vertex_count,
                       const grx_edge *edges, size_t count, grx_error *error);

bool grx_check_subgraph(const grx_graph *graph, const grx_graph *subgraph, grx_error *error);

#endif
