/* stretch.c, tuned. It judges the builders, so it shares no search with them.
 *
 * Each missing edge belongs to its end of higher degree. That end grows one breadth-first ball,
 * which all its edges share; the other ends search only until they touch it. */
#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/spanner.h"

#include <stdlib.h>

#define UNSEEN UINT32_MAX

enum { VERTICES_PER_TURN = 64, VERTICES_PER_REPORT = 4 * VERTICES_PER_TURN };

static const char task[] = "measuring the stretch";

/* The vertices within `radius` of a centre; those at exactly that distance start at `rim`. */
typedef struct {
    uint32_t *distance;
    grx_vertex *members;
    uint32_t size, rim, radius;
    size_t rim_arcs;
} ball;

typedef struct {
    const grx_graph *graph, *subgraph;
    const grx_vertex *component;
    ball shared, probe;
    grx_vertex *targets;
    uint64_t *histogram;
    uint32_t max_stretch;
    uint64_t disconnected;
} evaluator;

static bool ball_init(ball *b, uint32_t vertex_count, grx_error *error) {
    b->distance = grx_alloc(vertex_count, sizeof *b->distance, error);
    b->members = grx_alloc(vertex_count, sizeof *b->members, error);
    if (!b->distance || !b->members)
        return false;
    for (grx_vertex v = 0; v < vertex_count; v++)
        b->distance[v] = UNSEEN;
    return true;
}

static void ball_centre(ball *b, const grx_graph *graph, grx_vertex centre) {
    for (uint32_t i = 0; i < b->size; i++)
        b->distance[b->members[i]] = UNSEEN;
    b->distance[centre] = 0;
    b->members[0] = centre;
    *b = (ball){b->distance, b->members, .size = 1, .rim_arcs = grx_degree(graph, centre)};
}

static void ball_grow(ball *b, const grx_graph *graph) {
    ball grown = {b->distance, b->members, b->size, .rim = b->size, .radius = b->radius + 1};
    for (uint32_t i = b->rim; i < b->size; i++) {
        const grx_vertex v = b->members[i];
        for (size_t arc = graph->offsets[v]; arc < graph->offsets[v + 1]; arc++) {
            const grx_vertex w = graph->neighbours[arc];
            if (grown.distance[w] == UNSEEN) {
                grown.distance[w] = grown.radius;
                grown.members[grown.size++] = w;
                grown.rim_arcs += grx_degree(graph, w);
            }
        }
    }
    *b = grown;
}

static bool rim_touches(const ball *b, const ball *other, const grx_graph *graph) {
    for (uint32_t i = b->rim; i < b->size; i++) {
        const grx_vertex v = b->members[i];
        for (size_t arc = graph->offsets[v]; arc < graph->offsets[v + 1]; arc++)
            if (other->distance[graph->neighbours[arc]] != UNSEEN)
                return true;
    }
    return false;
}

/* The two balls stay disjoint, so the first edge between them lies on a shortest path. */
static uint32_t distance_to(evaluator *e, grx_vertex target, uint32_t targets_left) {
    if (e->shared.distance[target] != UNSEEN)
        return e->shared.distance[target];
    ball_centre(&e->probe, e->subgraph, target);
    for (;;) {
        const bool from_probe = e->probe.rim_arcs <= e->shared.rim_arcs;
        const ball *smaller = from_probe ? &e->probe : &e->shared;
        const ball *larger = from_probe ? &e->shared : &e->probe;
        if (rim_touches(smaller, larger, e->subgraph))
            return e->shared.radius + 1 + e->probe.radius;
        /* Growing the shared ball also serves the targets still to come. */
        const bool share = e->shared.rim_arcs / targets_left <= e->probe.rim_arcs;
        ball_grow(share ? &e->shared : &e->probe, e->subgraph);
    }
}

static void measure_edges_of(evaluator *e, grx_vertex u) {
    const grx_vertex *kept = grx_neighbours(e->subgraph, u);
    const grx_vertex *all = grx_neighbours(e->graph, u);
    const uint32_t degree = grx_degree(e->subgraph, u);
    uint32_t count = 0;
    for (uint32_t i = 0, next_kept = 0; i < grx_degree(e->graph, u); i++) {
        const grx_vertex v = all[i];
        const uint32_t other = grx_degree(e->subgraph, v);
        if (next_kept < degree && kept[next_kept] == v)
            next_kept++;
        else if (other > degree || (other == degree && v > u))
            continue;
        else if (e->component[u] != e->component[v])
            e->disconnected++;
        else
            e->targets[count++] = v;
    }
    if (count)
        ball_centre(&e->shared, e->subgraph, u);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t distance = distance_to(e, e->targets[i], count - i);
        e->histogram[distance]++;
        if (distance > e->max_stretch)
            e->max_stretch = distance;
    }
}

/* One thread's part of the work. Returns false with `error` set if it lacked memory. */
static bool measure_share(grx_stretch *stretch, evaluator e, grx_error *error) {
    const uint32_t n = e.graph->vertex_count;
    e.targets = grx_alloc(n, sizeof *e.targets, error);
    e.histogram = grx_alloc_zero(n, sizeof *e.histogram, error);
    const bool ok =
        e.targets && e.histogram && ball_init(&e.shared, n, error) && ball_init(&e.probe, n, error);
#pragma omp for schedule(dynamic, VERTICES_PER_TURN) nowait
    for (grx_vertex u = 0; u < n; u++) {
        if (u % VERTICES_PER_REPORT == 0)
            grx_progress_report(task, u, n);
        if (ok)
            measure_edges_of(&e, u);
    }
#pragma omp critical(grx_stretch_merge)
    if (ok) {
        for (uint32_t k = 2; k <= e.max_stretch; k++)
            stretch->histogram[k] += e.histogram[k];
        if (e.max_stretch > stretch->max_stretch)
            stretch->max_stretch = e.max_stretch;
        stretch->disconnected += e.disconnected;
    }
    free(e.shared.distance);
    free(e.shared.members);
    free(e.probe.distance);
    free(e.probe.members);
    free(e.targets);
    free(e.histogram);
    return ok;
}

bool grx_stretch_init(grx_stretch *stretch, const grx_graph *graph, const grx_graph *subgraph,
                      grx_error *error) {
    *stretch = (grx_stretch){0};
    if (!grx_check_subgraph(graph, subgraph, error))
        return false;
    const uint32_t n = graph->vertex_count;
    grx_vertex *component = grx_alloc(n, sizeof *component, error);
    stretch->histogram = grx_alloc_zero((size_t)n + 2, sizeof *stretch->histogram, error);
    stretch->max_stretch = subgraph->edge_count ? 1 : 0;
    bool ok = component && stretch->histogram;
    if (ok) {
        grx_label_components(component, subgraph);
        stretch->histogram[1] = subgraph->edge_count;
#pragma omp parallel reduction(&& : ok)
        {
            grx_error own;
            const evaluator e = {.graph = graph, .subgraph = subgraph, .component = component};
            if (!measure_share(stretch, e, &own)) {
                grx_share_failure(error, &own);
                ok = false;
            }
        }
    }
    free(component);
    for (uint32_t k = 1; ok && k <= stretch->max_stretch; k++)
        stretch->total += k * stretch->histogram[k];
    if (ok)
        grx_progress_report(task, n, n);
    else
        grx_stretch_clear(stretch);
    return ok;
}

void grx_stretch_clear(grx_stretch *stretch) {
    free(stretch->histogram);
    *stretch = (grx_stretch){0};
}
