#include "algorithms/zdd/frontier.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

static grx_vertex end_of(grx_edge edge, size_t side) {
    return side ? edge.v : edge.u;
}

static void assign_slots(grx_frontier *frontier, grx_frontier_end *of_vertex, uint32_t *vacant,
                         const grx_edge *edges, size_t count) {
    uint32_t vacancies = 0;
    for (size_t i = 0; i < count; i++) {
        grx_frontier_step *step = &frontier->steps[i];
        for (size_t side = 0; side < 2; side++) {
            grx_frontier_end *end = &of_vertex[end_of(edges[i], side)];
            if (end->enters) {
                if (!vacancies)
                    vacant[vacancies++] = frontier->slot_count++;
                vacancies--;
                end->slot = vacant[vacancies];
                frontier->isolated--;
            }
            end->edges_left--;
            step->end[side] = *end;
            end->enters = false;
        }
        step->size = frontier->slot_count - vacancies;
        for (size_t side = 0; side < 2; side++)
            if (!step->end[side].edges_left)
                vacant[vacancies++] = step->end[side].slot;
    }
}

bool grx_frontier_init(grx_frontier *frontier, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, grx_error *error) {
    *frontier = (grx_frontier){.isolated = vertex_count};
    for (size_t i = 0; i < count; i++)
        if (edges[i].u == edges[i].v || edges[i].u >= vertex_count || edges[i].v >= vertex_count)
            return grx_fail(error, GRX_INVALID, "(%u, %u) is no edge of a graph on %u vertices",
                            edges[i].u, edges[i].v, vertex_count);
    grx_frontier_end *of_vertex = grx_alloc_zero(vertex_count, sizeof *of_vertex, error);
    uint32_t *vacant = grx_alloc(vertex_count, sizeof *vacant, error);
    if (of_vertex && vacant)
        frontier->steps = grx_alloc(count, sizeof *frontier->steps, error);
    const bool ok = of_vertex && vacant && frontier->steps;
    for (size_t i = 0; ok && i < 2 * count; i++) {
        const grx_vertex v = end_of(edges[i / 2], i % 2);
        of_vertex[v] = (grx_frontier_end){v, .edges_left = of_vertex[v].edges_left + 1,
                                          .enters = true, .departure = i};
    }
    if (ok)
        assign_slots(frontier, of_vertex, vacant, edges, count);
    free(of_vertex);
    free(vacant);
    return ok;
}
