#include "datasets/formats/readings.h"
#include "datasets/formats/size_row.h"
#include "datasets/formats/writers.h"

#include <stdlib.h>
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

static bool print_rows(const grx_writer *writer, char delimiter, size_t most) {
    const grx_graph *graph = writer->graph;
    for (size_t i = 0; i < graph->edge_count && i < most && !ferror_unlocked(writer->stream); i++) {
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

static bool edge_as_ids(grx_edge *ids, const grx_writer *writer, size_t index) {
    const grx_edge edge = writer->graph->edges[index];
    grx_name_buffer u, v;
    return grx_field_to_id(&ids->u, grx_span_of(grx_name(writer->names, edge.u, &u))) &&
           grx_field_to_id(&ids->v, grx_span_of(grx_name(writer->names, edge.v, &v)));
}

static bool first_edge_resembles_size(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    grx_size_row watch = {.first_weight = graph->weights ? graph->weights[0] : 0};
    for (size_t i = 0; i < graph->edge_count; i++) {
        grx_edge ids;
        if (!edge_as_ids(&ids, writer, i))
            return i > 0 && watch.first.v == graph->edge_count - 1;
        grx_size_row_see(&watch, &ids, 1);
        if (watch.largest > watch.first.u && watch.largest > watch.first.v)
            return false;
    }
    return grx_size_row_fits(&watch, false);
}

/* Prints the first rows to memory, and lets the reader weigh them. */
static bool resembles_other_table(bool *resembles, const grx_writer *writer) {
    char *text = NULL;
    size_t length = 0;
    grx_writer trial = *writer;
    trial.stream = open_memstream(&text, &length);
    if (!trial.stream)
        return grx_fail(writer->error, GRX_NO_MEMORY, "out of memory");
    print_rows(&trial, ' ', GRX_MAX_WEIGHED_ROWS + 1);
    const bool printed = !ferror(trial.stream);
    const bool ok = fclose(trial.stream) == 0 && printed;
    *resembles = ok && !grx_is_plainly_edges(text, length);
    free(text);
    return ok || grx_fail(writer->error, GRX_NO_MEMORY, "out of memory");
}

bool grx_write_edge_rows(const grx_writer *writer) {
    return print_rows(writer, ' ', SIZE_MAX);
}

bool grx_write_edge_list(const grx_writer *writer) {
    if (!writer->graph->edge_count) {
        fputs("# no edges\n", writer->stream);
        return true;
    }
    bool needs_mark = first_edge_resembles_header(writer) || first_edge_resembles_size(writer);
    if (!needs_mark && !resembles_other_table(&needs_mark, writer))
        return false;
    if (needs_mark)
        fputs(GRX_NO_HEADER_MARK "\n", writer->stream);
    return grx_write_edge_rows(writer);
}

bool grx_write_csv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source,target,weight\n" : "source,target\n", writer->stream);
    return print_rows(writer, ',', SIZE_MAX);
}

bool grx_write_tsv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source\ttarget\tweight\n" : "source\ttarget\n", writer->stream);
    return print_rows(writer, '\t', SIZE_MAX);
}
