/* The placement of orders/placement.c in O(m log m): an edge finds its time along the chain of
 * ever smaller frontiers. */
#include "algorithms/zdd/orders/placement.h"
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/orders.h"

#include <stdlib.h>

typedef struct {
    uint32_t until;        /* the end of the interval that starts now */
    uint32_t leaving;      /* how many intervals end now */
    uint32_t size;         /* how many hold this time */
    uint32_t next_smaller; /* the first later time of a smaller size, or n */
    uint32_t depth, leap;  /* along that chain: its steps to n, and a time further on */
} moment;

/* Leaps of 1, 1, 3, 1, 1, 3, 7, ... steps search a chain in logarithmic time. */
static void chain_to(moment *at, uint32_t time, uint32_t next) {
    const moment *first = &at[next];
    const moment *second = &at[first->leap];
    const moment *third = &at[second->leap];
    const bool equal = first->depth - second->depth == second->depth - third->depth;
    at[time].next_smaller = next;
    at[time].depth = first->depth + 1;
    at[time].leap = equal ? second->leap : next;
}

/* Returns the vertex separation. */
static uint32_t find_intervals(moment *at, const grx_graph *graph, const grx_vertex *order,
                               const uint32_t *position) {
    const uint32_t n = graph->vertex_count;
    uint32_t staying = 0, separation = 0;
    for (uint32_t time = 0; time < n; time++) {
        at[time].until = time;
        for (uint32_t i = 0; i < grx_degree(graph, order[time]); i++) {
            const uint32_t arrival = position[grx_neighbours(graph, order[time])[i]];
            at[time].until = arrival > at[time].until ? arrival : at[time].until;
        }
        at[at[time].until].leaving++;
        at[time].size = staying + 1;
        staying = at[time].size - at[time].leaving;
        separation = staying > separation ? staying : separation;
    }
    at[n].leap = n;
    for (uint32_t time = n; time-- > 0;) {
        uint32_t next = time + 1;
        while (next < n && at[next].size >= at[time].size)
            next = at[next].next_smaller;
        chain_to(at, time, next);
    }
    return separation;
}

static grx_placed_edge place(grx_edge edge, const moment *at, const uint32_t *position,
                             bool at_entry) {
    const uint32_t a = position[edge.u], b = position[edge.v];
    const uint32_t overlap_end = at[a].until < at[b].until ? at[a].until : at[b].until;
    grx_placed_edge placed = {.earlier = a < b ? a : b, .later = a < b ? b : a, .edge = edge};
    placed.time = placed.later;
    if (at_entry)
        return placed;
    while (at[placed.time].next_smaller <= overlap_end) {
        const moment now = at[placed.time];
        placed.time = now.leap <= overlap_end ? now.leap : now.next_smaller;
    }
    placed.releases = at[placed.earlier].until == placed.time;
    return placed;
}

static bool place_all(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                      const grx_vertex *order, bool at_entry, grx_error *error) {
    const size_t m = graph->edge_count;
    uint32_t *position = grx_alloc(graph->vertex_count, sizeof *position, error);
    moment *at = grx_alloc_zero((size_t)graph->vertex_count + 1, sizeof *at, error);
    grx_placed_edge *placed = grx_alloc(m, sizeof *placed, error);
    const bool ok = position && at && placed;
    if (ok) {
        for (uint32_t time = 0; time < graph->vertex_count; time++)
            position[order[time]] = time;
        *separation = find_intervals(at, graph, order, position);
        for (size_t i = 0; i < m; i++)
            placed[i] = place(graph->edges[i], at, position, at_entry);
        grx_list_placed_edges(edges, placed, m);
    }
    free(position);
    free(at);
    free(placed);
    return ok;
}

bool grx_place_edges(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                     const grx_vertex *order, grx_error *error) {
    return place_all(edges, separation, graph, order, false, error);
}

bool grx_place_edges_at_entry(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                              const grx_vertex *order, grx_error *error) {
    return place_all(edges, separation, graph, order, true, error);
}
