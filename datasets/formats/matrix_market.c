/* Matrix Market. A square matrix is an adjacency matrix; any other is bipartite, rows to columns.
 */
#include "datasets/formats/parsers.h"

#include <inttypes.h>
#include <stdio.h>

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
    for (uint64_t i = 0; i < m->rows + m->columns; i++) {
        char name[24];
        grx_vertex vertex;
        snprintf(name, sizeof name, "%c%" PRIu64, i < m->rows ? 'L' : 'R',
                 1 + (i < m->rows ? i : i - m->rows));
        if (!grx_reader_name(&vertex, reader, grx_span_of(name)))
            return false;
    }
    return true;
}

static bool read_size(matrix *m, grx_reader *reader) {
    grx_span line;
    if (!grx_next_statement(&line, reader, "%") ||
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
    if (m->dense && weight == 0 && imaginary == 0)
        return true;
    return grx_reader_add(reader, at.u, at.v + (m->rows == m->columns ? 0 : (uint32_t)m->rows),
                          m->complex_valued ? GRX_NO_WEIGHT : weight);
}

bool grx_parse_matrix_market(grx_reader *reader) {
    matrix m = {0};
    if (!read_banner(&m, reader) || !read_size(&m, reader))
        return false;
    grx_edge next = {m.skew, 0};
    for (uint64_t found = 0;; found++, advance(&next, &m)) {
        grx_span line;
        if (!grx_next_statement(&line, reader, "%"))
            return false;
        if (!line.start)
            return found == m.entries || grx_reader_fail(reader,
                                                         "%" PRIu64 " entries promised, %" PRIu64
                                                         " found: the file is cut short",
                                                         m.entries, found);
        if (found == m.entries)
            return grx_reader_fail(reader, "%" PRIu64 " entries promised, and here is one more",
                                   m.entries);
        if (!read_entry(reader, &m, line, next))
            return false;
    }
}
