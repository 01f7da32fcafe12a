/* METIS: a header, then a line for each vertex with its neighbours. An empty line is a vertex too.
 */
#include "algorithms/core/rng.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/words.h"

#include <inttypes.h>

enum { SAMPLED_VERTICES = 128 };

typedef struct {
    uint64_t vertices, edges, leading; /* the numbers on a line before its neighbours */
    bool weighted;
} header;

static bool parse_header(header *h, grx_span line) {
    uint64_t flags = 0, constraints = 1;
    if (!grx_span_to_integer(&h->vertices, grx_span_word(&line)) ||
        !grx_span_to_integer(&h->edges, grx_span_word(&line)) ||
        (line.length && !grx_span_to_integer(&flags, grx_span_word(&line))) ||
        (line.length && !grx_span_to_integer(&constraints, grx_span_word(&line))) || line.length)
        return false;
    h->weighted = flags % 10 == 1;
    h->leading = flags / 100 + (flags / 10 % 10 ? constraints : 0);
    return flags <= 111 && flags % 10 <= 1 && flags / 10 % 10 <= 1 && constraints < 1000;
}

static bool next_uncommented(grx_span *line, grx_span *head) {
    while (head->length)
        if (!grx_span_starts(*line = grx_span_trim(grx_span_line(head)), "%"))
            return true;
    return false;
}

/* No list of edges has its rows name each other's line numbers by chance. */
static bool resembles(grx_span head, bool whole) {
    header h;
    grx_span line;
    if (!next_uncommented(&line, &head) || !parse_header(&h, line) || !h.edges)
        return false;
    uint64_t vertex = 0, arcs = 0, balance = 0, mutual = 0, odd_rows = 0;
    while (vertex < h.vertices && (whole || vertex < SAMPLED_VERTICES) &&
           next_uncommented(&line, &head) && (whole || head.length)) {
        vertex++;
        uint64_t column = 0;
        for (uint64_t id; line.length; column++) {
            const bool is_neighbour =
                column >= h.leading && !(h.weighted && (column - h.leading) % 2);
            if (!grx_span_to_integer(&id, grx_span_word(&line)) ||
                (is_neighbour && (id == 0 || id > h.vertices || id == vertex)))
                return false;
            arcs += is_neighbour;
            if (is_neighbour && (whole || id <= SAMPLED_VERTICES)) {
                mutual++;
                balance += id < vertex ? grx_mix(id << 32 | vertex) : -grx_mix(vertex << 32 | id);
            }
        }
        odd_rows += column == 1 || column > 4;
    }
    if (whole)
        return balance == 0 && arcs == 2 * h.edges &&
               !(next_uncommented(&line, &head) && line.length);
    return vertex == SAMPLED_VERTICES && balance == 0 && (mutual || odd_rows > 1);
}

typedef struct {
    uint64_t arcs, balance; /* the balance is 0 if every edge is listed from both ends */
} totals;

static bool read_neighbours(grx_reader *reader, const header *h, grx_vertex u, grx_span line,
                            totals *sum) {
    double ignored;
    for (uint64_t i = 0; i < h->leading; i++)
        if (!grx_take_weight(&ignored, &line, reader))
            return false;
    while (line.length) {
        grx_vertex v;
        double weight = GRX_NO_WEIGHT;
        if (!grx_take_vertex(&v, &line, reader, h->vertices) ||
            (h->weighted && !grx_take_weight(&weight, &line, reader)) ||
            (u <= v && !grx_reader_add(reader, u, v, weight)))
            return false;
        sum->arcs += u == v ? 2 : 1;
        sum->balance += u == v  ? 0
                        : u < v ? grx_mix((uint64_t)u << 32 | v)
                                : -grx_mix((uint64_t)v << 32 | u);
    }
    return true;
}

static bool read_lists(grx_reader *reader) {
    header h;
    grx_span line;
    if (!grx_next_statement(&line, reader, "%"))
        return false;
    if (!parse_header(&h, line))
        return grx_reader_fail(reader, "expected the header 'VERTICES EDGES [FORMAT [WEIGHTS]]'");
    if (!grx_reader_declare(reader, h.vertices, 1, h.edges))
        return false;
    totals sum = {0};
    uint64_t vertex = 0;
    while (grx_input_line(&line, &reader->input, reader->error)) {
        if (!line.start && sum.arcs != 2 * h.edges)
            return grx_reader_fail(reader,
                                   "%" PRIu64 " edges promised, and the lists of %" PRIu64
                                   " of %" PRIu64 " vertices hold %" PRIu64 " ends, not twice that",
                                   h.edges, vertex, h.vertices, sum.arcs);
        if (!line.start)
            return !sum.balance ||
                   grx_reader_fail(reader, "some edge is listed from only one of its ends");
        line = grx_span_trim(line);
        if (grx_span_starts(line, "%"))
            reader->report->comment_lines++;
        else if (vertex >= h.vertices && line.length)
            return grx_reader_fail(reader, "%" PRIu64 " vertices promised, and here is one more",
                                   h.vertices);
        else if (vertex < h.vertices &&
                 !read_neighbours(reader, &h, (grx_vertex)vertex++, line, &sum))
            return false;
    }
    return false;
}

static bool read_graph(grx_reader *reader) {
    reader->symmetric = true;
    reader->report->header_lines = 1;
    if (read_lists(reader))
        return true;
    if (reader->error->status == GRX_INVALID && !reader->options->format)
        grx_error_set(reader->error, GRX_INVALID,
                      "%s (read as METIS; for a list of edges say --format edgelist)",
                      reader->error->message);
    return false;
}

static bool check_weights(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    for (size_t i = 0; graph->weights && i < graph->edge_count; i++) {
        const double weight = graph->weights[i];
        if (weight >= 1 && weight <= INT32_MAX && weight == floor(weight))
            continue;
        grx_name_buffer u, v;
        return grx_fail(writer->error, GRX_INVALID,
                        "the edge (%.60s, %.60s) has the weight %.15g, but METIS holds whole "
                        "numbers from 1 to %d; scale the weights, or say --unweighted",
                        grx_name(writer->names, graph->edges[i].u, &u),
                        grx_name(writer->names, graph->edges[i].v, &v), weight, INT32_MAX);
    }
    return true;
}

static void print_lists(FILE *out, const grx_graph *graph) {
    fprintf(out, "%u %zu%s\n", graph->vertex_count, graph->edge_count,
            graph->weights ? " 001" : "");
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            fprintf(out, "%s%u", arc > graph->offsets[u] ? " " : "", graph->neighbours[arc] + 1);
            if (graph->weights)
                fprintf(out, " %u", (uint32_t)graph->neighbour_weights[arc]);
        }
        putc('\n', out);
    }
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *given = writer->graph;
    if (given->directed)
        return grx_fail(writer->error, GRX_INVALID,
                        "METIS holds undirected graphs only; leave out --directed");
    grx_graph graph = {0};
    const bool ok = check_weights(writer) &&
                    grx_graph_init_copy(&graph, given->vertex_count, given->edges, given->weights,
                                        given->edge_count, false, writer->error);
    if (ok)
        print_lists(writer->stream, &graph);
    grx_graph_clear(&graph);
    return ok;
}

const grx_format grx_metis_format = {.name = "metis",
                                     .extensions = ".graph .metis",
                                     .resembles = resembles,
                                     .read = read_graph,
                                     .write = write_graph,
                                     .has_no_names = true,
                                     .first_number = 1};
