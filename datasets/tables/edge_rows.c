#include "datasets/tables/edge_rows.h"
#include "datasets/parsing/no_edge.h"
#include "datasets/tables/matrix.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_LINES_IN_QUOTES = 100 };

bool grx_edge_rows_init(grx_edge_rows *rows, grx_reader *reader) {
    *rows = (grx_edge_rows){.reader = reader};
    if (!grx_layout_detect(&rows->layout, reader))
        return false;
    if (rows->layout.other_format)
        return true;
    grx_span line = {"", 0};
    while (line.start && reader->input.line < rows->layout.header_line) {
        if (!grx_input_line(&line, &reader->input, reader->error))
            return false;
        reader->report->comment_lines += grx_starts_comment(line, reader->options);
    }
    return true;
}

void grx_edge_rows_clear(grx_edge_rows *rows) {
    free(rows->joined.text);
    free(rows->names[0].text);
    free(rows->names[1].text);
}

/* A quoted cell may span lines, as a spreadsheet's notes do. */
static bool join_quoted_lines(grx_edge_rows *rows, grx_span line) {
    grx_reader *reader = rows->reader;
    const uint64_t first_line = reader->input.line;
    for (size_t length = 0; line.start && reader->input.line - first_line < MAX_LINES_IN_QUOTES;) {
        if (!grx_grow(&rows->joined.text, &rows->joined.capacity, length + line.length + 1, 1,
                      reader->error))
            return false;
        memcpy(rows->joined.text + length, line.start, line.length);
        length += line.length;
        grx_row_split(&rows->row, (grx_span){rows->joined.text, length}, rows->layout.delimiter);
        if (!rows->row.open_quote)
            return true;
        rows->joined.text[length++] = '\n';
        if (!grx_input_line(&line, &reader->input, reader->error))
            return false;
    }
    reader->input.line = first_line;
    return grx_reader_fail(reader, "a quote is opened and never closed");
}

static bool take_name(grx_span *name, grx_edge_rows *rows, size_t side, size_t column) {
    *name = rows->row.fields[column];
    uint32_t id;
    uint64_t plain;
    if (rows->layout.whole_ids && !grx_span_to_integer(&plain, *name) &&
        grx_field_to_id(&id, *name))
        *name = grx_span_of(grx_name(&(grx_names){0}, id, &rows->digits[side]));
    const bool doubled = rows->row.quoted[column] && memchr(name->start, '"', name->length);
    if (!doubled && !rows->layout.bipartite)
        return true;
    grx_scratch *scratch = &rows->names[side];
    if (!grx_grow(&scratch->text, &scratch->capacity, name->length + 1, 1, rows->reader->error))
        return false;
    size_t length = 0;
    if (rows->layout.bipartite)
        scratch->text[length++] = side ? 'R' : 'L';
    for (size_t i = 0; i < name->length; i += doubled && name->start[i] == '"' ? 2 : 1)
        scratch->text[length++] = name->start[i];
    *name = (grx_span){scratch->text, length};
    return true;
}

static grx_span attribute_weight(grx_span attributes) {
    for (; attributes.length; attributes = grx_span_after(attributes, 1))
        if (grx_span_starts(attributes, "'weight':") ||
            grx_span_starts(attributes, "\"weight\":")) {
            grx_span value = grx_span_after(attributes, strlen("'weight':"));
            size_t length = 0;
            while (length < value.length && value.start[length] != ',' &&
                   value.start[length] != '}')
                length++;
            value = grx_span_trim((grx_span){value.start, length});
            const char *open = memchr(value.start, '(', value.length); /* np.float64(2.5) */
            if (open && grx_span_starts(value, "np.") && grx_span_ends(value, ")"))
                value = (grx_span){open + 1, (size_t)(value.start + value.length - open) - 2};
            return value;
        }
    return (grx_span){"", 0};
}

static bool take_weight(double *weight, grx_edge_rows *rows) {
    grx_reader *reader = rows->reader;
    grx_span text = grx_row_field(&rows->row, rows->layout.weight);
    if (!text.length)
        text = attribute_weight(rows->row.attributes);
    *weight = GRX_NO_WEIGHT;
    if (!text.length || reader->options->unweighted || grx_no_edge_spelt(weight, text, reader))
        return true;
    if (reader->hides_weights) {
        if (grx_entry_is_absent(text) || !grx_entry_value(weight, text))
            *weight = GRX_NO_WEIGHT;
        return true;
    }
    return grx_decimal_read(weight, &rows->layout.decimal, text, reader,
                            "--unweighted ignores weights, and --columns picks another column");
}

/* Rows of uneven width may be adjacency lists, or names with blanks or delimiters in them. */
static bool check_width(grx_edge_rows *rows) {
    const grx_row *row = &rows->row;
    const grx_layout *layout = &rows->layout;
    if (layout->widest && row->count > layout->widest && layout->delimiter != ' ')
        return grx_reader_fail(rows->reader,
                               "the row has %zu fields and the header has %zu; quote values that "
                               "hold the separator, or choose with --columns",
                               row->count, layout->widest);
    if (row->count == layout->width ||
        (layout->narrow_first_row && row->count == 3 && grx_span_is_number(row->fields[2])) ||
        rows->reader->options->columns || (layout->widest && layout->delimiter != ' '))
        return true;
    const bool optional_numbers =
        row->count <= 4 && layout->width <= 4 &&
        (layout->numeric ||
         (layout->weight != GRX_NO_COLUMN &&
          (row->count == 2 || grx_span_is_number(row->fields[2]))) ||
         rows->reader->options->unweighted || rows->reader->hides_weights);
    return optional_numbers ||
           grx_reader_fail(
               rows->reader,
               "the row has %zu fields and the first has %zu; quote names that hold "
               "separators; for adjacency lists without weights, say --format adjacency-list; "
               "for edges with attributes, name the ends with --columns",
               row->count, layout->width);
}

typedef enum { LINE_IS_DATA, LINE_IS_COMMENT, LINE_IS_EITHER } line_kind;

/* "#rust,#go" may be an edge between two hashtags. */
static line_kind classify_line(const grx_edge_rows *rows, grx_span text) {
    const grx_row *row = &rows->row;
    if (!grx_starts_comment(text, rows->reader->options))
        return LINE_IS_DATA;
    if (rows->reader->options->comments || rows->layout.numeric || text.length < 2 ||
        row->count != rows->layout.width || grx_is_blank(text.start[1]) ||
        text.start[1] == text.start[0] ||
        (!rows->layout.header_line && grx_classify_title(row->fields[0]) == GRX_TITLE_FROM))
        return LINE_IS_COMMENT;
    return rows->layout.header_line && rows->layout.delimiter != ' ' ? LINE_IS_DATA
                                                                     : LINE_IS_EITHER;
}

/* A row of units, or the header again where files were joined end to end. */
static bool continues_header(const grx_edge_rows *rows, grx_span text) {
    const grx_layout *layout = &rows->layout;
    if (!layout->header_line || !text.length)
        return false;
    if (rows->reader->input.line == layout->header_line + 1)
        return grx_row_is_units(&rows->row) &&
               (layout->whole_ids || layout->weight != GRX_NO_COLUMN);
    return !rows->reader->options->header && grx_span_equal(text, grx_span_of(layout->header));
}

static bool next_data_row(bool *found, grx_edge_rows *rows) {
    grx_reader *reader = rows->reader;
    for (;;) {
        grx_span line;
        if (!grx_input_line(&line, &reader->input, reader->error))
            return false;
        *found = line.start != NULL;
        if (!*found)
            return true;
        if (rows->layout.is_punctuated)
            line = grx_without_punctuation(line);
        const grx_span text = grx_span_trim(line);
        grx_row_split(&rows->row, line, rows->layout.delimiter);
        const line_kind kind = classify_line(rows, text);
        if (kind == LINE_IS_EITHER)
            return grx_reader_fail(
                reader,
                "'%.*s' could be a comment or an edge; say --comments '%c' or --comments none",
                GRX_SHOWN(text), text.start[0]);
        if (kind == LINE_IS_COMMENT)
            reader->report->comment_lines++;
        else if (rows->row.open_quote)
            return join_quoted_lines(rows, line);
        else if (continues_header(rows, text))
            reader->report->header_lines++;
        else if (rows->row.count)
            return true;
    }
}

bool grx_edge_rows_next(grx_edge_record *record, grx_edge_rows *rows) {
    const grx_layout *layout = &rows->layout;
    const grx_row *row = &rows->row;
    bool found;
    *record = (grx_edge_record){0};
    if (!next_data_row(&found, rows))
        return false;
    if (!found)
        return true;
    if (row->text_after_quote)
        return grx_reader_fail(rows->reader,
                               "text follows a closing quote; is --delimiter needed?");
    if (row->count == 1)
        return grx_reader_fail(
            rows->reader,
            "an edge needs two ends, and this row has one field: '%.*s'%s; for adjacency lists, "
            "say "
            "--format adjacency-list if each line starts with its vertex, and else --format tdzdd",
            GRX_SHOWN(row->fields[0]),
            rows->reader->records.count
                ? ""
                : "; --header yes skips a first row, and --delimiter names the separator");
    if (!grx_row_field(row, layout->from).length || !grx_row_field(row, layout->to).length)
        return grx_reader_fail(
            rows->reader, "an edge needs two ends, and column %zu is empty",
            1 + (grx_row_field(row, layout->from).length ? layout->to : layout->from));
    return check_width(rows) && take_name(&record->u, rows, 0, layout->from) &&
           take_name(&record->v, rows, 1, layout->to) && take_weight(&record->weight, rows);
}

/* Up to nine digits with no leading zero. The buffer's closing NUL stops the scan. */
static const char *scan_id(grx_vertex *id, const char *start) {
    const char *at = start;
    uint32_t value = 0;
    for (uint32_t digit; (digit = (uint32_t)(unsigned char)*at - '0') < 10; at++)
        value = value * 10 + digit;
    *id = value;
    return (size_t)(at - start) - 1 < 9 && (*start != '0' || at == start + 1) ? at : NULL;
}

size_t grx_edge_rows_next_plain(grx_edge *edges, size_t room, grx_edge_rows *rows) {
    const grx_layout *layout = &rows->layout;
    if (layout->from != 0 || layout->to != 1 || layout->width != 2 || layout->bipartite)
        return 0;
    grx_input *input = &rows->reader->input;
    const char delimiter = layout->delimiter, other = (char)(delimiter == ' ' ? '\t' : delimiter);
    const char *line = input->buffer + input->begin;
    size_t count = 0;
    for (; count < room; count++) {
        const char *at = scan_id(&edges[count].u, line);
        if (!at || (*at != delimiter && *at != other) || !(at = scan_id(&edges[count].v, at + 1)))
            break;
        at += *at == ' ';
        at += *at == '\r';
        if (*at != '\n')
            break;
        line = at + 1;
    }
    input->begin = (size_t)(line - input->buffer);
    input->line += count;
    return count;
}
