#include "harness/regress/timing.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { MOST_FOR_EXACT = 30 };

static const double significance = 0.01, least_seconds = 0.005, same_build_factor = 2;

/* The orderings with a given U are counted by a Gaussian binomial coefficient. */
static double exact_lower_tail(size_t u, size_t m, size_t n) {
    double *ways = arena_alloc(u + 1, sizeof *ways), tail = 0, total = 1;
    ways[0] = 1;
    for (size_t i = 1; i <= m; i++) {
        for (size_t k = u; k >= n + i; k--)
            ways[k] -= ways[k - n - i];
        for (size_t k = i; k <= u; k++)
            ways[k] += ways[k - i];
        total *= (double)(n + i) / (double)i;
    }
    for (size_t k = 0; k <= u; k++)
        tail += ways[k];
    return tail / total;
}

double rank_test(const double *a, size_t a_count, const double *b, size_t b_count) {
    size_t above = 0, below = 0;
    for (size_t i = 0; i < a_count; i++)
        for (size_t j = 0; j < b_count; j++) {
            above += a[i] >= b[j];
            below += a[i] <= b[j];
        }
    const size_t u = above < below ? above : below;
    const double pairs = (double)a_count * (double)b_count;
    if (a_count <= MOST_FOR_EXACT && b_count <= MOST_FOR_EXACT)
        return fmin(1, 2 * exact_lower_tail(u, a_count, b_count));
    return fmin(1, 2 * gsl_cdf_ugaussian_P(((double)u + 0.5 - pairs / 2) /
                                           sqrt(pairs * (double)(a_count + b_count + 1) / 12)));
}

typedef struct {
    double *times, median, least, cpu;
    size_t count;
} timing;

static timing timing_of(const stored_run *run) {
    const json_t *samples = json_object_get(run->record, "samples");
    timing t = {.count = json_array_size(samples),
                .cpu = json_number_at(run->record, "cpu_seconds")};
    t.times = arena_alloc(t.count, sizeof *t.times);
    for (size_t i = 0; i < t.count; i++)
        t.times[i] = json_number_value(json_array_get(samples, i));
    if (t.count) {
        t.least = gsl_stats_min(t.times, 1, t.count);
        t.median = gsl_stats_median(t.times, 1, t.count);
    }
    return t;
}

const char *timing_change(const stored_run *before, const stored_run *after, double effect,
                          bool *slower) {
    const timing a = timing_of(before), b = timing_of(after);
    const timing *fast = a.median < b.median ? &a : &b, *slow = fast == &a ? &b : &a;
    *slower = slow == &b;
    if (!a.count || !b.count || slow->median - fast->median < least_seconds)
        return NULL;
    /* Load on the machine slows a whole batch of samples, which no rank test can see. So the same
     * program on the same input must change far more, and in its processor time too. */
    const bool same_build = text_is(before->key, after->key);
    const double factor = same_build ? fmax(same_build_factor, 1 + effect) : 1 + effect;
    if (same_build && fast->cpu > fast->median / 4 && slow->cpu < factor * fast->cpu)
        return NULL;
    const double p = rank_test(a.times, a.count, b.times, b.count);
    if (p >= significance || slow->median < factor * fast->median ||
        slow->least < factor * fast->least)
        return NULL;
    return text_format("time: %.4g s -> %.4g s, %.2f times %s (medians of %zu and %zu; p = %.2g)",
                       a.median, b.median, slow->median / fast->median,
                       slow == &b ? "slower" : "faster", a.count, b.count, p);
}
