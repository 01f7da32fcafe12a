#include "datasets/formats/lists.h"

#include "datasets/formats/parsers.h"

#include <inttypes.h>

static bool start(grx_sample *s, grx_list_style *style, grx_reader *reader) {
    if (!grx_sample_take(s, reader))
        return false;
    *style = grx_find_list_style(s, reader->options);
    grx_note_delimiter(reader, style->delimiter);
    return s->count || grx_reader_fail(reader, "the file lists no vertex");
}

/* The next line that is no title or comment. At the end of the input, line->start is NULL. */
static bool next_line(grx_span *line, const grx_list_style *style, grx_reader *reader) {
    while (grx_input_line(line, &reader->input, reader->error)) {
        if (!line->start)
            return true;
        if (grx_starts_comment(grx_span_trim(*line), reader->options))
            reader->report->comment_lines++;
        else if (reader->input.line <= style->last_title)
            reader->report->header_lines += line->length > 0;
        else
            return true;
    }
    return false;
}

/* Weights beside the neighbours would become vertices. */
static bool check_neighbour(grx_span name, grx_reader *reader) {
    uint32_t id;
    uint64_t plain;
    if (reader->options->text_names || grx_span_to_integer(&plain, name) ||
        grx_field_to_id(&id, name))
        return true;
    const bool weighted = grx_span_is_number(name) || grx_span_starts(name, "(") ||
                          grx_span_starts(name, "{") ||
                          (grx_is_digit(name.start[0]) && grx_span_contains(name, ":"));
    return !weighted ||
           grx_reader_fail(
               reader,
               "'%.*s' looks like a weight or padding, which adjacency lists cannot hold; "
               "save the graph as an edge list, or keep it as a vertex with --text-names",
               GRX_SHOWN(name));
}

static bool read_list(grx_span line, const grx_list_style *style, grx_reader *reader) {
    grx_cells head, neighbours = grx_list_split(&head, line, style);
    grx_vertex u, v;
    if (!grx_name_cell(&u, &reader->table, &head, reader))
        return false;
    while (grx_list_next(&neighbours))
        if (!check_neighbour(neighbours.text, reader) ||
            !grx_name_cell(&v, &reader->table, &neighbours, reader) ||
            !grx_reader_add(reader, u, v, GRX_NO_WEIGHT))
            return false;
    return true;
}

/* A list need not name each edge from both ends, so that one side alone says nothing of arcs. */
static void note_mirroring(grx_reader *reader) {
    const bool declared = reader->directed;
    grx_reader_compare_triangles(reader);
    reader->directed = declared;
}

static void mention_possible_header(grx_reader *reader, uint32_t first_names,
                                    size_t first_records) {
    const grx_edge_list *records = &reader->records;
    if (reader->options->header || reader->report->header_lines || !first_records ||
        records->count < first_records + 2 ||
        grx_span_is_number(grx_span_of(reader->table.names.text)))
        return;
    for (size_t i = first_records; i < records->count; i++)
        if (records->edges[i].u < first_names || records->edges[i].v < first_names)
            return;
    grx_reader_assume(
        reader,
        "the first row ('%.40s', ...) was read as a list; if it is a header, say --header yes",
        reader->table.names.text);
}

bool grx_parse_adjacency_list(grx_reader *reader) {
    grx_sample s = {0};
    grx_list_style style;
    if (!start(&s, &style, reader))
        return false;
    if (style.may_start_with_size)
        return grx_reader_fail(reader, "the first row could be a vertex's list or the graph's "
                                       "size; say --header yes or --header no");
    reader->ends = GRX_ENDS_ARE_NAMES;
    uint32_t first_names = 0;
    size_t first_records = 0;
    for (;;) {
        grx_span line;
        if (!next_line(&line, &style, reader))
            return false;
        if (!line.start)
            break;
        if (!grx_is_only_separators(line) && !read_list(line, &style, reader))
            return false;
        if (!first_names) {
            first_names = reader->table.names.count;
            first_records = reader->records.count;
        }
    }
    if (grx_name_table_find(&reader->table, grx_span_of("NA")) != GRX_NO_VERTEX)
        grx_reader_assume(reader, "NA is a vertex, but among neighbours it counts only in quotes");
    mention_possible_header(reader, first_names, first_records);
    note_mirroring(reader);
    return true;
}

typedef struct {
    grx_list_style style;
    uint32_t first;    /* the number of the first line */
    uint64_t vertices; /* up to the last that is named or has a neighbour */
} numbered_lists;

static bool read_numbered_list(numbered_lists *lists, uint64_t u, grx_span line,
                               grx_reader *reader) {
    for (grx_cells cells = {.rest = line, .delimiter = lists->style.delimiter};
         grx_list_next(&cells);) {
        uint64_t id;
        if (!grx_span_to_integer(&id, cells.text) || id < lists->first || id >= GRX_MAX_VERTICES)
            return grx_reader_fail(reader,
                                   "expected the number of a line, from %u on, and found '%.*s'",
                                   lists->first, GRX_SHOWN(cells.text));
        const uint64_t v = id - lists->first, larger = u > v ? u : v;
        if (v == u)
            return grx_reader_fail(reader,
                                   "vertex %" PRIu64 " lists itself; if each line starts "
                                   "with its vertex, say --format adjacency-list",
                                   id);
        if (u >= GRX_MAX_VERTICES)
            return grx_reader_fail(reader, "the vertices pass the limit of %u", GRX_MAX_VERTICES);
        lists->vertices = larger < lists->vertices ? lists->vertices : larger + 1;
        if (!grx_reader_add(reader, (grx_vertex)u, (grx_vertex)v, GRX_NO_WEIGHT))
            return false;
    }
    return true;
}

bool grx_parse_tdzdd(grx_reader *reader) {
    grx_sample s = {0};
    numbered_lists lists = {0};
    if (!start(&s, &lists.style, reader) ||
        !grx_find_first_line_number(&lists.first, &s, &lists.style, reader))
        return false;
    if (!lists.first)
        grx_reader_assume(reader, "the lines are numbered from 0");
    for (uint64_t u = 0;; u++) {
        grx_span line;
        if (!next_line(&line, &lists.style, reader))
            return false;
        if (!line.start)
            break;
        if (!read_numbered_list(&lists, u, line, reader))
            return false;
    }
    note_mirroring(reader);
    return grx_reader_declare(reader, lists.vertices, lists.first, 0);
}
