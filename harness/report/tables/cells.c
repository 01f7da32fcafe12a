#include "harness/report/tables/cells.h"

#include "harness/base/text.h"
#include "harness/expression/rational.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool cell_is_plain(const summary *of) {
    return of->value.kind == VALUE_NUMBER && !of->value.censored;
}

bool cell_has_spread(const table_column *in, const summary *of) {
    return in->query.take == TAKE_MEAN && of->value.kind == VALUE_NUMBER && of->sd > 0;
}

/* Commas in the first run of digits. */
static const char *with_thousands(const char *number) {
    const size_t start = strcspn(number, "0123456789"),
                 length = strspn(number + start, "0123456789");
    if (length <= 3 || strchr(number, '/'))
        return number;
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (size_t i = 0; number[i]; i++) {
        if (i > start && i < start + length && (start + length - i) % 3 == 0)
            fputc(',', out);
        fputc(number[i], out);
    }
    return text_end(&builder);
}

/* The place of the last of that many digits, after rounding: 2 for hundredths, -2 for hundreds. */
static int last_place(double number, int digits) {
    const char *rounded = text_format("%.*e", digits - 1, number);
    return digits - 1 - (int)strtol(strchr(rounded, 'e') + 1, NULL, 10);
}

static const char *styled(value of, int place, number_style style) {
    if (of.kind != VALUE_NUMBER || of.truth)
        return value_format(of, -1);
    const double shown = isfinite(of.low) && (of.low != 0 || !of.censored) ? of.low : of.high;
    if (style.digits && of.exact && fabs(shown) >= LONG_NUMBER)
        return rational_as_scientific(of.exact, style.digits);
    if (style.digits && isfinite(shown) &&
        (fabs(shown) >= LONG_NUMBER || (shown != 0 && fabs(shown) < 1e-6)) && !of.censored)
        return text_format("%.*e", style.digits - 1, shown);
    if (style.digits && place < 0) {
        const double unit = pow(10, -place);
        of = (value){VALUE_NUMBER, round(of.low / unit) * unit, round(of.high / unit) * unit,
                     .censored = of.censored};
        place = 0;
    }
    const char *text = value_format(of, place);
    return style.thousands ? with_thousands(text) : text;
}

static int place_for(const table_column *in, const summary *of) {
    const value v = of->value;
    const double size = v.censored ? (isfinite(v.high) ? v.high : v.low) : value_middle(v);
    if (in->style.digits && takes_count(&in->query))
        return 0;
    if (in->style.digits && v.kind == VALUE_NUMBER && isfinite(size))
        return size == 0 ? 0 : last_place(size, in->style.digits);
    /* Two digits of the spread decide how many of the mean are worth showing. */
    if (in->style.decimals < 0 && cell_has_spread(in, of))
        return (int)fmin(12, fmax(0, 1 - floor(log10(of->sd))));
    return in->style.decimals;
}

static const char *why_missing(const summary *of) {
    return of->shortfall.unusable ? run_status_name(of->shortfall.unusable->status) : "";
}

/* A bound is worth showing, unless it is only the limit itself. */
static bool shows_its_ending(const table_column *in, const summary *of) {
    if (of->value.kind == VALUE_MISSING)
        return of->shortfall.ending && !of->shortfall.unusable;
    const bool all = of->shortfall.unsolved == of->count && !in->query.bindings.count;
    const bool bounded =
        (isfinite(of->value.low) && of->value.low != 0) || isfinite(of->value.high);
    return of->shortfall.ending && of->value.censored && (all || !bounded);
}

static const char *ending_shown(const summary *of) {
    const shortfall lack = of->shortfall;
    const size_t lacking = lack.unsolved + lack.valueless + lack.omitted,
                 all = of->count + lack.omitted;
    const char *ending = lack.ending;
    if (lack.valueless && lacking > lack.valueless)
        ending = text_format("%s or " NO_VALUE, text_is(ending, NO_VALUE) ? LEFT_OUT : ending);
    return lacking && lacking < all ? text_format("%s (%zu of %zu)", ending, lacking, all) : ending;
}

const char *cell_shown(const table_column *in, const account *whole) {
    const summary *of = &whole->taken;
    if (shows_its_ending(in, of))
        return ending_shown(of);
    if (of->value.kind == VALUE_MISSING)
        return of->count > 1 && of->samples[0].kind == VALUE_TEXT ? "varies" : why_missing(of);
    const int place = place_for(in, of);
    const char *text = styled(of->value, place, in->style);
    if (cell_has_spread(in, of))
        text = text_format("%s ± %s", text, styled(value_number(of->sd), place, in->style));
    return of->shortfall.omitted ? text_format("%s (%zu of %zu)", text, whole->runs,
                                               whole->runs + of->shortfall.omitted)
                                 : text;
}

const char *cell_data(const summary *of) {
    const value v = of->value;
    if (v.kind == VALUE_MISSING)
        return why_missing(of);
    if (v.censored && of->shortfall.ending)
        return "";
    return value_in_full(v);
}
