/* The formats that list their vertices, and so keep the isolated ones. */
#include "algorithms/core/memory.h"
#include "datasets/formats/writers.h"

#include <stdlib.h>
#include <string.h>

/* Its line would pass the readers' limit not far beyond. */
enum { MOST_GRAPH6_VERTICES = 50000 };

static void print_quoted(const grx_writer *writer, grx_vertex v, bool xml) {
    grx_name_buffer buffer;
    putc('"', writer->stream);
    for (const char *at = grx_name(writer->names, v, &buffer); *at; at++)
        if (xml && strchr("&<>\"\t", *at))
            fprintf(writer->stream, "&#%d;", *at);
        else
            fprintf(writer->stream, !xml && strchr("\"\\", *at) ? "\\%c" : "%c", *at);
    putc('"', writer->stream);
}

static void print_weight(const grx_writer *writer, size_t edge, const char *before,
                         const char *after) {
    if (!writer->graph->weights)
        return;
    fputs(before, writer->stream);
    grx_print_real(writer->stream, writer->graph->weights[edge]);
    fputs(after, writer->stream);
}

bool grx_write_graphml(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    FILE *out = writer->stream;
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
            "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n%s  <graph edgedefault=\"%s\">\n",
            graph->weights
                ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
                : "",
            graph->directed ? "directed" : "undirected");
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        fputs("    <node id=", out);
        print_quoted(writer, v, true);
        fputs("/>\n", out);
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        fputs("    <edge source=", out);
        print_quoted(writer, graph->edges[i].u, true);
        fputs(" target=", out);
        print_quoted(writer, graph->edges[i].v, true);
        print_weight(writer, i, "><data key=\"weight\">", "</data></edge");
        fputs(graph->weights ? ">\n" : "/>\n", out);
    }
    fputs("  </graph>\n</graphml>\n", out);
    return true;
}

bool grx_write_dot(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    FILE *out = writer->stream;
    fputs(graph->directed ? "digraph {\n" : "graph {\n", out);
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        fputs("  ", out);
        print_quoted(writer, v, false);
        fputs(";\n", out);
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        fputs("  ", out);
        print_quoted(writer, graph->edges[i].u, false);
        fputs(graph->directed ? " -> " : " -- ", out);
        print_quoted(writer, graph->edges[i].v, false);
        print_weight(writer, i, " [weight=\"", "\"]");
        fputs(";\n", out);
    }
    fputs("}\n", out);
    return true;
}

bool grx_write_matrix_market(const grx_writer *writer) {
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
        print_weight(writer, i, " ", "");
        putc('\n', out);
    }
    return true;
}

bool grx_write_graph6(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    const uint64_t n = graph->vertex_count;
    if (graph->directed)
        return grx_fail(writer->error, GRX_INVALID,
                        "graph6 holds undirected graphs only; leave out --directed");
    if (n > MOST_GRAPH6_VERTICES)
        return grx_fail(
            writer->error, GRX_INVALID,
            "graph6 takes a bit for every pair, so it is written for at most %d vertices",
            MOST_GRAPH6_VERTICES);
    const size_t length = (n * (n - 1) / 2 + 5) / 6;
    unsigned char *groups = grx_alloc_zero(length, 1, writer->error);
    if (!groups)
        return false;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const uint64_t u = graph->edges[i].u, v = graph->edges[i].v,
                       bit = u < v ? v * (v - 1) / 2 + u : u * (u - 1) / 2 + v;
        groups[bit / 6] |= (unsigned char)(32U >> bit % 6);
    }
    if (n > 62)
        fprintf(writer->stream, "~%c%c", (int)('?' + (n >> 12)), (int)('?' + (n >> 6 & 63)));
    putc((int)('?' + (n & 63)), writer->stream);
    for (size_t i = 0; i < length; i++)
        putc_unlocked('?' + groups[i], writer->stream);
    putc('\n', writer->stream);
    free(groups);
    return true;
}
