/* Chooses the columns of an edge list that hold the ends and the weight. */
#include "datasets/tables/sample.h"

/* What every sampled row of data has in common. */
typedef struct {
    size_t blank_columns, narrowest, widest; /* the blank ones are on the left of a sheet */
    bool third_is_number, third_has_fraction, numbered, arrows, marked;
} traits;

static traits survey(grx_sample *s, grx_layout *layout) {
    const bool any = s->first_data < s->count;
    traits t = {.blank_columns = any ? GRX_MAX_FIELDS : 0,
                .narrowest = SIZE_MAX,
                .numbered = any,
                .arrows = any,
                .marked = any};
    for (size_t i = s->count; i-- > s->first_data;) {
        const grx_row *row = grx_sample_row(s, i);
        const grx_span first = grx_row_field(row, 0), second = grx_row_field(row, 1),
                       third = grx_row_field(row, 2);
        size_t blank = 0;
        while (blank + 2 < row->count && !row->fields[blank].length)
            blank++;
        uint64_t number;
        uint32_t id;
        layout->narrow_first_row = row->count == 2 && t.narrowest > 2 && i + 1 < s->count;
        layout->width = row->count;
        t.narrowest = row->count < t.narrowest ? row->count : t.narrowest;
        t.widest = row->count > t.widest ? row->count : t.widest;
        t.blank_columns = blank < t.blank_columns ? blank : t.blank_columns;
        if (third.length && !grx_is_missing_value(third))
            t.third_is_number = grx_is_numeric(third);
        t.third_has_fraction |= grx_span_is_number(third) && !grx_field_to_id(&id, third) &&
                                grx_span_contains(third, ".");
        t.numbered &= grx_span_to_integer(&number, first) && number == i - s->first_data + 1;
        t.arrows &= third.length && (grx_span_is(second, "->") || grx_span_is(second, "--"));
        t.marked &= s->count > s->first_data + 1 && grx_span_is(first, "e") &&
                    grx_span_to_integer(&number, second) && grx_span_to_integer(&number, third);
    }
    return t;
}

static bool use_given_columns(grx_layout *layout, const grx_row *header, size_t widest,
                              grx_reader *reader) {
    grx_row given;
    grx_row_split(&given, grx_span_of(reader->options->columns), ',');
    if (given.count < 2 || given.count > 3)
        return grx_fail(reader->error, GRX_INVALID,
                        "--columns takes FROM,TO or FROM,TO,WEIGHT, not '%s'",
                        reader->options->columns);
    size_t *const columns[] = {&layout->from, &layout->to, &layout->weight};
    for (size_t i = 0; i < given.count; i++) {
        uint64_t number;
        *columns[i] = grx_span_to_integer(&number, given.fields[i])
                          ? number - 1
                          : grx_column_named(header, given.fields[i]);
        if (*columns[i] >= widest && *columns[i] >= header->count)
            return grx_reader_fail(reader, "--columns names '%.*s', and there is no such column",
                                   GRX_SHOWN(given.fields[i]));
    }
    return true;
}

static void use_titled_columns(grx_sample *s, grx_layout *layout, const grx_row *header,
                               const traits *t) {
    size_t from = grx_column_titled(header, GRX_TITLE_FROM),
           to = grx_column_titled(header, GRX_TITLE_TO);
    if (from == GRX_NO_COLUMN || to == GRX_NO_COLUMN) {
        from = grx_column_named(header, grx_span_of("u"));
        to = grx_column_named(header, grx_span_of("v"));
    }
    /* "start" after two other columns may be a time, and "id" may be a vertex's as well as a row's.
     */
    const bool titled =
        from != GRX_NO_COLUMN && to != GRX_NO_COLUMN &&
        !(from >= 2 && !t->blank_columns && grx_span_starts(header->fields[from], "start"));
    const bool indexed = header->count > 2 && !grx_span_is(header->fields[0], "id") &&
                         grx_classify_title(header->fields[0]) == GRX_TITLE_INDEX &&
                         grx_classify_title(header->fields[2]) != GRX_TITLE_WEIGHT;
    s->ends_titled = titled;
    layout->from = titled ? from : t->blank_columns ? t->blank_columns : indexed;
    layout->to = titled ? to : layout->from + 1;
    layout->weight = grx_column_titled(header, GRX_TITLE_WEIGHT);
    if (layout->weight == layout->from || layout->weight == layout->to)
        layout->weight = GRX_NO_COLUMN;
    layout->widest = header->cells > header->count ? header->cells : header->count;
    /* R's write.table gives no title to its column of row names. */
    if (layout->width == header->count + 1 && layout->widest == header->count &&
        (t->numbered || header->quoted[0]) && layout->delimiter != ',' &&
        !(header->count == 2 && t->third_has_fraction)) {
        layout->from++;
        layout->to++;
        layout->widest++;
        layout->weight += layout->weight != GRX_NO_COLUMN;
    } else if (header->count == 2 && layout->delimiter == ' ' && t->third_is_number) {
        layout->weight = 2;
    }
}

bool grx_choose_columns(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    const traits t = survey(s, layout);
    if (reader->options->columns) {
        const bool has_header = s->first_data && layout->header_settled;
        const grx_row *header = grx_sample_row(s, has_header ? s->first_data - 1 : s->count);
        return use_given_columns(layout, header, t.widest, reader);
    }
    const grx_row *header = grx_sample_titles(s, layout);
    if (header->count) {
        use_titled_columns(s, layout, header, &t);
        return true;
    }
    layout->from = t.marked ? 1 : t.blank_columns;
    layout->to = t.arrows ? 2 : layout->from + 1;
    s->ends_titled = t.marked || (t.arrows && t.widest == 3);
    if (t.third_is_number && layout->to == 1)
        layout->weight = 2;
    return true;
}
