/* Weights as whole numbers of a decimal unit. Floating-point sums depend on their order, and
 * retrieval adds a path's edges in another order than construction did. Internal. */
#ifndef GRX_SKETCH_LENGTHS_H
#define GRX_SKETCH_LENGTHS_H

#include "algorithms/core/graph.h"

enum { GRX_MOST_DECIMALS = 300 };

/* No path is longer, so the sum of two distances cannot overflow. */
#define GRX_LONGEST_PATH ((uint64_t)1 << 62)

/* Chooses the unit that sketch.h describes. Fails on a weight that it cannot hold. */
bool grx_choose_decimals(int32_t *decimals, const grx_graph *graph, grx_error *error);

/* The units in a weight of 1: 10^decimals, the same on every machine. */
double grx_scale_of(int32_t decimals);

/* `arc` indexes the graph's neighbours. */
static inline uint64_t grx_arc_length(const grx_graph *graph, size_t arc, double scale) {
    if (!graph->neighbour_weights)
        return 1;
    const double units = graph->neighbour_weights[arc] * scale;
    return (uint64_t)(int64_t)(units < 0x1p52 ? units + 0.5 : units);
}

#endif
