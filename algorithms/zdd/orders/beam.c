/* Beam search over vertex orders (§4.2.1), as the paper describes its step i:
 *  1. Each of the K prefixes is extended by each neighbour of its frontier.
 *  2. Each extension is scored by the sum of the squares of its frontiers' sizes.
 *  3. The K best go on. The paper says "highest score", and means the lowest sum.
 * This is the reference for fast/beam.c. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/orders.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    double score;
    size_t parent; /* the prefix that it extends */
    grx_vertex last;
} extension;

/* A prefix is a row of n positions, one for each vertex. They count from 1, and 0 is not placed. */
typedef struct {
    const grx_graph *graph;
    grx_beam_options options;
    size_t count;
    uint32_t *rows, *next_rows;
    double *scores;
    extension *extensions;
} beam;

static bool has_neighbour(const beam *b, const uint32_t *row, grx_vertex v, bool placed) {
    for (uint32_t i = 0; i < grx_degree(b->graph, v); i++)
        if ((row[grx_neighbours(b->graph, v)[i]] != 0) == placed)
            return true;
    return false;
}

static uint32_t frontier_size(const beam *b, const uint32_t *row) {
    uint32_t size = 0;
    for (grx_vertex v = 0; v < b->graph->vertex_count; v++)
        if (row[v] && has_neighbour(b, row, v, false))
            size += b->options.weight[v];
    return size;
}

/* Parts 1 and 2. Returns how many there are. With an empty frontier, any vertex may be next. */
static size_t extend(const beam *b, uint32_t step) {
    const uint32_t n = b->graph->vertex_count;
    size_t made = 0;
    for (size_t parent = 0; parent < b->count; parent++) {
        uint32_t *row = b->rows + parent * n;
        const uint32_t before = frontier_size(b, row);
        for (grx_vertex v = 0; v < n; v++) {
            if (row[v] || (before && !has_neighbour(b, row, v, true)))
                continue;
            if (step == 1 && b->options.first && v != *b->options.first)
                continue;
            row[v] = step;
            const uint32_t after = frontier_size(b, row);
            row[v] = 0;
            const uint32_t size = b->options.score_entering ? before + b->options.weight[v] : after;
            b->extensions[made++] =
                (extension){b->scores[parent] + b->options.cost[size], parent, v};
        }
    }
    return made;
}

static int as_made(const void *left, const void *right) {
    const extension *a = left, *b = right;
    if (a->parent != b->parent)
        return a->parent < b->parent ? -1 : 1;
    return (a->last > b->last) - (a->last < b->last);
}

static int by_score(const void *left, const void *right) {
    const extension *a = left, *b = right;
    if (a->score != b->score)
        return a->score < b->score ? -1 : 1;
    return as_made(a, b);
}

static bool holds(const beam *b, extension e, grx_vertex v) {
    return v == e.last || b->rows[e.parent * b->graph->vertex_count + v];
}

/* Not in the paper: whether one of the first extensions has the same vertices. */
static bool repeats_a_set(const beam *b, size_t kept, extension e) {
    const uint32_t n = b->graph->vertex_count;
    for (size_t i = 0; i < kept; i++) {
        grx_vertex v = 0;
        while (v < n && holds(b, e, v) == holds(b, b->extensions[i], v))
            v++;
        if (v == n)
            return true;
    }
    return false;
}

/* Part 3. */
static void keep_the_best(beam *b, size_t made, uint32_t step) {
    const size_t n = b->graph->vertex_count;
    qsort(b->extensions, made, sizeof *b->extensions, by_score);
    size_t kept = 0;
    for (size_t i = 0; i < made && kept < b->options.width; i++)
        if (!b->options.merge || !repeats_a_set(b, kept, b->extensions[i]))
            b->extensions[kept++] = b->extensions[i];
    if (!b->options.stable_ties && step < n) /* after the last step, the best stays first */
        qsort(b->extensions, kept, sizeof *b->extensions, as_made);
    for (size_t i = 0; i < kept; i++) {
        const extension e = b->extensions[i];
        memcpy(b->next_rows + i * n, b->rows + e.parent * n, n * sizeof *b->rows);
        b->next_rows[i * n + e.last] = step;
        b->scores[i] = e.score;
    }
    memcpy(b->rows, b->next_rows, kept * n * sizeof *b->rows);
    b->count = kept;
}

bool grx_order_by_plain_beam(grx_vertex *order, const grx_graph *graph, grx_beam_options options,
                             grx_error *error) {
    const uint32_t n = graph->vertex_count;
    const size_t cells = (size_t)options.width * n;
    beam b = {graph, options, .count = 1};
    b.rows = grx_alloc_zero(cells, sizeof *b.rows, error);
    b.next_rows = grx_alloc(cells, sizeof *b.next_rows, error);
    b.scores = grx_alloc_zero(options.width, sizeof *b.scores, error);
    b.extensions = grx_alloc(cells, sizeof *b.extensions, error);
    const bool ok = b.rows && b.next_rows && b.scores && b.extensions;
    if (ok) {
        for (uint32_t step = 1; step <= n; step++) {
            const size_t made = extend(&b, step);
            keep_the_best(&b, made, step);
        }
        for (grx_vertex v = 0; v < n; v++)
            order[b.rows[v] - 1] = v;
    }
    free(b.rows);
    free(b.next_rows);
    free(b.scores);
    free(b.extensions);
    return ok;
}
