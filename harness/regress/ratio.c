/* The interval of a trimmed mean is Tukey and McLaughlin's: Student's, on the winsorized spread. */
#include "harness/regress/ratio.h"

#include "harness/base/arena.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

static const double risk = 0.05;

ratio ratio_of_pairs(const double *before, const double *after, size_t count) {
    double *logs = arena_alloc(count, sizeof *logs);
    for (size_t i = 0; i < count; i++)
        logs[i] = log(after[i] / before[i]);
    gsl_sort(logs, 1, count);
    const size_t cut = count / 5, kept = count - 2 * cut;
    for (size_t i = 0; i < cut; i++) {
        logs[i] = logs[cut];
        logs[count - 1 - i] = logs[count - 1 - cut];
    }
    const double squares = gsl_stats_tss(logs, 1, count), freedom = (double)kept - 1;
    return (ratio){gsl_stats_mean(logs + cut, 1, kept), sqrt(squares / ((double)kept * freedom)),
                   freedom};
}

ratio ratio_overall(const ratio *each, size_t count) {
    double sum = 0, variance = 0, freedom = each[0].freedom;
    for (size_t i = 0; i < count; i++) {
        sum += each[i].logarithm;
        variance += each[i].error * each[i].error;
        freedom = fmin(freedom, each[i].freedom);
    }
    return (ratio){sum / (double)count, sqrt(variance) / (double)count, freedom};
}

ratio_interval ratio_bounds(ratio of, size_t together) {
    const double reach = of.error * gsl_cdf_tdist_Qinv(risk / 2 / (double)together, of.freedom);
    return (ratio_interval){exp(of.logarithm - reach), exp(of.logarithm),
                            exp(of.logarithm + reach)};
}
