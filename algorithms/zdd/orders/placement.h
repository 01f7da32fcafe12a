/* What the plain and the fast placement share. Internal. */
#ifndef GRX_ZDD_ORDERS_PLACEMENT_H
#define GRX_ZDD_ORDERS_PLACEMENT_H

#include "algorithms/core/graph.h"

typedef struct {
    uint32_t time, earlier, later; /* the last two are the positions of its ends */
    bool releases;                 /* its earlier end leaves at this time */
    grx_edge edge;
} grx_placed_edge;

/* Sorts `placed` by time, and writes its edges. */
void grx_list_placed_edges(grx_edge *edges, grx_placed_edge *placed, size_t count);

#endif
