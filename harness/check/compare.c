#include "harness/check/compare.h"

#include "harness/base/text.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

static bool is_whole(value number) {
    return number.low == number.high && number.low == floor(number.low) &&
           !(number.exact && strchr(number.text, '/'));
}

agreement compare_with_printed(value measured, const char *printed) {
    const value literal = value_of_printed(printed, false);
    const value target =
        is_whole(literal) && is_whole(measured) ? literal : value_of_printed(printed, true);
    const value equal = value_apply("==", measured, target);
    if (equal.kind != VALUE_NUMBER || equal.high == 0)
        return DISAGREES;
    return !measured.censored ||
                   (nextafter(measured.low, INFINITY) >= target.low && measured.high <= target.high)
               ? AGREES_EXACTLY
               : UNDECIDED;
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
        const agreement same = compare_with_printed(s->samples[i], printed);
        counts.equal += same == AGREES_EXACTLY;
        if (same == DISAGREES)
            *(s->samples[i].low >= target.high ? &counts.above : &counts.below) += 1;
    }
    return counts;
}

band_result compare_with_band(const summary *s, const char *printed, const char *over,
                              bool exhaustive) {
    const char *samples =
        text_is(over, "seed")
            ? text_count(s->count, "seed")
            : text_format("%s%zu values of %s", exhaustive ? "all " : "", s->count, over);
    if (!exhaustive && s->count < FEWEST_FOR_BAND)
        return (band_result){
            UNDECIDED, text_format("%s make no band, which takes %d", samples, FEWEST_FOR_BAND)};
    const tally counts = count_sides(s, printed);
    if (counts.equal == s->count)
        return (band_result){AGREES_EXACTLY, text_format("the same for %s", samples)};
    const size_t unknown = s->count - counts.below - counts.above - counts.equal;
    const char *place =
        unknown                    ? text_format("a budget stopped %s", text_count(unknown, "run"))
        : counts.below == s->count ? "the paper's value is above them all"
        : counts.above == s->count
            ? "the paper's value is below them all"
            : text_format("the paper's value is at the %s percentile",
                          ordinal(lround(100 * ((double)counts.below + (double)counts.equal / 2) /
                                         (double)s->count)));

    if (!isfinite(s->most) && s->value.censored)
        return (band_result){UNDECIDED, text_format("a budget stopped the runs of %s", samples)};
    if (exhaustive || s->count >= FEWEST_FOR_RANGE) {
        const bool outside = counts.below == s->count || counts.above == s->count;
        return (band_result){
            counts.equal || (counts.below && counts.above) ? AGREES
            : outside                                      ? DISAGREES
                                                           : UNDECIDED,
            text_format("range %s to %s%s over %s; %s",
                        isfinite(s->least) ? number_format(s->least, -1) : "unknown",
                        number_format(s->most, -1), s->value.censored ? " or more" : "", samples,
                        place)};
    }
    if (s->value.censored)
        return (band_result){
            UNDECIDED,
            text_format("no prediction interval from %s, as a budget stopped some", samples)};
    const double count = (double)s->count, mean = value_middle(s->value);
    const double reach = gsl_cdf_tdist_Pinv(0.995, count - 1) * s->sd * sqrt(1 + 1 / count);
    const value target = value_of_printed(printed, true);
    return (band_result){target.kind == VALUE_NUMBER && target.high >= mean - reach &&
                                 target.low <= mean + reach
                             ? AGREES
                             : DISAGREES,
                         text_format("99%% prediction interval %s to %s from %s; %s",
                                     number_format(mean - reach, -1),
                                     number_format(mean + reach, -1), samples, place)};
}
