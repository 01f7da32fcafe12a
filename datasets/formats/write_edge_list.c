#include "datasets/formats/row.h"
#include "datasets/formats/writers.h"

#include <string.h>

static void print_name(const grx_writer *writer, grx_vertex v) {
    grx_name_buffer buffer;
    const char *name = grx_name(writer->names, v, &buffer);
    if (!writer->names->text || (!strpbrk(name, " \t,;|\"") && !strchr("#%/{<[(>:&", name[0]))) {
        fputs_unlocked(name, writer->stream);
        return;
    }
    putc('"', writer->stream);
    for (; *name; name++) {
        if (*name == '"')
            putc('"', writer->stream);
        putc(*name, writer->stream);
    }
    putc('"', writer->stream);
}

static bool print_rows(const grx_writer *writer, char delimiter) {
    const grx_graph *graph = writer->graph;
    for (size_t i = 0; i < graph->edge_count && !ferror_unlocked(writer->stream); i++) {
        print_name(writer, graph->edges[i].u);
        putc_unlocked(delimiter, writer->stream);
        print_name(writer, graph->edges[i].v);
        if (graph->weights) {
            putc_unlocked(delimiter, writer->stream);
            grx_print_real(writer->stream, graph->weights[i]);
        }
        putc_unlocked('\n', writer->stream);
    }
    return true;
}

/* Words above numbers, or words like "from" and "to", would read back as a header. */
static bool first_edge_resembles_header(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    if (!writer->names->text)
        return false;
    grx_span first[2];
    for (size_t side = 0; side < 2; side++)
        first[side] =
            grx_span_of(writer->names->text +
                        writer->names->starts[side ? graph->edges[0].v : graph->edges[0].u]);
    if (grx_span_is_number(first[0]) && grx_span_is_number(first[1]))
        return false;
    if (grx_classify_title(first[0]) != GRX_TITLE_OTHER &&
        grx_classify_title(first[1]) != GRX_TITLE_OTHER)
        return true;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        if (grx_span_is_number(grx_span_of(writer->names->text + writer->names->starts[v])))
            return true;
    return false;
}

bool grx_write_edge_list(const grx_writer *writer) {
    if (!writer->graph->edge_count)
        fputs("# no edges\n", writer->stream);
    else if (first_edge_resembles_header(writer))
        fputs(GRX_NO_HEADER_MARK "\n", writer->stream);
    return print_rows(writer, ' ');
}

bool grx_write_csv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source,target,weight\n" : "source,target\n", writer->stream);
    return print_rows(writer, ',');
}

bool grx_write_tsv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source\ttarget\tweight\n" : "source\ttarget\n", writer->stream);
    return print_rows(writer, '\t');
}
