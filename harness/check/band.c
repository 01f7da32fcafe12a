#include "harness/check/band.h"

#include "harness/base/text.h"
#include "harness/expression/notation.h"
#include "harness/expression/statistics.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

enum { RARE_PERCENT = 10 };

/* The samples, as against the printed value. Those in none of the three were stopped. */
typedef struct {
    size_t below, above, equal, all;
} tally;

static tally count_sides(const summary *s, const char *printed) {
    const value literal = value_of_printed(printed, false),
                rounded = value_of_printed(printed, true);
    tally counts = {.all = s->count};
    for (size_t i = 0; i < s->count; i++) {
        const value sample = s->samples[i];
        /* Most samples lie clear of it, and need no reading of its text. */
        const bool clear = is_below(sample, rounded) || is_below(rounded, sample);
        const agreement same = clear ? DISAGREES : compare_with_printed(sample, printed);
        counts.equal += same == AGREES_EXACTLY || same == AGREES;
        if (same == DISAGREES)
            *(is_below(literal, sample) ? &counts.above : &counts.below) += 1;
    }
    return counts;
}

static const char *ordinal(long number) {
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    return text_format("%ld%s", number,
                       endings[number / 10 == 1 || number % 10 > 3 ? 0 : number % 10]);
}

static const char *describe_place(tally counts) {
    const size_t stopped = counts.all - counts.below - counts.above - counts.equal;
    if (stopped)
        return text_format("a budget stopped %s", text_count(stopped, "run"));
    if (counts.below == counts.all || counts.above == counts.all)
        return text_format("the paper's value is %s them all", counts.below ? "above" : "below");
    const double share = ((double)counts.below + (double)counts.equal / 2) / (double)counts.all;
    return text_format("the paper's value is at the %s percentile", ordinal(lround(100 * share)));
}

static const char *describe_samples(const trial *t) {
    const list over = t->check->over;
    const size_t count = t->values[0].count;
    if (over.count == 1 && text_is(over.items[0], "seed"))
        return text_count(count, "seed");
    return text_format("%s%zu %s of %s", t->check->exhaustive ? "all " : "", count,
                       over.count == 1 ? "values" : "combinations", text_join(over, ", "));
}

/* To the printed value's last digit. */
static const char *describe_extent(interval band, const char *printed) {
    const char *plain = printed_number_of(printed).plain;
    const int decimals =
        plain && !strchr(plain, 'e') ? (int)lround(-log10(printed_unit(plain))) : -1;
    return text_format("%s to %s", value_format(band.least, decimals),
                       value_format(band.most, decimals));
}

bool band_admits(interval band, value printed) {
    return printed.kind == VALUE_NUMBER && !is_below(printed, band.least) &&
           !is_below(band.most, printed);
}

static interval range_of(const summary *s) {
    return (interval){values_min(s->samples, s->count), values_max(s->samples, s->count)};
}

static bool are_whole(const summary *s) {
    bool whole = true;
    for (size_t i = 0; i < s->count; i++)
        whole &= value_is_whole(s->samples[i]);
    return whole;
}

interval widened_range(const summary *samples) {
    const interval range = range_of(samples);
    value margin = value_apply("/", value_apply("-", range.most, range.least), value_number(4));
    if (are_whole(samples))
        margin = operation_named("floor")->apply("floor", &margin);
    return (interval){value_apply("-", range.least, margin), value_apply("+", range.most, margin)};
}

static size_t count_zeros(const summary *s) {
    size_t zeros = 0;
    for (size_t i = 0; i < s->count; i++)
        zeros += s->samples[i].high == 0;
    return zeros;
}

bool is_rare_count(const summary *samples) {
    return are_whole(samples) && samples->least >= 0 &&
           100 * (samples->count - count_zeros(samples)) <= RARE_PERCENT * samples->count;
}

static interval prediction_interval(const summary *s) {
    const double count = (double)s->count;
    const double reach = gsl_cdf_tdist_Pinv(0.995, count - 1) * s->sd * sqrt(1 + 1 / count);
    /* A whole margin keeps the ends of a long integer's band exact. */
    const value margin = value_number(fabs(s->value.low) < LONG_NUMBER ? reach : ceil(reach));
    return (interval){value_apply("-", s->value, margin), value_apply("+", s->value, margin)};
}

/* For a band that reaches past the samples. */
static band_result compare_with_estimate(const trial *t, const char *printed, interval band,
                                         const char *name, const char *source) {
    const bool cut_below = is_below(band.least, t->possible.least),
               cut_above = is_below(t->possible.most, band.most);
    band.least = cut_below ? t->possible.least : band.least;
    band.most = cut_above ? t->possible.most : band.most;
    const char *extent = describe_extent(band, printed);
    return (band_result){band_admits(band, value_of_printed(printed, true)) ? AGREES : DISAGREES,
                         text_format("%s %s from %s%s", name, extent, source,
                                     cut_below || cut_above ? ", cut to what is possible" : ""),
                         extent};
}

/* Stopped runs can only widen it, so a value between two finished ones is inside. */
static band_result compare_with_range(const trial *t, const char *printed, tally counts) {
    const summary *s = &t->values[0];
    interval range = range_of(s);
    if (!isfinite(range.most.low) && range.most.censored)
        return (band_result){
            UNDECIDED,
            .description = text_format("a budget stopped the runs of %s", describe_samples(t))};
    /* A lower bound shows how high the range reaches, but not how low. */
    const double finished = range.least.high, reached = range.most.low;
    if (s->value.censored)
        range = (interval){value_number(fmin(finished, reached)), value_number(reached)};
    const bool inside = counts.equal || (counts.below && counts.above);
    const bool outside = counts.below == s->count || counts.above == s->count;
    const bool decisive = t->check->exhaustive || s->count >= FEWEST_FOR_RANGE;
    const char *extent =
        text_format("%s%s", describe_extent(range, printed), s->value.censored ? " or wider" : "");
    return (band_result){inside                ? AGREES
                         : outside && decisive ? DISAGREES
                                               : UNDECIDED,
                         text_format("range %s over %s", extent, describe_samples(t)), extent};
}

static band_result compare_with_samples(const trial *t, const char *printed, tally counts,
                                        bool one_draw) {
    const summary *s = &t->values[0];
    const char *samples = describe_samples(t);
    if (one_draw)
        return compare_with_estimate(
            t, printed, widened_range(s), "band",
            text_format("%s, whose range %s is widened by a quarter on each side", samples,
                        describe_extent(range_of(s), printed)));
    /* Runs under different choices are no sample of one normal law. */
    if (t->check->exhaustive || s->count >= FEWEST_FOR_RANGE || t->check->over.count > 1)
        return compare_with_range(t, printed, counts);
    if (s->value.censored)
        return (band_result){UNDECIDED,
                             .description = text_format("%s give no prediction interval", samples)};
    return compare_with_estimate(t, printed, prediction_interval(s), "99% prediction interval",
                                 samples);
}

band_result compare_with_band(const trial *t, const char *printed) {
    const summary *s = &t->values[0];
    const check *c = t->check;
    const char *samples = describe_samples(t);
    const value target = value_of_printed(printed, false);
    if (target.kind == VALUE_NUMBER && !band_admits(t->possible, value_of_printed(printed, true)))
        return (band_result){DISAGREES,
                             .description = text_format("no run can give it: only %s is possible",
                                                        describe_extent(t->possible, printed))};
    if (!c->exhaustive && s->count < FEWEST_FOR_BAND)
        return (band_result){UNDECIDED,
                             .description = text_format("%s make no band, which takes %d", samples,
                                                        FEWEST_FOR_BAND)};
    const bool one_draw = c->table && c->table->one_draw && !c->exhaustive &&
                          s->count >= FEWEST_FOR_RANGE && !s->value.censored;
    if (one_draw && is_rare_count(s) && value_is_whole(target) && target.low >= 0)
        return (band_result){TOO_RARE, .description = text_format(
                                           "it is 0 for %zu of %s, and at most %s", count_zeros(s),
                                           samples, number_format(s->most, 0))};
    const tally counts = count_sides(s, printed);
    if (counts.equal == s->count)
        return (band_result){printed_number_of(printed).margin ? AGREES : AGREES_EXACTLY,
                             .description = text_format("the same for %s", samples)};
    band_result found = compare_with_samples(t, printed, counts, one_draw);
    found.description = text_format("%s; %s", found.description, describe_place(counts));
    return found;
}
