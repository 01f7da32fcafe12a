#include "datasets/formats/sample.h"

#include <string.h>

/* "1,500" may be either; "1,5", "0,500" and a semicolon file settle it. Between semicolons, "1.500"
 * is as open until some weight has a point that cannot mark thousands. */
static void choose_decimal_mark(grx_sample *s, grx_layout *layout) {
    bool decimal_point = false;
    for (size_t i = s->first_data; i < s->count; i++) {
        const grx_span field = grx_row_field(grx_sample_row(s, i), layout->weight);
        const char *comma = memchr(field.start, ',', field.length);
        if (comma && !memchr(comma, '.', (size_t)(field.start + field.length - comma)))
            layout->decimal_comma |= s->delimiter == ';' || field.start[0] == '0' ||
                                     (field.start + field.length - comma) % 4 != 0;
        else if (grx_span_contains(field, "."))
            decimal_point |= !grx_may_be_thousands(field, '.');
    }
    layout->points_unclear = s->delimiter == ';' && !layout->decimal_comma && !decimal_point;
}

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

static void note_decisions(const grx_layout *layout, grx_reader *reader) {
    if (layout->width > 2)
        grx_reader_note(reader,
                        "the ends are columns %zu and %zu of %zu (--columns chooses others)",
                        layout->from + 1, layout->to + 1, layout->width);
    if (layout->weight != GRX_NO_COLUMN)
        grx_reader_note(reader, "column %zu is the weight%s (--unweighted ignores it)",
                        layout->weight + 1, layout->decimal_comma ? ", with decimal commas" : "");
    if (layout->bipartite)
        grx_reader_note(reader, "bipartite: the first column's vertices are named L1, L2, ... and "
                                "the second's R1, R2, ...");
}

bool grx_layout_detect(grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    *layout = (grx_layout){.to = 1, .weight = GRX_NO_COLUMN, .width = 2};
    grx_sample s = {0};
    if (!grx_sample_take(&s, layout, reader))
        return false;
    layout->delimiter = s.delimiter;
    grx_find_header(&s, layout, reader);
    if (!grx_choose_columns(&s, layout, reader))
        return false;
    const char *shape =
        options->columns || s.marked_headerless ? NULL : grx_other_shape(&s, layout);
    if (shape)
        return grx_reader_fail(
            reader, "this looks like %s, and not a list of edges; if it is one, say --columns 1,2",
            shape);
    if (options->unweighted)
        layout->weight = GRX_NO_COLUMN;
    layout->numeric = grx_sample_is_numeric(&s, s.first_data, layout->from) &&
                      grx_sample_is_numeric(&s, s.first_data, layout->to);
    layout->whole_ids = !options->text_names && all_ends_are_ids(&s, layout);
    if (options->decimal)
        layout->decimal_comma = strcmp(options->decimal, "comma") == 0;
    else
        choose_decimal_mark(&s, layout);
    note_decisions(layout, reader);
    return true;
}
