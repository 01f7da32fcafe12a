/* Drops loops and repeats in O(n + m), keeping the order of first appearance: group the records
 * by one end, strike out the repeats within each group, then replay the records. */
#include "algorithms/core/graph.h"
#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

#define AHEAD ((size_t)24)

typedef struct {
    size_t *cursor; /* by vertex, into the two arrays below */
    grx_vertex *far_end;
    double *weight;
} groups;

static grx_edge canonical(grx_edge edge, bool directed) {
    return directed || edge.u <= edge.v ? edge : (grx_edge){edge.v, edge.u};
}

/* In a large graph each record misses the cache twice: at its cursor, and then at its slot. */
static inline __attribute__((always_inline)) void
fetch_ahead(const groups *by_end, const grx_graph *graph, size_t near, size_t far) {
    if (far >= graph->edge_count)
        return;
    __builtin_prefetch(&by_end->cursor[canonical(graph->edges[far], graph->directed).u]);
    const size_t slot = by_end->cursor[canonical(graph->edges[near], graph->directed).u];
    __builtin_prefetch(&by_end->far_end[slot]);
}

static bool group_records(groups *by_end, const grx_graph *graph, grx_error *error) {
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_edge edge = canonical(graph->edges[i], graph->directed);
        if (edge.u >= graph->vertex_count || edge.v >= graph->vertex_count)
            return grx_fail(error, GRX_INVALID, "edge (%u, %u) is outside a graph of %u vertices",
                            edge.u, edge.v, graph->vertex_count);
        by_end->cursor[edge.u]++;
    }
    for (grx_vertex v = 1; v <= graph->vertex_count; v++)
        by_end->cursor[v] += by_end->cursor[v - 1];
    /* Filled backwards, so that each cursor ends at the start of its group. */
    for (size_t i = graph->edge_count; i-- > 0;) {
        fetch_ahead(by_end, graph, i - AHEAD, i - 2 * AHEAD);
        const grx_edge edge = canonical(graph->edges[i], graph->directed);
        const size_t slot = --by_end->cursor[edge.u];
        by_end->far_end[slot] = edge.v;
        if (graph->weights)
            by_end->weight[slot] = graph->weights[i];
    }
    return true;
}

/* `first_after[v]` is one past the slot where v first stood in the latest group that held it. */
static size_t strike_repeats(groups *by_end, size_t *first_after, uint32_t vertex_count) {
    size_t struck = 0;
    for (grx_vertex u = 0; u < vertex_count; u++)
        for (size_t slot = by_end->cursor[u]; slot < by_end->cursor[u + 1]; slot++) {
            if (slot + AHEAD < by_end->cursor[vertex_count])
                __builtin_prefetch(&first_after[by_end->far_end[slot + AHEAD]]);
            const grx_vertex v = by_end->far_end[slot];
            if (v != u && first_after[v] <= by_end->cursor[u]) {
                first_after[v] = slot + 1;
                continue;
            }
            if (v != u && by_end->weight &&
                by_end->weight[slot] < by_end->weight[first_after[v] - 1])
                by_end->weight[first_after[v] - 1] = by_end->weight[slot];
            by_end->far_end[slot] = GRX_NO_VERTEX;
            struck++;
        }
    return struck;
}

static void keep_survivors(grx_graph *graph, groups *by_end) {
    size_t kept = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        fetch_ahead(by_end, graph, i + AHEAD, i + 2 * AHEAD);
        const size_t slot = by_end->cursor[canonical(graph->edges[i], graph->directed).u]++;
        if (by_end->far_end[slot] == GRX_NO_VERTEX)
            continue;
        if (graph->weights)
            graph->weights[kept] = by_end->weight[slot];
        graph->edges[kept++] = graph->edges[i];
    }
    graph->edge_count = kept;
}

bool grx_graph_init_edges(grx_graph *graph, uint32_t vertex_count, grx_edge_list *list,
                          bool directed, grx_error *error) {
    *graph = (grx_graph){.vertex_count = vertex_count,
                         .directed = directed,
                         .edge_count = list->count,
                         .edges = list->edges,
                         .weights = list->weights};
    *list = (grx_edge_list){0};
    groups by_end = {0};
    size_t *first_after = NULL;
    const bool ok =
        (vertex_count <= GRX_MAX_VERTICES ||
         grx_fail(error, GRX_INVALID, "%u vertices pass the limit of %u", vertex_count,
                  GRX_MAX_VERTICES)) &&
        (by_end.cursor = grx_alloc_zero((size_t)vertex_count + 1, sizeof(size_t), error)) &&
        (first_after = grx_alloc_zero(vertex_count, sizeof(size_t), error)) &&
        (by_end.far_end = grx_alloc(graph->edge_count, sizeof(grx_vertex), error)) &&
        (!graph->weights ||
         (by_end.weight = grx_alloc(graph->edge_count, sizeof(double), error))) &&
        group_records(&by_end, graph, error);
    if (ok && strike_repeats(&by_end, first_after, vertex_count))
        keep_survivors(graph, &by_end);
    free(by_end.cursor);
    free(by_end.far_end);
    free(by_end.weight);
    free(first_after);
    if (!ok)
        grx_graph_clear(graph);
    return ok;
}
