#include "datasets/parsing/no_edge.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

enum { FEWEST_PAIRS = 6 };

bool grx_reader_take_extras(grx_reader *reader, const grx_read_extras *extras) {
    if (extras && extras->size != sizeof *extras)
        return grx_fail(reader->error, GRX_INVALID,
                        "grx_read_extras has the size %zu, and this library knows %zu",
                        extras->size, sizeof *extras);
    const char *text = extras ? extras->no_edge : NULL;
    reader->no_edge.text = text;
    if (!text || grx_span_equal(grx_span_of(text), grx_span_of("none")))
        return true;
    if (!grx_span_to_real(&reader->no_edge.value, grx_span_of(text)))
        reader->no_edge.value = INFINITY;
    grx_reader_peek_at_weights(reader);
    return true;
}

void grx_reader_peek_at_weights(grx_reader *reader) {
    if (!reader->options->unweighted)
        return;
    reader->hides_weights = true;
    reader->adjusted = *reader->options;
    reader->adjusted.unweighted = false;
    reader->options = &reader->adjusted;
}

void grx_reader_expect_matrix(grx_reader *reader) {
    reader->is_matrix = true;
    grx_reader_peek_at_weights(reader);
}

bool grx_no_edge_spelt(double *weight, grx_span text, const grx_reader *reader) {
    if (!isinf(reader->no_edge.value) || !grx_span_is(text, reader->no_edge.text))
        return false;
    *weight = INFINITY;
    return true;
}

/* 9, 99, 999, ... */
static bool is_all_nines(double number) {
    while (number > 9 && fmod(number, 10) == 9)
        number = (number - 9) / 10;
    return number == 9;
}

typedef struct {
    size_t count;
    double least, most;
} range;

/* Of the records that are no loops, and whose weight is not `but`. */
static range range_of(const grx_graph *records, double but) {
    range r = {.least = INFINITY, .most = -INFINITY};
    for (size_t i = 0; i < records->edge_count; i++) {
        const double weight = records->weights[i];
        if (records->edges[i].u == records->edges[i].v || weight == but)
            continue;
        r.count++;
        r.least = weight < r.least ? weight : r.least;
        r.most = weight > r.most ? weight : r.most;
    }
    return r;
}

/* The commonest of: a 0; a -1 or -99 that alone is negative; a 999 or 1e9 far above the rest. */
static grx_marker likeliest_marker(const grx_graph *records) {
    const range all = range_of(records, NAN);
    const double candidates[] = {0, all.least, all.most};
    grx_marker best = {0};
    for (size_t i = 0; i < GRX_COUNT(candidates); i++) {
        const double weight = candidates[i];
        const bool low = weight == -1 || is_all_nines(-weight),
                   high = weight >= 1e6 || (weight >= 999 && is_all_nines(weight));
        if (i && !low && !high)
            continue;
        const range others = range_of(records, weight);
        const size_t count = all.count - others.count;
        const bool apart = low ? others.least >= 0 : !high || weight >= 10 * others.most;
        if (!others.count || !apart || count <= best.count)
            continue;
        const bool common = count > 1 && (5 * count >= all.count || others.least == others.most);
        best = (grx_marker){weight, count, low || common};
    }
    return best;
}

/* Those between the two sides, if no vertex is both a first end and a second. */
static bool count_pairs(uint64_t *pairs, const grx_graph *records, grx_error *error) {
    const uint64_t n = records->vertex_count;
    uint8_t *sides = grx_alloc_zero(n, 1, error);
    if (!sides)
        return false;
    uint64_t first = 0, second = 0;
    for (size_t i = 0; i < records->edge_count; i++) {
        first += !(sides[records->edges[i].u] & 1);
        sides[records->edges[i].u] |= 1;
        second += !(sides[records->edges[i].v] & 2);
        sides[records->edges[i].v] |= 2;
    }
    free(sides);
    *pairs = first + second == n && first > 1 && second > 1 ? first * second : n * (n - 1) / 2;
    return true;
}

static bool is_nearly_all(uint64_t count, uint64_t pairs) {
    return count >= pairs - pairs / 10;
}

bool grx_find_marker(grx_marker *marker, const grx_graph *records, grx_error *error) {
    *marker = (grx_marker){0};
    uint64_t pairs;
    if (!records->weights || records->vertex_count < 3)
        return true;
    if (!count_pairs(&pairs, records, error))
        return false;
    if (!is_nearly_all(records->edge_count, pairs))
        return true;
    const grx_marker found = likeliest_marker(records);
    if (!found.count)
        return true;
    grx_graph simple;
    if (!grx_graph_init_copy(&simple, records->vertex_count, records->edges, NULL,
                             records->edge_count, false, error))
        return false;
    if (is_nearly_all(simple.edge_count, pairs)) {
        *marker = found;
        marker->is_plain &= pairs >= FEWEST_PAIRS || records->edge_count >= FEWEST_PAIRS;
    }
    grx_graph_clear(&simple);
    return true;
}

static bool ask_about_marker(grx_reader *reader) {
    const grx_edge_list *records = &reader->records;
    const grx_graph view = {.vertex_count = reader->names.count,
                            .edge_count = records->count,
                            .edges = records->edges,
                            .weights = records->weights};
    grx_marker marker;
    if (!grx_find_marker(&marker, &view, reader->error))
        return false;
    if (!marker.count)
        return true;
    if (!marker.is_plain || !(reader->is_guessed_table || reader->is_matrix)) {
        grx_reader_assume(reader,
                          "the pairs with the value %.17g are edges (--no-edge %.17g drops them)",
                          marker.weight, marker.weight);
        return true;
    }
    reader->input.line = 0;
    return grx_reader_fail(
        reader,
        "the graph would be complete or nearly so, and %zu of its %zu records "
        "have the value %.17g; if that means no edge, say --no-edge %.17g; if it "
        "is a weight, say --no-edge %s",
        marker.count, records->count, marker.weight, marker.weight,
        reader->is_matrix ? "0" : "none");
}

static void drop_marked_records(grx_reader *reader) {
    grx_edge_list *records = &reader->records;
    size_t kept = 0, zeros = 0;
    for (size_t i = 0; i < records->count; i++) {
        const grx_edge edge = records->edges[i];
        const double weight = records->weights[i];
        const bool zero_entry = reader->is_matrix && weight == 0;
        if (weight == reader->no_edge.value || (zero_entry && edge.u == edge.v))
            continue;
        zeros += zero_entry;
        records->edges[kept] = edge;
        records->weights[kept++] = weight;
    }
    const size_t dropped = records->count - kept;
    reader->stated_weights -= dropped < reader->stated_weights ? dropped : reader->stated_weights;
    records->count = kept;
    if (zeros)
        grx_reader_assume(reader, "%zu entries of 0 are edges, as --no-edge is not 0", zeros);
    if (reader->is_matrix || isnan(reader->no_edge.value))
        return;
    grx_reader_note(reader, "%zu records are no edges", dropped);
    if (!dropped)
        grx_reader_assume(reader, "no record has the value %.40s of --no-edge",
                          reader->no_edge.text);
}

bool grx_reader_drop_non_edges(grx_reader *reader) {
    if (!reader->no_edge.text && !ask_about_marker(reader))
        return false;
    if (reader->no_edge.text && reader->records.weights)
        drop_marked_records(reader);
    else if (!isnan(reader->no_edge.value) && !reader->is_matrix)
        grx_reader_assume(reader, "there are no weights for --no-edge to go by");
    if (reader->hides_weights)
        grx_reader_drop_weights(reader);
    return true;
}
