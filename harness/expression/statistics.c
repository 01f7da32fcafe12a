#include "harness/expression/statistics.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/expression/arithmetic.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

static bool same_value(value a, value b) {
    if (a.kind != b.kind || a.low != b.low || a.high != b.high)
        return false;
    if (a.kind != VALUE_NUMBER)
        return text_is(value_format(a, -1), value_format(b, -1));
    return !value_order_of_ends(a, END_LOW, b, END_LOW);
}

bool values_all_same(const value *values, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (!same_value(values[0], values[i]))
            return false;
    return true;
}

static bool all_exact(const value *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!value_is_exact(values[i]))
            return false;
    return true;
}

/* By halves, since adding fractions one by one takes quadratic time. */
static void add_up(mpq_ptr total, const value *values, size_t count) {
    if (count == 1) {
        value_to_rational(total, values[0]);
        return;
    }
    mpq_t rest;
    mpq_init(rest);
    add_up(total, values, count / 2);
    add_up(rest, values + count / 2, count - count / 2);
    mpq_add(total, total, rest);
    mpq_clear(rest);
}

static value exact_sum_over(const value *values, size_t count, size_t divisor, bool as_fraction) {
    mpq_t total;
    mpq_init(total);
    add_up(total, values, count);
    mpz_mul_ui(mpq_denref(total), mpq_denref(total), divisor);
    mpq_canonicalize(total);
    const value result = value_of_rational(total, as_fraction);
    mpq_clear(total);
    return result;
}

/* GSL's running mean turns an infinite sample into NaN. */
/* NOLINTNEXTLINE(readability-non-const-parameter): the other centres change their array */
static double mean_of(double *numbers, size_t count) {
    long double total = 0;
    for (size_t i = 0; i < count; i++)
        total += numbers[i];
    return (double)(total / (long double)count);
}

static double median_of(double *numbers, size_t count) {
    return gsl_stats_median(numbers, 1, count);
}

static double geometric_mean_of(double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        numbers[i] = log(numbers[i]);
    const double mean = gsl_stats_mean(numbers, 1, count);
    return exp(isnan(mean) ? mean_of(numbers, count) : mean);
}

/* A centre grows with every value, so the ends of the intervals give its ends. */
static value centre_of_intervals(const value *values, size_t count,
                                 double (*centre)(double *, size_t)) {
    double *lows = arena_alloc(count, sizeof *lows), *highs = arena_alloc(count, sizeof *highs);
    bool censored = false;
    for (size_t i = 0; i < count; i++) {
        lows[i] = values[i].low;
        highs[i] = values[i].high;
        censored |= values[i].censored;
    }
    const double low = centre(lows, count), high = centre(highs, count);
    if (isnan(low) || isnan(high))
        return censored ? value_at_least(-INFINITY) : value_number(NAN);
    return (value){VALUE_NUMBER, .low = low, .high = high, .censored = censored && low != high};
}

value values_mean(const value *values, size_t count) {
    return all_exact(values, count) ? exact_sum_over(values, count, count, false)
                                    : centre_of_intervals(values, count, mean_of);
}

static int ascending(const void *left, const void *right) {
    return value_order_of_ends(*(const value *)left, END_LOW, *(const value *)right, END_LOW);
}

value values_median(const value *values, size_t count) {
    if (!all_exact(values, count))
        return centre_of_intervals(values, count, median_of);
    value *sorted = arena_alloc(count, sizeof *sorted);
    for (size_t i = 0; i < count; i++)
        sorted[i] = values[i];
    qsort(sorted, count, sizeof *sorted, ascending);
    return values_mean(sorted + (count - 1) / 2, count % 2 ? 1 : 2);
}

value values_geometric_mean(const value *values, size_t count) {
    return centre_of_intervals(values, count, geometric_mean_of);
}

static value fold(const char *operation_name, const value *values, size_t count, bool truth) {
    value total = values[0];
    for (size_t i = 1; i < count; i++)
        total = value_apply(operation_name, total, values[i]);
    total.truth = truth;
    return total;
}

value values_min(const value *values, size_t count) {
    return fold("min", values, count, values[0].truth);
}

value values_max(const value *values, size_t count) {
    return fold("max", values, count, values[0].truth);
}

value values_sum(const value *values, size_t count) {
    return all_exact(values, count)
               ? exact_sum_over(values, count, 1, values_read_as_fraction(values, count))
               : fold("+", values, count, false);
}

double values_sd(const value *values, size_t count) {
    /* Large integers may differ only in digits that their doubles lack. */
    const bool shifted = fabs(values[0].low) >= LONG_NUMBER && all_exact(values, count);
    double *middles = arena_alloc(count, sizeof *middles);
    for (size_t i = 0; i < count; i++)
        middles[i] = value_middle(shifted ? value_apply("-", values[i], values[0]) : values[i]);
    return gsl_stats_sd(middles, 1, count);
}
