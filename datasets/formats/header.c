/* Finds the titles and the header above an edge list's data. */
#include "datasets/formats/sample.h"

#include <string.h>

static bool names_the_ends(const grx_row *row, const char *columns) {
    const grx_span first = {columns, columns ? strcspn(columns, ",") : 0};
    if (columns && !grx_span_is_number(first))
        return grx_column_named(row, first) != GRX_NO_COLUMN;
    return grx_column_titled(row, GRX_TITLE_FROM) != GRX_NO_COLUMN &&
           grx_column_titled(row, GRX_TITLE_TO) != GRX_NO_COLUMN;
}

static bool is_word(grx_span field) {
    return field.length && !grx_is_numeric(field) && !grx_is_missing_value(field);
}

/* Whether the row has words where all the rows below have numbers. */
static bool heads_numbers(grx_sample *s, size_t index, size_t width) {
    const grx_row *row = grx_sample_row(s, index);
    const bool third_is_word = is_word(grx_row_field(row, 2));
    const bool above_row_numbers = third_is_word && !row->fields[0].length;
    if (grx_is_numeric(grx_row_field(row, 0)) ||
        (grx_is_numeric(grx_row_field(row, 1)) && !third_is_word && row->count <= width))
        return false;
    return (grx_sample_is_numeric(s, index + 1, 0) &&
            (above_row_numbers || grx_sample_is_numeric(s, index + 1, 1))) ||
           (third_is_word && grx_sample_is_numeric(s, index + 1, 2));
}

static size_t filled_fields(const grx_row *row) {
    size_t filled = 0;
    for (size_t column = 0; column < row->count; column++)
        filled += row->fields[column].length > 0;
    return filled;
}

static bool starts_numeric_data(const grx_row *row, char delimiter) {
    const bool first = grx_is_numeric(grx_row_field(row, 0)),
               second = grx_is_numeric(grx_row_field(row, 1));
    return (first && (second || row->count == 1)) ||
           (second && row->count == 2 && delimiter != ' ');
}

/* The last of these rows is the header, if it has titles. */
static size_t count_rows_above_data(grx_sample *s, grx_layout *layout,
                                    const grx_read_options *options) {
    layout->header_settled = true;
    if (options->header ? strcmp(options->header, "no") == 0 : s->marked_headerless)
        return 0;
    const size_t width = filled_fields(grx_sample_row(s, s->count - 1));
    size_t titles = 0;
    for (size_t i = 0, full_rows = 0; i < s->count && i < GRX_MAX_TITLE_ROWS; i++) {
        const grx_row *row = grx_sample_row(s, i);
        if (starts_numeric_data(row, s->delimiter))
            break;
        const size_t filled = filled_fields(row);
        const bool is_caption = s->delimiter != ' ' ? filled < 2 : filled > width + 1;
        const bool titled =
            names_the_ends(row, options->columns) && !(s->delimiter == ' ' && is_caption);
        /* Below rows as wide as itself, "start end" is an edge like them, but "source,target" is
         * not. */
        const bool plainly = s->delimiter != ' ' && (grx_span_is(grx_row_field(row, 0), "source") ||
                                                     grx_span_is(grx_row_field(row, 0), "from"));
        if ((titled && (!full_rows || width > 2 || plainly)) ||
            (heads_numbers(s, i, width) && (!full_rows || s->count > 2 * i + 2)))
            return i + 1;
        if (is_caption && titles == i && i + 2 < s->count && (s->delimiter != ' ' || i == 0))
            titles++;
        full_rows += filled == width;
    }
    layout->header_settled = options->header != NULL;
    return options->header && titles < s->count ? titles + 1 : titles;
}

void grx_find_header(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    s->first_data = count_rows_above_data(s, layout, reader->options);
    if (!s->first_data)
        return;
    const grx_span last = grx_span_trim(s->lines[s->first_data - 1]);
    layout->header_line = s->numbers[s->first_data - 1];
    reader->report->header_lines = s->first_data;
    if (last.length < sizeof layout->header)
        memcpy(layout->header, last.start, last.length);
    grx_reader_note(reader, "skipped %zu line%s above the data, ending with '%.*s'", s->first_data,
                    s->first_data == 1 ? "" : "s", GRX_SHOWN(last));
}
