/* A piece of text that is not NUL-terminated, and the numbers it may spell. */
#ifndef GRX_DATASETS_SPAN_H
#define GRX_DATASETS_SPAN_H

#include "algorithms/core/api.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

GRX_BEGIN_PUBLIC

typedef struct {
    const char *start;
    size_t length;
} grx_span;

/* The arguments for "%.*s" in a message, cut to a readable length. */
#define GRX_SHOWN(span) (int)((span).length > 60 ? 60 : (span).length), (span).start

static inline bool grx_is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline bool grx_is_digit(char c) {
    return c >= '0' && c <= '9';
}

grx_span grx_span_of(const char *text);
grx_span grx_span_after(grx_span span, size_t skipped);

/* Removes blanks, also no-break and ideographic spaces, from both ends. */
grx_span grx_span_trim(grx_span span);

/* Takes the next blank-separated word off `rest`; it is empty at the end. */
grx_span grx_span_word(grx_span *rest);

/* Takes the next line off `rest`, without its line end. */
grx_span grx_span_line(grx_span *rest);

bool grx_span_equal(grx_span a, grx_span b);

/* These three ignore ASCII case. */
bool grx_span_is(grx_span span, const char *text);
bool grx_span_starts(grx_span span, const char *prefix);
bool grx_span_ends(grx_span span, const char *suffix);

bool grx_span_contains(grx_span span, const char *text);
bool grx_span_to_integer(uint64_t *value, grx_span span);

/* A finite decimal number; not hexadecimal, "nan" or "inf". Failure leaves `value` alone. */
bool grx_span_to_real(double *value, grx_span span);
bool grx_span_is_number(grx_span span);

/* The length of the longest prefix that is valid UTF-8. */
size_t grx_utf8_prefix(grx_span span);

GRX_END_PUBLIC

#endif
