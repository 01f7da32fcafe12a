#include "datasets/stream.h"
#include "datasets/parsing/no_edge.h"

#include "datasets/parsing/detect.h"
#include "datasets/tables/edge_rows.h"
#include "datasets/tables/size_row.h"

#include <string.h>

enum { BATCH = 1024 };

static bool take_id(grx_vertex *id, grx_reader *reader, grx_span text, uint32_t vertex_count) {
    uint64_t value;
    if (!grx_span_to_integer(&value, text) || value >= vertex_count)
        return grx_reader_fail(reader, "the id '%.*s' is not a number below --vertices %u",
                               GRX_SHOWN(text), vertex_count);
    *id = (grx_vertex)value;
    return true;
}

static bool check_batch(grx_reader *reader, const grx_edge *edges, size_t count,
                        uint32_t vertex_count) {
    for (size_t i = 0; i < count; i++) {
        const grx_vertex larger = edges[i].u > edges[i].v ? edges[i].u : edges[i].v;
        reader->report->loops += edges[i].u == edges[i].v;
        if (larger >= vertex_count) {
            reader->input.line -= count - 1 - i;
            return grx_reader_fail(reader, "the id '%u' is not a number below --vertices %u",
                                   larger, vertex_count);
        }
    }
    return true;
}

/* Leaves `*count` alone for a row that is no edge, and at the end of the input. */
static bool take_record(grx_edge *edges, size_t *count, bool *ended, grx_edge_rows *rows,
                        uint32_t vertex_count) {
    grx_reader *reader = rows->reader;
    grx_edge_record record;
    if (!grx_edge_rows_next(&record, rows))
        return false;
    *ended = !record.u.start;
    if (*ended || record.weight == reader->no_edge.value)
        return true;
    grx_edge *edge = &edges[(*count)++];
    if (!take_id(&edge->u, reader, record.u, vertex_count) ||
        !take_id(&edge->v, reader, record.v, vertex_count))
        return false;
    reader->report->loops += edge->u == edge->v;
    return true;
}

static bool stream_rows(grx_edge_rows *rows, uint32_t vertex_count, grx_edge_handler *handle,
                        void *context) {
    grx_reader *reader = rows->reader;
    grx_size_row watch = {0};
    for (bool ended = false; !ended;) {
        grx_edge edges[BATCH];
        size_t count = grx_edge_rows_next_plain(edges, BATCH - 1, rows);
        if (!check_batch(reader, edges, count, vertex_count) ||
            !take_record(edges, &count, &ended, rows, vertex_count))
            return false;
        grx_size_row_see(&watch, edges, count);
        if (!handle(context, edges, count, reader->error))
            return false;
    }
    if (!reader->input.line)
        return grx_reader_fail(reader, "the file is empty");
    if (!grx_size_row_check(&watch, &rows->layout, reader))
        return false;
    if (watch.rows)
        grx_reader_quote_first_edge(reader, watch.first, &(grx_names){0});
    else
        grx_reader_mention_emptiness(reader);
    return true;
}

/* One pass cannot tell whether every pair is listed, so it mentions --no-edge and does not ask. */
static void mention_weights(const grx_layout *layout, grx_reader *reader) {
    if (!reader->no_edge.text && layout->weight != GRX_NO_COLUMN)
        grx_reader_assume(
            reader, "every row is an edge, whatever column %zu holds (--no-edge VALUE drops some)",
            layout->weight + 1);
    else if (layout->has_weights)
        grx_reader_assume(reader, "the weights are ignored");
}

static bool open_rows(grx_edge_rows *rows, grx_reader *reader, bool knows_of_weights) {
    const grx_format *format = grx_detect_format(reader);
    if (!format || (format == &grx_edge_list_format && !grx_edge_rows_init(rows, reader)))
        return false;
    format = rows->layout.other_format ? rows->layout.other_format : format;
    if (format != &grx_edge_list_format)
        return grx_reader_fail(reader, "only edge lists can be streamed, and this is %s",
                               format->name);
    if (!knows_of_weights)
        mention_weights(&rows->layout, reader);
    grx_finish_report(reader, format, reader->options);
    return true;
}

bool grx_stream_edges_with(grx_read_report *report, const char *path,
                           const grx_read_options *options, const grx_read_extras *extras,
                           uint32_t vertex_count, grx_edge_handler *handle, void *context,
                           grx_error *error) {
    grx_read_options unweighted = options ? *options : (grx_read_options){0};
    unweighted.unweighted = true;
    grx_reader reader;
    grx_edge_rows rows = {.reader = &reader};
    const bool ok = grx_reader_init(&reader, path, &unweighted, report, error) &&
                    grx_reader_take_extras(&reader, extras) &&
                    open_rows(&rows, &reader, options && options->unweighted) &&
                    stream_rows(&rows, vertex_count, handle, context);
    grx_edge_rows_clear(&rows);
    grx_reader_clear(&reader);
    return ok;
}

bool grx_stream_edges_reporting(grx_read_report *report, const char *path,
                                const grx_read_options *options, uint32_t vertex_count,
                                grx_edge_handler *handle, void *context, grx_error *error) {
    return grx_stream_edges_with(report, path, options, NULL, vertex_count, handle, context, error);
}

bool grx_stream_edges(const char *path, const grx_read_options *options, uint32_t vertex_count,
                      grx_edge_handler *handle, void *context, grx_error *error) {
    grx_read_report report;
    return grx_stream_edges_reporting(&report, path, options, vertex_count, handle, context, error);
}
