/* Matrix Market. A square matrix is an adjacency matrix; any other is bipartite, rows to columns.
 */
#include "datasets/formats/formats.h"
#include "datasets/parsing/no_edge.h"
#include "datasets/parsing/words.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    bool dense, pattern, complex_valued, symmetric, skew;
    uint64_t rows, columns, entries;
} matrix;

static bool read_banner(matrix *m, grx_reader *reader) {
    grx_span line;
    if (!grx_next_statement(&line, reader, ""))
        return false;
    while (line.length && (line.start[0] == '%' || grx_is_blank(line.start[0])))
        line = grx_span_after(line, 1);
    if (!grx_span_is(grx_span_word(&line), "MatrixMarket") ||
        !grx_span_is(grx_span_word(&line), "matrix"))
        return grx_reader_fail(reader, "expected the banner '%%%%MatrixMarket matrix ...'; for a "
                                       "plain list of edges say --format edgelist");
    const grx_span storage = grx_span_word(&line), field = grx_span_word(&line),
                   symmetry = grx_span_word(&line);
    m->dense = grx_span_is(storage, "array");
    m->pattern = grx_span_is(field, "pattern");
    m->complex_valued = grx_span_is(field, "complex");
    m->skew = grx_span_is(symmetry, "skew-symmetric");
    m->symmetric =
        m->skew || grx_span_is(symmetry, "symmetric") || grx_span_is(symmetry, "hermitian");
    if (!m->dense && !grx_span_is(storage, "coordinate"))
        return grx_reader_fail(reader, "the storage is coordinate or array, not '%.*s'",
                               GRX_SHOWN(storage));
    if (m->complex_valued)
        grx_reader_note(reader, "complex values are not read as weights");
    reader->symmetric = m->symmetric;
    return true;
}

static bool name_sides(grx_reader *reader, const matrix *m) {
    reader->ends = GRX_ENDS_ARE_NAMES;
    grx_reader_note(
        reader,
        "not square, so bipartite: the rows are named L1, L2, ... and the columns R1, R2, ...");
    return grx_reader_name_side(reader, 'L', m->rows) &&
           grx_reader_name_side(reader, 'R', m->columns);
}

static bool is_size(uint64_t size[3], grx_span line) {
    for (size_t i = 0; i < 3; i++)
        if (!grx_span_to_integer(&size[i], grx_span_word(&line)))
            return false;
    return !grx_span_word(&line).length;
}

/* Whether the first line of `text` gives the size of the entries below it. */
static bool opens_with_size(grx_span text, bool whole) {
    uint64_t size[3], found = 0;
    if (!is_size(size, grx_first_statement(&text, "%")))
        return false;
    while (text.length) {
        grx_span line = grx_first_statement(&text, "%");
        found += line.length > 0;
        for (size_t side = 0; side < 2; side++) {
            uint64_t id;
            if (grx_span_to_integer(&id, grx_span_word(&line)) && id > size[side])
                return false;
        }
    }
    return whole ? found == size[2] : found <= size[2];
}

/* Network Repository puts some size lines in the last comment. */
static bool take_size_line(grx_span *line, const matrix *m, grx_reader *reader) {
    grx_span text = grx_input_unread(&reader->input), rest = text, comment = {"", 0};
    for (grx_span next = grx_first_statement(&rest, ""); grx_span_starts(next, "%");
         next = grx_first_statement(&rest, ""))
        comment = grx_span_after(next, strspn(next.start, "%"));
    uint64_t size[3];
    if (m->dense || !is_size(size, comment) || opens_with_size(text, reader->input.ended))
        return grx_next_statement(line, reader, "%");
    grx_reader_note(reader, "the size was read from a comment");
    *line = comment;
    return true;
}

static bool read_size(matrix *m, grx_reader *reader) {
    grx_span line;
    if (!take_size_line(&line, m, reader) ||
        !grx_take_count(&m->rows, &line, reader, "the number of rows") ||
        !grx_take_count(&m->columns, &line, reader, "the number of columns") ||
        (!m->dense && !grx_take_count(&m->entries, &line, reader, "the number of entries")))
        return false;
    reader->report->header_lines = 2;
    const bool square = m->rows == m->columns;
    if (m->symmetric && !square)
        return grx_reader_fail(reader, "a symmetric matrix must be square");
    if (!grx_reader_declare(reader, m->rows > m->columns ? m->rows : m->columns, 1, m->entries) ||
        (!square &&
         !grx_reader_declare(reader, m->rows + m->columns, 1, 2 * (m->rows + m->columns))))
        return false;
    if (m->dense)
        m->entries = !m->symmetric ? m->rows * m->columns
                                   : m->rows * (m->skew ? m->rows - 1 : m->rows + 1) / 2;
    return square || name_sides(reader, m);
}

/* A dense matrix comes column by column, and a symmetric one from its diagonal down. */
static void advance(grx_edge *at, const matrix *m) {
    if (++at->u < m->rows)
        return;
    at->v++;
    at->u = m->symmetric ? at->v + m->skew : 0;
}

static bool read_entry(grx_reader *reader, const matrix *m, grx_span line, grx_edge at) {
    double weight = GRX_NO_WEIGHT, imaginary = 0;
    if (!m->dense && !(grx_take_vertex(&at.u, &line, reader, m->rows) &&
                       grx_take_vertex(&at.v, &line, reader, m->columns)))
        return false;
    if (((m->dense || !(m->pattern || reader->options->unweighted)) &&
         !grx_take_weight(&weight, &line, reader)) ||
        (m->dense && m->complex_valued && !grx_take_weight(&imaginary, &line, reader)))
        return false;
    if (m->dense && !grx_entry_is_edge(reader, weight) && imaginary == 0)
        return true;
    return grx_reader_add(reader, at.u, at.v + (m->rows == m->columns ? 0 : (uint32_t)m->rows),
                          m->complex_valued ? GRX_NO_WEIGHT : weight);
}

static bool finish(grx_reader *reader, const matrix *m, uint64_t found) {
    if (found != m->entries)
        return grx_reader_fail(
            reader, "%" PRIu64 " entries promised, %" PRIu64 " found: the file is cut short",
            m->entries, found);
    if (!m->symmetric && m->rows == m->columns)
        grx_reader_compare_triangles(reader);
    return true;
}

static bool read_graph(grx_reader *reader) {
    matrix m = {0};
    if (!read_banner(&m, reader) || !read_size(&m, reader))
        return false;
    if (m.dense)
        grx_reader_expect_matrix(reader);
    grx_edge next = {m.skew, 0};
    for (uint64_t found = 0;; found++, advance(&next, &m)) {
        grx_span line;
        if (!grx_next_statement(&line, reader, "%"))
            return false;
        if (!line.start)
            return finish(reader, &m, found);
        if (found == m.entries)
            return grx_reader_fail(reader, "%" PRIu64 " entries promised, and here is one more",
                                   m.entries);
        if (!read_entry(reader, &m, line, next))
            return false;
    }
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    const grx_span line = grx_first_statement(&head, "");
    return grx_span_starts(line, "%") && grx_span_contains(line, "MatrixMarket");
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    FILE *out = writer->stream;
    fprintf(out, "%%%%MatrixMarket matrix coordinate %s %s\n", graph->weights ? "real" : "pattern",
            graph->directed ? "general" : "symmetric");
    fprintf(out, "%u %u %zu\n", graph->vertex_count, graph->vertex_count, graph->edge_count);
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[i];
        const bool as_given =
            graph->directed || edge.u > edge.v; /* symmetric means the lower triangle */
        fprintf(out, "%u %u", 1 + (as_given ? edge.u : edge.v), 1 + (as_given ? edge.v : edge.u));
        grx_print_weight(writer, i, " ", "");
        putc('\n', out);
    }
    return true;
}

const grx_format grx_matrix_market_format = {.name = "matrix-market",
                                             .extensions = ".mtx",
                                             .resembles = resembles,
                                             .read = read_graph,
                                             .write = write_graph,
                                             .has_no_names = true,
                                             .first_number = 1};
