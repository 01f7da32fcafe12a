#include "algorithms/walk/reach.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/step.h"

#include <stdlib.h>

bool grx_region_init(grx_region *region, uint32_t vertex_count, grx_error *error) {
    *region = (grx_region){.vertices = grx_alloc(vertex_count, sizeof *region->vertices, error),
                           .place = grx_alloc(vertex_count, sizeof *region->place, error)};
    if (!region->vertices || !region->place)
        return false;
    for (grx_vertex v = 0; v < vertex_count; v++)
        region->place[v] = GRX_NO_VERTEX;
    return true;
}

void grx_region_clear(grx_region *region) {
    free(region->vertices);
    free(region->place);
    *region = (grx_region){0};
}

void grx_region_empty(grx_region *region) {
    for (uint32_t i = 0; i < region->count; i++)
        region->place[region->vertices[i]] = GRX_NO_VERTEX;
    region->count = 0;
}

static void add_neighbours(grx_region *region, const grx_graph *graph, grx_vertex u,
                           grx_vertex barrier) {
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
        if (graph->neighbours[arc] != barrier && !grx_region_has(region, graph->neighbours[arc]))
            grx_region_add(region, graph->neighbours[arc]);
}

uint32_t grx_region_search(grx_region *region, const grx_graph *graph, grx_vertex source,
                           grx_vertex barrier) {
    grx_region_empty(region);
    if (source != barrier)
        grx_region_add(region, source);
    uint32_t distance = 0;
    uint32_t next = region->count;
    add_neighbours(region, graph, source, barrier);
    for (; next < region->count; distance++)
        for (const uint32_t level_end = region->count; next < level_end; next++)
            add_neighbours(region, graph, region->vertices[next], barrier);
    return distance;
}

bool grx_region_search_backwards(grx_region *region, const grx_graph *graph, grx_vertex target,
                                 grx_error *error) {
    grx_graph reverse = {0};
    if (graph->directed && !grx_graph_init_reverse(&reverse, graph, error))
        return false;
    grx_region_search(region, graph->directed ? &reverse : graph, target, GRX_NO_VERTEX);
    grx_graph_clear(&reverse);
    return true;
}

static grx_vertex first_outside(const grx_region *region, uint32_t vertex_count) {
    for (grx_vertex v = 0; v < vertex_count; v++)
        if (!grx_region_has(region, v))
            return v;
    return GRX_NO_VERTEX;
}

bool grx_find_gap(grx_edge *gap, const grx_graph *graph, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    *gap = (grx_edge){GRX_NO_VERTEX, GRX_NO_VERTEX};
    grx_region region;
    bool ok = grx_region_init(&region, n, error);
    if (ok)
        grx_region_search(&region, graph, 0, GRX_NO_VERTEX);
    if (ok && region.count < n) {
        *gap = (grx_edge){0, first_outside(&region, n)};
    } else if (ok && graph->directed) {
        ok = grx_region_search_backwards(&region, graph, 0, error);
        if (ok && region.count < n)
            *gap = (grx_edge){first_outside(&region, n), 0};
    }
    grx_region_clear(&region);
    return ok;
}

bool grx_walk_finishes(bool *finishes, const grx_walk_task *task, grx_error *error) {
    if (!grx_walk_check_task(task, error))
        return false;
    const grx_graph *graph = task->graph;
    const uint32_t n = graph->vertex_count;
    const bool covering = task->to == GRX_WALK_COVER;
    grx_region ahead = {0}, behind = {0};
    bool ok = grx_region_init(&ahead, n, error) && grx_region_init(&behind, n, error) &&
              grx_region_search_backwards(&behind, graph, covering ? task->from : task->to, error);
    if (ok) {
        /* Wherever the walk can get to first, a way on to the target must remain. */
        grx_region_search(&ahead, graph, task->from, task->to);
        *finishes = !covering || ahead.count == n;
        for (uint32_t i = 0; !covering && i < ahead.count; i++)
            *finishes &= grx_region_has(&behind, ahead.vertices[i]);
        if (covering && *finishes && behind.count < n)
            ok = grx_fail(error, GRX_INVALID,
                          "cover times need a strongly connected digraph, but %u of its %u "
                          "vertices have no path back to the start",
                          n - behind.count, n);
    }
    grx_region_clear(&ahead);
    grx_region_clear(&behind);
    return ok;
}
