#include "algorithms/core/memory.h"
#include "datasets/dataset.h"
#include "datasets/formats/bvgraph.h"
#include "datasets/parsing/detect.h"
#include "datasets/parsing/no_edge.h"

#include <inttypes.h>
#include <sha2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

void grx_edge_digest(char digest[65], const grx_edge *edges, size_t count, const grx_names *names) {
    SHA2_CTX context;
    SHA256Init(&context);
    for (size_t i = 0; i < count; i++)
        for (size_t side = 0; side < 2; side++) {
            grx_name_buffer buffer;
            const char *name = grx_name(names, side ? edges[i].v : edges[i].u, &buffer);
            SHA256Update(&context, (const uint8_t *)name, strlen(name));
            SHA256Update(&context, (const uint8_t *)(side ? "\n" : " "), 1);
        }
    SHA256End(&context, digest);
}

bool grx_count_isolated(uint64_t *isolated, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, grx_error *error) {
    for (size_t i = 0; i < count; i++)
        if (edges[i].u >= vertex_count || edges[i].v >= vertex_count)
            return grx_fail(error, GRX_INVALID, "edge (%u, %u) is outside a graph of %u vertices",
                            edges[i].u, edges[i].v, vertex_count);
    bool *named = grx_alloc_zero(vertex_count, sizeof *named, error);
    if (!named)
        return false;
    for (size_t i = 0; i < count; i++) {
        named[edges[i].u] = true;
        named[edges[i].v] = true;
    }
    *isolated = 0;
    for (grx_vertex v = 0; v < vertex_count; v++)
        *isolated += !named[v];
    free(named);
    return true;
}

static bool add_reverse_arcs(grx_reader *reader) {
    const grx_edge_list *records = &reader->records;
    for (size_t i = 0, count = records->count; i < count; i++)
        if (!grx_reader_add(reader, records->edges[i].v, records->edges[i].u,
                            records->weights ? records->weights[i] : GRX_NO_WEIGHT))
            return false;
    grx_reader_note(reader, "the file is undirected, so each edge became two arcs");
    return true;
}

static void mention_absent_weights(grx_reader *reader) {
    const uint64_t absent = reader->records.count - reader->stated_weights;
    if (!reader->records.weights || !absent)
        return;
    grx_reader_note(reader, "%" PRIu64 " records give no weight and count as 1", absent);
    grx_reader_assume_of_weights(
        reader, "an empty or absent weight counts as 1, in %" PRIu64 " of %zu records", absent,
        reader->records.count);
}

static bool build_graph(grx_dataset *dataset, grx_reader *reader, const grx_format *format) {
    const grx_read_options *options = reader->options;
    grx_read_report *report = reader->report;
    if (reader->ends == GRX_ENDS_ARE_IDS && !reader->records.count && !report->comment_lines &&
        !report->header_lines) {
        reader->input.line = 0;
        return grx_reader_fail(reader, "the file is empty");
    }
    if (!grx_reader_number_vertices(reader) || !grx_reader_drop_non_edges(reader))
        return false;
    if (!reader->records.count)
        grx_reader_mention_emptiness(reader);
    else if (format->is_table)
        grx_reader_quote_first_edge(reader, reader->records.edges[0], &reader->names);
    report->records = reader->records.count;
    for (size_t i = 0; i < reader->records.count; i++)
        report->loops += reader->records.edges[i].u == reader->records.edges[i].v;
    mention_absent_weights(reader);
    if (options->digest)
        grx_edge_digest(report->edge_digest, reader->records.edges, reader->records.count,
                        &reader->names);
    if (options->count_isolated &&
        !grx_count_isolated(&report->isolated, reader->names.count, reader->records.edges,
                            reader->records.count, reader->error))
        return false;
    const bool doubled = options->directed && reader->symmetric;
    if ((doubled && !add_reverse_arcs(reader)) ||
        !grx_graph_init_edges(&dataset->graph, reader->names.count, &reader->records,
                              options->directed, reader->error))
        return false;
    report->repeats =
        report->records - report->loops - dataset->graph.edge_count / (doubled ? 2 : 1);
    report->parallel_edges = report->repeats;
    if (reader->mirrored && !options->directed)
        report->parallel_edges -= (report->records - report->loops) / 2;
    if (!options->edges_only && !grx_graph_build_adjacency(&dataset->graph, reader->error))
        return false;
    dataset->names = reader->names;
    reader->names = (grx_names){0};
    return true;
}

bool grx_dataset_read(grx_dataset *dataset, const char *path, const grx_read_options *options,
                      grx_error *error) {
    return grx_dataset_read_with(dataset, path, options, NULL, error);
}

bool grx_dataset_read_with(grx_dataset *dataset, const char *path, const grx_read_options *options,
                           const grx_read_extras *extras, grx_error *error) {
    *dataset = (grx_dataset){0};
    static const grx_read_options none;
    options = options ? options : &none;
    const grx_read_options *given = options;
    grx_bvgraph_paths paths;
    grx_read_options as_bvgraph = {.format = "bvgraph",
                                   .encoding = GRX_BINARY,
                                   .directed = options->directed,
                                   .edges_only = options->edges_only,
                                   .digest = options->digest,
                                   .count_isolated = options->count_isolated};
    if ((!options->format || strcmp(options->format, "bvgraph") == 0) &&
        grx_bvgraph_locate(&paths, path)) {
        options = &as_bvgraph;
        path = paths.graph;
    }
    grx_reader reader;
    const grx_format *format = NULL;
    const bool ok = grx_reader_init(&reader, path, options, &dataset->report, error) &&
                    grx_reader_take_extras(&reader, extras) &&
                    (format = grx_detect_format(&reader)) && format->read(&reader) &&
                    build_graph(dataset, &reader, format);
    if (ok)
        grx_finish_report(&reader, format, given);
    grx_reader_clear(&reader);
    return ok;
}

void grx_dataset_clear(grx_dataset *dataset) {
    if (dataset->mapping) {
        munmap(dataset->mapping, dataset->mapping_size);
    } else {
        grx_graph_clear(&dataset->graph);
        grx_names_clear(&dataset->names);
    }
    *dataset = (grx_dataset){0};
}
