/* DIMACS ("p edge", "p sp", ...) with its e and a lines, and PACE ("p tw", ...) with bare pairs. */
#include "datasets/formats/parsers.h"

#include <inttypes.h>

static bool read_problem(uint64_t *promised, grx_reader *reader) {
    grx_span line;
    if (!grx_next_statement(&line, reader, "c%#"))
        return false;
    if (!grx_span_is(grx_span_word(&line), "p"))
        return grx_reader_fail(reader, "expected the problem line 'p KIND VERTICES EDGES'; for a "
                                       "plain list of edges say --format edgelist");
    const grx_span kind = grx_span_word(&line);
    if (grx_span_ends(kind, "cnf") || grx_span_is(kind, "sat") || grx_span_is(kind, "hs") ||
        grx_span_is(kind, "htd") || grx_span_is(kind, "aux"))
        return grx_reader_fail(reader, "a 'p %.*s' file is not a graph", GRX_SHOWN(kind));
    uint64_t vertices, other_side = 0;
    if (!grx_take_count(&vertices, &line, reader, "the number of vertices") ||
        (grx_span_is(kind, "ocr") &&
         !grx_take_count(&other_side, &line, reader, "the number of vertices")) ||
        !grx_take_count(promised, &line, reader, "the number of edges"))
        return false;
    reader->report->header_lines = 1;
    reader->symmetric =
        !grx_span_is(kind, "sp") && !grx_span_is(kind, "max") && !grx_span_is(kind, "min");
    return grx_reader_declare(reader,
                              vertices + other_side < vertices ? UINT64_MAX : vertices + other_side,
                              1, *promised);
}

/* An arc of a min-cost flow has bounds and a cost; the last number is the weight. */
static bool read_edge(grx_reader *reader, grx_span rest) {
    grx_vertex u, v;
    double weight = GRX_NO_WEIGHT;
    if (!grx_take_vertex(&u, &rest, reader, reader->names.count) ||
        !grx_take_vertex(&v, &rest, reader, reader->names.count))
        return false;
    while (rest.length && !reader->options->unweighted)
        if (!grx_take_weight(&weight, &rest, reader))
            return false;
    return grx_reader_add(reader, u, v, weight);
}

static bool check_total(grx_reader *reader, uint64_t promised) {
    const uint64_t found = reader->records.count;
    /* Published colouring instances disagree on whether both directions count. */
    if (found != promised && (promised == 2 * found || found == 2 * promised) &&
        reader->symmetric && found > 16)
        grx_reader_note(reader,
                        "%" PRIu64 " edges promised and %" PRIu64
                        " listed: one of the two counts both directions",
                        promised, found);
    else if (found != promised)
        return grx_reader_fail(reader, "%" PRIu64 " edges promised, %" PRIu64 " found%s", promised,
                               found, found < promised ? ": the file is cut short" : "");
    return true;
}

bool grx_parse_dimacs(grx_reader *reader) {
    uint64_t promised;
    if (!read_problem(&promised, reader))
        return false;
    for (;;) {
        grx_span line;
        if (!grx_next_statement(&line, reader, "c%#"))
            return false;
        reader->directed = !reader->symmetric;
        if (!line.start)
            return check_total(reader, promised);
        grx_span rest = line;
        const grx_span first = grx_span_word(&rest);
        if (grx_span_is(first, "n") || grx_span_is(first, "v") || grx_span_is(first, "d") ||
            grx_span_is(first, "x"))
            continue; /* about vertices and drawings */
        if (grx_span_is(first, "a"))
            reader->symmetric = false;
        if (!read_edge(reader, grx_span_is(first, "e") || grx_span_is(first, "a") ? rest : line))
            return false;
    }
}
