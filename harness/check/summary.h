/* From rows to one value. */
#ifndef GRX_HARNESS_CHECK_SUMMARY_H
#define GRX_HARNESS_CHECK_SUMMARY_H

#include "harness/check/rows.h"

typedef struct {
    value value; /* missing unless every row has one */
    value *samples;
    size_t count;
    double least, most, sd; /* of numbers */
    shortfall shortfall;
} summary;

/* Least squares through the logarithms, which it leaves in the arrays. */
value log_log_slope(double *xs, double *ys, size_t count);

/* Those that the query picks; and a run's time counts once, however many records it printed. */
list rows_that_count(const query *of, const expression *formula, list rows);

/* Of values that come from no rows. */
value statistic_of(value *values, size_t count, statistic take);

/* The row's run, or the runs behind its named values. */
shortfall row_shortfall(const row *of);
void add_shortfall(shortfall *to, shortfall more);

/* Takes `formula`, or the query's own value if it is NULL, with the query's statistic. */
summary summarise(const query *of, const expression *formula, list rows);

#endif
