#include "harness/base/terminal.h"

#include "harness/base/arena.h"

#include <string.h>

enum { ESCAPE = '\033' };

static bool is_between(char c, char low, char high) {
    return c >= low && c <= high;
}

/* Of the sequence that the text starts with, by ECMA-48. None goes past its line. */
static size_t escape_length(grx_span text) {
    const char *at = text.start + 1, *end = text.start + text.length;
    if (at < end && *at == ']') {
        while (at < end && *at != '\a' && *at != ESCAPE && *at != '\n')
            at++;
        return (size_t)(at - text.start) + (at < end && *at == '\a');
    }
    const bool has_parameters = at < end && *at == '[';
    at += has_parameters;
    while (at < end && is_between(*at, ' ', has_parameters ? '?' : '/'))
        at++;
    return (size_t)(at - text.start) + (at < end && is_between(*at, '0', '~'));
}

static bool is_sequence(grx_span sequence, const char *rest) {
    return grx_span_equal(grx_span_after(sequence, 1), grx_span_of(rest));
}

grx_span as_a_terminal_shows(grx_span text) {
    if (!text.length ||
        (!memchr(text.start, ESCAPE, text.length) && !memchr(text.start, '\r', text.length) &&
         !memchr(text.start, '\b', text.length)))
        return text;
    char *shown = arena_alloc(text.length + 1, 1);
    size_t length = 0, line = 0;
    bool returned = false; /* the next character starts the line anew */
    for (size_t step; text.length; text = grx_span_after(text, step)) {
        const char c = text.start[0];
        step = c == ESCAPE ? escape_length(text) : 1;
        const grx_span sequence = {text.start, step};
        if (c == '\r' || is_sequence(sequence, "[G") || is_sequence(sequence, "[1G")) {
            returned = true;
        } else if (c == ESCAPE) {
            const bool erases_rest = is_sequence(sequence, "[K") || is_sequence(sequence, "[0K");
            length = is_sequence(sequence, "[2K") || (erases_rest && returned) ? line : length;
        } else if (c == '\b') {
            length -= length > line && !returned;
        } else {
            length = returned && c != '\n' ? line : length;
            shown[length++] = c;
            line = c == '\n' ? length : line;
            returned = false;
        }
    }
    shown[length] = '\0';
    return (grx_span){shown, length};
}
