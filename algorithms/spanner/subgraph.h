/* What both measures of stretch ask of their input. Internal. */
#ifndef GRX_SPANNER_SUBGRAPH_H
#define GRX_SPANNER_SUBGRAPH_H

#include "algorithms/core/graph.h"

bool grx_check_subgraph(const grx_graph *graph, const grx_graph *subgraph, grx_error *error);

#endif
