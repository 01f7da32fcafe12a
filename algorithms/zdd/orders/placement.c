/* From a vertex order to an edge order (§4.2.2, Figure 4). At time i the ith vertex enters, and it
 * stays until its last neighbour has entered. An edge may go wherever the intervals of its ends
 * overlap, and goes where the frontier is smallest; the earliest such time, if there are several.
 * This is the reference for fast/placement.c. */
#include "algorithms/zdd/orders/placement.h"

#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/orders.h"

#include <stdlib.h>

typedef struct {
    uint32_t from, until;
} interval;

/* The paper leaves open the order within one time. To the same end, the edges that need no new
 * vertex go first, then those that let a vertex leave. */
static int by_time(const void *left, const void *right) {
    const grx_placed_edge *a = left, *b = right;
    if (a->time != b->time)
        return a->time < b->time ? -1 : 1;
    if (a->later != b->later)
        return a->later < b->later ? -1 : 1;
    if (a->releases != b->releases)
        return a->releases ? -1 : 1;
    return (a->earlier > b->earlier) - (a->earlier < b->earlier);
}

void grx_list_placed_edges(grx_edge *edges, grx_placed_edge *placed, size_t count) {
    qsort(placed, count, sizeof *placed, by_time);
    for (size_t i = 0; i < count; i++)
        edges[i] = placed[i].edge;
}

/* Figure 4: each vertex's interval, and the frontier's size at each time. */
static void find_intervals(interval *of, uint32_t *size, const grx_graph *graph,
                           const grx_vertex *order) {
    for (uint32_t time = 0; time < graph->vertex_count; time++)
        of[order[time]] = (interval){time, time};
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = 0; i < grx_degree(graph, v); i++) {
            const uint32_t arrival = of[grx_neighbours(graph, v)[i]].from;
            if (arrival > of[v].until)
                of[v].until = arrival;
        }
        for (uint32_t time = of[v].from; time <= of[v].until; time++)
            size[time]++;
    }
}

/* The most vertices that stay from one time to the next: all of a frontier but its newcomer. */
static uint32_t separation_of(const uint32_t *size, uint32_t vertex_count) {
    uint32_t most = 0;
    for (uint32_t time = 0; time < vertex_count; time++)
        if (size[time] > most + 1)
            most = size[time] - 1;
    return most;
}

static grx_placed_edge place(grx_edge edge, const interval *of, const uint32_t *size) {
    const bool u_first = of[edge.u].from < of[edge.v].from;
    const interval earlier = of[u_first ? edge.u : edge.v];
    const interval later = of[u_first ? edge.v : edge.u];
    uint32_t best = later.from;
    for (uint32_t time = later.from; time <= earlier.until && time <= later.until; time++)
        if (size[time] < size[best])
            best = time;
    return (grx_placed_edge){best, earlier.from, later.from, earlier.until == best, edge};
}

bool grx_place_edges_plainly(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                             const grx_vertex *order, grx_error *error) {
    interval *of = grx_alloc_zero(graph->vertex_count, sizeof *of, error);
    uint32_t *size = grx_alloc_zero(graph->vertex_count, sizeof *size, error);
    grx_placed_edge *placed = grx_alloc(graph->edge_count, sizeof *placed, error);
    const bool ok = of && size && placed;
    if (ok) {
        find_intervals(of, size, graph, order);
        *separation = separation_of(size, graph->vertex_count);
        for (size_t i = 0; i < graph->edge_count; i++)
            placed[i] = place(graph->edges[i], of, size);
        grx_list_placed_edges(edges, placed, graph->edge_count);
    }
    free(of);
    free(size);
    free(placed);
    return ok;
}
