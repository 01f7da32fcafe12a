/* The functions of spanner.h in their plain forms, which give what fast/ gives. All but Elkin's
 * make a whole search for each edge, so they suit small graphs. Internal. */
#ifndef GRX_SPANNER_PLAIN_H
#define GRX_SPANNER_PLAIN_H

#include "algorithms/spanner/spanner.h"

bool grx_plain_elkin_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                             size_t count, uint32_t stretch, uint64_t seed, grx_error *error);

/* Both greedy spanners: without `weights`, every edge has length 1. */
bool grx_plain_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                              const double *weights, size_t count, double stretch,
                              grx_error *error);

/* It trusts that `spanner` is a subset of `edges`. */
bool grx_plain_repair_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                              size_t count, uint32_t target, grx_error *error);

bool grx_plain_stretch_init(grx_stretch *stretch, const grx_graph *graph, const grx_graph *subgraph,
                            grx_error *error);
bool grx_plain_weighted_stretch(grx_weighted_stretch *stretch, const grx_graph *graph,
                                const grx_graph *subgraph, grx_error *error);

/* For each edge of `graph`, the distance between its ends in `subgraph`, or infinity. `weights` are
 * by edge of `graph`, or NULL. */
bool grx_plain_lengths(double *lengths, const grx_graph *graph, const double *weights,
                       const grx_graph *subgraph, grx_error *error);

#endif
