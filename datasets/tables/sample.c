#include "datasets/tables/sample.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>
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

bool grx_is_only_separators(grx_span line) {
    for (size_t i = 0; i < line.length; i++)
        if (!strchr(",; \t\"\x1a", line.start[i]))
            return false;
    return true;
}

grx_span grx_without_punctuation(grx_span line) {
    static const char opening[] = "([{", closing[] = ")]}";
    grx_span text = grx_span_trim(line);
    if (text.length < 2)
        return line;
    const char last = text.start[text.length - 1];
    const bool ends_statement = last == ';' || last == ',';
    if (ends_statement)
        text = grx_span_trim((grx_span){text.start, text.length - 1});
    const char *bracket =
        text.length > 2 ? memchr(opening, text.start[0], sizeof opening - 1) : NULL;
    if (bracket && text.start[text.length - 1] == closing[bracket - opening] &&
        !memchr(text.start + 1, *bracket, text.length - 1))
        return (grx_span){text.start + 1, text.length - 2};
    const bool separates = memchr(text.start, last, text.length) && !grx_span_ends(text, "]");
    return ends_statement && !separates ? text : line;
}

static void remove_punctuation(grx_sample *s, grx_reader *reader) {
    size_t punctuated = 0;
    for (size_t i = 0; i < s->count; i++) {
        const grx_span bare = grx_without_punctuation(s->lines[i]);
        /* In "a," the comma may be before an empty cell. */
        const bool has_fields = grx_span_contains(bare, " ") || grx_span_contains(bare, "\t") ||
                                grx_span_contains(bare, ",");
        punctuated += bare.length < s->lines[i].length && has_fields;
    }
    s->is_punctuated = 2 * punctuated >= s->count && punctuated && !reader->options->text_names;
    for (size_t i = 0; s->is_punctuated && i < s->count; i++)
        s->lines[i] = grx_without_punctuation(s->lines[i]);
}

static void read_comment(grx_sample *s, grx_reader *reader, grx_span comment) {
    s->marked_headerless |= grx_span_is(comment, GRX_NO_HEADER_MARK);
    if (s->count)
        return;
    reader->directed |= grx_span_starts(comment, "# Directed graph");
    s->declares_edges |= grx_span_starts(comment, "# FromNodeId");
    if (!grx_span_is(grx_span_word(&comment), "%"))
        return;
    const grx_span kind = grx_span_word(&comment), weights = grx_span_word(&comment);
    if (!grx_is_among(kind, "sym asym bip"))
        return;
    s->declares_edges = true;
    s->declares_weights |= grx_is_among(weights, "weighted posweighted signed");
    s->bipartite |= grx_span_is(kind, "bip");
    reader->directed |= grx_span_is(kind, "asym");
    reader->symmetric |= !grx_span_is(kind, "asym");
}

static grx_span whole_lines(const grx_input *input) {
    grx_span text = grx_input_unread(input);
    while (!input->ended && text.length && !strchr("\r\n", text.start[text.length - 1]))
        text.length--;
    return text;
}

static bool take_sample(grx_sample *s, grx_reader *reader) {
    for (size_t bytes = SAMPLE_BYTES;; bytes *= 4) {
        if (!grx_input_fill(&reader->input, bytes, reader->error))
            return false;
        s->text = whole_lines(&reader->input);
        grx_span rest = s->text;
        s->count = 0;
        for (uint64_t number = 1; rest.length && s->count < GRX_SAMPLE_ROWS; number++) {
            const grx_span line = grx_span_line(&rest), text = grx_span_trim(line);
            if (number == 1 && line.length == 5 && grx_span_starts(line, "sep=")) {
                s->delimiter = line.start[4];
                s->has_separator_line = true;
            } else if (grx_starts_comment(text, reader->options)) {
                read_comment(s, reader, text);
            } else if (!grx_is_only_separators(text)) {
                s->lines[s->count] = line;
                s->numbers[s->count++] = number;
            }
        }
        s->text_is_whole = reader->input.ended;
        s->is_whole = s->text_is_whole && !rest.length;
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

/* In "1,<tab>2" the tab is only padding. */
static bool is_followed_by_separator(const grx_row *row) {
    const grx_span first = row->fields[0];
    return !row->quoted[0] && (grx_span_ends(first, ",") || grx_span_ends(first, ";")) &&
           first.length > 1;
}

static bool occurs(const grx_sample *s, char c) {
    for (size_t i = 0; i < s->count; i++)
        if (memchr(s->lines[i].start, c, s->lines[i].length))
            return true;
    return false;
}

char grx_likeliest_delimiter(const grx_sample *s, size_t first_row, size_t too_few) {
    char best = ' ';
    size_t best_fits = too_few;
    for (const char *candidate = "\t;,|"; *candidate; candidate++) {
        if (!occurs(s, *candidate))
            continue;
        size_t fits = 0, headers = 0;
        grx_row cut, *row = &cut;
        for (size_t i = first_row; i < s->count; i++) {
            grx_row_split(row, s->lines[i], *candidate);
            if ((row->count < 2 && row->cells < 3) || row->text_after_quote ||
                (!row->quoted[0] && holds_both_ends(row->fields[0])) || row->unpaired_quote ||
                is_followed_by_separator(row))
                continue;
            fits++;
            if (row->count < 2 || !row->fields[1].length || grx_is_digit(row->fields[1].start[0]))
                continue;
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

static const struct {
    const char *name;
    char delimiter;
} named[] = {{"space", ' '}, {"tab", '\t'}, {"comma", ','}, {"semicolon", ';'}};

static bool choose_delimiter(grx_sample *s, grx_reader *reader) {
    const char *given = reader->options->delimiter;
    if (!given) {
        if (!s->delimiter)
            s->delimiter = grx_likeliest_delimiter(s, 0, (s->count - (s->count > 0)) / 2);
        return true;
    }
    s->delimiter = (char)(strlen(given) == 1 ? given[0] : '\0');
    for (size_t i = 0; i < GRX_COUNT(named); i++)
        if (strcmp(given, named[i].name) == 0)
            s->delimiter = named[i].delimiter;
    return s->delimiter ||
           grx_fail(reader->error, GRX_INVALID,
                    "--delimiter is space, tab, comma, semicolon or one character, not '%s'",
                    given);
}

void grx_note_delimiter(grx_reader *reader, char delimiter) {
    for (size_t i = 0; i < GRX_COUNT(named); i++)
        if (delimiter == named[i].delimiter) {
            grx_reader_note(reader, "fields are separated by %ss", named[i].name);
            return;
        }
    grx_reader_note(reader, "fields are separated by '%c'", delimiter);
}

bool grx_sample_take(grx_sample *s, grx_reader *reader) {
    if (!take_sample(s, reader))
        return false;
    reader->is_guessed_table = !s->marked_headerless && !s->declares_edges;
    remove_punctuation(s, reader);
    return choose_delimiter(s, reader);
}

static bool add_unescaped(grx_vertex *vertex, grx_name_table *table, grx_span text,
                          grx_reader *reader) {
    char *name = grx_alloc(text.length, 1, reader->error);
    if (!name)
        return false;
    size_t length = 0;
    for (size_t i = 0; i < text.length; i += text.start[i] == '"' ? 2 : 1)
        name[length++] = text.start[i];
    const bool ok = grx_reader_name_in(vertex, table, reader, (grx_span){name, length});
    free(name);
    return ok;
}

bool grx_name_cell(grx_vertex *vertex, grx_name_table *table, const grx_cells *cell,
                   grx_reader *reader) {
    grx_span text = cell->text;
    if (cell->bad_quote)
        return grx_reader_fail(reader,
                               "a quote is not closed, or text follows it; is --delimiter needed?");
    if (!cell->quoted && !reader->options->comments && grx_starts_comment(text, reader->options))
        return grx_reader_fail(reader,
                               "'%.*s' could be a vertex, whose own line looks like a comment; if "
                               "so say --comments none, and else remove it",
                               GRX_SHOWN(text));
    if (cell->quoted && memchr(text.start, '"', text.length))
        return add_unescaped(vertex, table, text, reader);
    uint32_t id;
    uint64_t plain;
    grx_name_buffer digits;
    if (!reader->options->text_names && !grx_span_to_integer(&plain, text) &&
        grx_field_to_id(&id, text))
        text = grx_span_of(grx_name(&(grx_names){0}, id, &digits));
    return grx_reader_name_in(vertex, table, reader, text);
}

bool grx_is_numeric(grx_span field) {
    const char *comma = field.length ? memchr(field.start, ',', field.length) : NULL;
    if (comma)
        field.length = (size_t)(comma - field.start);
    uint32_t id;
    return grx_span_is_number(field) || grx_field_to_id(&id, field);
}

bool grx_is_word(grx_span field) {
    return field.length && !grx_is_numeric(field) && !grx_is_missing_value(field);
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
