#include "algorithms/spanner/subgraph.h"

#include "algorithms/core/heap.h"
#include "algorithms/core/memory.h"
#include "algorithms/spanner/checks.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define IS_NEARER(a, b) ((a).distance < (b).distance)
GRX_DEFINE_HEAP(nearest_first, grx_visit, IS_NEARER)

bool grx_subgraph_init(grx_subgraph *subgraph, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, grx_error *error) {
    /* A search queues its source, and the head of each arc at most once. */
    *subgraph = (grx_subgraph){
        vertex_count, .first_arc = grx_alloc(vertex_count, sizeof *subgraph->first_arc, error),
        .arcs = grx_alloc(count, 2 * sizeof *subgraph->arcs, error),
        .settled = grx_alloc(vertex_count, sizeof *subgraph->settled, error),
        .queue = grx_alloc(count + 1, 2 * sizeof *subgraph->queue, error)};
    if (!subgraph->first_arc || !subgraph->arcs || !subgraph->settled || !subgraph->queue)
        return false;
    for (grx_vertex v = 0; v < vertex_count; v++)
        subgraph->first_arc[v] = GRX_NO_ARC;
    return grx_check_edges(vertex_count, edges, count, error);
}

void grx_subgraph_clear(grx_subgraph *subgraph) {
    free(subgraph->first_arc);
    free(subgraph->arcs);
    free(subgraph->settled);
    free(subgraph->queue);
}

static void add_arc(grx_subgraph *subgraph, grx_vertex tail, grx_vertex head, double length) {
    subgraph->arcs[subgraph->arc_count] = (grx_linked_arc){head, length, subgraph->first_arc[tail]};
    subgraph->first_arc[tail] = subgraph->arc_count;
    subgraph->arc_count++;
}

void grx_subgraph_add(grx_subgraph *subgraph, grx_edge edge, double length) {
    add_arc(subgraph, edge.u, edge.v, length);
    add_arc(subgraph, edge.v, edge.u, length);
}

double grx_subgraph_distance(grx_subgraph *subgraph, grx_edge ends, double limit) {
    const grx_linked_arc *arcs = subgraph->arcs;
    grx_visit *queue = subgraph->queue;
    memset(subgraph->settled, 0, subgraph->vertex_count * sizeof *subgraph->settled);
    queue[0] = (grx_visit){0, ends.u};
    for (size_t queued = 1; queued > 0;) {
        const grx_visit at = queue[0];
        queued--;
        nearest_first_replace_top(queue, queued, queue[queued]);
        if (at.vertex == ends.v)
            return at.distance;
        if (subgraph->settled[at.vertex])
            continue;
        subgraph->settled[at.vertex] = true;
        for (size_t a = subgraph->first_arc[at.vertex]; a != GRX_NO_ARC; a = arcs[a].next) {
            const grx_visit onward = {at.distance + arcs[a].length, arcs[a].head};
            if (onward.distance <= limit && !subgraph->settled[onward.vertex])
                nearest_first_push(queue, queued++, onward);
        }
    }
    return INFINITY;
}
