/* TdZdd's adjacency lists: the neighbours of vertex i are on line i. */
#include "datasets/formats/formats.h"
#include "datasets/tables/lists.h"

#include <inttypes.h>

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

static bool read_graph(grx_reader *reader) {
    grx_sample s = {0};
    numbered_lists lists = {0};
    if (!grx_lists_start(&s, &lists.style, reader) ||
        !grx_find_first_line_number(&lists.first, &s, &lists.style, reader))
        return false;
    if (!lists.first)
        grx_reader_assume(reader, "the lines are numbered from 0");
    for (uint64_t u = 0;; u++) {
        grx_span line;
        if (!grx_lists_next_line(&line, &lists.style, reader))
            return false;
        if (!line.start)
            break;
        if (!read_numbered_list(&lists, u, line, reader))
            return false;
    }
    grx_reader_note_mirroring(reader);
    return grx_reader_declare(reader, lists.vertices, lists.first, 0);
}

const grx_format grx_tdzdd_format = {
    .name = "tdzdd", .is_table = true, .read = read_graph, .options = GRX_TABLE_OPTIONS};
