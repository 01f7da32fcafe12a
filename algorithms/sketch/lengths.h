/* Weights as whole numbers of a decimal unit. Floating-point sums depend on their order, and
 * retrieval adds a path's edges in another order than construction did. Internal. */
#ifndef GRX_SKETCH_LENGTHS_H
#define GRX_SKETCH_LENGTHS_H

#include "algorithms/core/graph.h"

enum { GRX_MOST_DECIMALS = 300 };

/* No path is longer, so the sum of two distances cannot overflow. */
#define GRX_LONGEST_PATH ((uint64_t)1 << 62)

typedef struct {
    int32_t decimals;
    double scale;   /* the units in a weight of 1: 10^decimals, the same on every machine */
    bool by_digits; /* doubles cannot scale the weights exactly, so their decimal digits are used */
    bool rounds;    /* some weight has more decimals */
} grx_unit;

/* The unit 10^-decimals, with both flags off. */
grx_unit grx_unit_of(int32_t decimals);

/* Chooses the unit that sketch.h describes. Fails on a weight that it cannot hold. */
bool grx_choose_unit(grx_unit *unit, const grx_graph *graph, grx_error *error);

/* A distance on the scale of the weights. */
double grx_unit_length(grx_unit unit, uint64_t distance);

/* The largest distance within `radius`, which is rounded if the weights were. */
uint64_t grx_units_within(grx_unit unit, double radius);

/* The lengths of a graph's arcs. It borrows the graph. */
typedef struct {
    const double *weights;
    double scale;
    uint64_t *listed; /* by arc; NULL unless the unit goes by digits */
} grx_lengths;

bool grx_lengths_init(grx_lengths *lengths, const grx_graph *graph, grx_unit unit,
                      grx_error *error);
void grx_lengths_clear(grx_lengths *lengths);

/* `arc` indexes the graph's neighbours. */
static inline uint64_t grx_arc_length(const grx_lengths *lengths, size_t arc) {
    if (!lengths->weights)
        return 1;
    if (lengths->listed)
        return lengths->listed[arc];
    const double units = lengths->weights[arc] * lengths->scale;
    return (uint64_t)(int64_t)(units < 0x1p52 ? units + 0.5 : units);
}

#endif
