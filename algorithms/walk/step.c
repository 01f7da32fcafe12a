#include "algorithms/walk/step.h"

uint64_t grx_walk_step(const grx_walk_view *view, grx_walk_rule rule, uint64_t at, grx_rng *rng) {
    return grx_step(*view, rule, at, rng);
}

grx_walk_view grx_walk_view_of(const grx_graph *graph) {
    return (grx_walk_view){grx_stored_degree, grx_stored_neighbour, graph, graph->directed};
}

grx_walk_sizes grx_walk_sizes_of(const grx_graph *graph) {
    grx_walk_sizes sizes = {.vertices = graph->vertex_count,
                            .edges = fmax(1, (double)graph->edge_count),
                            .max_degree = 1};
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        sizes.max_degree = fmax(sizes.max_degree, grx_degree(graph, v));
    return sizes;
}

bool grx_walk_check_rule(grx_walk_rule rule, bool directed, grx_error *error) {
    if ((unsigned)rule > GRX_WALK_MIN_DEGREE)
        return grx_fail(error, GRX_INVALID, "there is no walk number %u", (unsigned)rule);
    return !directed || rule == GRX_WALK_SIMPLE ||
           grx_fail(error, GRX_INVALID,
                    "a digraph takes only the simple walk; the others need undirected edges");
}

bool grx_walk_check_task(const grx_walk_task *task, grx_error *error) {
    const uint32_t n = task->graph->vertex_count;
    if (n == 0)
        return grx_fail(error, GRX_INVALID, "the graph has no vertex to start from");
    if (task->from >= n || (task->to >= n && task->to != GRX_WALK_COVER))
        return grx_fail(error, GRX_INVALID, "vertex %u is outside a graph of %u vertices",
                        task->from >= n ? task->from : task->to, n);
    return grx_walk_check_rule(task->rule, task->graph->directed, error);
}
