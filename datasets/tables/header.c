/* Finds the titles and the header above an edge list's data. */
#include "algorithms/core/memory.h"
#include "datasets/tables/sample.h"

#include <string.h>

static bool names_the_ends(const grx_row *row, const char *columns) {
    const grx_span first = {columns, columns ? strcspn(columns, ",") : 0};
    if (columns && !grx_span_is_number(first))
        return grx_column_named(row, first) != GRX_NO_COLUMN;
    return grx_column_titled(row, GRX_TITLE_FROM) != GRX_NO_COLUMN &&
           grx_column_titled(row, GRX_TITLE_TO) != GRX_NO_COLUMN;
}

/* Whether the row has words where all the rows below have numbers. */
static bool heads_numbers(grx_sample *s, size_t index, size_t width) {
    const grx_row *row = grx_sample_row(s, index);
    const bool third_is_word = grx_is_word(grx_row_field(row, 2));
    const bool above_row_numbers = third_is_word && !row->fields[0].length;
    if (grx_is_numeric(grx_row_field(row, 0)) ||
        (grx_is_numeric(grx_row_field(row, 1)) && !third_is_word && row->count <= width))
        return false;
    return (grx_sample_is_numeric(s, index + 1, 0) &&
            (above_row_numbers || grx_sample_is_numeric(s, index + 1, 1))) ||
           (third_is_word && grx_sample_is_numeric(s, index + 1, 2));
}

bool grx_titles_describe_vertices(grx_span first, grx_span second) {
    return grx_is_among(first, "id node vertex nodeid node_id vertex_id name label") &&
           grx_is_among(second, "label name x lat latitude lon lng longitude class group community "
                                "cluster degree color colour age gender");
}

/* All words, and in a table of three columns or more, one of them above numbers. */
static bool heads_attributes(grx_sample *s, size_t index, size_t width) {
    const grx_row *row = grx_sample_row(s, index);
    if (row->count != width || width < 2 || index + 2 >= s->count)
        return false;
    if (!index && grx_titles_describe_vertices(row->fields[0], row->fields[1]))
        return true;
    for (size_t column = 0; column < width; column++)
        if (!grx_is_word(row->fields[column]))
            return false;
    for (size_t column = 0; width > 2 && column < width; column++)
        if (grx_sample_is_numeric(s, index + 1, column))
            return true;
    return false;
}

/* pandas numbers columns that have no title, and R leaves out the title of its row numbers. */
static bool heads_row_numbers(grx_sample *s, size_t width) {
    const grx_row *row = grx_sample_row(s, 0);
    const bool pandas =
        row->count == width && !row->fields[0].length && grx_row_counts_from(row, 1, 0);
    const bool r =
        row->count > 1 && row->count + 1 == width && row->quoted[0] && grx_is_word(row->fields[0]);
    return (pandas || r) && grx_sample_is_numeric(s, 1, 0);
}

/* "Gene1,Gene2" names a pair, but among "n1 n2" and "n3 n4" it is an edge like the others. */
static bool names_a_pair(grx_sample *s, size_t index) {
    const grx_row *row = grx_sample_row(s, index);
    const grx_span first = grx_row_field(row, 0), second = grx_row_field(row, 1);
    if (!grx_is_word(first) || !grx_titles_are_paired(first, second) || index + 1 == s->count)
        return false;
    grx_span shared = {first.start, 0};
    while (shared.length < first.length && shared.length < second.length &&
           first.start[shared.length] == second.start[shared.length] &&
           !grx_is_digit(first.start[shared.length]))
        shared.length++;
    if (first.length == 1 && (s->delimiter == ' ' || !grx_is_among(first, "u i")))
        return false;
    for (size_t i = index + 1; i < s->count; i++) {
        row = grx_sample_row(s, i);
        for (size_t column = 0; column < 2; column++) {
            const grx_span name = grx_row_field(row, column);
            const bool starts_alike = shared.length && name.length >= shared.length &&
                                      memcmp(name.start, shared.start, shared.length) == 0;
            if (starts_alike || grx_span_equal(name, first) || grx_span_equal(name, second))
                return false;
        }
    }
    return true;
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
    if (width > 2 && heads_row_numbers(s, width))
        return 1;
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
        if ((!full_rows &&
             (heads_attributes(s, i, width) || (filled == width && names_a_pair(s, i)))) ||
            (titled && (!full_rows || width > 2 || plainly)) ||
            (heads_numbers(s, i, width) && (!full_rows || s->count > 2 * i + 2)))
            return i + 1;
        if (is_caption && titles == i && i + 2 < s->count && (s->delimiter != ' ' || i == 0))
            titles++;
        full_rows += filled == width;
    }
    layout->header_settled = options->header != NULL;
    if (!options->header || titles == s->count)
        return titles;
    /* The numbers of vertices and of edges may have a line each. */
    const bool two_counts =
        grx_sample_row(s, titles)->count == 1 && grx_sample_row(s, titles + 1)->count == 1;
    return titles + 1 + two_counts;
}

/* The numbers of vertices and of edges, alone on their lines, if no later row is like them. */
static size_t count_sizes(grx_sample *s, size_t first) {
    size_t sizes = 0;
    for (size_t i = first; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        uint64_t size;
        if (row->count > 1)
            continue;
        if (i > first + sizes || sizes == 2 || !grx_span_to_integer(&size, grx_row_field(row, 0)) ||
            !size)
            return 0;
        sizes++;
    }
    return first + sizes < s->count ? sizes : 0;
}

void grx_find_header(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    s->first_data = count_rows_above_data(s, layout, reader->options);
    const bool below_header =
        s->first_data && names_the_ends(grx_sample_row(s, s->first_data - 1), NULL);
    if (!reader->options->header && !s->marked_headerless && !below_header) {
        const size_t sizes = count_sizes(s, s->first_data);
        s->is_counted = sizes > 0;
        s->first_data += sizes;
        layout->header_settled |= s->is_counted;
    }
    if (!s->first_data)
        return;
    const grx_span last = grx_span_trim(s->lines[s->first_data - 1]);
    layout->header_line = s->numbers[s->first_data - 1];
    if (last.length < sizeof layout->header)
        memcpy(layout->header, last.start, last.length);
}

/* "station" of "from_station", with its underscore; empty if the title names no side. */
static grx_span stem(grx_span title) {
    static const char *const sides[] = {"source", "target", "from", "to",    "src",
                                        "dst",    "start",  "end",  "first", "second"};
    for (size_t i = 0; i < GRX_COUNT(sides); i++) {
        if (grx_span_starts(title, sides[i]))
            return grx_span_after(title, strlen(sides[i]));
        if (grx_span_ends(title, sides[i]))
            return (grx_span){title.start, title.length - strlen(sides[i])};
    }
    return (grx_span){"", 0};
}

bool grx_titles_are_paired(grx_span first, grx_span second) {
    static const char *const successors[] = {"12", "01", "ab", "AB", "uv", "UV", "ij", "IJ"};
    if (stem(first).length && !grx_span_equal(first, second) &&
        grx_span_equal(stem(first), stem(second)))
        return true;
    if (first.length != second.length)
        return false;
    size_t differences = 0;
    bool successive = false;
    for (size_t i = 0; i < first.length; i++) {
        differences += first.start[i] != second.start[i];
        for (size_t k = 0; k < GRX_COUNT(successors); k++)
            successive |= first.start[i] == successors[k][0] && second.start[i] == successors[k][1];
    }
    return differences == 1 && successive;
}

/* Between blanks, "Roads of Kyoto" has as many words as a header of three columns. */
static bool reads_as_prose(const grx_row *row) {
    const grx_span first = row->fields[0];
    for (size_t i = 0; i < row->count; i++)
        if (row->quoted[i] || (i && grx_titles_are_paired(row->fields[i - 1], row->fields[i])))
            return false;
    const bool ends = grx_column_titled(row, GRX_TITLE_FROM) != GRX_NO_COLUMN &&
                      grx_column_titled(row, GRX_TITLE_TO) != GRX_NO_COLUMN;
    const size_t weight = grx_column_titled(row, GRX_TITLE_WEIGHT);
    if (ends || grx_classify_title(first) == GRX_TITLE_INDEX ||
        (weight >= 2 && weight != GRX_NO_COLUMN))
        return false;
    return first.length > 1 && !(first.start[0] >= 'a' && first.start[0] <= 'z');
}

const grx_row *grx_sample_titles(grx_sample *s, const grx_layout *layout) {
    if (!s->first_data || !layout->header_settled)
        return grx_sample_row(s, s->count);
    const grx_row *row = grx_sample_row(s, s->first_data - 1);
    const bool counts =
        grx_is_numeric(grx_row_field(row, 0)) && grx_is_numeric(grx_row_field(row, 1));
    const bool caption = s->delimiter == ' ' && row->count >= 2 &&
                         (row->count > layout->width || reads_as_prose(row));
    return row->count < 2 || counts || caption ? grx_sample_row(s, s->count) : row;
}
