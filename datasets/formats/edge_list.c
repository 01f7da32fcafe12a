/* Edge lists: SNAP, KONECT, NetworkX, CSV and TSV. */
#include "algorithms/core/memory.h"
#include "datasets/formats/detect.h"
#include "datasets/formats/edge_rows.h"
#include "datasets/formats/parsers.h"
#include "datasets/formats/size_row.h"

#include <stdio.h>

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
    if (records->count < 3 || records->edges[0].v != 1 ||
        reader->table.names.count >= 2 * records->count)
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
    const bool size = starts_with_size(reader);
    if (!size && (layout->numeric || !may_start_with_titles(reader)))
        return true;
    const char *first = reader->table.names.text,
               *second = first + reader->table.names.starts[records->edges[0].v];
    /* Files separated by blanks rarely have a header, and often a first edge apart from the rest.
     */
    if (size || layout->delimiter != ' ')
        return grx_reader_fail(reader,
                               "the first row ('%.60s', '%.60s') could be an edge or a header; say "
                               "--header yes or --header no",
                               first, second);
    char doubt[200];
    snprintf(
        doubt, sizeof doubt,
        "the first row ('%.40s', '%.40s') was read as an edge; if it is a header, say --header yes",
        first, second);
    grx_reader_note(reader, "%s", doubt);
    grx_reader_assume(reader, "%s", doubt);
    return true;
}

static bool parse_as(const char *format, grx_reader *reader) {
    snprintf(reader->report->format, sizeof reader->report->format, "%s", format);
    return grx_format_named(format)->parse(reader);
}

bool grx_parse_edge_list(grx_reader *reader) {
    grx_edge_rows rows;
    bool ok = grx_edge_rows_init(&rows, reader);
    if (ok && rows.layout.other_format)
        ok = parse_as(rows.layout.other_format, reader);
    else if (ok)
        ok = read_records(&rows, reader) && check_first_row(reader, &rows.layout);
    grx_edge_rows_clear(&rows);
    return ok;
}
