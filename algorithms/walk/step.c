#include "algorithms/walk/step.h"

#include <inttypes.h>

/* The graph behind a view from grx_walk_view_of, or NULL for any other. */
static const grx_graph *stored_graph(const grx_walk_view *view) {
    return view->degree == grx_stored_degree ? view->context : NULL;
}

uint64_t grx_walk_step(const grx_walk_view *view, grx_walk_rule rule, uint64_t at, grx_rng *rng) {
    const grx_graph *graph = stored_graph(view);
    if (!graph)
        return grx_step(*view, rule, at, rng);
    if (!graph->offsets || at >= graph->vertex_count)
        return at;
    return grx_stored_step(graph, rule, (grx_vertex)at, rng);
}

grx_walk_view grx_walk_view_of(const grx_graph *graph) {
    return (grx_walk_view){grx_stored_degree, grx_stored_neighbour, graph, graph->directed};
}

grx_walk_sizes grx_walk_sizes_of(const grx_graph *graph) {
    if (!graph->offsets)
        return (grx_walk_sizes){0};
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
    if (directed && rule != GRX_WALK_SIMPLE)
        return grx_fail(error, GRX_INVALID,
                        "a digraph takes only the simple walk; the others need undirected edges");
    return true;
}

bool grx_walk_check_graph(const grx_graph *graph, grx_walk_rule rule, grx_error *error) {
    if (!graph)
        return grx_fail(error, GRX_INVALID, "a random walk needs a graph");
    return grx_graph_require_adjacency(graph, "a random walk", error) &&
           grx_walk_check_rule(rule, graph->directed, error);
}

bool grx_walk_check_vertex(const grx_graph *graph, uint64_t v, grx_error *error) {
    if (graph->vertex_count == 0)
        return grx_fail(error, GRX_INVALID, "the graph has no vertex to start from");
    if (v >= graph->vertex_count)
        return grx_fail(error, GRX_INVALID, "vertex %" PRIu64 " is outside a graph of %u vertices",
                        v, graph->vertex_count);
    return true;
}

bool grx_walk_check_task(const grx_walk_task *task, grx_error *error) {
    return grx_walk_check_graph(task->graph, task->rule, error) &&
           grx_walk_check_vertex(task->graph, task->from, error) &&
           (task->to == GRX_WALK_COVER || grx_walk_check_vertex(task->graph, task->to, error));
}

bool grx_walk_check_test(const grx_walk_view *view, const grx_walk_plan *plan, uint64_t from,
                         uint64_t to, grx_error *error) {
    if (!view->degree || !view->neighbour)
        return grx_fail(error, GRX_INVALID, "a view needs both of its functions");
    const grx_graph *graph = stored_graph(view);
    if (!graph)
        return grx_walk_check_rule(plan->rule, view->directed, error);
    return grx_walk_check_graph(graph, plan->rule, error) &&
           grx_walk_check_vertex(graph, from, error) && grx_walk_check_vertex(graph, to, error);
}
