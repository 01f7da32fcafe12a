#include "harness/check/compare.h"

#include "harness/base/text.h"
#include "harness/expression/arithmetic.h"
#include "harness/expression/notation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool is_below(value left, value right) {
    return value_order_of_ends(left, END_HIGH, right, END_LOW) < 0;
}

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

const char *printed_times(const char *printed, double factor) {
    const printed_number number = printed_number_of(printed);
    if (!number.plain || number.side)
        return NULL;
    const double unit = printed_unit(number.plain);
    const char *scaled =
        text_format("%.0fe%ld", strtod(number.plain, NULL) * factor / unit, lround(log10(unit)));
    return number.margin ? text_format("%s ± %s", scaled, number.margin) : scaled;
}
