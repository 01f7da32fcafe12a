/* The distances from a vertex by a search of the whole graph, to check the estimates against. */
#include "algorithms/sketch/study.h"
#include "algorithms/sketch/tally.h"

#include <stdlib.h>

typedef struct {
    const grx_graph *graph;
    grx_lengths lengths; /* which the threads share */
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

static void *open_explorer(const void *context, grx_error *error) {
    explorer *e = grx_alloc(1, sizeof *e, error);
    if (!e)
        return NULL;
    *e = *(const explorer *)context;
    const size_t n = e->graph->vertex_count;
    e->distance = grx_alloc(n, sizeof *e->distance, error);
    e->reached = grx_alloc(n, sizeof *e->reached, error);
    if (!e->distance || !e->reached) {
        close_explorer(e);
        return NULL;
    }
    memset(e->distance, 0xff, n * sizeof *e->distance);
    return e;
}

static void breadth_first(explorer *e, grx_vertex u) {
    size_t tail = 1;
    e->reached[0] = u;
    for (size_t head = 0; head < tail; head++) {
        const grx_vertex v = e->reached[head];
        const grx_vertex *neighbours = grx_neighbours(e->graph, v);
        const uint32_t degree = grx_degree(e->graph, v);
        for (uint32_t i = 0; i < degree; i++)
            if (e->distance[neighbours[i]] == UINT64_MAX) {
                e->distance[neighbours[i]] = e->distance[v] + 1;
                e->reached[tail++] = neighbours[i];
            }
    }
    e->count = tail;
}

static bool dijkstra(explorer *e, grx_vertex u, grx_error *error) {
    const grx_graph *graph = e->graph;
    e->count = 0;
    bool ok = grx_queue_push(&e->queue, (grx_sketch_entry){0, u}, error);
    while (ok && e->queue.count) {
        const grx_sketch_entry v = grx_queue_pop(&e->queue);
        if (v.distance > e->distance[v.vertex])
            continue;
        e->reached[e->count++] = v.vertex;
        const size_t end = graph->offsets[v.vertex + 1];
        for (size_t arc = graph->offsets[v.vertex]; ok && arc < end; arc++) {
            const grx_sketch_entry w = {v.distance + grx_arc_length(&e->lengths, arc),
                                        graph->neighbours[arc]};
            if (w.distance < e->distance[w.vertex]) {
                e->distance[w.vertex] = w.distance;
                ok = grx_queue_push(&e->queue, w, error);
            }
        }
    }
    return ok;
}

static bool explore(explorer *e, grx_vertex u, grx_error *error) {
    e->distance[u] = 0;
    if (e->graph->weights)
        return dijkstra(e, u, error);
    breadth_first(e, u);
    return true;
}

static bool list_exact(grx_levels *levels, void *state, grx_vertex u, grx_error *error) {
    explorer *e = state;
    grx_levels_reset(levels);
    if (!explore(e, u, error))
        return false;
    e->distance[u] = UINT64_MAX;
    for (size_t i = 1; i < e->count; i++) {
        const grx_vertex v = e->reached[i];
        if (!grx_levels_add(levels, e->distance[v], 1, error))
            return false;
        e->distance[v] = UINT64_MAX;
    }
    return true;
}

bool grx_distances_exact(grx_distances *distances, const grx_graph *graph, grx_distance_query query,
                         grx_error *error) {
    *distances = (grx_distances){0};
    explorer model = {.graph = graph};
    grx_level_source source = {.context = &model,
                               .vertex_count = graph->vertex_count,
                               .open = open_explorer,
                               .list = list_exact,
                               .close = close_explorer};
    const bool ok = grx_graph_require_adjacency(graph, "a search for distances", error) &&
                    grx_choose_unit(&source.unit, graph, error) &&
                    grx_lengths_init(&model.lengths, graph, source.unit, error) &&
                    grx_tally_distances(distances, &source, query, error);
    grx_lengths_clear(&model.lengths);
    return ok;
}

static int compare_entries(const void *left, const void *right) {
    return grx_entry_compare(*(const grx_sketch_entry *)left, *(const grx_sketch_entry *)right);
}

bool grx_list_reached(grx_entry_array *reached, const grx_graph *graph, grx_unit unit, grx_vertex u,
                      grx_error *error) {
    explorer model = {.graph = graph};
    if (!grx_lengths_init(&model.lengths, graph, unit, error))
        return false;
    explorer *e = open_explorer(&model, error);
    const bool ok = e && explore(e, u, error) &&
                    GRX_RESERVE(reached->items, reached->capacity, e->count, error);
    if (ok) {
        reached->count = e->count;
        for (size_t i = 0; i < e->count; i++)
            reached->items[i] = (grx_sketch_entry){e->distance[e->reached[i]], e->reached[i]};
        qsort(reached->items, reached->count, sizeof *reached->items, compare_entries);
    }
    close_explorer(e);
    grx_lengths_clear(&model.lengths);
    return ok;
}
