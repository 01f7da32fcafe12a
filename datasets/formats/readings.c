/* Weighs the readings of a table against each other. One that fits alone is read; if two fit, the
 * user is asked. */
#include "datasets/formats/readings.h"

#include "algorithms/core/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void grx_propose(grx_scales *scales, grx_fit fit, const char *format, const char *advice, ...) {
    if (fit == GRX_FIT_NONE || scales->count == GRX_COUNT(scales->readings))
        return;
    grx_reading *reading = &scales->readings[scales->count++];
    *reading = (grx_reading){.fit = fit, .format = format};
    va_list arguments;
    va_start(arguments, advice);
    vsnprintf(reading->advice, sizeof reading->advice, advice, arguments);
    va_end(arguments);
}

static void measure_widths(grx_scales *scales) {
    grx_sample *s = scales->sample;
    scales->narrowest = scales->layout->width;
    for (size_t i = s->first_data; i < s->count; i++) {
        const size_t width = grx_sample_row(s, i)->count;
        if (width != scales->layout->width && !scales->first_uneven)
            scales->first_uneven = i;
        scales->narrowest = width < scales->narrowest ? width : scales->narrowest;
        scales->widest = width > scales->widest ? width : scales->widest;
    }
}

/* NetworkX writes names as they are, so that blanks in them make more than two fields. */
static void weigh_unquoted_names(grx_scales *scales) {
    grx_sample *s = scales->sample;
    const grx_row *row = grx_sample_row(s, s->first_data);
    const grx_span first = grx_row_field(row, 0);
    if (grx_span_starts(first, "(") && !row->quoted[0] && !memchr(first.start, ')', first.length))
        grx_propose(
            scales, GRX_FIT_EXACT, NULL,
            "for Python tuples, give each vertex a plain name, and write one edge on each line");
    else if (s->delimiter == ' ' && row->attributes.length && row->count > 2 &&
             !grx_sample_is_numeric(s, s->first_data, 2))
        grx_propose(scales, GRX_FIT_EXACT, NULL, GRX_SPACED_NAMES);
}

/* "u k" above k lines with a neighbour each, as NetworkX writes it. */
static void weigh_multiline_lists(grx_scales *scales) {
    grx_sample *s = scales->sample;
    uint64_t owed = 0, vertices = 0, bare = 0, weighted = 0;
    for (size_t i = 0; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        if (owed) {
            owed--;
            bare += row->count == 1 || grx_span_starts(grx_row_field(row, 1), "{");
            weighted += row->count == 2 && grx_is_numeric(row->fields[1]) &&
                        grx_span_contains(row->fields[1], ".");
            if (bare + weighted + vertices != i + 1)
                return;
        } else if (row->count == 2 && grx_span_to_integer(&owed, row->fields[1])) {
            vertices++;
        } else {
            return;
        }
    }
    if (bare + weighted && (s->is_whole ? !owed && vertices > 2 : vertices > 0))
        grx_propose(scales, GRX_FIT_POSSIBLE, NULL,
                    "for NetworkX's multiline adjacency list, save it with write_edgelist or "
                    "write_adjlist");
}

/* PyTorch Geometric's edge_index: the first ends in one row, and the second ends in the next. */
static void weigh_transposed(grx_scales *scales) {
    grx_sample *s = scales->sample;
    const size_t rows = s->count - s->first_data, width = scales->widest;
    if (!s->is_whole || rows < 2 || rows > 3 || width <= rows || scales->narrowest != width ||
        scales->layout->widest)
        return;
    const grx_row top = *grx_sample_row(s, s->first_data),
                  *next = grx_sample_row(s, s->first_data + 1);
    size_t met_again = 0; /* of the fields that edges would have as attributes */
    for (size_t column = 2; column < width; column++) {
        if (grx_span_equal(top.fields[column], next->fields[column]) && width < 6)
            return;
        met_again += grx_column_named(next, top.fields[column]) != GRX_NO_COLUMN ||
                     grx_column_named(&top, top.fields[column]) < column;
        met_again += grx_column_named(&top, next->fields[column]) != GRX_NO_COLUMN ||
                     grx_column_named(next, next->fields[column]) < column;
    }
    if (width >= 3 * rows || (rows == 2 && met_again > grx_is_numeric(top.fields[2])))
        grx_propose(scales, GRX_FIT_POSSIBLE, NULL,
                    "for an edge in each column of these %zu rows, transpose the table", rows);
}

static bool weigh_shapes(grx_scales *scales) {
    grx_weigh_matrix(scales);
    if (scales->sample->ends_titled)
        return true;
    weigh_unquoted_names(scales);
    weigh_multiline_lists(scales);
    weigh_transposed(scales);
    return grx_weigh_lists(scales);
}

/* Only with an option under which the rows do read as edges. */
static void advise_on_edges(char *advice, size_t size, const grx_scales *scales) {
    const grx_layout *layout = scales->layout;
    if (scales->narrowest < 2)
        return;
    const bool uneven = scales->narrowest != scales->widest;
    if (!scales->ends_in_doubt && !scales->sample->ends_open && !uneven) {
        grx_add_clause(advice, size, "for an edge in each row, say --format edgelist");
        return;
    }
    char weight[24] = "";
    if (layout->weight != GRX_NO_COLUMN)
        snprintf(weight, sizeof weight, ",%zu", layout->weight + 1);
    grx_add_clause(
        advice, size,
        "for an edge in each row, from column %zu to column %zu, say --columns %zu,%zu%s",
        layout->from + 1, layout->to + 1, layout->from + 1, layout->to + 1, weight);
    if (uneven && layout->delimiter == ' ' &&
        !grx_sample_is_numeric(scales->sample, scales->sample->first_data, 0))
        grx_add_clause(advice, size, GRX_SPACED_NAMES);
}

static bool ask(const grx_scales *scales, const char *advice) {
    grx_reader *reader = scales->reader;
    if (!scales->first_uneven)
        return grx_reader_fail(reader, "the table is not plainly a list of edges: %s", advice);
    const size_t width = grx_sample_row(scales->sample, scales->first_uneven)->count;
    reader->input.line = scales->sample->numbers[scales->first_uneven];
    return grx_reader_fail(reader, "the row has %zu field%s and the first has %zu: %s", width,
                           width == 1 ? "" : "s", scales->layout->width, advice);
}

static bool decide(const grx_scales *scales, grx_layout *layout) {
    grx_fit bar = GRX_FIT_POSSIBLE;
    for (size_t i = 0; i < scales->count; i++)
        if (scales->readings[i].fit == GRX_FIT_EXACT)
            bar = GRX_FIT_EXACT;
    char advice[800] = "";
    const grx_reading *last = NULL;
    size_t left = 0;
    for (size_t i = 0; i < scales->count; i++)
        if (scales->readings[i].fit >= bar) {
            last = &scales->readings[i];
            left++;
            GRX_ADD_CLAUSE(advice, "%s", last->advice);
        }
    if (left == 1 && last->format && last->fit >= GRX_FIT_LIKELY) {
        if (last->fit == GRX_FIT_LIKELY)
            grx_reader_assume(scales->reader, "the table was read as --format %s", last->format);
        layout->other_format = last->format;
        return true;
    }
    if (bar < GRX_FIT_EXACT)
        advise_on_edges(advice, sizeof advice, scales);
    return ask(scales, advice);
}

bool grx_weigh_readings(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    if (options->columns || s->marked_headerless || s->declares_edges || !s->count)
        return true;
    grx_scales scales = {.sample = s, .layout = layout, .reader = reader};
    measure_widths(&scales);
    if (!options->format && !weigh_shapes(&scales))
        return false;
    if (!s->ends_titled && !grx_weigh_columns(&scales))
        return false;
    if (scales.count)
        return decide(&scales, layout);
    return !s->ends_open ||
           grx_reader_fail(reader,
                           "the header '%.100s' leaves open which columns are the ends; name "
                           "them with --columns FROM,TO",
                           layout->header);
}
