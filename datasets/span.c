#include "datasets/span.h"

#include "datasets/ascii.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

grx_span grx_span_of(const char *text) {
    return (grx_span){text, strlen(text)};
}

grx_span grx_span_after(grx_span span, size_t skipped) {
    return skipped ? (grx_span){span.start + skipped, span.length - skipped} : span;
}

grx_span grx_span_trim(grx_span span) {
    static const char *const wide_spaces[] = {"\xc2\xa0", "\xe3\x80\x80", "\xef\xbb\xbf"};
    for (size_t before = 0; span.length != before;) {
        before = span.length;
        while (span.length && grx_is_blank(span.start[0]))
            span = grx_span_after(span, 1);
        while (span.length && grx_is_blank(span.start[span.length - 1]))
            span.length--;
        if (!span.length || ((span.start[0] | span.start[span.length - 1]) & 0x80) == 0)
            break;
        for (size_t i = 0; i < sizeof wide_spaces / sizeof *wide_spaces; i++) {
            if (grx_span_starts(span, wide_spaces[i]))
                span = grx_span_after(span, strlen(wide_spaces[i]));
            if (grx_span_ends(span, wide_spaces[i]))
                span.length -= strlen(wide_spaces[i]);
        }
    }
    return span;
}

grx_span grx_span_word(grx_span *rest) {
    while (rest->length && grx_is_blank(rest->start[0]))
        *rest = grx_span_after(*rest, 1);
    grx_span word = {rest->start, 0};
    while (word.length < rest->length && !grx_is_blank(word.start[word.length]))
        word.length++;
    *rest = grx_span_after(*rest, word.length);
    return word;
}

grx_span grx_span_line(grx_span *rest) {
    grx_span line = {rest->start, 0};
    while (line.length < rest->length && line.start[line.length] != '\n' &&
           line.start[line.length] != '\r')
        line.length++;
    *rest = grx_span_after(*rest, line.length);
    size_t end = rest->length > 0;
    if (end && rest->start[0] == '\r') /* Python's csv module doubles the CR on Windows */
        end += grx_span_starts(*rest, "\r\r\n") ? 2 : grx_span_starts(*rest, "\r\n");
    *rest = grx_span_after(*rest, end);
    return line;
}

bool grx_span_equal(grx_span a, grx_span b) {
    return a.length == b.length && (!a.length || memcmp(a.start, b.start, a.length) == 0);
}

bool grx_span_is(grx_span span, const char *text) {
    return span.length == strlen(text) && grx_span_starts(span, text);
}

bool grx_span_starts(grx_span span, const char *prefix) {
    const size_t length = strlen(prefix);
    return span.length >= length && grx_same_but_for_case(span.start, prefix, length);
}

bool grx_span_ends(grx_span span, const char *suffix) {
    const size_t length = strlen(suffix);
    return span.length >= length &&
           grx_span_starts(grx_span_after(span, span.length - length), suffix);
}

bool grx_span_contains(grx_span span, const char *text) {
    return span.length && memmem(span.start, span.length, text, strlen(text));
}

bool grx_span_to_integer(uint64_t *value, grx_span span) {
    *value = 0;
    for (size_t i = 0; i < span.length; i++)
        if (!grx_is_digit(span.start[i]) || __builtin_mul_overflow(*value, 10, value) ||
            __builtin_add_overflow(*value, span.start[i] - '0', value))
            return false;
    return span.length > 0;
}

bool grx_span_to_real(double *value, grx_span span) {
    uint64_t integer;
    if (grx_span_to_integer(&integer, span)) {
        *value = (double)integer;
        return true;
    }
    char text[128];
    char *end;
    if (!span.length || span.length >= sizeof text)
        return false;
    memcpy(text, span.start, span.length);
    text[span.length] = '\0';
    if (strspn(text, "0123456789+-.eE") != span.length)
        return false;
    const double parsed = strtod_l(text, &end, grx_c_locale());
    if (*end || !isfinite(parsed))
        return false;
    *value = parsed;
    return true;
}

bool grx_span_is_number(grx_span span) {
    double value;
    return grx_span_to_real(&value, span);
}

size_t grx_utf8_prefix(grx_span span) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)span.start;
    for (size_t i = 0; i < span.length; i++) {
        if (bytes[i] < 0x80)
            continue;
        const size_t extra = bytes[i] >= 0xf0 ? 3 : bytes[i] >= 0xe0 ? 2 : 1;
        if (bytes[i] < 0xc2 || bytes[i] > 0xf4 || extra >= span.length - i)
            return i;
        uint32_t code = bytes[i] & (0x3fU >> extra);
        for (size_t k = 1; k <= extra; k++) {
            if ((bytes[i + k] & 0xc0) != 0x80)
                return i;
            code = code << 6 | (bytes[i + k] & 0x3fU);
        }
        if (code < smallest[extra] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
            return i;
        i += extra;
    }
    return span.length;
}
