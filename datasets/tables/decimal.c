#include "datasets/tables/decimal.h"

#include "datasets/tables/row.h"

#include <string.h>

grx_decimal grx_decimal_start(const grx_read_options *options, char delimiter) {
    if (!options->decimal)
        return (grx_decimal){.semicolons = delimiter == ';'};
    const bool comma = strcmp(options->decimal, "comma") == 0;
    return (grx_decimal){.given = true, .comma = comma, .point = !comma};
}

/* "1,500" may be either; "1,5", "0,500" and a semicolon file settle it. Between semicolons, "1.500"
 * is as open until some weight has a point that cannot mark thousands. */
void grx_decimal_see(grx_decimal *decimal, grx_span text) {
    if (decimal->given)
        return;
    const char *comma = memchr(text.start, ',', text.length), *end = text.start + text.length;
    if (comma && !memchr(comma, '.', (size_t)(end - comma)))
        decimal->comma |= decimal->semicolons || text.start[0] == '0' || (end - comma) % 4 != 0;
    else if (grx_span_contains(text, "."))
        decimal->point |= !grx_may_be_thousands(text, '.');
}

/* Drops marks between thousands, which must have three digits after them. */
static bool parse_localised(double *value, grx_span text, char decimal, char thousands) {
    char plain[64];
    size_t length = 0;
    if (text.length >= sizeof plain)
        return false;
    for (size_t i = 0; i < text.length; i++) {
        if (grx_span_starts(grx_span_after(text, i), "\xc2\xa0") ||
            grx_span_starts(grx_span_after(text, i), "\xe2\x80\xaf")) {
            i += text.start[i] == '\xc2' ? 1 : 2; /* the no-break spaces of French thousands */
            continue;
        }
        size_t digits = 0;
        while (i + 1 + digits < text.length && grx_is_digit(text.start[i + 1 + digits]))
            digits++;
        if (text.start[i] != thousands)
            plain[length++] = (char)(text.start[i] == decimal ? '.' : text.start[i]);
        else if (digits != 3 || !length || (length == 1 && plain[0] == '0'))
            return false;
    }
    return grx_span_to_real(value, (grx_span){plain, length});
}

bool grx_decimal_read(double *weight, const grx_decimal *decimal, grx_span text, grx_reader *reader,
                      const char *advice) {
    if (decimal->semicolons && !decimal->comma && !decimal->point &&
        grx_may_be_thousands(text, '.'))
        return grx_reader_fail(reader,
                               "the point in the weight '%.*s' could mark decimals or thousands; "
                               "say --decimal point or --decimal comma",
                               GRX_SHOWN(text));
    if (decimal->comma ? parse_localised(weight, text, ',', '.') : grx_span_to_real(weight, text))
        return true;
    if (!decimal->comma && parse_localised(weight, text, '.', ',') &&
        (decimal->given || grx_span_contains(text, ".") || !grx_span_contains(text, ",")))
        return true;
    if (grx_span_contains(text, ",") && !decimal->given)
        return grx_reader_fail(reader,
                               "the comma in the weight '%.*s' could mark decimals or thousands; "
                               "say --decimal comma or --decimal point",
                               GRX_SHOWN(text));
    return grx_reader_fail(reader, "the weight '%.*s' is not a number; %s", GRX_SHOWN(text),
                           advice);
}
