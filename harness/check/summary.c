#include "harness/check/summary.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

static bool same_value(value a, value b) {
    if (a.kind != b.kind || a.low != b.low || a.high != b.high)
        return false;
    return a.kind == VALUE_NUMBER && !(a.exact && b.exact)
               ? true
               : text_is(value_format(a, -1), value_format(b, -1));
}

static bool all_same(const summary *of) {
    for (size_t i = 1; i < of->count; i++)
        if (!same_value(of->samples[0], of->samples[i]))
            return false;
    return true;
}

static double geometric_mean(double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        numbers[i] = log(numbers[i]);
    return exp(gsl_stats_mean(numbers, 1, count));
}

static double centre(statistic take, double *numbers, size_t count) {
    if (take != TAKE_MEAN)
        return take == TAKE_MEDIAN ? gsl_stats_median(numbers, 1, count)
                                   : geometric_mean(numbers, count);
    /* GSL's running mean turns an infinite sample into NaN. */
    long double total = 0;
    for (size_t i = 0; i < count; i++)
        total += numbers[i];
    return (double)(total / (long double)count);
}

/* These statistics grow with every sample, so the ends of the intervals give their ends. */
static value central_value(const summary *of, statistic take, bool censored) {
    double *lows = arena_alloc(of->count, sizeof *lows),
           *highs = arena_alloc(of->count, sizeof *highs);
    for (size_t i = 0; i < of->count; i++) {
        lows[i] = of->samples[i].low;
        highs[i] = of->samples[i].high;
    }
    const double low = centre(take, lows, of->count), high = centre(take, highs, of->count);
    if (isnan(low) || isnan(high))
        return censored ? value_at_least(-INFINITY) : value_number(NAN);
    return (value){VALUE_NUMBER, .low = low, .high = high, .censored = censored && low != high};
}

static value folded_value(const summary *of, statistic take) {
    value total = of->samples[0];
    for (size_t i = 1; i < of->count; i++) {
        const value next = of->samples[i];
        const bool exact = take != TAKE_SUM && total.exact && next.exact;
        if (!exact)
            total = value_apply(take == TAKE_SUM   ? "+"
                                : take == TAKE_MIN ? "min"
                                                   : "max",
                                total, next);
        else if (value_apply(take == TAKE_MIN ? "<" : ">", next, total).low > 0)
            total = next;
    }
    total.truth = take != TAKE_SUM && of->samples[0].truth;
    return total;
}

value log_log_slope(double *xs, double *ys, size_t count) {
    for (size_t i = 0; i < count; i++) {
        xs[i] = log(xs[i]);
        ys[i] = log(ys[i]);
    }
    double intercept, slope, unused[4];
    gsl_fit_linear(xs, 1, ys, 1, count, &intercept, &slope, &unused[0], &unused[1], &unused[2],
                   &unused[3]);
    return value_number(slope);
}

static value paired_value(const query *of, list rows, double *ys) {
    double *xs = arena_alloc(rows.count, sizeof *xs), statistic_value = 0;
    for (size_t i = 0; i < rows.count; i++) {
        const value x = row_evaluate(rows.items[i], of->x);
        if (x.kind != VALUE_NUMBER || !(x.low > 0))
            return x.kind == VALUE_MISSING ? x
                                           : value_missing(text_format(
                                                 "'%s' must be a positive number", of->x->source));
        xs[i] = value_middle(x);
        statistic_value += (ys[i] - xs[i]) * (ys[i] - xs[i]) / xs[i];
    }
    if (rows.count < 2)
        return value_missing("this statistic needs two rows or more");
    if (of->take == TAKE_CHI_SQUARE)
        return value_number(gsl_cdf_chisq_Q(statistic_value, (double)(rows.count - 1)));
    return log_log_slope(xs, ys, rows.count);
}

static value take_statistic(summary *s, const query *of, list rows) {
    double *middles = arena_alloc(s->count, sizeof *middles);
    bool censored = false, numbers = true;
    for (size_t i = 0; i < s->count; i++) {
        middles[i] = value_middle(s->samples[i]);
        censored |= s->samples[i].censored;
        numbers &= s->samples[i].kind == VALUE_NUMBER;
    }
    const bool uniform = all_same(s);
    gsl_stats_minmax(&s->least, &s->most, middles, 1, s->count);
    s->sd = uniform || censored ? 0 : gsl_stats_sd(middles, 1, s->count);
    if (uniform && of->take <= TAKE_MAX)
        return s->samples[0];
    if (of->take == TAKE_SAME || !numbers)
        return value_missing(text_format(
            "%zu rows give different values; narrow them with 'where', or say what to 'take'",
            s->count));
    if (of->take <= TAKE_GEOMEAN)
        return central_value(s, of->take, censored);
    if (of->take <= TAKE_SUM)
        return folded_value(s, of->take);
    if (censored)
        return value_at_least(-INFINITY);
    if (of->take == TAKE_SD)
        return s->count > 1 ? value_number(s->sd) : value_missing("one sample has no spread");
    return paired_value(of, rows, middles);
}

summary summarise(const query *of, const expression *formula, list rows) {
    summary s = {.count = rows.count, .samples = arena_alloc(rows.count, sizeof(value))};
    LIST_EACH (const row, each, rows)
        if (each->result && !run_has_values(each->result->status) &&
            (!s.unusable || s.unusable->status == RUN_SKIPPED))
            s.unusable = each->result;
    LIST_EACH (const row, each, rows)
        if (each->problem && !s.unusable)
            return (summary){.value = value_missing(each->problem)};
    size_t certain = 0;
    LIST_EACH (const row, each, rows)
        certain += !each->undecided;
    if (!s.unusable && certain < rows.count) {
        s.value = of->take == TAKE_COUNT ? (value){VALUE_NUMBER, .low = (double)certain,
                                                   .high = (double)rows.count, .censored = true}
                                         : value_at_least(-INFINITY);
        for (size_t i = 0; i < rows.count; i++)
            s.samples[i] = s.value;
        return s;
    }
    if (s.unusable || of->take == TAKE_COUNT || !rows.count) {
        s.value = s.unusable               ? value_missing(s.unusable->message)
                  : of->take == TAKE_COUNT ? value_number((double)rows.count)
                                           : value_missing("no record matches");
        s.least = s.most = s.value.low;
        return s;
    }
    for (size_t i = 0; i < rows.count; i++)
        if ((s.value = s.samples[i] = row_evaluate(rows.items[i], formula ? formula : of->value))
                .kind == VALUE_MISSING)
            return s;
    s.value = take_statistic(&s, of, rows);
    return s;
}
