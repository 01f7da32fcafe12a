#include "datasets/formats/readings.h"

#include <stdio.h>

static bool all_ends_are_ids(grx_sample *s, const grx_layout *layout) {
    uint32_t id;
    for (size_t i = s->first_data; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        if (!grx_row_is_units(row) && (!grx_field_to_id(&id, grx_row_field(row, layout->from)) ||
                                       !grx_field_to_id(&id, grx_row_field(row, layout->to))))
            return false;
    }
    return true;
}

static void note_decisions(const grx_sample *s, const grx_layout *layout, grx_reader *reader) {
    grx_note_delimiter(reader, s->delimiter);
    reader->report->header_lines = s->first_data;
    if (s->first_data) {
        const grx_span last = grx_span_trim(s->lines[s->first_data - 1]);
        grx_reader_note(reader, "skipped %zu line%s above the data, ending with '%.*s'",
                        s->first_data, s->first_data == 1 ? "" : "s", GRX_SHOWN(last));
    }
    if (layout->width > 2)
        grx_reader_note(reader,
                        "the ends are columns %zu and %zu of %zu (--columns chooses others)",
                        layout->from + 1, layout->to + 1, layout->width);
    if (layout->weight != GRX_NO_COLUMN)
        grx_reader_note(reader, "column %zu is the weight%s (--unweighted ignores it)",
                        layout->weight + 1, layout->decimal.comma ? ", with decimal commas" : "");
    if (layout->bipartite)
        grx_reader_note(reader, "bipartite: the first column's vertices are named L1, L2, ... and "
                                "the second's R1, R2, ...");
}

/* The first column after the ends that holds numbers, or GRX_NO_COLUMN. */
static size_t spare_numbers(grx_sample *s, const grx_layout *layout) {
    for (size_t column = layout->to + 1; column < layout->width; column++)
        if (column != layout->from && grx_sample_is_numeric(s, s->first_data, column))
            return column;
    return GRX_NO_COLUMN;
}

static void mention_weights(grx_sample *s, const grx_layout *layout, grx_reader *reader) {
    if (reader->options->columns || reader->options->unweighted || s->declares_weights)
        return;
    const bool taken = layout->weight != GRX_NO_COLUMN;
    const size_t column = taken ? layout->weight : spare_numbers(s, layout);
    if (column == GRX_NO_COLUMN)
        return;
    const grx_row *titles = grx_sample_titles(s, layout);
    const size_t row_names = layout->widest > titles->cells && titles->count ? 1 : 0;
    const grx_span title = grx_row_field(titles, column - row_names);
    char name[72] = "";
    if (title.length)
        snprintf(name, sizeof name, " ('%.*s')", GRX_SHOWN(title));
    if (!taken)
        grx_reader_assume_of_weights(
            reader, "column %zu%s is unread (--columns %zu,%zu,%zu makes it the weight)",
            column + 1, name, layout->from + 1, layout->to + 1, column + 1);
    else if (!grx_span_starts(title, "weight") && !grx_span_starts(title, "重み"))
        grx_reader_assume_of_weights(reader,
                                     "column %zu%s is taken for weights (--unweighted ignores it)",
                                     column + 1, name);
}

/* Gephi's edge tables have a column "Type". */
static bool has_directed_rows(grx_sample *s, const grx_layout *layout) {
    const size_t column = grx_column_named(grx_sample_titles(s, layout), grx_span_of("Type"));
    for (size_t i = s->first_data; column != GRX_NO_COLUMN && i < s->count; i++)
        if (grx_span_is(grx_row_field(grx_sample_row(s, i), column), "Directed"))
            return true;
    return false;
}

bool grx_layout_detect(grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    *layout = (grx_layout){.to = 1, .weight = GRX_NO_COLUMN, .width = 2};
    grx_sample s = {0};
    if (!grx_sample_take(&s, reader))
        return false;
    layout->delimiter = s.delimiter;
    layout->bipartite = s.bipartite;
    layout->header_line = s.has_separator_line;
    grx_find_header(&s, layout, reader);
    if (!grx_choose_columns(&s, layout, reader) || !grx_weigh_readings(&s, layout, reader))
        return false;
    if (layout->other_format)
        return true;
    if (options->unweighted)
        layout->weight = GRX_NO_COLUMN;
    layout->numeric = grx_sample_is_numeric(&s, s.first_data, layout->from) &&
                      grx_sample_is_numeric(&s, s.first_data, layout->to);
    layout->whole_ids = !options->text_names && all_ends_are_ids(&s, layout);
    layout->decimal = grx_decimal_start(options, s.delimiter);
    for (size_t i = s.first_data; layout->weight != GRX_NO_COLUMN && i < s.count; i++)
        grx_decimal_see(&layout->decimal, grx_row_field(grx_sample_row(&s, i), layout->weight));
    note_decisions(&s, layout, reader);
    mention_weights(&s, layout, reader);
    reader->directed |= has_directed_rows(&s, layout);
    return true;
}

bool grx_is_plainly_edges(char *text, size_t length) {
    grx_read_report report = {0};
    grx_error error;
    grx_reader reader = {.input = {.end = length, .ended = true, .line_end = '\n'},
                         .options = &(const grx_read_options){0},
                         .report = &report,
                         .error = &error};
    reader.input.buffer = text;
    grx_layout layout;
    return grx_layout_detect(&layout, &reader) && !layout.other_format && !layout.header_line;
}
