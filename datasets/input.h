/* Buffered text from a source, as UTF-8 whatever way it was saved. Every reader of users' text
 * goes through here, so byte-order marks, encodings and line ends are settled once. Internal. */
#ifndef GRX_DATASETS_INPUT_H
#define GRX_DATASETS_INPUT_H

#include "datasets/source.h"
#include "datasets/span.h"

#include <iconv.h>

#define GRX_BINARY "binary" /* as an encoding: leave the bytes alone */
#define GRX_MAX_LINE ((size_t)256 << 20)

typedef struct {
    grx_source *source; /* NULL for a text that is all in the buffer */
    char encoding[40];
    uint64_t line; /* the number of the last line taken */

    char *buffer; /* the unread text is buffer[begin..end), followed by a NUL */
    size_t begin, end, capacity;
    bool ended;

    bool converting;
    iconv_t converter;
    char *raw; /* bytes that wait for the converter */
    size_t raw_count;
} grx_input;

/* `encoding` is any name iconv knows, or NULL for UTF-8. A byte-order mark overrules it.
 * Call grx_input_clear afterwards, also on failure. */
bool grx_input_init(grx_input *input, const char *path, const char *member, const char *encoding,
                    grx_error *error);
void grx_input_clear(grx_input *input);

/* Buffers at least `wanted` unread bytes, or all that are left. Earlier spans become invalid. */
bool grx_input_fill(grx_input *input, size_t wanted, grx_error *error);

static inline grx_span grx_input_unread(const grx_input *input) {
    return (grx_span){input->buffer + input->begin, input->end - input->begin};
}

/* Takes a line, without its LF, CRLF or CR. At the end of the input, line->start is NULL. */
bool grx_input_line(grx_span *line, grx_input *input, grx_error *error);

/* Sets a GRX_INVALID error that names the file and the last line taken. */
void grx_input_error(const grx_input *input, grx_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define grx_input_fail(...) (grx_input_error(__VA_ARGS__), false)

#endif
