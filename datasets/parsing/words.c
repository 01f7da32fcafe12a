#include "datasets/parsing/words.h"

#include <inttypes.h>
#include <string.h>

grx_span grx_first_statement(grx_span *head, const char *comments) {
    while (head->length) {
        const grx_span line = grx_span_trim(grx_span_line(head));
        if (line.length && !strchr(comments, line.start[0]))
            return line;
    }
    return *head;
}

bool grx_check_nesting(grx_reader *reader, grx_span text) {
    bool quoted = false;
    for (size_t i = 0, depth = 0; i < text.length; i++) {
        const char c = text.start[i];
        quoted ^= c == '"';
        if (quoted)
            i += c == '\\';
        else if (c == '}' || c == ']')
            depth -= depth > 0;
        else if ((c == '{' || c == '[') && ++depth > GRX_MAX_NESTING)
            return grx_reader_fail(reader, "the nesting passes the limit of %d levels",
                                   GRX_MAX_NESTING);
    }
    return true;
}

bool grx_next_statement(grx_span *line, grx_reader *reader, const char *comments) {
    for (;;) {
        if (!grx_input_line(line, &reader->input, reader->error))
            return false;
        if (!line->start)
            return true;
        *line = grx_span_trim(*line);
        if (line->length && !(line->start[0] && strchr(comments, line->start[0])))
            return true;
        reader->report->comment_lines += line->length > 0;
    }
}

static bool unexpected(grx_reader *reader, const char *what, grx_span word) {
    return word.length ? grx_reader_fail(reader, "expected %s, found '%.*s'", what, GRX_SHOWN(word))
                       : grx_reader_fail(reader, "expected %s, and the line ends", what);
}

bool grx_take_count(uint64_t *count, grx_span *rest, grx_reader *reader, const char *what) {
    const grx_span word = grx_span_word(rest);
    return grx_span_to_integer(count, word) || unexpected(reader, what, word);
}

bool grx_take_weight(double *weight, grx_span *rest, grx_reader *reader) {
    const grx_span word = grx_span_word(rest);
    return grx_span_to_real(weight, word) || unexpected(reader, "a weight", word);
}

bool grx_take_vertex(grx_vertex *vertex, grx_span *rest, grx_reader *reader, uint64_t count) {
    uint64_t id;
    if (!grx_take_count(&id, rest, reader, "a vertex id"))
        return false;
    *vertex = (grx_vertex)(id - 1);
    return (id >= 1 && id <= count) ||
           grx_reader_fail(reader,
                           "the id %" PRIu64
                           " is out of range: in this format, ids run from 1 to %" PRIu64,
                           id, count);
}
