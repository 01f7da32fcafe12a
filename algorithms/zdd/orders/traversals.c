/* The three fast orders of §4.1, which differ only in who goes next.
 *
 *   BFS    a neighbour of the earliest frontier vertex
 *   NDS    the vertex with the most edges to the frontier (Mo et al. 2014)
 *   Greed  a neighbour of the frontier vertex with the fewest neighbours left, as it leaves soonest
 */
#include "algorithms/core/memory.h"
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
    uint64_t *heap; /* priority and vertex. Priorities only improve, so old entries do no harm. */
    size_t heap_size;
} traversal;

static void push(traversal *t, uint32_t priority, grx_vertex v) {
    const uint64_t entry = (uint64_t)priority << 32 | v;
    size_t at = t->heap_size++;
    for (; at && t->heap[(at - 1) / 2] > entry; at = (at - 1) / 2)
        t->heap[at] = t->heap[(at - 1) / 2];
    t->heap[at] = entry;
}

static void pop(traversal *t) {
    const uint64_t entry = t->heap[--t->heap_size];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < t->heap_size; at = child) {
        child += child + 1 < t->heap_size && t->heap[child + 1] < t->heap[child];
        if (t->heap[child] >= entry)
            break;
        t->heap[at] = t->heap[child];
    }
    t->heap[at] = entry;
}

static void offer(traversal *t, grx_vertex v) {
    const vertex_state state = t->of[v];
    if (t->method == GRX_ORDERING_NDS && !state.position)
        push(t, UINT32_MAX - state.placed_neighbours, v);
    else if (t->method == GRX_ORDERING_BFS && state.position)
        push(t, state.position, v);
    else if (t->method == GRX_ORDERING_GREEDY && state.position)
        push(t, grx_degree(t->graph, v) - state.placed_neighbours, v);
}

static grx_vertex unplaced_neighbour(traversal *t, grx_vertex v) {
    const grx_vertex *neighbours = grx_neighbours(t->graph, v);
    for (uint32_t *i = &t->of[v].cursor; *i < grx_degree(t->graph, v); ++*i)
        if (!t->of[neighbours[*i]].position)
            return neighbours[*i];
    return GRX_NO_VERTEX;
}

static grx_vertex choose(traversal *t) {
    for (; t->heap_size; pop(t)) {
        const grx_vertex top = (grx_vertex)t->heap[0];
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
                   .heap = grx_alloc(n + graph->edge_count, sizeof *t.heap, error)};
    const bool ok = t.of && t.heap;
    for (uint32_t placed = 0, lowest = 0; ok && placed < n; placed++) {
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
    free(t.heap);
    return ok;
}
