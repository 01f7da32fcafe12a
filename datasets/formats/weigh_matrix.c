/* Evidence that a table is an adjacency matrix. */
#include "datasets/formats/matrix.h"
#include "datasets/formats/readings.h"

typedef struct {
    size_t rows, columns; /* that were looked at */
    bool numeric, binary, hollow, even;
    uint64_t balance;
    size_t zeros[3];  /* in the first column, the second, and the others */
    size_t loops;     /* rows whose first two entries agree */
    size_t fractions; /* among those entries */
    size_t rows_of_two, nonzeros[GRX_MAX_FIELDS]; /* the latter by column */
} entries;

static void see_row(entries *e, const grx_row *row, size_t index, size_t skipped) {
    double first = 0;
    size_t nonzeros = 0;
    for (size_t k = 0; k < e->columns; k++) {
        double value = 0;
        e->numeric &= grx_entry_value(&value, grx_row_field(row, skipped + k));
        e->binary &= value == 0 || value == 1;
        e->hollow &= k != index || value == 0;
        e->zeros[k < 2 ? k : 2] += value == 0;
        e->loops += k == 1 && value == first;
        e->fractions += k < 2 && (value < 0 || value != floor(value));
        e->nonzeros[k] += value != 0;
        nonzeros += value != 0;
        if (value != 0 && k < e->rows && index < e->columns)
            e->balance += grx_imbalance((grx_edge){(grx_vertex)index, (grx_vertex)k}, value);
        first = k ? first : value;
    }
    e->rows_of_two += nonzeros == 2;
}

static entries survey(grx_sample *s, const grx_matrix_frame *frame) {
    const size_t skipped = frame->margin + frame->has_labels;
    const size_t visible = skipped < GRX_MAX_FIELDS ? GRX_MAX_FIELDS - skipped : 0;
    entries e = {.rows = s->count - frame->first_row,
                 .columns = frame->columns < visible ? frame->columns : visible,
                 .numeric = true,
                 .binary = true,
                 .hollow = true,
                 .even = true};
    for (size_t i = 0; i < e.rows && e.numeric; i++) {
        const grx_row *row = grx_sample_row(s, frame->first_row + i);
        e.even &= row->cells >= skipped + e.columns || row->cells == skipped + i + 1;
        see_row(&e, row, i, skipped);
    }
    return e;
}

/* Two ends for each edge, along the rows or along the columns. */
static bool may_be_incidence(const entries *e, bool whole) {
    bool columns_of_two = true;
    for (size_t k = 0; k < e->columns; k++)
        columns_of_two &= whole ? e->nonzeros[k] == 2 : e->nonzeros[k] <= 2;
    return columns_of_two || e->rows_of_two == e->rows;
}

static bool is_sparse(const entries *e) {
    const size_t in_ends = e->zeros[0] + e->zeros[1];
    return 4 * in_ends >= 2 * e->rows && 4 * e->zeros[2] >= (e->columns - 2) * e->rows &&
           e->zeros[2] > 1 && (e->loops || e->columns > 4);
}

/* With five columns and more, a table of edges is never symmetric or hollow by chance. */
static grx_fit fit_of_square(const entries *e, const grx_matrix_frame *frame) {
    const bool framed = frame->stated_rows || (frame->has_header && frame->has_labels);
    const bool symmetric = e->balance == 0, wide = e->columns > 4;
    if (e->columns < 3)
        return framed && e->binary ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
    if (e->binary && (e->hollow || symmetric || e->columns > 3))
        return GRX_FIT_EXACT;
    if (symmetric && (e->fractions || (framed && e->hollow)))
        return GRX_FIT_EXACT;
    if (symmetric || e->hollow)
        return wide ? GRX_FIT_EXACT : GRX_FIT_POSSIBLE;
    if (e->binary || wide)
        return GRX_FIT_POSSIBLE;
    const bool may_be_first_ends = frame->has_labels && !frame->has_header;
    return !may_be_first_ends && (e->fractions || is_sparse(e)) ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
}

static grx_fit fit_of_rectangle(const entries *e, const grx_matrix_frame *frame) {
    const bool two_edges = e->rows == 2 && e->columns <= 4 && !e->loops && !frame->has_labels;
    if (e->columns == 2)
        return e->binary && (frame->has_labels || (e->loops && e->rows > 2)) ? GRX_FIT_POSSIBLE
                                                                             : GRX_FIT_NONE;
    if (e->binary && !two_edges)
        return e->loops || e->columns > 4 || frame->has_labels ? GRX_FIT_LIKELY : GRX_FIT_POSSIBLE;
    const bool wide = e->columns > 5 && (e->loops || e->fractions || frame->has_labels ||
                                         (e->columns > 12 && !frame->has_header));
    return is_sparse(e) || wide || (e->fractions > e->rows / 2 && e->columns > 3) ? GRX_FIT_POSSIBLE
                                                                                  : GRX_FIT_NONE;
}

static bool has_bare_corner(grx_sample *s, const grx_matrix_frame *frame) {
    if (!frame->has_header || !frame->has_labels)
        return false;
    const grx_row *top = grx_sample_row(s, frame->first_row - 1);
    return !frame->has_corner || !grx_row_field(top, frame->margin).length;
}

/* The same names along the top and down the side. But ",0,1" above two rows is also how pandas
 * writes two edges. */
static grx_fit fit_of_names(grx_sample *s, const entries *e, const grx_matrix_frame *frame) {
    if (!frame->names_match || frame->header_in_doubt)
        return GRX_FIT_NONE;
    if (!e->numeric)
        return frame->has_corner && has_bare_corner(s, frame) ? GRX_FIT_EXACT : GRX_FIT_NONE;
    const bool numbered = grx_row_counts_from(grx_sample_row(s, frame->first_row - 1), 1, 0);
    return numbered && e->columns <= 3 && !e->hollow ? GRX_FIT_POSSIBLE : GRX_FIT_EXACT;
}

static grx_fit fit_of_entries(grx_sample *s, const entries *e, const grx_matrix_frame *frame,
                              bool square) {
    const bool rows_may_be_short = frame->has_header && s->delimiter != ' ';
    if (!e->numeric || s->ends_titled || !(e->even || rows_may_be_short))
        return GRX_FIT_NONE;
    const grx_fit fit = square ? fit_of_square(e, frame) : fit_of_rectangle(e, frame);
    if (fit != GRX_FIT_NONE)
        return fit;
    /* Names down the side and along the top, with numbers between them, are seldom edges. */
    const grx_span label = grx_row_field(grx_sample_row(s, frame->first_row), frame->margin);
    const bool named = grx_is_word(label) && has_bare_corner(s, frame);
    return named || (square && frame->header_in_doubt) ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
}

/* Most lists of edges show in their last sampled rows that they are no matrix. */
static bool is_ruled_out(grx_scales *scales) {
    grx_sample *s = scales->sample;
    if (s->count < 2)
        return true;
    const bool has_corner_text = grx_row_field(grx_sample_row(s, 0), 0).length > 0;
    const bool tall = s->count > 10 * scales->widest && scales->widest < 6;
    for (size_t i = tall ? s->count - 5 : s->count - 1; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        double value;
        const bool is_entry = grx_entry_value(&value, grx_row_field(row, 1));
        const bool needs_zeros = tall || (row->cells == 2 && scales->widest == 2);
        const bool fits = is_entry ? !needs_zeros || value <= 1 : !grx_row_field(row, 0).length;
        if (fits || (!has_corner_text && !tall))
            return false;
    }
    return true;
}

void grx_weigh_matrix(grx_scales *scales) {
    grx_sample *s = scales->sample;
    if (is_ruled_out(scales))
        return;
    const grx_matrix_frame frame = grx_find_matrix_frame(s, scales->reader->options);
    const entries e = survey(s, &frame);
    const bool all_zero = e.zeros[0] + e.zeros[1] + e.zeros[2] == e.rows * e.columns;
    if (e.rows < 2 || e.columns < 2 || (all_zero && !e.even))
        return;
    const bool square = s->is_whole ? e.rows == frame.columns : e.rows <= frame.columns;
    grx_fit fit = square ? fit_of_names(s, &e, &frame) : GRX_FIT_NONE;
    if (!square && !e.numeric && frame.names_match && frame.has_corner &&
        has_bare_corner(s, &frame))
        fit = GRX_FIT_POSSIBLE; /* with a column of remarks, which the parser will point out */
    if (fit == GRX_FIT_NONE) {
        fit = fit_of_entries(s, &e, &frame, square);
        if (fit != GRX_FIT_NONE && e.binary && !(square && e.hollow) &&
            may_be_incidence(&e, s->is_whole)) {
            fit = GRX_FIT_POSSIBLE;
            grx_propose(scales, fit, NULL, "for an incidence matrix, save its edges as a list");
        }
    }
    grx_propose(scales, fit, "adjacency-matrix",
                "for an adjacency matrix, say --format adjacency-matrix");
}
