/* McKay's graph6, digraph6 and sparse6. nauty's own readers trust their input and exit on errors.
 */
#include "algorithms/unlabelled/graph6.h"
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/words.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Its line would pass the readers' limit not far beyond. */
enum { MOST_GRAPH6_VERTICES = 50000 };

typedef struct {
    char kind; /* ':' sparse6, '&' digraph6, else graph6 */
    uint64_t vertices;
    grx_span data;
} encoded;

static bool is_sixbit(char c) {
    return c >= '?' && c <= '~';
}

static bool split_line(encoded *graph, grx_span line) {
    const char *header_end =
        grx_span_starts(line, ">>") ? memmem(line.start, line.length, "<<", 2) : NULL;
    if (header_end)
        line = grx_span_after(line, (size_t)(header_end + 2 - line.start));
    *graph = (encoded){0};
    if (grx_span_starts(line, ":") || grx_span_starts(line, "&")) {
        graph->kind = line.start[0];
        line = grx_span_after(line, 1);
    }
    const size_t escapes = grx_span_starts(line, "~~") ? 2 : grx_span_starts(line, "~"),
                 digits = escapes ? 3 * escapes : 1;
    for (size_t i = 0; i < line.length; i++)
        if (!is_sixbit(line.start[i]))
            return false;
    if (line.length < escapes + digits)
        return false;
    for (size_t i = 0; i < digits; i++)
        graph->vertices = graph->vertices << 6 | (uint64_t)(line.start[escapes + i] - '?');
    graph->data = grx_span_after(line, escapes + digits);
    return true;
}

static uint64_t dense_length(const encoded *graph) {
    const uint64_t n = graph->vertices;
    return grx_graph6_body_length(graph->kind == '&' ? n * n : grx_pairs_of(n));
}

static bool is_graph_line(grx_span line, bool whole) {
    encoded graph;
    return split_line(&graph, line) &&
           (graph.kind == ':' ||
            (whole ? dense_length(&graph) == graph.data.length : line.start[0] == '~'));
}

static bool bit_at(grx_span data, uint64_t index) {
    return index / 6 < data.length && grx_graph6_bit(data.start, index);
}

static bool read_dense(grx_reader *reader, const encoded *graph) {
    if (dense_length(graph) != graph->data.length)
        return grx_reader_fail(
            reader, "%" PRIu64 " vertices need %" PRIu64 " characters of edges, and there are %zu",
            graph->vertices, dense_length(graph), graph->data.length);
    const bool directed = graph->kind == '&';
    uint64_t index = 0;
    for (grx_vertex outer = 0; outer < graph->vertices; outer++)
        for (grx_vertex inner = 0; inner < (directed ? graph->vertices : outer); inner++)
            if (bit_at(graph->data, index++) &&
                !grx_reader_add(reader, directed ? outer : inner, directed ? inner : outer,
                                GRX_NO_WEIGHT))
                return false;
    return true;
}

static bool read_sparse(grx_reader *reader, const encoded *graph) {
    uint64_t width = 0;
    while (graph->vertices > (uint64_t)1 << width)
        width++;
    for (uint64_t index = 0, v = 0; index + 1 + width <= 6 * graph->data.length;) {
        v += bit_at(graph->data, index++);
        uint64_t x = 0;
        for (uint64_t i = 0; i < width; i++)
            x = x << 1 | bit_at(graph->data, index++);
        if (x > v)
            v = x;
        else if (v < graph->vertices &&
                 !grx_reader_add(reader, (grx_vertex)x, (grx_vertex)v, GRX_NO_WEIGHT))
            return false;
    }
    return true;
}

static bool read_graph(grx_reader *reader) {
    const uint64_t wanted = reader->options->nth;
    grx_span line;
    for (uint64_t seen = 0; seen < wanted || !seen;) {
        if (!grx_next_statement(&line, reader, ""))
            return false;
        if (!line.start)
            return grx_reader_fail(reader, "the file holds %" PRIu64 " graphs", seen);
        seen += !grx_span_ends(line, "<<");
    }
    encoded graph;
    if (grx_span_starts(line, ";"))
        return grx_reader_fail(reader,
                               "incremental sparse6 is not read; 'nauty-copyg -s' converts it");
    if (!split_line(&graph, line))
        return grx_reader_fail(
            reader,
            "this is not graph6, sparse6 or digraph6, which use the characters from '?' to '~'");
    reader->directed = graph.kind == '&';
    reader->symmetric = !reader->directed;
    strncpy(reader->report->format,
            graph.kind == ':'   ? "sparse6"
            : graph.kind == '&' ? "digraph6"
                                : "graph6",
            sizeof reader->report->format - 1);
    if (!grx_reader_declare(reader, graph.vertices, 0, 0) ||
        !(graph.kind == ':' ? read_sparse(reader, &graph) : read_dense(reader, &graph)))
        return false;
    return wanted ||
           (grx_next_statement(&line, reader, "") &&
            (!line.start ||
             grx_reader_fail(reader, "the file holds several graphs; choose one with --nth")));
}

/* A one-word title can have the length of a graph6 line, so the next line must agree. */
static bool resembles(grx_span head, bool whole) {
    const grx_span line = grx_first_statement(&head, "");
    const bool line_is_whole = whole || head.length;
    const grx_span second = grx_first_statement(&head, "");
    if (grx_span_contains(second, " ") || grx_span_contains(second, ","))
        return false;
    const bool agrees = !second.length || !head.length || grx_span_starts(second, ";") ||
                        is_graph_line(second, true);
    return grx_span_starts(line, ">>") || (is_graph_line(line, line_is_whole) && agrees);
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    const uint32_t n = graph->vertex_count;
    if (graph->directed)
        return grx_fail(writer->error, GRX_INVALID,
                        "graph6 holds undirected graphs only; leave out --directed");
    if (n > MOST_GRAPH6_VERTICES)
        return grx_fail(
            writer->error, GRX_INVALID,
            "graph6 takes a bit for every pair, so it is written for at most %d vertices",
            MOST_GRAPH6_VERTICES);
    const size_t header = grx_graph6_header_length(n),
                 length = header + grx_graph6_body_length(grx_pairs_of(n));
    char *line = grx_alloc(length, 1, writer->error);
    if (!line)
        return false;
    char *body = grx_graph6_put_header(line, n);
    memset(body, GRX_GRAPH6_BIAS, length - header);
    for (size_t i = 0; i < graph->edge_count; i++)
        grx_graph6_set_bit(body, grx_pair_index(graph->edges[i].u, graph->edges[i].v), 1);
    fwrite(line, 1, length, writer->stream);
    putc('\n', writer->stream);
    free(line);
    return true;
}

static const char *weight_remark(const char *path, const grx_graph *graph) {
    (void)path;
    return graph->weights ? "graph6 has no weights, so they are left out" : NULL;
}

const grx_format grx_graph6_format = {.name = "graph6",
                                      .extensions = ".g6 .graph6",
                                      .only_read = ".s6 .d6",
                                      .resembles = resembles,
                                      .read = read_graph,
                                      .options = "--nth",
                                      .write = write_graph,
                                      .has_no_names = true,
                                      .weight_remark = weight_remark};
