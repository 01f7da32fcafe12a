#include "datasets/parsing/no_edge.h"
#include "datasets/tables/matrix.h"
#include "datasets/tables/shape.h"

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
    if (layout->weight != GRX_NO_COLUMN && !reader->hides_weights)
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
    if (reader->options->columns || reader->options->unweighted || reader->hides_weights ||
        s->declares_weights)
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

static void mention_assumptions(grx_sample *s, const grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    if (s->declares_edges || s->marked_headerless || s->first_data == s->count)
        return;
    if (s->is_punctuated)
        grx_reader_assume(reader,
                          "the punctuation around each row is left out (--text-names keeps it)");
    if (s->ends_titled)
        return;
    if (s->first_data && !options->header &&
        !(options->columns && !grx_is_digit(options->columns[0])))
        grx_reader_assume(reader, "the row '%.*s' is taken for a %s",
                          GRX_SHOWN(grx_span_trim(s->lines[s->first_data - 1])),
                          s->is_counted ? "count (--header yes confirms it)"
                                        : "header (--header no keeps it)");
    size_t widest = 0;
    for (size_t i = s->first_data; i < s->count; i++) {
        const size_t width = grx_sample_row(s, i)->count;
        widest = width > widest ? width : widest;
    }
    if (widest > 2 && !options->columns)
        grx_reader_assume(reader,
                          "columns %zu and %zu of %zu are taken for the ends (--columns FROM,TO "
                          "picks others, and --format another shape)",
                          layout->from + 1, layout->to + 1, widest);
}

/* Whether some sampled cell of the column may mean no edge, and all are numbers or the like. */
static bool holds_marker(grx_sample *s, size_t column, const grx_reader *reader) {
    bool found = false;
    for (size_t i = s->first_data; i < s->count; i++) {
        const grx_span text = grx_row_field(grx_sample_row(s, i), column);
        double value = NAN;
        if (!grx_no_edge_spelt(&value, text, reader) && !grx_entry_value(&value, text))
            return false;
        found |= reader->no_edge.text ? value == reader->no_edge.value
                                      : !grx_entry_is_absent(text) && value <= 0;
    }
    return found;
}

/* A column that is not the weight, such as "tie", may still say which pairs are edges. */
static void peek_at_column(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    const bool given = reader->no_edge.text != NULL;
    if (given ? isnan(reader->no_edge.value)
              : reader->options->columns || !reader->is_guessed_table)
        return;
    if (layout->weight != GRX_NO_COLUMN) {
        if (given || holds_marker(s, layout->weight, reader))
            grx_reader_peek_at_weights(reader);
        return;
    }
    size_t column = layout->to + 1;
    while (column < layout->width && (column == layout->from || !holds_marker(s, column, reader)))
        column++;
    if (column >= layout->width)
        column = given ? spare_numbers(s, layout) : GRX_NO_COLUMN;
    if (column == GRX_NO_COLUMN)
        return;
    layout->weight = column;
    grx_reader_peek_at_weights(reader);
    reader->hides_weights = true;
    if (given)
        grx_reader_assume(reader,
                          "--no-edge goes by column %zu (--columns FROM,TO,WEIGHT picks another)",
                          column + 1);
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
    layout->is_punctuated = s.is_punctuated;
    layout->header_line = s.has_separator_line;
    grx_find_header(&s, layout, reader);
    if (!grx_choose_columns(&s, layout, reader) || !grx_find_shape(&s, layout, reader))
        return false;
    if (layout->other_format)
        return true;
    layout->has_weights = layout->weight != GRX_NO_COLUMN;
    mention_assumptions(&s, layout, reader);
    mention_weights(&s, layout, reader);
    peek_at_column(&s, layout, reader);
    if (reader->options->unweighted)
        layout->weight = GRX_NO_COLUMN;
    layout->numeric = grx_sample_is_numeric(&s, s.first_data, layout->from) &&
                      grx_sample_is_numeric(&s, s.first_data, layout->to);
    layout->whole_ids = !options->text_names && all_ends_are_ids(&s, layout);
    layout->decimal = grx_decimal_start(options, s.delimiter);
    for (size_t i = s.first_data; layout->weight != GRX_NO_COLUMN && i < s.count; i++)
        grx_decimal_see(&layout->decimal, grx_row_field(grx_sample_row(&s, i), layout->weight));
    note_decisions(&s, layout, reader);
    reader->directed |= has_directed_rows(&s, layout);
    return true;
}

bool grx_is_plainly_edges(char *text, size_t length) {
    grx_read_report report = {0};
    grx_error error;
    grx_reader reader = {.input = {.end = length, .ended = true},
                         .options = &(const grx_read_options){0},
                         .no_edge.value = NAN,
                         .report = &report,
                         .error = &error};
    reader.input.buffer = text;
    grx_layout layout;
    return grx_layout_detect(&layout, &reader) && !layout.other_format && !layout.header_line &&
           !layout.is_punctuated;
}
