#include "harness/expression/units.h"

#include "datasets/tables/row.h"
#include "harness/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A fraction, so that 850 ms is the double nearest to 0.85. */
typedef struct {
    const char *names;
    double times, over;
} unit;

static const unit of_time[] = {{"ns nsec nanoseconds", 1, 1e9},
                               {"us µs μs usec microseconds", 1, 1e6},
                               {"ms msec msecs millisecond milliseconds", 1, 1e3},
                               {"s sec secs second seconds", 1, 1},
                               {"m min mins minute minutes", 60, 1},
                               {"h hr hrs hour hours", 3600, 1},
                               {"d day days", 86400, 1},
                               {0}};

static const unit of_size[] = {{"B byte bytes", 1, 1}, {"kB", 1e3, 1},
                               {"MB", 1e6, 1},         {"GB", 1e9, 1},
                               {"TB", 1e12, 1},        {"KiB K", 0x1p10, 1},
                               {"MiB M", 0x1p20, 1},   {"GiB G", 0x1p30, 1},
                               {"TiB T", 0x1p40, 1},   {0}};

static const unit *unit_named(const unit *among, grx_span name) {
    for (; among->names; among++)
        if (grx_is_among(name, among->names))
            return among;
    return NULL;
}

bool is_unit(grx_span word) {
    return unit_named(of_time, word) || unit_named(of_size, word);
}

/* NaN if no plain decimal is there. */
static double take_number(const char **at) {
    char *end;
    const double number = strtod(*at, &end);
    const size_t length = (size_t)(end - *at);
    const bool plain =
        (grx_is_digit(**at) || **at == '.') && length && strspn(*at, "0123456789.eE+-") >= length;
    *at = end;
    return plain ? number : NAN;
}

/* "1:10:30" or "2:03.5". */
static double clock_time(const char *at) {
    double total = take_number(&at);
    for (size_t colons = 0; *at == ':' && colons < 2; colons++) {
        at++;
        const double part = take_number(&at);
        total = part < 60 ? 60 * total + part : NAN;
    }
    return *at ? NAN : total;
}

/* "850 ms" or "1h 2m 3s": each unit is smaller than the one before. */
static double sum_of_amounts(const char *at, const unit *units) {
    double total = *at ? 0 : NAN;
    for (const unit *previous = NULL; *at && !isnan(total); at += strspn(at, " ")) {
        const double number = take_number(&at);
        at += strspn(at, " ");
        const grx_span name = {at, strcspn(at, " .0123456789")};
        const unit *found = unit_named(units, name);
        const bool fits = found && (!previous || found < previous);
        total += fits ? number * found->times / found->over : NAN;
        previous = found;
        at += name.length;
    }
    return total;
}

value apply_units(const char *name, const value *operands) {
    const value given =
        operands[0].kind == VALUE_TEXT ? value_of_text(operands[0].text) : operands[0];
    if (given.kind == VALUE_NUMBER || given.kind == VALUE_MISSING)
        return given;
    const char *text = value_format(given, -1);
    const bool is_time = text_is(name, "seconds");
    const double amount = is_time && strchr(text, ':')
                              ? clock_time(text)
                              : sum_of_amounts(text, is_time ? of_time : of_size);
    if (isnan(amount))
        return value_missing(text_format("'%s' is no %s", text,
                                         is_time ? "duration such as 1m3.2s, 1:10:30 or 850 ms"
                                                 : "size such as 3 MiB or 900 kB"));
    return value_number(amount);
}
