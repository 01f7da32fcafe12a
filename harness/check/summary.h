/* From rows to one value. */
#ifndef GRX_HARNESS_CHECK_SUMMARY_H
#define GRX_HARNESS_CHECK_SUMMARY_H

#include "harness/check/rows.h"

typedef struct {
    value value; /* missing unless every row has one */
    value *samples;
    size_t count;
    double least, most, sd;     /* of numbers */
    const stored_run *unusable; /* a run without values: a failed one if there is any */
} summary;

/* Least squares through the logarithms, which it leaves in the arrays. */
value log_log_slope(double *xs, double *ys, size_t count);

/* Takes `formula`, or the query's own value if it is NULL, with the query's statistic. */
summary summarise(const query *of, const expression *formula, list rows);

#endif
