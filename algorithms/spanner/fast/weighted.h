/* The tuned part of measuring a weighted stretch. Internal. */
#ifndef GRX_SPANNER_FAST_WEIGHTED_H
#define GRX_SPANNER_FAST_WEIGHTED_H

#include "algorithms/spanner/kruskal.h"

/* grx_plain_lengths on threads. `ranked` has the edges of `graph`. */
bool grx_route_lengths(double *lengths, const grx_graph *graph, const grx_ranked_edge *ranked,
                       const grx_graph *subgraph, grx_error *error);

#endif
