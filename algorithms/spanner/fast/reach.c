/* Bounded breadth-first search from both ends, always growing the side with less to scan. */
#include "algorithms/spanner/fast/reach.h"

#include "algorithms/core/memory.h"
#include "algorithms/spanner/checks.h"

#include <stdlib.h>
#include <string.h>

grx_reach_list *grx_reach_lists(uint32_t vertex_count, const grx_edge *edges, size_t count,
                                grx_error *error) {
    if (!grx_check_edges(vertex_count, edges, count, error))
        return NULL;
    grx_reach_list *lists = grx_alloc_zero(vertex_count, sizeof *lists, error);
    if (!lists)
        return NULL;
    for (size_t i = 0; i < count; i++) {
        lists[edges[i].u].degree++;
        lists[edges[i].v].degree++;
    }
    size_t start = 0;
    for (grx_vertex v = 0; v < vertex_count; v++) {
        const uint32_t room = lists[v].degree;
        lists[v] = (grx_reach_list){.start = start};
        start += room;
    }
    return lists;
}

bool grx_reach_init(grx_reach *reach, uint32_t vertex_count, const grx_edge *edges, size_t count,
                    grx_error *error) {
    *reach = (grx_reach){.vertex_count = vertex_count,
                         .lists = grx_reach_lists(vertex_count, edges, count, error),
                         .neighbours = grx_alloc(count, 2 * sizeof(grx_vertex), error),
                         .mark = grx_alloc_zero(vertex_count, sizeof *reach->mark, error),
                         .queues = {grx_alloc(vertex_count, sizeof(grx_vertex), error),
                                    grx_alloc(vertex_count, sizeof(grx_vertex), error)}};
    return reach->lists && reach->neighbours && reach->mark && reach->queues[0] && reach->queues[1];
}

void grx_reach_clear(grx_reach *reach) {
    free(reach->lists);
    free(reach->neighbours);
    free(reach->mark);
    free(reach->queues[0]);
    free(reach->queues[1]);
    *reach = (grx_reach){0};
}

void grx_reach_add(grx_reach *reach, grx_edge edge) {
    grx_reach_list *u = &reach->lists[edge.u], *v = &reach->lists[edge.v];
    reach->neighbours[u->start + u->degree++] = edge.v;
    reach->neighbours[v->start + v->degree++] = edge.u;
}

typedef struct {
    grx_vertex *queue;
    uint32_t head, tail, mark;
    size_t arcs; /* that leave the frontier */
} side;

static side start_side(grx_reach *reach, grx_vertex *queue, grx_vertex from) {
    queue[0] = from;
    reach->last_mark++;
    reach->mark[from] = reach->last_mark;
    return (side){queue, 0, 1, reach->last_mark, reach->lists[from].degree};
}

/* Scans one level and tells whether it met the other side. The last level need not be stored. */
static bool advance(grx_reach *reach, side *near, uint32_t far_mark, bool last) {
    const uint32_t level_end = near->tail;
    uint32_t *const mark = reach->mark;
    side grown = *near;
    grown.arcs = 0;
    for (; grown.head < level_end; grown.head++) {
        const grx_reach_list list = reach->lists[grown.queue[grown.head]];
        for (uint32_t i = 0; i < list.degree; i++) {
            const grx_vertex w = reach->neighbours[list.start + i];
            if (mark[w] == far_mark)
                return true;
            if (!last && mark[w] != grown.mark) {
                mark[w] = grown.mark;
                grown.queue[grown.tail++] = w;
                grown.arcs += reach->lists[w].degree;
            }
        }
    }
    *near = grown;
    return false;
}

uint32_t grx_reach_distance(grx_reach *reach, grx_edge ends, uint32_t limit) {
    if (reach->last_mark > UINT32_MAX - 2) {
        memset(reach->mark, 0, reach->vertex_count * sizeof *reach->mark);
        reach->last_mark = 0;
    }
    side a = start_side(reach, reach->queues[0], ends.u);
    side b = start_side(reach, reach->queues[1], ends.v);
    for (uint32_t left = limit; left > 0 && a.arcs && b.arcs; left--) {
        const bool met = a.arcs <= b.arcs ? advance(reach, &a, b.mark, left == 1)
                                          : advance(reach, &b, a.mark, left == 1);
        if (met)
            return limit - left + 1;
    }
    return 0;
}
