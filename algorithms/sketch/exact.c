/* The distances from a vertex by a search of the whole graph, to check the estimates against. */
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/tally.h"

#include <stdlib.h>

typedef struct {
    const grx_graph *graph;
    double scale;
    uint64_t *distance;  /* UINT64_MAX outside a search */
    grx_vertex *reached; /* in order of distance */
    size_t count;
    grx_entry_array queue;
} explorer;

static void close_explorer(void *state) {
    explorer *e = state;
    if (!e)
        return;
    free(e->distance);
    free(e->reached);
    free(e->queue.items);
    free(e);
}

static void *open_explorer(const grx_level_source *source, grx_error *error) {
    explorer *e = grx_alloc_zero(1, sizeof *e, error);
    if (e && (e->distance = grx_alloc(source->vertex_count, sizeof *e->distance, error)) &&
        (e->reached = grx_alloc(source->vertex_count, sizeof *e->reached, error))) {
        memset(e->distance, 0xff, source->vertex_count * sizeof *e->distance);
        e->graph = source->graph;
        e->scale = source->scale;
        return e;
    }
    close_explorer(e);
    return NULL;
}

static void breadth_first(explorer *e, grx_vertex u) {
    size_t tail = 1;
    e->reached[0] = u;
    for (size_t head = 0; head < tail; head++) {
        const grx_vertex v = e->reached[head], *neighbours = grx_neighbours(e->graph, v);
        for (uint32_t i = 0, degree = grx_degree(e->graph, v); i < degree; i++)
            if (e->distance[neighbours[i]] == UINT64_MAX) {
                e->distance[neighbours[i]] = e->distance[v] + 1;
                e->reached[tail++] = neighbours[i];
            }
    }
    e->count = tail;
}

static bool dijkstra(explorer *e, grx_vertex u, grx_error *error) {
    const grx_graph *graph = e->graph;
    bool ok = grx_queue_push(&e->queue, (grx_sketch_entry){0, u}, error);
    for (e->count = 0; ok && e->queue.count;) {
        const grx_sketch_entry v = grx_queue_pop(&e->queue);
        if (v.distance > e->distance[v.vertex])
            continue;
        e->reached[e->count++] = v.vertex;
        for (size_t arc = graph->offsets[v.vertex]; ok && arc < graph->offsets[v.vertex + 1];
             arc++) {
            const grx_sketch_entry w = {v.distance + grx_arc_length(graph, arc, e->scale),
                                        graph->neighbours[arc]};
            if (w.distance < e->distance[w.vertex]) {
                e->distance[w.vertex] = w.distance;
                ok = grx_queue_push(&e->queue, w, error);
            }
        }
    }
    return ok;
}

static bool list_exact(grx_levels *levels, void *state, grx_vertex u, grx_error *error) {
    explorer *e = state;
    bool ok = true;
    e->distance[u] = 0;
    if (e->graph->weights)
        ok = dijkstra(e, u, error);
    else
        breadth_first(e, u);
    for (size_t i = 0; ok && i < e->count; i++) {
        ok = !i || grx_levels_add(levels, e->distance[e->reached[i]], 1, error);
        e->distance[e->reached[i]] = UINT64_MAX;
    }
    return ok;
}

bool grx_distances_exact(grx_distances *distances, const grx_graph *graph, grx_distance_query query,
                         grx_error *error) {
    int32_t decimals;
    *distances = (grx_distances){0};
    if (!graph->offsets)
        return grx_fail(error, GRX_INVALID, "distances need the graph's adjacency arrays");
    if (!grx_choose_decimals(&decimals, graph, error))
        return false;
    const grx_level_source source = {.graph = graph,
                                     .vertex_count = graph->vertex_count,
                                     .scale = grx_scale_of(decimals),
                                     .open = open_explorer,
                                     .list = list_exact,
                                     .close = close_explorer};
    return grx_tally(distances, &source, query, error);
}
