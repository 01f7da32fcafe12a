/* Adjacency lists: a vertex and its neighbours on each line. */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/tables/lists.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    grx_reader *reader;
    grx_list_style style;

    /* While the ends are ids, a vertex without neighbours is kept by a loop. These are their places
     * among the records, in order. */
    size_t *placeholders;
    size_t placeholder_count, capacity;
} lists;

/* "7:2", "b,17" or "b(3)". */
static bool ends_in_number(grx_span name) {
    name.length -= grx_span_ends(name, ")");
    size_t start = name.length;
    while (start && (grx_is_digit(name.start[start - 1]) || name.start[start - 1] == '.'))
        start--;
    return start > 1 && start < name.length && strchr(",;:=(", name.start[start - 1]);
}

/* Weights beside the neighbours would become vertices. */
static bool check_neighbour(grx_span name, grx_span head, grx_reader *reader) {
    uint32_t id;
    uint64_t plain;
    if (reader->options->text_names || grx_span_to_integer(&plain, name) ||
        grx_field_to_id(&id, name))
        return true;
    const bool two_numbers = grx_is_digit(name.start[0]) && grx_span_is_number(head) &&
                             (grx_span_contains(name, " ") || grx_span_contains(name, "/"));
    const bool weighted = grx_span_is_number(name) || grx_span_starts(name, "(") ||
                          grx_span_starts(name, "{") || two_numbers ||
                          (ends_in_number(name) && !ends_in_number(head));
    return !weighted ||
           grx_reader_fail(
               reader,
               "'%.*s' looks like a weight or padding, which adjacency lists cannot hold; "
               "save the graph as an edge list, or keep it as a vertex with --text-names",
               GRX_SHOWN(name));
}

/* Plain ids need no table of names, whose look-ups miss the cache in a large graph. Takes the line
 * if it has only such ids, and else leaves the records as they were. */
static bool read_ids(bool *taken, lists *l, const grx_cells *head, grx_cells neighbours) {
    grx_reader *reader = l->reader;
    grx_edge_list *records = &reader->records;
    const size_t before = records->count;
    grx_vertex u, v;
    *taken = grx_plain_id(&u, head->text) && !head->bad_quote;
    while (*taken && grx_list_next(&neighbours)) {
        *taken = grx_plain_id(&v, neighbours.text) && !neighbours.bad_quote;
        if (*taken && !grx_edge_list_add(records, u, v, reader->error))
            return false;
    }
    if (!*taken)
        records->count = before;
    if (!*taken || records->count > before)
        return true;
    if (!GRX_RESERVE(l->placeholders, l->capacity, l->placeholder_count + 1, reader->error))
        return false;
    l->placeholders[l->placeholder_count++] = before;
    return grx_edge_list_add(records, u, u, reader->error);
}

static bool read_list(lists *l, grx_span line) {
    grx_reader *reader = l->reader;
    grx_cells head, neighbours = grx_list_split(&head, line, &l->style);
    bool taken = false;
    if (reader->ends == GRX_ENDS_ARE_IDS && !read_ids(&taken, l, &head, neighbours))
        return false;
    if (taken)
        return true;
    grx_vertex u, v;
    if (!grx_reader_switch_to_names(reader) || !grx_name_cell(&u, &reader->table, &head, reader))
        return false;
    while (grx_list_next(&neighbours))
        if (!check_neighbour(neighbours.text, head.text, reader) ||
            !grx_name_cell(&v, &reader->table, &neighbours, reader) ||
            !grx_reader_add(reader, u, v, GRX_NO_WEIGHT))
            return false;
    return true;
}

static void remove_placeholders(const lists *l) {
    grx_edge_list *records = &l->reader->records;
    if (!l->placeholder_count)
        return;
    size_t removed = 0;
    for (size_t i = l->placeholders[0]; i < records->count; i++)
        if (removed < l->placeholder_count && i == l->placeholders[removed])
            removed++;
        else
            records->edges[i - removed] = records->edges[i];
    records->count -= removed;
}

static void mention_possible_header(grx_reader *reader, uint32_t first_names,
                                    size_t first_records) {
    const grx_edge_list *records = &reader->records;
    if (reader->options->header || reader->report->header_lines || !first_records || !first_names ||
        records->count < first_records + 2 ||
        grx_span_is_number(grx_span_of(reader->table.names.text)))
        return;
    for (size_t i = first_records; i < records->count; i++)
        if (records->edges[i].u < first_names || records->edges[i].v < first_names)
            return;
    grx_reader_assume(reader, GRX_FIRST_ROW_DOUBT);
}

static bool read_lists(lists *l) {
    grx_reader *reader = l->reader;
    uint32_t first_names = 0;
    size_t first_records = 0;
    for (bool first = true;;) {
        grx_span line;
        if (!grx_lists_next_line(&line, &l->style, reader))
            return false;
        if (!line.start)
            break;
        if (grx_is_only_separators(line))
            continue;
        if (!read_list(l, line))
            return false;
        if (first) {
            first_names = reader->table.names.count;
            first_records = reader->records.count;
        }
        first = false;
    }
    if (grx_name_table_find(&reader->table, grx_span_of("NA")) != GRX_NO_VERTEX)
        grx_reader_assume(reader, "NA is a vertex, but among neighbours it counts only in quotes");
    mention_possible_header(reader, first_names, first_records);
    if (!grx_reader_number_vertices(reader))
        return false;
    remove_placeholders(l);
    grx_reader_note_mirroring(reader);
    return true;
}

static bool read_graph(grx_reader *reader) {
    grx_sample s = {0};
    lists l = {.reader = reader};
    if (!grx_lists_start(&s, &l.style, reader))
        return false;
    if (l.style.may_start_with_size)
        return grx_reader_fail(reader, "the first row could be a vertex's list or the graph's "
                                       "size; say --header yes or --header no");
    const bool ok = read_lists(&l);
    free(l.placeholders);
    return ok;
}

const grx_format grx_adjacency_list_format = {.name = "adjacency-list",
                                              .extensions = ".adjlist",
                                              .is_table = true,
                                              .read = read_graph,
                                              .options = GRX_TABLE_OPTIONS "--text-names"};
