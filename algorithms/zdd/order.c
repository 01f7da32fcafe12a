#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/zdd/frontier.h"
#include "algorithms/zdd/orders/orders.h"
#include "algorithms/zdd/plain.h"

#include <stdlib.h>

static const grx_stage whole_task = {"ordering the edges", .start = 0, .length = 1};

/* Vertex v of the copy is `original[v]`. */
static bool relabel(grx_graph *copy, grx_vertex *original, const grx_graph *graph, uint64_t seed,
                    grx_error *error) {
    const uint32_t n = graph->vertex_count;
    *copy = (grx_graph){0};
    grx_vertex *label = grx_alloc(n, sizeof *label, error);
    if (!label)
        return false;
    grx_rng rng;
    grx_rng_init(&rng, seed, 0);
    for (grx_vertex v = 0; v < n; v++)
        label[v] = v;
    grx_rng_shuffle(&rng, label, n, sizeof *label);
    for (grx_vertex v = 0; v < n; v++)
        original[label[v]] = v;
    grx_edge_list list = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < graph->edge_count; i++)
        ok = grx_edge_list_add(&list, label[graph->edges[i].u], label[graph->edges[i].v], error);
    ok = ok && grx_graph_init(copy, n, &list, false, error);
    grx_edge_list_clear(&list);
    free(label);
    return ok;
}

/* The paper's score is the sum of the squares of the frontier sizes. */
static bool beam_as_published(grx_vertex *order, const grx_graph *graph,
                              const grx_ordering_options *given, bool plain, grx_error *error) {
    double *squares = grx_alloc((size_t)graph->vertex_count + 1, sizeof *squares, error);
    uint8_t *ones = grx_alloc((size_t)graph->vertex_count + 1, sizeof *ones, error);
    for (size_t i = 0; squares && ones && i <= graph->vertex_count; i++) {
        squares[i] = (double)(i * i);
        ones[i] = 1;
    }
    const grx_beam_options options = {given->beam_width ? given->beam_width : GRX_PAPER_BEAM_WIDTH,
                                      squares,
                                      .weight = ones,
                                      .first = given->pin_start ? &given->start : NULL,
                                      .score_entering = given->score_entering,
                                      .stable_ties = given->stable_ties,
                                      .stage = whole_task};
    const bool ok = squares && ones &&
                    (plain ? grx_order_by_plain_beam(order, graph, options, error)
                           : grx_order_by_beam(order, graph, options, error));
    free(squares);
    free(ones);
    return ok;
}

static bool order_vertices(grx_ordering *ordering, const grx_graph *graph,
                           const grx_ordering_options *options, bool plain, grx_error *error) {
    if (options->method == GRX_ORDERING_EXACT)
        return grx_order_exactly(ordering, graph, options, whole_task, error);
    if (options->method == GRX_ORDERING_BEAM)
        return beam_as_published(ordering->vertices, graph, options, plain, error);
    return grx_order_by_traversal(ordering->vertices, graph, options->method, options->start,
                                  error);
}

static bool order_relabelled(grx_ordering *ordering, const grx_graph *graph,
                             grx_ordering_options options, bool plain, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    const grx_vertex start = options.start;
    grx_graph copy = {0};
    grx_vertex *original = grx_alloc(n, sizeof *original, error);
    bool ok = original && relabel(&copy, original, graph, options.seed, error);
    for (grx_vertex v = 0; ok && v < n; v++)
        if (original[v] == start)
            options.start = v;
    ok = ok && order_vertices(ordering, &copy, &options, plain, error);
    for (uint32_t i = 0; ok && i < n; i++)
        ordering->vertices[i] = original[ordering->vertices[i]];
    grx_graph_clear(&copy);
    free(original);
    return ok;
}

static bool order_edges(grx_ordering *ordering, const grx_graph *graph,
                        const grx_ordering_options *options, bool plain, grx_error *error) {
    if (options->method == GRX_ORDERING_BEST)
        return grx_order_best(ordering->edges, graph, options, whole_task, error);
    if (options->method == GRX_ORDERING_AS_IS) {
        for (size_t i = 0; i < graph->edge_count; i++)
            ordering->edges[i] = graph->edges[i];
        return true;
    }
    ordering->vertices = grx_alloc(graph->vertex_count, sizeof *ordering->vertices, error);
    if (!ordering->vertices)
        return false;
    const bool ordered = options->relabel
                             ? order_relabelled(ordering, graph, *options, plain, error)
                             : order_vertices(ordering, graph, options, plain, error);
    if (!ordered)
        return false;
    if (options->edges_at_entry)
        return grx_place_edges_at_entry(ordering->edges, &ordering->separation, graph,
                                        ordering->vertices, error);
    if (plain)
        return grx_place_edges_plainly(ordering->edges, &ordering->separation, graph,
                                       ordering->vertices, error);
    return grx_place_edges(ordering->edges, &ordering->separation, graph, ordering->vertices,
                           error);
}

static bool measure(grx_ordering *ordering, uint32_t vertex_count, grx_error *error) {
    grx_frontier frontier;
    if (!grx_frontier_init(&frontier, vertex_count, ordering->edges, ordering->count, error))
        return false;
    uint64_t total = 0;
    for (size_t i = 0; i < ordering->count; i++) {
        ordering->frontier[i] = frontier.steps[i].size;
        total += frontier.steps[i].size;
    }
    ordering->frontier_max = frontier.slot_count;
    ordering->frontier_mean = total ? (double)total / (double)ordering->count : 0;
    free(frontier.steps);
    return true;
}

static bool check_input(const grx_graph *graph, const grx_ordering_options *options,
                        grx_error *error) {
    if ((unsigned)options->method > GRX_ORDERING_BEST)
        return grx_fail(error, GRX_INVALID, "there is no ordering method %d", (int)options->method);
    if (graph->directed)
        return grx_fail(error, GRX_INVALID, "ordering needs an undirected graph");
    if (options->start && options->start >= graph->vertex_count)
        return grx_fail(error, GRX_INVALID, "the start vertex %u is not below %u", options->start,
                        graph->vertex_count);
    if (!(options->max_seconds >= 0))
        return grx_fail(error, GRX_INVALID, "a budget must be at least 0 seconds, not %g",
                        options->max_seconds);
    return grx_graph_require_adjacency(graph, "ordering", error);
}

static bool init(grx_ordering *ordering, const grx_graph *graph,
                 const grx_ordering_options *options, bool plain, grx_error *error) {
    *ordering = (grx_ordering){0};
    if (!check_input(graph, options, error))
        return false;
    ordering->count = graph->edge_count;
    ordering->edges = grx_alloc(ordering->count, sizeof *ordering->edges, error);
    ordering->frontier = grx_alloc(ordering->count, sizeof *ordering->frontier, error);
    const bool ok = ordering->edges && ordering->frontier &&
                    order_edges(ordering, graph, options, plain, error) &&
                    measure(ordering, graph->vertex_count, error);
    if (ok)
        grx_stage_end_task(whole_task);
    else
        grx_ordering_clear(ordering);
    return ok;
}

bool grx_ordering_init(grx_ordering *ordering, const grx_graph *graph,
                       const grx_ordering_options *options, grx_error *error) {
    return init(ordering, graph, options, false, error);
}

bool grx_ordering_init_plainly(grx_ordering *ordering, const grx_graph *graph,
                               const grx_ordering_options *options, grx_error *error) {
    return init(ordering, graph, options, true, error);
}

void grx_ordering_clear(grx_ordering *ordering) {
    free(ordering->edges);
    free(ordering->frontier);
    free(ordering->vertices);
    *ordering = (grx_ordering){0};
}
