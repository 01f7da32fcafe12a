#include "harness/expression/value.h"

#include "datasets/span.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/expression/notation.h"
#include "harness/expression/rational.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

value value_number(double number) {
    return isnan(number) ? value_missing("the result is not a number")
                         : (value){VALUE_NUMBER, .low = number, .high = number};
}

value value_truth(bool possible, bool certain, bool censored) {
    return (value){VALUE_NUMBER, .low = certain, .high = possible, .truth = true,
                   .censored = censored && possible != certain};
}

value value_missing(const char *why) {
    return (value){VALUE_MISSING, .text = why};
}

value value_at_least(double bound) {
    return (value){VALUE_NUMBER, .low = bound, .high = INFINITY, .censored = true};
}

static bool spells_rational(const char *text) {
    text += *text == '-';
    const size_t top = strspn(text, "0123456789");
    if (!top || text[top] != '/')
        return top && !text[top];
    const char *bottom = text + top + 1;
    return !bottom[strspn(bottom, "0123456789")] && bottom[strspn(bottom, "0")];
}

static bool is_small_integer(double number) {
    return number == floor(number) && fabs(number) < 0x1p53;
}

bool value_is_exact(value of) {
    return of.exact || (of.kind == VALUE_NUMBER && of.low == of.high && is_small_integer(of.low));
}

bool value_is_whole(value of) {
    return of.exact ? rational_is_whole(of.exact) : of.low == of.high && of.low == floor(of.low);
}

bool value_to_rational(mpq_t exact, value from) {
    if (!value_is_exact(from))
        return false;
    if (from.exact)
        mpq_set(exact, from.exact);
    else
        mpq_set_d(exact, from.low);
    return true;
}

static const char *long_decimal(mpq_srcptr exact) {
    enum { MOST_DECIMALS = 6 };
    const char *text = rational_as_decimal(exact, MOST_DECIMALS);
    size_t length = strlen(text);
    while (text[length - 1] == '0' && text[length - 2] != '.')
        length--;
    return text_copy(text, length);
}

value value_of_rational(const mpq_t exact, bool as_fraction) {
    value result = value_number(rational_to_double(exact));
    const bool whole = rational_is_whole(exact), is_long = fabs(result.low) >= LONG_NUMBER;
    if (whole && !is_long)
        return result;
    result.exact = rational_keep(exact);
    if (whole || as_fraction)
        result.text = rational_as_fraction(exact);
    else if (is_long)
        result.text = long_decimal(exact);
    return result;
}

bool values_read_as_fraction(const value *operands, size_t count) {
    bool any = false;
    for (size_t i = 0; i < count; i++) {
        const bool written_so = operands[i].text && strchr(operands[i].text, '/');
        if (!written_so && !value_is_whole(operands[i]))
            return false;
        any |= written_so;
    }
    return any;
}

/* Against a rounded number, the nearest double of an exact one is the fairer to compare. */
static int order_against_double(mpq_srcptr exact, double nearest, double other) {
    if (isinf(other))
        return other > 0 ? -1 : 1;
    if (!is_small_integer(other))
        return (nearest > other) - (nearest < other);
    const int order = mpq_cmp_si(exact, (long)other, 1);
    return (order > 0) - (order < 0);
}

int value_order_of_ends(value a, interval_end of_a, value b, interval_end of_b) {
    const double x = of_a == END_LOW ? a.low : a.high, y = of_b == END_LOW ? b.low : b.high;
    mpq_srcptr exact_x = a.exact ? a.exact : a.exact_ends[of_a],
               exact_y = b.exact ? b.exact : b.exact_ends[of_b];
    if (exact_x && exact_y)
        return mpq_cmp(exact_x, exact_y);
    if (exact_y)
        return -value_order_of_ends(b, of_b, a, of_a);
    return exact_x ? order_against_double(exact_x, x, y) : (x > y) - (x < y);
}

value value_of_text(const char *text) {
    value result = {VALUE_NUMBER, .text = text};
    if (spells_rational(text)) {
        mpq_t exact;
        mpq_init(exact);
        mpq_set_str(exact, text, 10);
        mpq_canonicalize(exact);
        result.exact = rational_keep(exact);
        result.low = rational_to_double(exact);
        mpq_clear(exact);
    } else if (text_is(text, "inf") || text_is(text, "-inf")) {
        result.low = *text == '-' ? -INFINITY : INFINITY;
    } else if (text_is(text, "true") || text_is(text, "false")) {
        return value_truth(*text == 't', *text == 't', false);
    } else if (!grx_span_to_real(&result.low, grx_span_of(text))) {
        result.kind = VALUE_TEXT;
    }
    result.high = result.low;
    return result;
}

value value_of_json(const json_t *json) {
    if (json_is_string(json))
        return value_of_text(json_string_value(json));
    if (json_is_boolean(json))
        return value_truth(json_is_true(json), json_is_true(json), false);
    if (json_is_array(json))
        return (value){VALUE_LIST, .list = json};
    if (json_is_integer(json) && fabs(json_number_value(json)) >= LONG_NUMBER)
        return value_of_text(json_as_text(json));
    return json_is_number(json) ? value_number(json_number_value(json))
                                : value_missing("the value is null");
}

double printed_unit(const char *plain) {
    const char *point = strchr(plain, '.'), *exponent = strpbrk(plain, "eE");
    const double decimals = point ? (double)strspn(point + 1, "0123456789") : 0;
    return pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - decimals);
}

static mpq_srcptr moved(mpq_srcptr from, int side, mpq_srcptr distance) {
    mpq_t end;
    mpq_init(end);
    (side > 0 ? mpq_add : mpq_sub)(end, from, distance);
    mpq_srcptr kept = rational_keep(end);
    mpq_clear(end);
    return kept;
}

static value printed_bound(const char *text, mpq_srcptr bound, printed_number printed) {
    const double far = printed.side > 0 ? INFINITY : -INFINITY;
    double near = rational_to_double(bound);
    if (!printed.or_equal) {
        /* The end is closed, so it lies a step inside that no measurement can resolve. */
        near = nextafter(near, far);
        bound = moved(bound, printed.side, rational_of_decimal("1e-400"));
    }
    value result = {VALUE_NUMBER, .low = fmin(near, far), .high = fmax(near, far), .text = text};
    result.exact_ends[printed.side > 0 ? END_LOW : END_HIGH] = bound;
    return result;
}

/* "0.05e3" for "-1.2e3". */
static const char *half_a_unit(const char *plain) {
    const size_t length = strcspn(plain, "e");
    char *zero = text_copy(plain, length);
    for (char *at = zero; *at; at++)
        *at = *at == '.' ? '.' : '0';
    return text_format("%s%s5%s", zero, strchr(zero, '.') ? "" : ".", plain + length);
}

/* Both ends belong to it, as a half may be rounded either way. */
static value printed_interval(const char *text, mpq_srcptr centre, mpq_srcptr reach) {
    mpq_srcptr least = moved(centre, -1, reach), most = moved(centre, 1, reach);
    const double low = rational_to_double(least), high = rational_to_double(most);
    /* A half that was computed in doubles may miss the end by a rounding error. */
    const double slack =
        fmin(1e-12 * fmax(fabs(low), fabs(high)), fmin(1e-3 * rational_to_double(reach), DBL_MAX));
    return (value){VALUE_NUMBER, .low = low - slack, .high = high + slack,
                   .exact_ends = {least, most}, .text = text};
}

value value_of_printed(const char *text, bool rounded) {
    const printed_number printed = printed_number_of(text);
    mpq_srcptr centre = printed.plain ? rational_of_decimal(printed.plain) : NULL;
    mpq_srcptr reach =
        centre ? rational_of_decimal(printed.margin ? printed.margin : half_a_unit(printed.plain))
               : NULL;
    if (!reach) {
        value other = value_of_text(text);
        other.unread = other.kind == VALUE_TEXT && strpbrk(text, "0123456789");
        return other;
    }
    if (printed.side)
        return printed_bound(text, centre, printed);
    if (spells_rational(printed.plain) && !rounded && !printed.margin)
        return value_of_text(printed.plain);
    return printed_interval(text, centre, reach);
}

const char *value_why_incomparable(value a, value b) {
    const value text = a.unread ? a : b, other = a.unread ? b : a;
    if (!text.unread || other.kind != VALUE_NUMBER)
        return NULL;
    return text_format("the printed '%s' is not a number; write it without units or marks, like "
                       "1234.5, 1,234.5, 12.3 ± 0.4 or 1.2e6",
                       text.text);
}

double value_middle(value of) {
    return of.low == of.high || isinf(of.high) ? of.low
           : isinf(of.low)                     ? of.high
                                               : (of.low + of.high) / 2;
}

const char *number_format(double number, int decimals) {
    if (number == 0)
        number = 0; /* not "-0" */
    if (decimals >= 0 && fabs(number) < 0x1p53) {
        const char *text = text_format("%.*f", decimals, number);
        return *text == '-' && !strpbrk(text, "123456789") ? text + 1 : text;
    }
    return text_format(fabs(number) < 0x1p53 && fabs(number) >= 1e5 ? "%.0f" : "%.6g", number);
}

const char *value_format(value of, int decimals) {
    if (of.kind == VALUE_LIST)
        return json_as_text(of.list);
    if (of.kind != VALUE_NUMBER)
        return of.kind == VALUE_TEXT ? of.text : "";
    if (of.truth)
        return of.low != of.high ? "undecided" : of.low > 0 ? "true" : "false";
    if (of.censored && isfinite(of.low) && !(of.low == 0 && isfinite(of.high)))
        return text_format("≥ %s", number_format(of.low, decimals));
    if (of.censored)
        return isfinite(of.high) ? text_format("≤ %s", number_format(of.high, decimals))
               : of.text         ? of.text
                                 : "stopped";
    if (of.text && decimals < 0)
        return of.text;
    if (of.exact && decimals >= 0 && fabs(of.low) * pow(10, decimals) >= LONG_NUMBER)
        return rational_as_decimal(of.exact, decimals);
    return number_format(value_middle(of), decimals);
}

const char *value_in_full(value of) {
    if (of.kind != VALUE_NUMBER || of.text || of.truth || of.censored)
        return value_format(of, -1);
    const double number = value_middle(of);
    return text_format(is_small_integer(number) ? "%.0f" : "%.15g", number);
}
