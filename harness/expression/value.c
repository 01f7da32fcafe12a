#include "harness/expression/value.h"

#include "datasets/span.h"
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/expression/notation.h"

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

static double nearest_double(const mpq_t exact) {
    long top_exponent, bottom_exponent;
    const double top = mpz_get_d_2exp(&top_exponent, mpq_numref(exact)),
                 bottom = mpz_get_d_2exp(&bottom_exponent, mpq_denref(exact));
    return scalbln(top / bottom, top_exponent - bottom_exponent);
}

bool value_to_rational(mpq_t exact, value from) {
    if (from.exact && mpq_set_str(exact, from.text, 10) == 0) {
        mpq_canonicalize(exact);
        return true;
    }
    if (from.kind != VALUE_NUMBER || from.low != from.high || from.low != floor(from.low) ||
        fabs(from.low) > 0x1p53)
        return false;
    mpq_set_d(exact, from.low);
    return true;
}

value value_of_rational(const mpq_t exact) {
    value result = value_number(nearest_double(exact));
    char *digits = arena_alloc(
        mpz_sizeinbase(mpq_numref(exact), 10) + mpz_sizeinbase(mpq_denref(exact), 10) + 3, 1);
    result.text = mpq_get_str(digits, 10, exact);
    result.exact = true;
    return result;
}

value value_of_text(const char *text) {
    value result = {VALUE_NUMBER, .text = text, .exact = spells_rational(text)};
    if (result.exact) {
        mpq_t exact;
        mpq_init(exact);
        value_to_rational(exact, result);
        result.low = nearest_double(exact);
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
    if (json_is_integer(json) && fabs(json_number_value(json)) >= 0x1p53)
        return value_of_text(json_as_text(json));
    return json_is_number(json) ? value_number(json_number_value(json))
                                : value_missing("the value is null");
}

double printed_unit(const char *plain) {
    const char *point = strchr(plain, '.'), *exponent = strpbrk(plain, "eE");
    const double decimals = point ? (double)strspn(point + 1, "0123456789") : 0;
    return pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - decimals);
}

static value printed_range(const char *text, double low, double high) {
    return (value){VALUE_NUMBER, .low = low, .high = high, .text = text};
}

value value_of_printed(const char *text, bool rounded) {
    const printed_number printed = printed_number_of(text);
    const value plain = value_of_text(printed.plain ? printed.plain : text);
    if (!printed.plain || !isfinite(plain.low))
        return plain;
    if (printed.side) {
        const double far = printed.side > 0 ? INFINITY : -INFINITY;
        const double near = printed.or_equal ? plain.low : nextafter(plain.low, far);
        return printed_range(text, fmin(near, far), fmax(near, far));
    }
    if (plain.exact && !rounded && !printed.margin)
        return plain;
    /* The sum of two decimals must not miss its own value by a rounding error. */
    const double reach = printed.margin ? strtod(printed.margin, NULL) + 1e-12 * fabs(plain.low)
                                        : 0.5 * printed_unit(printed.plain);
    return printed_range(text, plain.low - reach, plain.low + reach);
}

double value_middle(value of) {
    return of.low == of.high || isinf(of.high) ? of.low
           : isinf(of.low)                     ? of.high
                                               : (of.low + of.high) / 2;
}

const char *number_format(double number, int decimals) {
    if (number == 0)
        number = 0; /* not "-0" */
    if (decimals >= 0 && fabs(number) < 1e15)
        return text_format("%.*f", decimals, number);
    return text_format(fabs(number) < 1e15 && fabs(number) >= 1e5 ? "%.0f" : "%.6g", number);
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
    if (of.text && (decimals < 0 || (of.exact && decimals == 0 && !strchr(of.text, '/'))))
        return of.text;
    return number_format(value_middle(of), decimals);
}
