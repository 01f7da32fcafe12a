/* Edge lists: SNAP, KONECT, NetworkX, CSV and TSV. datasets/tables finds their layout. */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/no_edge.h"
#include "datasets/tables/edge_rows.h"
#include "datasets/tables/sample.h"
#include "datasets/tables/size_row.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BATCH = 4096, LARGE_START = 1 << 20 };

static bool read_records(grx_edge_rows *rows, grx_reader *reader) {
    grx_edge_list *records = &reader->records;
    /* A file that outlasts the first buffer starts in huge pages, and spares their many faults. */
    if (!reader->input.ended &&
        !GRX_RESERVE(records->edges, records->capacity, LARGE_START, reader->error))
        return false;
    for (;;) {
        size_t taken = BATCH;
        while (taken == BATCH && reader->ends == GRX_ENDS_ARE_IDS && !records->weights) {
            if (!GRX_RESERVE(records->edges, records->capacity, records->count + BATCH,
                             reader->error))
                return false;
            taken = grx_edge_rows_next_plain(records->edges + records->count, BATCH, rows);
            records->count += taken;
        }
        grx_edge_record record;
        if (!grx_edge_rows_next(&record, rows))
            return false;
        if (!record.u.start)
            return true;
        if (!grx_reader_add_named(reader, record.u, record.v, record.weight))
            return false;
    }
}

/* Two names that occur nowhere else, on top of a table of names, may be its titles. */
static bool may_start_with_titles(const grx_reader *reader) {
    const grx_edge_list *records = &reader->records;
    if (records->count < 2 || records->edges[0].v != 1)
        return false;
    for (size_t i = 1; i < records->count; i++)
        if (records->edges[i].u < 2 || records->edges[i].v < 2)
            return false;
    return true;
}

/* Two numbers on top of a table of names, of which the second counts its rows. */
static bool starts_with_size(const grx_reader *reader) {
    const grx_names *names = &reader->table.names;
    uint64_t vertices, edges;
    return names->count > 2 && grx_span_to_integer(&vertices, grx_span_of(names->text)) &&
           grx_span_to_integer(
               &edges, grx_span_of(names->text + names->starts[reader->records.edges[0].v])) &&
           edges == reader->records.count - 1 && vertices + 2 >= names->count &&
           !grx_span_is_number(grx_span_of(names->text + names->starts[2]));
}

static bool check_first_row(grx_reader *reader, const grx_layout *layout) {
    const grx_edge_list *records = &reader->records;
    if (layout->header_settled || !records->count)
        return true;
    reader->input.line = 0;
    if (reader->ends == GRX_ENDS_ARE_IDS) {
        grx_size_row watch = {.first_weight = records->weights ? records->weights[0] : 0};
        grx_size_row_see(&watch, records->edges, records->count);
        return grx_size_row_check(&watch, layout, reader);
    }
    if (starts_with_size(reader))
        return grx_reader_fail(reader, "the first row could be an edge or the numbers of vertices "
                                       "and edges; say --header yes or --header no");
    if (!layout->whole_ids && may_start_with_titles(reader))
        grx_reader_assume(reader, GRX_FIRST_ROW_DOUBT);
    return true;
}

static bool read_as(const grx_format *format, grx_reader *reader) {
    snprintf(reader->report->format, sizeof reader->report->format, "%s", format->name);
    return format->read(reader);
}

static bool read_graph(grx_reader *reader) {
    grx_edge_rows rows;
    bool ok = grx_edge_rows_init(&rows, reader);
    if (ok && rows.layout.other_format)
        ok = read_as(rows.layout.other_format, reader);
    else if (ok)
        ok = read_records(&rows, reader) && check_first_row(reader, &rows.layout);
    grx_edge_rows_clear(&rows);
    return ok;
}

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

void grx_print_edge_rows(const grx_writer *writer, char delimiter, size_t most) {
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
    return grx_size_row_fit(&watch, false) != GRX_SIZE_NO;
}

/* Prints the first rows to memory, and lets the reader look at them. */
static bool resembles_other_table(bool *resembles, const grx_writer *writer) {
    char *text = NULL;
    size_t length = 0;
    grx_writer trial = *writer;
    trial.stream = open_memstream(&text, &length);
    if (!trial.stream)
        return grx_fail(writer->error, GRX_NO_MEMORY, "out of memory");
    grx_print_edge_rows(&trial, ' ', GRX_MAX_EVIDENCE_ROWS + 1);
    const bool printed = !ferror(trial.stream);
    const bool ok = fclose(trial.stream) == 0 && printed;
    *resembles = ok && !grx_is_plainly_edges(text, length);
    free(text);
    return ok || grx_fail(writer->error, GRX_NO_MEMORY, "out of memory");
}

bool grx_write_edge_rows(const grx_writer *writer) {
    grx_print_edge_rows(writer, ' ', SIZE_MAX);
    return true;
}

static bool write_graph(const grx_writer *writer) {
    if (!writer->graph->edge_count) {
        fputs("# no edges\n", writer->stream);
        return true;
    }
    grx_marker marker;
    if (!grx_find_marker(&marker, writer->graph, writer->error))
        return false;
    bool needs_mark =
        marker.is_plain || first_edge_resembles_header(writer) || first_edge_resembles_size(writer);
    if (!needs_mark && !resembles_other_table(&needs_mark, writer))
        return false;
    if (needs_mark)
        fputs(GRX_NO_HEADER_MARK "\n", writer->stream);
    return grx_write_edge_rows(writer);
}

const grx_format grx_edge_list_format = {.name = "edgelist",
                                         .is_table = true,
                                         .read = read_graph,
                                         .options =
                                             GRX_TABLE_OPTIONS "--columns --decimal --text-names",
                                         .write = write_graph};
