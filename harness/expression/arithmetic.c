#include "harness/expression/arithmetic.h"

#include "harness/base/text.h"
#include "harness/expression/rational.h"
#include "harness/expression/texts.h"
#include "harness/expression/units.h"

#include <math.h>
#include <string.h>

static bool all_numbers(value *problem, const char *name, const value *operands, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (operands[i].kind != VALUE_NUMBER) {
            *problem = operands[i].kind == VALUE_MISSING
                           ? operands[i]
                           : value_missing(text_format("'%s' needs numbers, and got '%s'", name,
                                                       value_format(operands[i], -1)));
            return false;
        }
    return true;
}

/* The hull of the results at the corners. */
static value hull(const double *corners, size_t count, bool censored) {
    value result = {VALUE_NUMBER, .low = INFINITY, .high = -INFINITY};
    for (size_t i = 0; i < count; i++) {
        if (isnan(corners[i]))
            return censored ? value_at_least(-INFINITY) : value_number(NAN);
        result.low = fmin(result.low, corners[i]);
        result.high = fmax(result.high, corners[i]);
    }
    result.censored = censored && result.low != result.high;
    return result;
}

/* For one operand or two. */
static bool apply_exactly(value *result, const char *name, const value *operands, size_t count) {
    mpq_t first, last, exact;
    mpq_inits(first, last, exact, NULL);
    const bool ok = value_to_rational(first, operands[0]) &&
                    value_to_rational(last, operands[count - 1]) &&
                    (count == 1 ? rational_function(exact, name, first)
                                : rational_combine(exact, name[0], first, last));
    if (ok)
        *result = value_of_rational(exact, values_read_as_fraction(operands, count));
    mpq_clears(first, last, exact, NULL);
    return ok;
}

static double combine(const char *name, double a, double b) {
    switch (name[0]) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / b;
    case '^':
        return pow(a, b);
    default:
        return text_is(name, "min") ? fmin(a, b) : fmax(a, b);
    }
}

static value binary(const char *name, const value *operands) {
    const value a = operands[0], b = operands[1];
    value result;
    if (!all_numbers(&result, name, operands, 2) || apply_exactly(&result, name, operands, 2))
        return result;
    const bool censored = a.censored || b.censored;
    if (name[0] == '/' && b.low <= 0 && b.high >= 0 && b.low != b.high)
        return censored ? value_at_least(-INFINITY) : value_missing("the divisor may be zero");
    const double at_zero = name[0] == '^' && a.low < 0 && a.high > 0 ? 0 : a.low;
    const double corners[] = {combine(name, a.low, b.low), combine(name, a.low, b.high),
                              combine(name, a.high, b.low), combine(name, a.high, b.high),
                              combine(name, at_zero, b.low)};
    return hull(corners, sizeof corners / sizeof *corners, censored);
}

/* An exact operand that wins is the result, even if the other is not exact. */
static value extreme(const char *name, const value *operands) {
    value problem;
    if (!all_numbers(&problem, name, operands, 2))
        return problem;
    for (size_t i = 0; i < 2; i++) {
        const value own = operands[i], other = operands[1 - i];
        const bool wins = text_is(name, "min")
                              ? value_order_of_ends(own, END_HIGH, other, END_LOW) <= 0
                              : value_order_of_ends(own, END_LOW, other, END_HIGH) >= 0;
        if (wins && own.exact)
            return own;
    }
    return binary(name, operands);
}

/* For the ends of an interval, and for a size too large to be exact. */
static double bell(double size) {
    if (size < 0 || size != floor(size))
        return NAN;
    value exact;
    return apply_exactly(&exact, "bell", (const value[]){value_number(size)}, 1) ? exact.low
                                                                                 : INFINITY;
}

static value unary(const char *name, const value *operands) {
    static const struct {
        const char *name;
        double (*function)(double);
    } functions[] = {{"abs", fabs},    {"sqrt", sqrt},   {"exp", exp},     {"log", log},
                     {"log2", log2},   {"log10", log10}, {"floor", floor}, {"ceil", ceil},
                     {"round", round}, {"bell", bell}};
    const value a = operands[0];
    value result;
    if (!all_numbers(&result, name, operands, 1) || apply_exactly(&result, name, operands, 1))
        return result;
    size_t i = 0;
    while (!text_is(functions[i].name, name))
        i++;
    const double corners[] = {functions[i].function(a.low), functions[i].function(a.high),
                              functions[i].function(a.low < 0 && a.high > 0 ? 0 : a.low)};
    return hull(corners, sizeof corners / sizeof *corners, a.censored);
}

static value compare(const char *name, const value *operands) {
    const value a = operands[0], b = operands[1];
    value problem;
    if (value_why_incomparable(a, b))
        return value_missing(value_why_incomparable(a, b));
    const bool less = strchr(name, '<') || name[0] == '!',
               more = strchr(name, '>') || name[0] == '!';
    const bool equal = name[1] == '=' && name[0] != '!', censored = a.censored || b.censored;
    if (less == more && !censored && a.kind != VALUE_MISSING && b.kind != VALUE_MISSING &&
        (a.kind != VALUE_NUMBER || b.kind != VALUE_NUMBER)) {
        const bool holds = text_is(value_format(a, -1), value_format(b, -1)) == equal;
        return value_truth(holds, holds, false);
    }
    if (censored && (a.kind == VALUE_TEXT || b.kind == VALUE_TEXT))
        return value_truth(true, false, true);
    if (!all_numbers(&problem, name, operands, 2))
        return problem;
    const int lowest = value_order_of_ends(a, END_LOW, b, END_HIGH),
              highest = value_order_of_ends(a, END_HIGH, b, END_LOW);
    const bool may_be_less = (lowest < 0), may_be_more = (highest > 0),
               may_be_equal = lowest <= 0 && highest >= 0;
    return value_truth((less && may_be_less) || (more && may_be_more) || (equal && may_be_equal),
                       (less || !may_be_less) && (more || !may_be_more) && (equal || !may_be_equal),
                       censored);
}

static value logic(const char *name, const value *operands) {
    const value a = operands[0], b = operands[text_is(name, "not") ? 0 : 1];
    value problem;
    /* A left side that settles it may guard a field that is missing on the right. */
    if (a.kind == VALUE_NUMBER && a.low == a.high && text_is(name, a.low != 0 ? "or" : "and"))
        return value_truth(a.low != 0, a.low != 0, false);
    if (!all_numbers(&problem, name, (const value[]){a, b}, 2))
        return problem;
    const bool censored = a.censored || b.censored;
    if (text_is(name, "not"))
        return value_truth(a.low <= 0, a.high <= 0, censored);
    return text_is(name, "and")
               ? value_truth(a.high > 0 && b.high > 0, a.low > 0 && b.low > 0, censored)
               : value_truth(a.high > 0 || b.high > 0, a.low > 0 || b.low > 0, censored);
}

static value choose(const char *name, const value *operands) {
    value problem;
    if (!all_numbers(&problem, name, operands, 1))
        return problem;
    if (operands[0].low != operands[0].high)
        return operands[0].censored ? value_at_least(-INFINITY)
                                    : value_missing("the condition is undecided");
    return operands[operands[0].low != 0 ? 1 : 2];
}

static value on_list(const char *name, const value *operands) {
    const value items = operands[0];
    value result = value_number(0);
    const bool whole = text_is(name, "sum") || text_is(name, "length");
    if (items.censored || items.kind == VALUE_MISSING)
        return items;
    if (items.kind != VALUE_LIST)
        return value_missing(
            text_format("'%s' needs a list, and got '%s'", name, value_format(items, -1)));
    if (!whole && !all_numbers(&result, name, operands + 1, 1))
        return result;
    const size_t length = json_array_size(items.list);
    const double position = whole ? 0 : value_middle(operands[1]);
    if (text_is(name, "length"))
        return value_number((double)length);
    if (text_is(name, "at") || text_is(name, "bin"))
        return position >= 1 && position <= (double)length
                   ? value_of_json(json_array_get(items.list, (size_t)position - 1))
               : text_is(name, "bin") ? result
                                      : value_missing("the position is outside the list");
    for (size_t i = 0; i < length; i++)
        if ((double)(i + 1) > position)
            result = value_apply("+", result, value_of_json(json_array_get(items.list, i)));
    return result;
}

const operation operations[] = {{"+", 2, false, binary},
                                {"-", 2, false, binary},
                                {"*", 2, false, binary},
                                {"/", 2, false, binary},
                                {"^", 2, false, binary},
                                {"<", 2, true, compare},
                                {"<=", 2, true, compare},
                                {">", 2, true, compare},
                                {">=", 2, true, compare},
                                {"==", 2, true, compare},
                                {"!=", 2, true, compare},
                                {"and", 2, true, logic},
                                {"or", 2, true, logic},
                                {"not", 1, true, logic},
                                {"min", 2, false, extreme},
                                {"max", 2, false, extreme},
                                {"abs", 1, false, unary},
                                {"sqrt", 1, false, unary},
                                {"exp", 1, false, unary},
                                {"log", 1, false, unary},
                                {"log2", 1, false, unary},
                                {"log10", 1, false, unary},
                                {"floor", 1, false, unary},
                                {"ceil", 1, false, unary},
                                {"round", 1, false, unary},
                                {"if", 3, false, choose},
                                {"at", 2, false, on_list},
                                {"bin", 2, false, on_list},
                                {"above", 2, false, on_list},
                                {"sum", 1, false, on_list},
                                {"length", 1, false, on_list},
                                {"bell", 1, false, unary},
                                {"stem", 1, false, apply_stem},
                                {"match", 2, false, apply_match},
                                {"seconds", 1, false, apply_units},
                                {"bytes", 1, false, apply_units},
                                {0}};

const operation *operation_named(const char *name) {
    for (const operation *each = operations; each->name; each++)
        if (text_is(each->name, name))
            return each;
    return NULL;
}

value value_apply(const char *name, value left, value right) {
    return operation_named(name)->apply(name, (const value[]){left, right});
}
