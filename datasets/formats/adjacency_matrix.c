/* Adjacency matrices: bare or named, square or bipartite. An empty cell is no edge, and by default
 * 0. */
#include "datasets/formats/formats.h"
#include "datasets/parsing/no_edge.h"
#include "datasets/tables/matrix.h"

#include "algorithms/core/memory.h"
#include "datasets/ascii.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Until the vertices are settled, a record is a row and a column. */
typedef struct {
    grx_reader *reader;
    grx_matrix_frame frame;
    char delimiter;
    grx_decimal decimal;
    uint64_t header_line, last_caption; /* line numbers, or 0 */
    bool is_punctuated, keeps_empty_rows, only_ones;
    uint32_t rows, columns;
    uint64_t missing;
    grx_name_table labels, titles; /* of the rows and of the columns */
} matrix;

static bool add_name(matrix *m, grx_name_table *table, const grx_cells *cell) {
    const uint32_t known = table->names.count;
    grx_vertex vertex;
    if (!grx_name_cell(&vertex, table, cell, m->reader))
        return false;
    return vertex == known ||
           grx_reader_fail(m->reader, "the matrix has two %s named '%.*s'",
                           table == &m->labels ? "rows" : "columns", GRX_SHOWN(cell->text));
}

static bool read_header(matrix *m, grx_span line) {
    const size_t skipped = m->frame.margin + m->frame.has_corner;
    grx_cells cells = {.rest = line, .delimiter = m->delimiter};
    for (size_t k = 0; k < skipped + m->columns && grx_cells_next(&cells); k++)
        if (k >= skipped && !add_name(m, &m->titles, &cells))
            return false;
    return m->titles.names.count == m->columns ||
           grx_reader_fail(m->reader, "the header is cut short");
}

static bool read_entry(matrix *m, grx_span text, size_t column) {
    double value = 0;
    if (!text.length || grx_no_edge_spelt(&value, text, m->reader) ||
        (text.length == 1 && text.start[0] == '0' && !grx_entry_is_edge(m->reader, 0)))
        return true;
    if (!grx_is_digit(text.start[0]) && grx_entry_is_absent(text)) {
        m->missing += text.length > 1;
        return true;
    }
    if (!grx_is_digit(text.start[0]) && grx_is_among(text, "true false"))
        value = grx_span_is(text, "true");
    else if (!grx_decimal_read(&value, &m->decimal, text, m->reader,
                               "a matrix holds numbers or empty cells"))
        return false;
    if (column >= m->columns)
        return grx_reader_fail(m->reader, "the row has more than the matrix's %u entries",
                               m->columns);
    if (!grx_entry_is_edge(m->reader, value))
        return true;
    m->only_ones &= value == 1;
    return grx_reader_add(m->reader, m->rows, (grx_vertex)column, value);
}

static bool read_row(matrix *m, grx_span line) {
    const size_t skipped = m->frame.margin + m->frame.has_labels;
    grx_cells cells = {.rest = line, .delimiter = m->delimiter};
    size_t k = 0;
    for (; grx_cells_next(&cells); k++) {
        if (k >= skipped && !read_entry(m, cells.text, k - skipped))
            return false;
        if (k + 1 == skipped && !add_name(m, &m->labels, &cells))
            return false;
    }
    const bool lower_triangle = k == skipped + m->rows + 1;
    const bool may_be_short = lower_triangle || (m->frame.has_header && m->delimiter != ' ');
    if (k < skipped || (k < skipped + m->columns && !may_be_short))
        return grx_reader_fail(m->reader, "the row has %zu fields, and the matrix has %zu", k,
                               skipped + m->columns);
    if (m->rows + m->columns == GRX_MAX_VERTICES)
        return grx_reader_fail(m->reader, "the vertices pass the limit of %u", GRX_MAX_VERTICES);
    m->rows++;
    return true;
}

static bool read_rows(matrix *m) {
    grx_reader *reader = m->reader;
    for (;;) {
        grx_span line;
        if (!grx_input_line(&line, &reader->input, reader->error))
            return false;
        if (!line.start)
            return true;
        line = m->is_punctuated ? grx_without_punctuation(line) : line;
        const grx_span text = grx_span_trim(line);
        const uint64_t number = reader->input.line;
        if (grx_starts_comment(text, reader->options)) {
            reader->report->comment_lines++;
        } else if (number == m->header_line) {
            if (!read_header(m, line))
                return false;
        } else if (number <= m->last_caption) {
            continue;
        } else if (grx_is_only_separators(text)) {
            m->rows += m->keeps_empty_rows && m->rows < m->columns && line.length + 1 >= m->columns;
        } else if (!read_row(m, line)) {
            return false;
        }
    }
}

static grx_span name_at(const grx_name_table *table, grx_vertex v) {
    return grx_span_of(table->names.text + table->names.starts[v]);
}

/* 0, 1, 2, ... or 1, 2, 3, ..., as a program numbers what has no name; R puts V or X before. */
static bool are_placeholders(const grx_name_table *table) {
    uint64_t start = 0;
    for (grx_vertex v = 0; v < table->names.count; v++) {
        grx_span name = name_at(table, v);
        name = grx_span_after(name, strspn(name.start, "VX[,"));
        name.length = strcspn(name.start, ",]");
        uint64_t number;
        if (!grx_span_to_integer(&number, name))
            return false;
        start = v ? start : number;
        if (start > 1 || number != start + v)
            return false;
    }
    return true;
}

/* R turns "New York" into "New.York" and "12" into "X12" along the top. */
static bool is_respelt(grx_span label, grx_span title) {
    if (title.length == label.length + 1 && title.start[0] == 'X')
        title = grx_span_after(title, 1);
    for (size_t i = 0; i < label.length && i < title.length; i++)
        if (grx_lower(label.start[i]) != grx_lower(title.start[i]) && title.start[i] != '.' &&
            title.start[i] != '_')
            return false;
    return label.length == title.length;
}

static bool is_hollow_and_symmetric(const grx_edge_list *records) {
    uint64_t balance = 0;
    for (size_t i = 0; i < records->count; i++) {
        const double weight = records->weights ? records->weights[i] : 1;
        if (records->edges[i].u == records->edges[i].v && weight != 0)
            return false;
        balance += grx_imbalance(records->edges[i], weight);
    }
    return balance == 0;
}

static uint32_t count_shared_names(const matrix *m) {
    uint32_t shared = 0;
    for (grx_vertex v = 0; v < m->labels.names.count; v++)
        shared += grx_name_table_find(&m->titles, name_at(&m->labels, v)) != GRX_NO_VERTEX;
    return shared;
}

/* Whether row i and column i are one vertex, although their names are not all the same. */
static bool go_by_position(const matrix *m) {
    if (m->rows != m->columns)
        return false;
    if (are_placeholders(&m->labels) || are_placeholders(&m->titles))
        return true;
    bool respelt = true;
    for (grx_vertex v = 0; v < m->rows; v++)
        respelt &= is_respelt(name_at(&m->labels, v), name_at(&m->titles, v));
    return respelt || is_hollow_and_symmetric(&m->reader->records);
}

static bool name_by_position(matrix *m) {
    grx_reader *reader = m->reader;
    if (!m->frame.has_header && !m->frame.has_labels)
        return grx_reader_declare(reader, m->rows, 1, 0);
    const bool by_title =
        !m->frame.has_labels || (are_placeholders(&m->labels) && !are_placeholders(&m->titles));
    grx_name_table *names = by_title ? &m->titles : &m->labels;
    reader->table = *names;
    *names = (grx_name_table){0};
    return true;
}

/* The labels become the first vertices, and each title finds its own or joins them. */
static bool join_names(matrix *m, bool number_rows, bool number_columns) {
    grx_reader *reader = m->reader;
    if (number_rows && !grx_reader_name_side(reader, 'L', m->rows))
        return false;
    grx_vertex vertex;
    for (grx_vertex v = 0; !number_rows && v < m->rows; v++)
        if (!grx_reader_name(&vertex, reader, name_at(&m->labels, v)))
            return false;
    grx_vertex *vertex_of = grx_alloc(m->columns, sizeof *vertex_of, reader->error);
    bool ok = vertex_of != NULL;
    for (grx_vertex k = 0; ok && k < m->columns; k++) {
        char numbered[16];
        snprintf(numbered, sizeof numbered, "R%u", k + 1);
        ok = grx_reader_name(&vertex_of[k], reader,
                             number_columns ? grx_span_of(numbered) : name_at(&m->titles, k));
    }
    for (size_t i = 0; ok && i < reader->records.count; i++)
        reader->records.edges[i].v = vertex_of[reader->records.edges[i].v];
    free(vertex_of);
    return ok;
}

static bool settle_vertices(matrix *m) {
    grx_reader *reader = m->reader;
    const uint32_t shared = count_shared_names(m);
    const bool same_names = shared == m->rows && shared == m->columns;
    if (!same_names && go_by_position(m)) {
        grx_reader_compare_triangles(reader);
        return name_by_position(m);
    }
    const bool both_numbered =
        !same_names && are_placeholders(&m->labels) && are_placeholders(&m->titles);
    if (!join_names(m, both_numbered || !m->frame.has_labels,
                    both_numbered || !m->frame.has_header))
        return false;
    if (reader->table.names.count == m->rows + m->columns) {
        reader->symmetric = true;
        grx_reader_note(reader, "bipartite: the rows and the columns are different vertices");
        grx_reader_assume(
            reader,
            "the matrix's %u rows and %u columns are taken for the two sides of a bipartite graph",
            m->rows, m->columns);
        return true;
    }
    if (!same_names)
        grx_reader_assume(
            reader,
            "the matrix's %u rows and %u columns share only %u names, and each name is one vertex",
            m->rows, m->columns, shared);
    grx_reader_compare_triangles(reader);
    return true;
}

static bool ends_with_totals(const grx_name_table *table) {
    const uint32_t count = table->names.count;
    return count && grx_is_among(name_at(table, count - 1), "total totals sum all 合計 計");
}

static bool finish(matrix *m) {
    grx_reader *reader = m->reader;
    reader->input.line = 0;
    if (!m->rows || !m->columns)
        return grx_reader_fail(reader, "the matrix has no entries");
    if (m->frame.stated_rows && m->frame.stated_rows != m->rows)
        return grx_reader_fail(reader, "%" PRIu64 " rows promised, %u found", m->frame.stated_rows,
                               m->rows);
    if (!reader->options->text_names &&
        (ends_with_totals(&m->labels) || ends_with_totals(&m->titles)))
        return grx_reader_fail(reader, "the matrix's last row or column is named like a total; "
                                       "remove it, or keep it as a vertex with --text-names");
    if (m->missing)
        grx_reader_assume(reader, "%" PRIu64 " entries such as NA or inf are taken for no edge",
                          m->missing);
    if (m->only_ones)
        grx_reader_drop_weights(reader);
    return settle_vertices(m);
}

static bool start(matrix *m, grx_reader *reader) {
    grx_sample s = {0};
    if (!grx_sample_take(&s, reader))
        return false;
    const grx_matrix_frame frame = grx_find_matrix_frame(&s, reader->options);
    if (frame.header_in_doubt)
        return grx_reader_fail(reader, "the matrix's first row and column could be entries or the "
                                       "vertices' numbers; say --header yes or --header no");
    const grx_row *top = grx_sample_row(&s, frame.first_row - frame.has_header);
    if (frame.has_header && !frame.has_labels && !reader->options->header &&
        grx_is_numeric(grx_row_field(top, 0)))
        grx_reader_assume(reader,
                          "the first row is taken for the columns' numbers (--header no keeps it)");
    grx_reader_expect_matrix(reader);
    m->frame = frame;
    m->is_punctuated = s.is_punctuated;
    m->delimiter = s.delimiter;
    m->columns = (uint32_t)frame.columns;
    m->last_caption = frame.first_row ? s.numbers[frame.first_row - 1] : s.has_separator_line;
    m->header_line = frame.has_header ? m->last_caption : 0;
    m->keeps_empty_rows =
        !frame.has_labels && s.delimiter != ' ' && s.count - frame.first_row < frame.columns;
    m->decimal = grx_decimal_start(reader->options, s.delimiter);
    for (size_t i = frame.first_row; i < s.count; i++) {
        const grx_row *row = grx_sample_row(&s, i);
        for (size_t k = frame.margin + frame.has_labels; k < row->count; k++)
            grx_decimal_see(&m->decimal, row->fields[k]);
    }
    grx_note_delimiter(reader, s.delimiter);
    reader->report->header_lines = frame.first_row;
    reader->ends = GRX_ENDS_ARE_NAMES;
    return true;
}

static bool read_graph(grx_reader *reader) {
    matrix m = {.reader = reader, .only_ones = true};
    const bool ok = start(&m, reader) && read_rows(&m) && finish(&m);
    grx_name_table_clear(&m.labels);
    grx_name_table_clear(&m.titles);
    return ok;
}

const grx_format grx_adjacency_matrix_format = {.name = "adjacency-matrix",
                                                .is_table = true,
                                                .read = read_graph,
                                                .options =
                                                    GRX_TABLE_OPTIONS "--decimal --text-names"};
