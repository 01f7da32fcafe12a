#include "datasets/formats/sample.h"

#include "algorithms/core/memory.h"

#include <string.h>

enum { SAMPLE_BYTES = 1 << 16 };

const grx_row *grx_sample_row(grx_sample *s, size_t index) {
    grx_row_split(&s->row, index < s->count ? s->lines[index] : grx_span_of(""), s->delimiter);
    return &s->row;
}

bool grx_starts_comment(grx_span line, const grx_read_options *options) {
    if (!line.length || !line.start[0] || (line.start[0] == '#' && grx_is_missing_value(line)))
        return false;
    if (options->comments)
        return strcmp(options->comments, "none") != 0 && strchr(options->comments, line.start[0]);
    return line.start[0] == '#' || line.start[0] == '%' ||
           (line.start[0] == '/' && grx_span_starts(line, "//"));
}

static bool only_separators(grx_span line) {
    for (size_t i = 0; i < line.length; i++)
        if (!strchr(",; \t\"\x1a", line.start[i]))
            return false;
    return true;
}

static void read_comment(grx_layout *layout, grx_sample *s, grx_reader *reader, grx_span comment) {
    s->marked_headerless |= grx_span_is(comment, GRX_NO_HEADER_MARK);
    if (s->count || !grx_span_is(grx_span_word(&comment), "%"))
        return;
    const grx_span kind = grx_span_word(&comment);
    layout->bipartite |= grx_span_is(kind, "bip");
    reader->symmetric |= grx_span_is(kind, "sym") || grx_span_is(kind, "bip");
}

static bool take_sample(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    for (size_t bytes = SAMPLE_BYTES;; bytes *= 4) {
        if (!grx_input_fill(&reader->input, bytes, reader->error))
            return false;
        grx_span rest = grx_input_unread(&reader->input);
        s->count = 0;
        for (uint64_t number = 1; rest.length && s->count < GRX_SAMPLE_ROWS; number++) {
            const grx_span line = grx_span_line(&rest), text = grx_span_trim(line);
            if (!rest.length && !reader->input.ended)
                break;
            if (number == 1 && line.length == 5 && grx_span_starts(line, "sep=")) {
                s->delimiter = line.start[4];
                layout->header_line = 1;
            } else if (grx_starts_comment(text, reader->options)) {
                read_comment(layout, s, reader, text);
            } else if (!only_separators(text)) {
                s->lines[s->count] = line;
                s->numbers[s->count++] = number;
            }
        }
        if (s->count > GRX_MAX_TITLE_ROWS || reader->input.ended || bytes > GRX_MAX_LINE / 4)
            return true;
    }
}

/* "1 2 0,5" and "a b {'x': 1, 'y': 2}" hold commas, and are still separated by blanks. */
static bool holds_both_ends(grx_span field) {
    const grx_span first = grx_span_word(&field), second = grx_span_word(&field),
                   third = grx_span_word(&field);
    return (grx_span_is_number(first) && grx_span_is_number(second)) ||
           grx_span_starts(third, "{") || grx_span_starts(third, "#");
}

static char likeliest_delimiter(grx_sample *s) {
    char best = ' ';
    size_t best_fits = (s->count - (s->count > 0)) / 2;
    for (const char *candidate = "\t;,|"; *candidate; candidate++) {
        s->delimiter = *candidate;
        size_t fits = 0, headers = 0;
        for (size_t i = 0; i < s->count; i++) {
            const grx_row *row = grx_sample_row(s, i);
            if (row->count < 2 || row->text_after_quote ||
                (!row->quoted[0] && holds_both_ends(row->fields[0])) || row->unpaired_quote)
                continue;
            fits++;
            headers += grx_classify_title(row->fields[0]) == GRX_TITLE_FROM &&
                       grx_classify_title(row->fields[1]) == GRX_TITLE_TO;
        }
        if (headers)
            return *candidate;
        if (fits > best_fits) {
            best = *candidate;
            best_fits = fits;
        }
    }
    return best;
}

static bool choose_delimiter(grx_sample *s, grx_reader *reader) {
    static const struct {
        const char *name;
        char delimiter;
    } named[] = {{"space", ' '}, {"tab", '\t'}, {"comma", ','}, {"semicolon", ';'}};
    const char *given = reader->options->delimiter;
    if (given)
        s->delimiter = (char)(strlen(given) == 1 ? given[0] : '\0');
    else if (!s->delimiter)
        s->delimiter = likeliest_delimiter(s);
    for (size_t i = 0; i < GRX_COUNT(named); i++)
        if (s->delimiter == named[i].delimiter || (given && strcmp(given, named[i].name) == 0)) {
            s->delimiter = named[i].delimiter;
            grx_reader_note(reader, "fields are separated by %ss", named[i].name);
            return true;
        }
    grx_reader_note(reader, "fields are separated by '%c'", s->delimiter);
    return s->delimiter ||
           grx_fail(reader->error, GRX_INVALID,
                    "--delimiter is space, tab, comma, semicolon or one character, not '%s'",
                    given);
}

bool grx_sample_take(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    return take_sample(s, layout, reader) && choose_delimiter(s, reader);
}

bool grx_is_numeric(grx_span field) {
    const char *comma = field.length ? memchr(field.start, ',', field.length) : NULL;
    if (comma)
        field.length = (size_t)(comma - field.start);
    uint32_t id;
    return grx_span_is_number(field) || grx_field_to_id(&id, field);
}

bool grx_sample_is_numeric(grx_sample *s, size_t first_row, size_t column) {
    size_t numbers = 0;
    for (size_t i = first_row; i < s->count; i++) {
        const grx_span field = grx_row_field(grx_sample_row(s, i), column);
        if (field.length && !grx_is_numeric(field))
            return false;
        numbers += field.length > 0;
    }
    return numbers > 0;
}
