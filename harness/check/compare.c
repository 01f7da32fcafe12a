#include "harness/check/compare.h"

#include "harness/base/text.h"
#include "harness/expression/notation.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

agreement compare_with_printed(value measured, const char *printed) {
    if (measured.kind == VALUE_TEXT && text_is(measured.text, printed))
        return AGREES_EXACTLY;
    const value literal = value_of_printed(printed, false);
    const value target = value_is_whole(literal) && value_is_whole(measured)
                             ? literal
                             : value_of_printed(printed, true);
    const value equal = value_apply("==", measured, target);
    if (equal.kind != VALUE_NUMBER || equal.high == 0)
        return DISAGREES;
    const bool inside =
        nextafter(measured.low, INFINITY) >= target.low && measured.high <= target.high;
    if (measured.censored && !inside)
        return UNDECIDED;
    return printed_number_of(printed).margin ? AGREES : AGREES_EXACTLY;
}

static const char *ordinal(long number) {
    const long last = number % 10;
    return text_format("%ld%s", number,
                       number / 10 == 1 || last > 3 || last == 0 ? "th"
                       : last == 1                               ? "st"
                       : last == 2                               ? "nd"
                                                                 : "rd");
}

typedef struct {
    size_t below, above, equal; /* samples, as against the printed value; the rest were stopped */
} tally;

static tally count_sides(const summary *s, const char *printed) {
    const value target = value_of_printed(printed, true);
    tally counts = {0};
    for (size_t i = 0; i < s->count; i++) {
        const value sample = s->samples[i];
        /* Most samples lie clear of it, and need no reading of its text. */
        const bool clear = sample.low > target.high || sample.high < target.low;
        const agreement same = clear ? DISAGREES : compare_with_printed(sample, printed);
        counts.equal += same == AGREES_EXACTLY || same == AGREES;
        if (same == DISAGREES)
            *(sample.low >= target.high ? &counts.above : &counts.below) += 1;
    }
    return counts;
}

static const char *describe_place(tally counts, size_t samples) {
    const size_t unknown = samples - counts.below - counts.above - counts.equal;
    if (unknown)
        return text_format("a budget stopped %s", text_count(unknown, "run"));
    if (counts.below == samples || counts.above == samples)
        return text_format("the paper's value is %s them all", counts.below ? "above" : "below");
    const double share = ((double)counts.below + (double)counts.equal / 2) / (double)samples;
    return text_format("the paper's value is at the %s percentile", ordinal(lround(100 * share)));
}

static const char *describe_samples(size_t count, list over, bool exhaustive) {
    if (over.count == 1 && text_is(over.items[0], "seed"))
        return text_count(count, "seed");
    return text_format("%s%zu %s of %s", exhaustive ? "all " : "", count,
                       over.count == 1 ? "values" : "combinations", text_join(over, ", "));
}

/* To the printed value's last digit. */
static const char *describe_extent(double low, double high, const char *printed) {
    const char *plain = printed_number_of(printed).plain;
    const int decimals =
        plain && !strchr(plain, 'e') ? (int)lround(-log10(printed_unit(plain))) : -1;
    return text_format("%s to %s", number_format(low, decimals), number_format(high, decimals));
}

static band_result all_equal(const char *printed, const char *samples) {
    return (band_result){printed_number_of(printed).margin ? AGREES : AGREES_EXACTLY,
                         .description = text_format("the same for %s", samples)};
}

static agreement compare_with_interval(double low, double high, const char *printed) {
    const value target = value_of_printed(printed, true);
    return target.kind == VALUE_NUMBER && target.high >= low && target.low <= high ? AGREES
                                                                                   : DISAGREES;
}

/* Stopped runs can only widen it, so a value between two finished ones is inside. */
static band_result compare_with_range(const summary *s, const char *printed, tally counts,
                                      const char *samples, bool decisive) {
    double least = INFINITY, most = -INFINITY, least_finished = INFINITY;
    for (size_t i = 0; i < s->count; i++) {
        const value sample = s->samples[i];
        if (!sample.censored)
            least_finished = fmin(least_finished, value_middle(sample));
        if (isfinite(sample.low) || !sample.censored) {
            least = fmin(least, value_middle(sample));
            most = fmax(most, value_middle(sample));
        }
    }
    /* A lower bound shows how high the range reaches, but not how low. */
    if (isfinite(least_finished))
        least = least_finished;
    if (least > most)
        return (band_result){
            UNDECIDED, .description = text_format("a budget stopped the runs of %s", samples)};
    const bool inside = counts.equal || (counts.below && counts.above);
    const bool outside = counts.below == s->count || counts.above == s->count;
    const char *extent = text_format("%s%s", describe_extent(least, most, printed),
                                     s->value.censored ? " or wider" : "");
    return (band_result){
        inside                ? AGREES
        : outside && decisive ? DISAGREES
                              : UNDECIDED,
        text_format("range %s over %s; %s", extent, samples, describe_place(counts, s->count)),
        extent};
}

band_result compare_with_band(const summary *s, const char *printed, list over, bool exhaustive) {
    const char *samples = describe_samples(s->count, over, exhaustive);
    if (!exhaustive && s->count < FEWEST_FOR_BAND)
        return (band_result){UNDECIDED,
                             .description = text_format("%s make no band, which takes %d", samples,
                                                        FEWEST_FOR_BAND)};
    const tally counts = count_sides(s, printed);
    if (counts.equal == s->count)
        return all_equal(printed, samples);
    const bool decisive = exhaustive || s->count >= FEWEST_FOR_RANGE;
    /* Runs under different choices are no sample of one normal law. */
    if (decisive || over.count > 1)
        return compare_with_range(s, printed, counts, samples, decisive);
    if (s->value.censored)
        return (band_result){
            UNDECIDED, .description = text_format(
                           "no prediction interval from %s, as a budget stopped some", samples)};
    const double count = (double)s->count, mean = value_middle(s->value);
    const double reach = gsl_cdf_tdist_Pinv(0.995, count - 1) * s->sd * sqrt(1 + 1 / count);
    const char *extent = describe_extent(mean - reach, mean + reach, printed);
    return (band_result){compare_with_interval(mean - reach, mean + reach, printed),
                         text_format("99%% prediction interval %s from %s; %s", extent, samples,
                                     describe_place(counts, s->count)),
                         extent};
}

band_result compare_with_joint_band(const summary *s, const char *printed, joint_band band) {
    const char *samples = text_count(s->count, "draw");
    const tally counts = count_sides(s, printed);
    if (counts.equal == s->count)
        return all_equal(printed, samples);
    /* No amount is negative, however far its band reaches. */
    const char *extent =
        describe_extent(s->least >= 0 ? fmax(band.low, 0) : band.low, band.high, printed);
    return (band_result){compare_with_interval(band.low, band.high, printed),
                         text_format("the table's joint 99%% band is %s here, from %s; %s", extent,
                                     samples, describe_place(counts, s->count)),
                         extent};
}
