/* Evidence that a table is an adjacency matrix. */
#include "datasets/tables/matrix.h"
#include "datasets/tables/shape.h"

typedef struct {
    size_t rows, columns; /* that were looked at */
    bool numeric, binary, hollow, even, has_entries;
    uint64_t balance;
    bool fractions; /* among the first two entries of the rows */
    bool is_walk;   /* as edges, each row starts where the last ended */
    double last_end;
    size_t rows_of_two, nonzeros[GRX_MAX_FIELDS]; /* the latter by column */
} entries;

static void see_row(entries *e, const grx_row *row, size_t index, size_t skipped) {
    size_t nonzeros = 0;
    for (size_t k = 0; k < e->columns; k++) {
        double value = 0;
        e->numeric &= grx_entry_value(&value, grx_row_field(row, skipped + k));
        e->binary &= value == 0 || value == 1;
        e->hollow &= k != index || value == 0;
        e->fractions |= k < 2 && (value < 0 || value != floor(value));
        e->is_walk &= k || !index || value == e->last_end;
        e->last_end = k == 1 ? value : e->last_end;
        e->nonzeros[k] += value != 0;
        nonzeros += value != 0;
        if (value != 0 && k < e->rows && index < e->columns)
            e->balance += grx_imbalance((grx_edge){(grx_vertex)index, (grx_vertex)k}, value);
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
                 .is_walk = true,
                 .even = true};
    for (size_t i = 0; i < e.rows && e.numeric; i++) {
        const grx_row *row = grx_sample_row(s, frame->first_row + i);
        e.even &= row->cells >= skipped + e.columns || row->cells == skipped + i + 1;
        e.has_entries |= row->cells > skipped;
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
    if (wide && (symmetric || e->hollow))
        return GRX_FIT_EXACT;
    const bool ends_are_fractions = e->fractions && (frame->has_header || !frame->has_labels);
    return e->binary || e->hollow || (symmetric && !e->is_walk) || ends_are_fractions
               ? GRX_FIT_POSSIBLE
               : GRX_FIT_NONE;
}

/* As edges, rows of only 0 and 1 would have two vertices between them. */
static grx_fit fit_of_rectangle(const entries *e, const grx_matrix_frame *frame) {
    const bool two_edges = e->rows == 2 && e->columns <= 4 && !frame->has_labels;
    if (!e->binary || e->columns == 2)
        return GRX_FIT_NONE;
    return !two_edges ? GRX_FIT_LIKELY : e->columns == 4 ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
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
                              bool square, bool has_weights) {
    const bool rows_may_be_short = frame->has_header && s->delimiter != ' ';
    if (!e->numeric || !(e->even || rows_may_be_short))
        return GRX_FIT_NONE;
    /* Titles such as id1, id2, id3 may be the vertices' names. */
    const bool plainly_square = square && (e->binary || (e->hollow && !e->balance));
    if (s->ends_titled && (!plainly_square || e->columns < 3 || has_weights))
        return GRX_FIT_NONE;
    const grx_fit fit = square ? fit_of_square(e, frame) : fit_of_rectangle(e, frame);
    if (fit != GRX_FIT_NONE)
        return fit;
    /* Names down the side and along the top, with numbers between them, are seldom edges. */
    const grx_span label = grx_row_field(grx_sample_row(s, frame->first_row), frame->margin);
    const bool named = grx_is_word(label) && has_bare_corner(s, frame);
    return named || (square && frame->header_in_doubt) ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
}

void grx_look_for_matrix(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    if (s->count < 2 || (evidence->widest <= 2 && s->count > GRX_MAX_TITLE_ROWS &&
                         grx_sample_row(s, s->count - 1)->cells <= 2))
        return;
    const grx_matrix_frame frame = grx_find_matrix_frame(s, evidence->reader->options);
    const entries e = survey(s, &frame);
    if (e.rows < 2 || e.columns < 2 || !e.has_entries)
        return;
    const bool square = s->is_whole ? e.rows == frame.columns : e.rows <= frame.columns;
    grx_fit fit = square ? fit_of_names(s, &e, &frame) : GRX_FIT_NONE;
    if (!square && !e.numeric && frame.names_match && frame.has_corner &&
        has_bare_corner(s, &frame))
        fit = GRX_FIT_POSSIBLE; /* with a column of remarks, which the parser will point out */
    if (fit == GRX_FIT_NONE) {
        fit = fit_of_entries(s, &e, &frame, square, evidence->layout->weight != GRX_NO_COLUMN);
        if (fit != GRX_FIT_NONE && e.binary && !(square && e.hollow) &&
            may_be_incidence(&e, s->is_whole)) {
            fit = GRX_FIT_POSSIBLE;
            grx_propose(evidence, fit, NULL, "for an incidence matrix, save its edges as a list");
        }
    }
    grx_propose(evidence, fit, &grx_adjacency_matrix_format,
                "for an adjacency matrix, say --format adjacency-matrix");
}
