/* Boldi and Vigna's WebGraph compression (2004). A vertex's successors are copied in blocks from
 * an earlier list, given as intervals, or given one by one as gaps. */
#include "datasets/formats/bvgraph.h"
#include "datasets/formats/formats.h"

#include "algorithms/core/memory.h"
#include "datasets/parsing/words.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { WIDEST_CODE = 40 };

typedef struct {
    grx_reader *reader;
    const grx_bvgraph_properties *properties;
    grx_span bytes;
    uint64_t position; /* in bits */
    bool damaged;      /* then every read gives 0, and every loop ends */
    grx_vertex vertex;
    uint64_t wanted; /* its successors still to come */
    size_t *starts;  /* of each vertex's list among the records */
} decoder;

static uint64_t read_bits(decoder *d, uint64_t count) {
    d->damaged |= count > WIDEST_CODE || d->position + count > 8 * (uint64_t)d->bytes.length;
    uint64_t bits = 0;
    for (; count && !d->damaged; count--, d->position++)
        bits = bits << 1 |
               ((unsigned)(unsigned char)d->bytes.start[d->position / 8] >> (7 - d->position % 8) &
                1U);
    return bits;
}

static uint64_t read_unary(decoder *d) {
    uint64_t zeros = 0;
    while (!read_bits(d, 1) && !d->damaged)
        zeros++;
    return d->damaged ? 0 : zeros;
}

static uint64_t read_gamma(decoder *d) {
    const uint64_t width = read_unary(d), low = read_bits(d, width);
    return d->damaged ? 0 : ((uint64_t)1 << width | low) - 1;
}

static uint64_t read_zeta(decoder *d) {
    const uint64_t k = d->properties->zeta, width = read_unary(d) * k,
                   low = read_bits(d, width + k - 1);
    if (d->damaged)
        return 0;
    const uint64_t least = (uint64_t)1 << width;
    return low < least ? low + least - 1 : (low << 1 | read_bits(d, 1)) - 1;
}

/* Even codes step forwards from the vertex, and odd ones back. Underflow fails the range check. */
static uint64_t near_vertex(const decoder *d, uint64_t code) {
    return code % 2 ? d->vertex - (code + 1) / 2 : d->vertex + code / 2;
}

static void add_successor(decoder *d, uint64_t successor) {
    grx_edge_list *records = &d->reader->records;
    d->damaged |= !d->wanted || successor >= d->properties->nodes;
    if (d->damaged)
        return;
    records->edges[records->count++] = (grx_edge){d->vertex, (grx_vertex)successor};
    d->wanted--;
}

static void copy_blocks(decoder *d) {
    const uint64_t back = d->properties->window ? read_unary(d) : 0;
    d->damaged |= back > d->properties->window || back > d->vertex;
    if (!back || d->damaged)
        return;
    size_t at = d->starts[d->vertex - back];
    const size_t end = d->starts[d->vertex - back + 1];
    const uint64_t blocks = read_gamma(d);
    /* Blocks are copied and skipped by turns, and the last one runs to the end. */
    for (uint64_t block = 0; block <= blocks && !d->damaged; block++) {
        const uint64_t length = block == blocks ? end - at : read_gamma(d) + (block > 0);
        d->damaged |= length > end - at;
        for (uint64_t i = 0; i < length && block % 2 == 0 && !d->damaged; i++)
            add_successor(d, d->reader->records.edges[at + i].v);
        at += length;
    }
}

static void read_intervals(decoder *d) {
    const uint64_t count = d->wanted && d->properties->shortest_interval ? read_gamma(d) : 0;
    for (uint64_t i = 0, next = 0; i < count && !d->damaged; i++) {
        next = i ? next + read_gamma(d) + 1 : near_vertex(d, read_gamma(d));
        for (uint64_t left = read_gamma(d) + d->properties->shortest_interval; left && !d->damaged;
             left--)
            add_successor(d, next++);
    }
}

static void read_residuals(decoder *d) {
    for (uint64_t i = 0, successor = 0; d->wanted && !d->damaged; i++) {
        successor = i ? successor + read_zeta(d) + 1 : near_vertex(d, read_zeta(d));
        add_successor(d, successor);
    }
}

static int compare_heads(const void *left, const void *right) {
    const grx_edge *a = left, *b = right;
    return (a->v > b->v) - (a->v < b->v);
}

static bool read_list(decoder *d) {
    grx_edge_list *records = &d->reader->records;
    const size_t start = d->starts[d->vertex] = records->count;
    d->wanted = read_gamma(d);
    d->damaged |= d->wanted > d->properties->arcs - start || d->wanted > d->properties->nodes;
    if (!d->wanted || d->damaged)
        return true;
    if (!GRX_RESERVE(records->edges, records->capacity, start + d->wanted, d->reader->error))
        return false;
    copy_blocks(d);
    read_intervals(d);
    read_residuals(d);
    qsort(records->edges + start, records->count - start, sizeof(grx_edge), compare_heads);
    return true;
}

bool grx_bvgraph_decode(grx_reader *reader, const grx_bvgraph_properties *properties) {
    decoder d = {.reader = reader, .properties = properties};
    bool ok = grx_reader_declare(reader, properties->nodes, 0, properties->arcs) &&
              grx_input_fill(&reader->input, SIZE_MAX, reader->error) &&
              (d.starts = grx_alloc(properties->nodes, sizeof *d.starts, reader->error));
    d.bytes = grx_input_unread(&reader->input);
    for (; ok && d.vertex < properties->nodes && !d.damaged; d.vertex++)
        ok = read_list(&d);
    free(d.starts);
    if (ok && (d.damaged || reader->records.count != properties->arcs))
        return grx_reader_fail(reader,
                               "the BVGraph is damaged or cut short at byte %" PRIu64 ": %" PRIu64
                               " arcs promised, %zu found",
                               d.position / 8, properties->arcs, reader->records.count);
    return ok;
}

bool grx_bvgraph_locate(grx_bvgraph_paths *paths, const char *path) {
    const char *dot = strrchr(path, '.');
    if (!dot || (strcmp(dot, ".graph") != 0 && strcmp(dot, ".properties") != 0) ||
        strlen(path) > sizeof paths->graph - 16)
        return false;
    snprintf(paths->graph, sizeof paths->graph, "%.*s.graph", (int)(dot - path), path);
    snprintf(paths->properties, sizeof paths->properties, "%.*s.properties", (int)(dot - path),
             path);
    return access(paths->properties, F_OK) == 0;
}

static bool read_property(grx_bvgraph_properties *into, grx_span line, const grx_input *input,
                          grx_error *error) {
    static const char *const keys[] = {"nodes", "arcs", "windowsize", "minintervallength", "zetak"};
    uint64_t *const targets[] = {&into->nodes, &into->arcs, &into->window, &into->shortest_interval,
                                 &into->zeta};
    const char *equals = memchr(line.start, '=', line.length);
    if (!equals)
        return true;
    const grx_span key = grx_span_trim((grx_span){line.start, (size_t)(equals - line.start)});
    const grx_span text = grx_span_trim(grx_span_after(line, (size_t)(equals - line.start) + 1));
    if ((grx_span_is(key, "compressionflags") && text.length) ||
        (grx_span_is(key, "graphclass") && !grx_span_ends(text, ".BVGraph")) ||
        (grx_span_is(key, "version") && !grx_span_is(text, "0")) ||
        (grx_span_is(key, "endianness") && !grx_span_is(text, "big")))
        return grx_input_fail(
            input, error, "only BVGraphs with the default compression are read, and this has %.*s",
            GRX_SHOWN(line));
    for (size_t i = 0; i < GRX_COUNT(keys); i++)
        if (grx_span_is(key, keys[i]) && !grx_span_to_integer(targets[i], text))
            return grx_input_fail(input, error, "expected a number in '%.*s'", GRX_SHOWN(line));
    return true;
}

static bool read_graph(grx_reader *reader) {
    reader->directed = true;
    grx_bvgraph_paths paths;
    if (!grx_bvgraph_locate(&paths, reader->path))
        return grx_reader_fail(
            reader,
            "a BVGraph is NAME.graph with NAME.properties beside it, and that file is missing");
    grx_bvgraph_properties properties = {
        .nodes = UINT64_MAX, .arcs = UINT64_MAX, .window = 7, .shortest_interval = 4, .zeta = 3};
    grx_input input;
    bool ok = grx_input_init(&input, paths.properties, NULL, NULL, reader->error);
    for (grx_span line; ok && (ok = grx_input_line(&line, &input, reader->error)) && line.start;)
        ok = read_property(&properties, line, &input, reader->error);
    if (ok && (properties.nodes == UINT64_MAX || properties.arcs == UINT64_MAX ||
               properties.zeta < 1 || properties.zeta > 7))
        ok = grx_input_fail(&input, reader->error, "it needs nodes, arcs, and a zetak from 1 to 7");
    grx_input_clear(&input);
    return ok && grx_bvgraph_decode(reader, &properties);
}

const grx_format grx_bvgraph_format = {.name = "bvgraph", .read = read_graph};
