/* How many times larger a measure became, from samples that were taken in pairs. */
#ifndef GRX_HARNESS_REGRESS_RATIO_H
#define GRX_HARNESS_REGRESS_RATIO_H

#include <stddef.h>

/* The ratio's logarithm, with its standard error and degrees of freedom. */
typedef struct {
    double logarithm, error, freedom;
} ratio;

/* The mean of the pairs' log ratios without the highest and the lowest fifth, so that a stall in a
 * few samples does not move it. It needs two pairs or more, of positive numbers. */
ratio ratio_of_pairs(const double *before, const double *after, size_t count);

/* The geometric mean of at least one. */
ratio ratio_overall(const ratio *each, size_t count);

typedef struct {
    double low, middle, high;
} ratio_interval;

/* Such that `together` of these intervals all hold with 95% confidence. */
ratio_interval ratio_bounds(ratio of, size_t together);

#endif
