/* Pajek networks and project files. Vertices go by their labels if each has one of its own. */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/no_edge.h"
#include "datasets/parsing/words.h"
#include "datasets/tables/row.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_PREAMBLE_LINES = 50 };

typedef enum { PREAMBLE, VERTICES, PAIRS, LISTS, MATRIX, OTHER } section;

typedef struct {
    grx_reader *reader;
    section in;
    bool arcs;         /* the section's records have a direction */
    bool in_attribute; /* a partition or vector, whose own *Vertices opens no network */
    bool wanted, has_edges, has_matrix, only_ones;
    uint64_t networks, first_mode, matrix_entries;
    grx_edge_list labelled; /* a vertex and its label */
} pajek;

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    for (int i = 0; i < MAX_PREAMBLE_LINES && head.length;) {
        grx_span line = grx_span_line(&head);
        const grx_span word = grx_span_word(&line);
        if (grx_span_is(word, "*Vertices"))
            return true;
        i += word.length && word.start[0] != '%';
    }
    return false;
}

/* A two-mode network's matrix has a row for each vertex of the first mode. */
static uint64_t matrix_rows(const pajek *p) {
    return p->first_mode ? p->first_mode : p->reader->names.count;
}

static uint64_t matrix_columns(const pajek *p) {
    return p->reader->names.count - p->first_mode;
}

static bool close_section(const pajek *p) {
    const uint64_t needed = matrix_rows(p) * matrix_columns(p);
    if (p->in != MATRIX || p->matrix_entries == needed)
        return true;
    return grx_reader_fail(p->reader, "the matrix has %" PRIu64 " entries, and needs %" PRIu64,
                           p->matrix_entries, needed);
}

static bool open_network(pajek *p, grx_span rest) {
    grx_reader *reader = p->reader;
    const uint64_t nth = reader->options->nth;
    p->networks++;
    if (p->networks > 1 && !nth)
        return grx_reader_fail(reader, "the file holds several graphs; choose one with --nth");
    p->wanted = !nth || p->networks == nth;
    if (!p->wanted)
        return true;
    p->in = VERTICES;
    uint64_t count;
    if (!grx_take_count(&count, &rest, reader, "the number of vertices"))
        return false;
    if (!grx_span_to_integer(&p->first_mode, grx_span_word(&rest)))
        p->first_mode = 0;
    if (p->first_mode > count)
        return grx_reader_fail(reader, "the first mode has more vertices than the network");
    return grx_reader_declare(reader, count, 1, 0);
}

static bool open_section(pajek *p, grx_span line) {
    static const struct {
        const char *keyword;
        section kind;
        bool arcs;
    } sections[] = {{"*Edges", PAIRS, false},
                    {"*Arcs", PAIRS, true},
                    {"*Edgeslist", LISTS, false},
                    {"*Arcslist", LISTS, true},
                    {"*Matrix", MATRIX, true}};
    static const char *const attributes[] = {"*Partition", "*Vector", "*Permutation", "*Cluster",
                                             "*Hierarchy"};
    if (!close_section(p))
        return false;
    const grx_span keyword = grx_span_word(&line);
    p->in = OTHER;
    if (grx_span_is(keyword, "*Vertices"))
        return p->in_attribute || open_network(p, line);
    p->in_attribute = false;
    for (size_t i = 0; i < GRX_COUNT(attributes); i++)
        p->in_attribute |= grx_span_is(keyword, attributes[i]);
    if (p->in_attribute || !p->wanted || grx_span_is(keyword, "*Network"))
        return true;
    for (size_t i = 0; i < GRX_COUNT(sections); i++)
        if (grx_span_is(keyword, sections[i].keyword)) {
            p->in = sections[i].kind;
            p->arcs = sections[i].arcs && !(p->in == MATRIX && p->first_mode);
            p->has_edges = true;
            p->has_matrix |= p->in == MATRIX;
            p->matrix_entries = 0;
            if (p->in == MATRIX)
                grx_reader_expect_matrix(p->reader);
            return true;
        }
    return grx_reader_fail(p->reader,
                           "the section '%.*s' is not read; save the network with "
                           "*Edges or *Arcs alone",
                           GRX_SHOWN(keyword));
}

static bool read_vertex(pajek *p, grx_span line) {
    grx_reader *reader = p->reader;
    grx_vertex vertex, label;
    if (!grx_take_vertex(&vertex, &line, reader, reader->names.count))
        return false;
    grx_cells cells = {.rest = line, .delimiter = ' '};
    if (!grx_cells_next(&cells) || !cells.text.length)
        return true;
    return grx_reader_name(&label, reader, cells.text) &&
           grx_edge_list_add(&p->labelled, vertex, label, reader->error);
}

static bool add(pajek *p, grx_vertex u, grx_vertex v, double weight) {
    grx_reader *reader = p->reader;
    reader->directed |= p->arcs && p->in != MATRIX;
    p->only_ones &= isnan(weight) || (p->in == MATRIX && weight == 1);
    if (!grx_reader_add(reader, u, v, weight))
        return false;
    return p->arcs || !reader->options->directed || grx_reader_add(reader, v, u, weight);
}

/* What follows the weight, or a word in its place, is about the drawing. */
static bool read_pair(pajek *p, grx_span line) {
    grx_reader *reader = p->reader;
    grx_vertex u, v;
    if (!grx_take_vertex(&u, &line, reader, reader->names.count) ||
        !grx_take_vertex(&v, &line, reader, reader->names.count))
        return false;
    line = grx_span_trim(line);
    double weight = GRX_NO_WEIGHT;
    const bool has_weight = line.length && (grx_is_digit(line.start[0]) || line.start[0] == '-' ||
                                            line.start[0] == '+' || line.start[0] == '.');
    if (has_weight && !reader->options->unweighted && !grx_take_weight(&weight, &line, reader))
        return false;
    return add(p, u, v, weight);
}

static bool read_list(pajek *p, grx_span line) {
    grx_reader *reader = p->reader;
    grx_vertex u, v;
    if (!grx_take_vertex(&u, &line, reader, reader->names.count))
        return false;
    while (line.length)
        if (!grx_take_vertex(&v, &line, reader, reader->names.count) ||
            !add(p, u, v, GRX_NO_WEIGHT))
            return false;
    return true;
}

/* A row may run over several lines. */
static bool read_entries(pajek *p, grx_span line) {
    const uint64_t columns = matrix_columns(p);
    for (; line.length; p->matrix_entries++) {
        double weight;
        if (p->matrix_entries == matrix_rows(p) * columns)
            return grx_reader_fail(p->reader, "the matrix has more entries than *Vertices allows");
        if (!grx_take_weight(&weight, &line, p->reader))
            return false;
        const grx_vertex u = (grx_vertex)(p->matrix_entries / columns),
                         v = (grx_vertex)(p->matrix_entries % columns + p->first_mode);
        if (grx_entry_is_edge(p->reader, weight) && !add(p, u, v, weight))
            return false;
    }
    return true;
}

/* In a network of several relations, "2: 1 5" is an edge of the second. */
static grx_span without_relation(grx_span line) {
    size_t digits = 0;
    while (digits < line.length && grx_is_digit(line.start[digits]))
        digits++;
    const grx_span rest = grx_span_trim(grx_span_after(line, digits));
    return digits && grx_span_starts(rest, ":") ? grx_span_after(rest, 1) : line;
}

static bool read_line(pajek *p, grx_span line) {
    if (line.start[0] == '*')
        return open_section(p, line);
    switch (p->in) {
    case VERTICES:
        return read_vertex(p, line);
    case PAIRS:
        return read_pair(p, without_relation(line));
    case LISTS:
        return read_list(p, without_relation(line));
    case MATRIX:
        return read_entries(p, line);
    default:
        p->reader->report->header_lines += p->in == PREAMBLE;
        return true;
    }
}

static bool use_labels(const pajek *p) {
    grx_reader *reader = p->reader;
    const uint32_t count = reader->names.count;
    bool complete = p->labelled.count == count && reader->table.names.count == count;
    grx_vertex *label_after =
        grx_alloc_zero(complete ? count : 0, sizeof *label_after, reader->error);
    if (!label_after)
        return false;
    for (size_t i = 0; complete && i < count; i++) {
        const grx_edge pair = p->labelled.edges[i];
        complete = !label_after[pair.u];
        label_after[pair.u] = pair.v + 1;
    }
    if (complete) {
        grx_edge *edges = reader->records.edges;
        for (size_t i = 0; i < reader->records.count; i++)
            edges[i] = (grx_edge){label_after[edges[i].u] - 1, label_after[edges[i].v] - 1};
        reader->ends = GRX_ENDS_ARE_NAMES;
        reader->names = (grx_names){0};
    }
    grx_reader_note(
        reader, complete ? "vertices are named by their labels"
                         : "vertices are named by their ids, as not all have a label of their own");
    free(label_after);
    return true;
}

static bool read_network(pajek *p) {
    grx_reader *reader = p->reader;
    for (;;) {
        grx_span line;
        if (!grx_next_statement(&line, reader, "%#"))
            return false;
        if (!line.start)
            break;
        if (!read_line(p, line))
            return false;
    }
    if (!close_section(p))
        return false;
    if (!p->networks)
        return grx_reader_fail(reader, "expected the line '*Vertices N'");
    if (p->networks < reader->options->nth)
        return grx_reader_fail(reader, "the file holds %" PRIu64 " graphs", p->networks);
    if (!p->has_edges)
        return grx_reader_fail(reader, "this Pajek file has no *Edges, *Arcs or *Matrix: it is "
                                       "cut short, or is a partition or a vector");
    if (p->only_ones)
        grx_reader_drop_weights(reader);
    if (p->has_matrix)
        grx_reader_compare_triangles(reader);
    return use_labels(p);
}

static bool read_graph(grx_reader *reader) {
    pajek p = {.reader = reader, .only_ones = true};
    const bool ok = read_network(&p);
    grx_edge_list_clear(&p.labelled);
    return ok;
}

const grx_format grx_pajek_format = {
    .name = "pajek", .resembles = resembles, .read = read_graph, .options = "--nth --text-names"};
