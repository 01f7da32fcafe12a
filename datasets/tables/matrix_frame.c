/* Finds the captions, the size, the header and the labels around a matrix. */
#include "datasets/tables/matrix.h"

#include <string.h>

bool grx_entry_is_absent(grx_span text) {
    return !text.length || grx_is_among(text, "- .") || grx_is_missing_value(text);
}

bool grx_entry_value(double *value, grx_span text) {
    if (grx_span_to_real(value, text))
        return true;
    char plain[40];
    const char *comma = memchr(text.start, ',', text.length);
    if (comma && text.length < sizeof plain) {
        memcpy(plain, text.start, text.length);
        plain[comma - text.start] = '.';
        return grx_span_to_real(value, (grx_span){plain, text.length}) || grx_is_numeric(text);
    }
    *value = grx_span_is(text, "true");
    return grx_is_among(text, "true false") || grx_entry_is_absent(text);
}

static bool is_name(grx_span text) {
    double value;
    return !grx_entry_value(&value, text);
}

typedef struct {
    size_t cells, filled, reach; /* all; those with text; and up to the last of these */
    size_t margin, names;        /* empty cells before the first with text; names after that one */
    grx_span first;              /* with text */
} outline;

static outline outline_of(const grx_sample *s, size_t index) {
    outline o = {.first = {"", 0}};
    if (index >= s->count)
        return o;
    for (grx_cells cells = {.rest = s->lines[index], .delimiter = s->delimiter};
         grx_cells_next(&cells);) {
        o.cells++;
        if (!cells.text.length)
            continue;
        o.reach = o.cells;
        if (o.filled++) {
            o.names += is_name(cells.text);
        } else {
            o.first = cells.text;
            o.margin = o.cells - 1;
        }
    }
    return o;
}

static bool is_caption(const grx_sample *s, size_t index, outline last) {
    const outline o = outline_of(s, index);
    if (!o.names && !is_name(o.first))
        return false;
    if (outline_of(s, index + 1).names > 1 && !last.names)
        return true;
    if (s->delimiter != ' ')
        return o.filled == 1 &&
               (o.cells == 1 || !is_name(last.first) || outline_of(s, index + 1).margin > o.margin);
    if (o.cells + 1 != last.cells)
        return o.cells != last.cells;
    /* One cell short, it is a header if the rows have labels: quoted, words, or their numbers. */
    uint64_t label;
    const size_t rows = s->count - index - 1;
    if (is_name(last.first) || grx_span_starts(s->lines[index], "\""))
        return false;
    return !grx_span_to_integer(&label, last.first) || (label != rows && label + 1 != rows);
}

static void skip_captions(grx_matrix_frame *frame, grx_sample *s, outline last) {
    while (frame->first_row < GRX_MAX_TITLE_ROWS && frame->first_row + 2 < s->count &&
           is_caption(s, frame->first_row, last))
        frame->first_row++;
    const grx_row *row = grx_sample_row(s, frame->first_row);
    grx_span line = s->lines[frame->first_row];
    const grx_span size =
        row->count == 1 && s->delimiter != ' ' ? grx_span_word(&line) : grx_row_field(row, 0);
    uint64_t rows;
    if (row->cells <= 2 && last.cells > 2U + (row->cells == 2 && is_name(last.first)) &&
        grx_span_to_integer(&rows, size)) {
        frame->stated_rows = rows;
        frame->first_row++;
    }
}

/* The first cells of some rows, which may be their labels. */
typedef struct {
    bool named, counts, distinct, in_header;
    bool diagonal_is_empty; /* if they are labels */
    bool diagonal_is_zero;  /* if they are entries */
} side;

static side survey_side(grx_sample *s, size_t first_row, size_t margin, const grx_row *top) {
    side found = {.counts = true,
                  .distinct = true,
                  .in_header = true,
                  .diagonal_is_empty = true,
                  .diagonal_is_zero = true};
    grx_span seen[GRX_SAMPLE_ROWS];
    uint64_t start = 0;
    for (size_t i = 0; first_row + i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, first_row + i);
        uint64_t number;
        seen[i] = grx_row_field(row, margin);
        const bool whole = grx_span_to_integer(&number, seen[i]);
        start = i ? start : number;
        found.named |= !whole && is_name(seen[i]);
        found.counts &= whole && start <= 1 && number == start + i;
        found.distinct &= seen[i].length > 0;
        for (size_t earlier = 0; found.distinct && earlier < i; earlier++)
            found.distinct = !grx_span_equal(seen[earlier], seen[i]);
        found.in_header = found.in_header && grx_column_named(top, seen[i]) != GRX_NO_COLUMN;
        found.diagonal_is_empty &= !grx_row_field(row, margin + i + 1).length;
        double value;
        found.diagonal_is_zero =
            found.diagonal_is_zero && grx_entry_value(&value, grx_row_field(row, i)) && value == 0;
    }
    return found;
}

static bool has_distinct_names(const grx_row *top, size_t from) {
    for (size_t i = from; i < top->count; i++)
        if (!top->fields[i].length || grx_column_named(top, top->fields[i]) < i)
            return false;
    return top->count > from + 1;
}

typedef enum { ENTRIES, HEADER, EITHER } row_kind;

/* In a symmetric matrix with an empty diagonal, the first row repeats the first column too. */
static row_kind judge_after_empty_corner(const grx_row *top, side left, size_t width) {
    if (!left.distinct || !has_distinct_names(top, 1))
        return ENTRIES;
    const bool from_one = grx_row_counts_from(top, 1, 1);
    if (grx_row_counts_from(top, 1, 0) || (from_one && width > 4))
        return HEADER;
    return !left.diagonal_is_empty && (left.in_header || (from_one && left.counts)) ? HEADER
                                                                                    : EITHER;
}

/* A first row without a word may be the columns' numbers, as pandas and R write them. */
static row_kind judge_numbers(const grx_sample *s, const grx_row *top, side left, size_t rows_below,
                              size_t width) {
    if (!grx_row_field(top, 0).length)
        return judge_after_empty_corner(top, left, width);
    if (width < 3)
        return ENTRIES;
    if (grx_row_counts_from(top, 0, 0)) {
        if (left.counts && left.in_header && width > 3 && rows_below < width)
            return EITHER; /* the distances along a path, or a 0 in the corner */
        return rows_below + 1 != width || !s->is_whole ? HEADER : ENTRIES;
    }
    const bool square_below = s->is_whole ? rows_below == width : rows_below <= width;
    const bool like_ids =
        grx_row_counts_from(top, 0, 1) || (left.diagonal_is_zero && has_distinct_names(top, 0));
    return square_below && like_ids ? HEADER : ENTRIES;
}

/* Empty cells on the right are the sheet's, unless the matrix needs them to be square. */
static size_t count_columns(const grx_sample *s, const grx_matrix_frame *frame) {
    const size_t skipped = frame->margin + frame->has_labels, rows = s->count - frame->first_row;
    size_t reach = skipped, cells = skipped;
    bool full = true;
    for (size_t i = frame->first_row; i < s->count; i++) {
        const outline o = outline_of(s, i);
        full &= o.filled + frame->margin == o.reach && (i == frame->first_row || o.reach == reach);
        reach = o.reach > reach ? o.reach : reach;
        cells = o.cells > cells ? o.cells : cells;
    }
    if (full)
        return reach - skipped;
    return s->is_whole && reach <= rows + skipped && rows + skipped <= cells ? rows
                                                                             : cells - skipped;
}

/* Row numbers show by making the rest square, or by counting for too long to be entries. */
static bool has_row_numbers(grx_sample *s, size_t first_row, size_t width, const grx_row *top) {
    const size_t rows = s->count - first_row;
    const bool telling = rows + 1 == width ? rows > 2 : rows > 4 && width > 5 && rows != width;
    return telling && survey_side(s, first_row, 0, top).counts;
}

static void place_header(grx_matrix_frame *frame, const grx_sample *s, outline first, side left,
                         bool lacks_corner) {
    frame->first_row++;
    const size_t rows = s->count - frame->first_row;
    const bool repeats_labels = left.distinct && left.in_header && rows > 1;
    const bool corner_for_labels =
        first.margin > frame->margin ||
        (is_name(first.first) &&
         (!first.names || grx_classify_title(first.first) == GRX_TITLE_INDEX));
    const bool one_column_more = rows + 1 == first.cells && (left.counts || repeats_labels);
    frame->has_header = true;
    frame->has_labels = left.named || lacks_corner || corner_for_labels || one_column_more;
    frame->has_corner = frame->has_labels && !lacks_corner;
    frame->names_match = frame->has_labels && repeats_labels;
    const size_t skipped = frame->margin + frame->has_corner;
    frame->columns = first.reach > skipped ? first.reach - skipped : 0;
}

grx_matrix_frame grx_find_matrix_frame(grx_sample *s, const grx_read_options *options) {
    grx_matrix_frame frame = {0};
    if (!s->count)
        return frame;
    const outline last = outline_of(s, s->count - 1);
    frame.margin = is_name(last.first) ? last.margin : 0;
    skip_captions(&frame, s, last);
    const outline first = outline_of(s, frame.first_row),
                  second = outline_of(s, frame.first_row + 1);
    const grx_row top = *grx_sample_row(s, frame.first_row);
    const side left = survey_side(s, frame.first_row + 1, frame.margin, &top);
    const bool empty_corner = first.margin > frame.margin,
               named_corner = !empty_corner && is_name(first.first);
    const bool one_cell_short = first.cells + 1 == second.cells && second.cells == last.cells;
    const bool lacks_corner =
        one_cell_short && first.filled + frame.margin == first.cells && left.distinct;

    row_kind kind = ENTRIES;
    if (options->header) /* which may mean the line with the size */
        kind = strcmp(options->header, "yes") == 0 && (!frame.stated_rows || first.names) ? HEADER
                                                                                          : ENTRIES;
    else if (first.names || lacks_corner || (left.named ? empty_corner : named_corner))
        kind = HEADER;
    else if (!left.named)
        kind = judge_numbers(s, &top, left, s->count - frame.first_row - 1, last.cells);
    frame.header_in_doubt = kind == EITHER;
    if (kind != ENTRIES) {
        place_header(&frame, s, first, left, lacks_corner);
        return frame;
    }
    frame.has_labels =
        left.named || named_corner || has_row_numbers(s, frame.first_row, last.reach, &top);
    frame.columns = count_columns(s, &frame);
    return frame;
}
