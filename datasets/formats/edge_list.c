/* Edge lists: SNAP, KONECT, NetworkX, CSV and TSV. */
#include "algorithms/core/memory.h"
#include "datasets/formats/edge_rows.h"
#include "datasets/formats/parsers.h"

enum { BATCH = 4096, FEWEST_ROWS_FOR_SIZE_LINE = 10 };

static bool read_records(grx_edge_rows *rows, grx_reader *reader) {
    grx_edge_list *records = &reader->records;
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
    if (records->count < 3 || records->edges[0].v != 1 ||
        reader->table.names.count >= 2 * records->count)
        return false;
    for (size_t i = 1; i < records->count; i++)
        if (records->edges[i].u < 2 || records->edges[i].v < 2)
            return false;
    return true;
}

/* "n m" followed by exactly m edges on n vertices is how programming contests write a graph. */
static bool may_start_with_sizes(const grx_edge_list *records) {
    if (records->count <= FEWEST_ROWS_FOR_SIZE_LINE || records->edges[0].v != records->count - 1)
        return false;
    const uint32_t n = records->edges[0].u;
    uint32_t largest = 0;
    for (size_t i = 1; i < records->count; i++) {
        largest = records->edges[i].u > largest ? records->edges[i].u : largest;
        largest = records->edges[i].v > largest ? records->edges[i].v : largest;
    }
    /* In a tree or a cycle, m is itself a vertex, and the row is likelier to be an edge. */
    return (largest == n || largest + 1 == n) && records->edges[0].v > n;
}

static bool check_first_row(grx_reader *reader, const grx_layout *layout) {
    if (layout->header_settled)
        return true;
    reader->input.line = 0;
    const grx_names *names = &reader->table.names;
    if (reader->ends == GRX_ENDS_ARE_IDS && may_start_with_sizes(&reader->records))
        return grx_reader_fail(
            reader,
            "the first row, '%u %u', could be an edge or the numbers of vertices and "
            "edges; say --header yes or --header no",
            reader->records.edges[0].u, reader->records.edges[0].v);
    if (reader->ends == GRX_ENDS_ARE_NAMES && !layout->numeric && layout->delimiter != ' ' &&
        may_start_with_titles(reader))
        return grx_reader_fail(reader,
                               "the first row ('%.60s', '%.60s') could be an edge or a header; say "
                               "--header yes or --header no",
                               names->text, names->text + names->starts[1]);
    return true;
}

bool grx_parse_edge_list(grx_reader *reader) {
    grx_edge_rows rows;
    const bool ok = grx_edge_rows_init(&rows, reader) && read_records(&rows, reader) &&
                    check_first_row(reader, &rows.layout);
    grx_edge_rows_clear(&rows);
    return ok;
}
