/* Tables of numbers that would read as an edge list, and are something else. */
#include "datasets/formats/sample.h"

#include <string.h>

/* Square after `labels` columns of row names, and either all 0 and 1 or zero on the diagonal. */
static bool is_matrix(grx_sample *s, size_t first, size_t labels, size_t width) {
    const size_t rows = s->count - first;
    if (first >= s->count || rows < 3 ||
        (rows + labels != width && !(s->count == GRX_SAMPLE_ROWS && width > rows)))
        return false;
    bool binary = true, hollow = true;
    for (size_t i = 0; i < rows; i++) {
        const grx_row *row = grx_sample_row(s, first + i);
        for (size_t column = labels; column < width; column++) {
            double entry;
            if (!grx_span_to_real(&entry, grx_row_field(row, column)))
                return false;
            binary &= entry == 0 || entry == 1;
            hollow &= column - labels != i || entry == 0;
        }
    }
    return binary || hollow;
}

/* pandas writes the column numbers above a matrix. */
static bool counts_columns(const grx_row *row) {
    for (size_t column = 0; column < row->count; column++) {
        uint64_t number;
        if (row->fields[column].length && !(grx_span_to_integer(&number, row->fields[column]) &&
                                            number + !row->fields[0].length == column))
            return false;
    }
    return true;
}

static bool is_adjacency_list(grx_sample *s) {
    uint64_t widths = 0, previous = 0;
    bool ascending = true, colons = s->first_data < s->count;
    for (size_t i = s->first_data; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        const grx_span first = grx_row_field(row, 0);
        uint64_t vertex;
        colons &= grx_span_ends(first, ":");
        ascending &=
            grx_span_to_integer(&vertex, first) && (i == s->first_data || vertex > previous);
        previous = vertex;
        widths |= UINT64_C(1) << (row->count < 63 ? row->count : 63);
    }
    return colons || (ascending && __builtin_popcountll(widths) > 2);
}

const char *grx_other_shape(grx_sample *s, const grx_layout *layout) {
    const grx_span first = grx_row_field(grx_sample_row(s, s->first_data), 0);
    if (grx_span_starts(first, "(") && !s->row.quoted[0] && !memchr(first.start, ')', first.length))
        return "Python tuples";
    const size_t first_row = s->first_data + counts_columns(&s->row);
    for (size_t labels = 0; labels < 2; labels++)
        if (is_matrix(s, s->first_data, labels, layout->width) ||
            is_matrix(s, first_row, labels, layout->width))
            return "an adjacency matrix";
    return !layout->widest && is_adjacency_list(s) ? "adjacency lists" : NULL;
}
