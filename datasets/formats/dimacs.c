/* DIMACS ("p edge", "p sp", ...) with its e and a lines, and PACE ("p tw", ...) with bare pairs. */
#include "datasets/formats/formats.h"
#include "datasets/parsing/words.h"

#include <inttypes.h>

static bool read_problem(uint64_t *promised, grx_reader *reader) {
    grx_span line;
    if (!grx_next_statement(&line, reader, "c%#"))
        return false;
    if (!grx_span_is(grx_span_word(&line), "p"))
        return grx_reader_fail(reader, "expected the problem line 'p KIND VERTICES EDGES'; for a "
                                       "plain list of edges say --format edgelist");
    const grx_span kind = grx_span_word(&line);
    if (grx_span_ends(kind, "cnf") || grx_span_is(kind, "sat") || grx_span_is(kind, "hs") ||
        grx_span_is(kind, "htd") || grx_span_is(kind, "aux"))
        return grx_reader_fail(reader, "a 'p %.*s' file is not a graph", GRX_SHOWN(kind));
    uint64_t vertices, other_side = 0;
    if (!grx_take_count(&vertices, &line, reader, "the number of vertices") ||
        (grx_span_is(kind, "ocr") &&
         !grx_take_count(&other_side, &line, reader, "the number of vertices")) ||
        !grx_take_count(promised, &line, reader, "the number of edges"))
        return false;
    reader->report->header_lines = 1;
    reader->symmetric =
        !grx_span_is(kind, "sp") && !grx_span_is(kind, "max") && !grx_span_is(kind, "min");
    return grx_reader_declare(reader,
                              vertices + other_side < vertices ? UINT64_MAX : vertices + other_side,
                              1, *promised);
}

/* An arc of a min-cost flow has bounds and a cost; the last number is the weight. */
static bool read_edge(grx_reader *reader, grx_span rest) {
    grx_vertex u, v;
    double weight = GRX_NO_WEIGHT;
    if (!grx_take_vertex(&u, &rest, reader, reader->names.count) ||
        !grx_take_vertex(&v, &rest, reader, reader->names.count))
        return false;
    while (rest.length && !reader->options->unweighted)
        if (!grx_take_weight(&weight, &rest, reader))
            return false;
    return grx_reader_add(reader, u, v, weight);
}

static bool check_total(grx_reader *reader, uint64_t promised) {
    const uint64_t found = reader->records.count;
    /* Published colouring instances disagree on whether both directions count. */
    if (found != promised && (promised == 2 * found || found == 2 * promised) &&
        reader->symmetric && found > 16)
        grx_reader_note(reader,
                        "%" PRIu64 " edges promised and %" PRIu64
                        " listed: one of the two counts both directions",
                        promised, found);
    else if (found != promised)
        return grx_reader_fail(reader, "%" PRIu64 " edges promised, %" PRIu64 " found%s", promised,
                               found, found < promised ? ": the file is cut short" : "");
    return true;
}

static bool read_graph(grx_reader *reader) {
    uint64_t promised;
    if (!read_problem(&promised, reader))
        return false;
    for (;;) {
        grx_span line;
        if (!grx_next_statement(&line, reader, "c%#"))
            return false;
        reader->directed = !reader->symmetric;
        if (!line.start && reader->directed)
            grx_reader_compare_triangles(reader);
        if (!line.start)
            return check_total(reader, promised);
        grx_span rest = line;
        const grx_span first = grx_span_word(&rest);
        if (grx_span_is(first, "n") || grx_span_is(first, "v") || grx_span_is(first, "d") ||
            grx_span_is(first, "x"))
            continue; /* about vertices and drawings */
        if (grx_span_is(first, "a"))
            reader->symmetric = false;
        if (!read_edge(reader, grx_span_is(first, "e") || grx_span_is(first, "a") ? rest : line))
            return false;
    }
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    grx_span line = grx_first_statement(&head, "c%#");
    if (!grx_span_is(grx_span_word(&line), "p"))
        return false;
    const grx_span kind = grx_span_word(&line), vertices = grx_span_word(&line),
                   edges = grx_span_word(&line);
    return !grx_span_is_number(kind) && grx_span_is_number(vertices) && grx_span_is_number(edges);
}

/* The extension decides between "p sp" and "p edge". Without one, it is whichever holds the graph.
 */
static bool writes_arcs(const char *path, const grx_graph *graph) {
    const grx_span name = grx_span_of(path);
    if (grx_span_ends(name, ".col") || grx_span_ends(name, ".clq"))
        return false;
    return grx_span_ends(name, ".gr") || graph->directed || graph->weights;
}

static void print_arc(const grx_writer *writer, grx_vertex u, grx_vertex v, size_t edge) {
    fprintf(writer->stream, "a %u %u ", u + 1, v + 1);
    grx_print_real(writer->stream, writer->graph->weights ? writer->graph->weights[edge] : 1);
    putc('\n', writer->stream);
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    const bool arcs = writes_arcs(writer->path, graph), both_ways = arcs && !graph->directed;
    if (graph->directed && !arcs)
        return grx_fail(writer->error, GRX_INVALID,
                        "DIMACS's 'p edge' holds undirected graphs only; leave out --directed, or "
                        "write a .gr file");
    fprintf(writer->stream, "p %s %u %zu\n", arcs ? "sp" : "edge", graph->vertex_count,
            graph->edge_count * (both_ways ? 2 : 1));
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = graph->edges[i];
        if (arcs)
            print_arc(writer, edge.u, edge.v, i);
        else
            fprintf(writer->stream, "e %u %u\n", edge.u + 1, edge.v + 1);
        if (both_ways)
            print_arc(writer, edge.v, edge.u, i);
    }
    return true;
}

static const char *weight_remark(const char *path, const grx_graph *graph) {
    if (graph->weights && !writes_arcs(path, graph))
        return "DIMACS's 'p edge' has no weights, so they are left out; a .gr file keeps them";
    for (size_t i = 0; graph->weights && i < graph->edge_count; i++)
        if (graph->weights[i] != floor(graph->weights[i]))
            return "the weights are written as they are, but most programs that read DIMACS need "
                   "whole numbers";
    return NULL;
}

const grx_format grx_dimacs_format = {.name = "dimacs",
                                      .extensions = ".gr .col .clq .dimacs",
                                      .resembles = resembles,
                                      .read = read_graph,
                                      .write = write_graph,
                                      .has_no_names = true,
                                      .first_number = 1,
                                      .weight_remark = weight_remark};
