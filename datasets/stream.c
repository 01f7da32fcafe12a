#include "datasets/stream.h"

#include "datasets/formats/detect.h"
#include "datasets/formats/edge_rows.h"
#include "datasets/formats/parsers.h"
#include "datasets/formats/size_row.h"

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
        if (larger >= vertex_count) {
            reader->input.line -= count - 1 - i;
            return grx_reader_fail(reader, "the id '%u' is not a number below --vertices %u",
                                   larger, vertex_count);
        }
    }
    return true;
}

static bool stream_rows(grx_edge_rows *rows, uint32_t vertex_count, grx_edge_handler *handle,
                        void *context) {
    grx_reader *reader = rows->reader;
    grx_size_row watch = {0};
    for (grx_edge_record record = {.u.start = ""}; record.u.start;) {
        grx_edge edges[BATCH];
        size_t count = grx_edge_rows_next_plain(edges, BATCH - 1, rows);
        if (!check_batch(reader, edges, count, vertex_count) ||
            !grx_edge_rows_next(&record, rows) ||
            (record.u.start && !(take_id(&edges[count].u, reader, record.u, vertex_count) &&
                                 take_id(&edges[count].v, reader, record.v, vertex_count))))
            return false;
        count += record.u.start != NULL;
        grx_size_row_see(&watch, edges, count);
        if (!handle(context, edges, count, reader->error))
            return false;
    }
    return (reader->input.line || grx_reader_fail(reader, "the file is empty")) &&
           grx_size_row_check(&watch, &rows->layout, reader);
}

static bool open_rows(grx_edge_rows *rows, grx_reader *reader) {
    const grx_format *format = grx_detect_format(reader);
    if (!format)
        return false;
    if (format->parse == grx_parse_edge_list && !grx_edge_rows_init(rows, reader))
        return false;
    const char *other =
        format->parse == grx_parse_edge_list ? rows->layout.other_format : format->name;
    if (other)
        return grx_reader_fail(reader, "only edge lists can be streamed, and this is %s", other);
    grx_finish_report(reader, format, reader->options);
    return true;
}

bool grx_stream_edges_reporting(grx_read_report *report, const char *path,
                                const grx_read_options *options, uint32_t vertex_count,
                                grx_edge_handler *handle, void *context, grx_error *error) {
    grx_read_options unweighted = options ? *options : (grx_read_options){0};
    unweighted.unweighted = true;
    grx_reader reader;
    grx_edge_rows rows = {.reader = &reader};
    const bool ok = grx_reader_init(&reader, path, &unweighted, report, error) &&
                    open_rows(&rows, &reader) && stream_rows(&rows, vertex_count, handle, context);
    grx_edge_rows_clear(&rows);
    grx_reader_clear(&reader);
    return ok;
}

bool grx_stream_edges(const char *path, const grx_read_options *options, uint32_t vertex_count,
                      grx_edge_handler *handle, void *context, grx_error *error) {
    grx_read_report report;
    return grx_stream_edges_reporting(&report, path, options, vertex_count, handle, context, error);
}
