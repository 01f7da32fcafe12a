/* The frontier of an edge order (§3.1): at edge i, the vertices with an edge at or before i and
 * one at or after it. Each holds a slot for as long as it stays. Internal. */
#ifndef GRX_ZDD_FRONTIER_H
#define GRX_ZDD_FRONTIER_H

#include "algorithms/core/graph.h"

typedef struct {
    grx_vertex vertex;
    uint32_t slot;
    uint32_t edges_left; /* after this one; at zero the vertex leaves */
    bool enters;
    /* Orders the vertices by when they leave. Of two ends, the first goes first. */
    size_t departure;
} grx_frontier_end;

typedef struct {
    grx_frontier_end end[2];
    uint32_t size;
} grx_frontier_step;

typedef struct {
    grx_frontier_step *steps; /* by edge; release with free() */
    uint32_t slot_count;      /* the largest size */
    uint32_t isolated;        /* vertices without an edge */
} grx_frontier;

/* Fails on a loop, and on an end that is not below `vertex_count`. O(n + m). */
bool grx_frontier_init(grx_frontier *frontier, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, grx_error *error);

#endif
