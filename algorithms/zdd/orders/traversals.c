/* The three fast orders of §4.1, which differ only in who goes next.
 *
 *   BFS    a neighbour of the earliest frontier vertex
 *   NDS    the vertex with the most edges to the frontier (Mo et al. 2014)
 *   Greed  a neighbour of the frontier vertex with the fewest neighbours left, as it leaves soonest
 */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/heap.h"
#include "algorithms/zdd/orders/orders.h"

#include <stdlib.h>

typedef struct {
    uint32_t position;          /* from 1; zero until it is placed */
    uint32_t placed_neighbours; /* how many */
    uint32_t cursor;            /* its neighbours before this one are placed */
} vertex_state;

typedef struct {
    const grx_graph *graph;
    grx_ordering_method method;
    vertex_state *of;
    grx_vertex_heap heap; /* priorities only improve, so old entries do no harm */
} traversal;

static void offer(traversal *t, grx_vertex v) {
    const vertex_state state = t->of[v];
    if (t->method == GRX_ORDERING_NDS && !state.position)
        grx_heap_push(&t->heap, UINT32_MAX - state.placed_neighbours, v);
    else if (t->method == GRX_ORDERING_BFS && state.position)
        grx_heap_push(&t->heap, state.position, v);
    else if (t->method == GRX_ORDERING_GREEDY && state.position)
        grx_heap_push(&t->heap, grx_degree(t->graph, v) - state.placed_neighbours, v);
}

static grx_vertex unplaced_neighbour(traversal *t, grx_vertex v) {
    const grx_vertex *neighbours = grx_neighbours(t->graph, v);
    uint32_t *cursor = &t->of[v].cursor;
    while (*cursor < grx_degree(t->graph, v)) {
        if (!t->of[neighbours[*cursor]].position)
            return neighbours[*cursor];
        *cursor += 1;
    }
    return GRX_NO_VERTEX;
}

static grx_vertex choose(traversal *t) {
    for (; t->heap.size; grx_heap_pop(&t->heap)) {
        const grx_vertex top = grx_heap_top(&t->heap);
        const grx_vertex next = t->method == GRX_ORDERING_NDS ? top : unplaced_neighbour(t, top);
        if (next != GRX_NO_VERTEX && !t->of[next].position)
            return next;
    }
    return GRX_NO_VERTEX;
}

bool grx_order_by_traversal(grx_vertex *order, const grx_graph *graph, grx_ordering_method method,
                            grx_vertex start, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    traversal t = {graph, method, grx_alloc_zero(n, sizeof *t.of, error),
                   .heap.entries = grx_alloc(n + graph->edge_count, sizeof(uint64_t), error)};
    const bool ok = t.of && t.heap.entries;
    grx_vertex lowest = 0; /* every vertex below it is placed */
    for (uint32_t placed = 0; ok && placed < n; placed++) {
        grx_vertex v = placed ? choose(&t) : start;
        while (v == GRX_NO_VERTEX || t.of[v].position)
            v = lowest++;
        order[placed] = v;
        t.of[v].position = placed + 1;
        offer(&t, v);
        for (uint32_t i = 0; i < grx_degree(graph, v); i++) {
            const grx_vertex neighbour = grx_neighbours(graph, v)[i];
            t.of[neighbour].placed_neighbours++;
            offer(&t, neighbour);
        }
    }
    free(t.of);
    free(t.heap.entries);
    return ok;
}
