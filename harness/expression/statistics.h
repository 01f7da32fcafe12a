/* Statistics of one value or more. They are exact if all the values are, but for the geometric
 * mean and the standard deviation. All but the first take only numbers. */
#ifndef GRX_HARNESS_EXPRESSION_STATISTICS_H
#define GRX_HARNESS_EXPRESSION_STATISTICS_H

#include "harness/expression/value.h"

#include <stddef.h>

bool values_all_same(const value *values, size_t count);

value values_mean(const value *values, size_t count);
value values_median(const value *values, size_t count);
value values_geometric_mean(const value *values, size_t count);
value values_min(const value *values, size_t count);
value values_max(const value *values, size_t count);
value values_sum(const value *values, size_t count);

/* Of the middles of two values or more. */
double values_sd(const value *values, size_t count);

#endif
