/* repair.c on the two-sided search of reach.c, with a check that the spanner is a subset. */
#include "algorithms/core/progress.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/fast/reach.h"
#include "algorithms/spanner/spanner.h"

static bool refuse_stray(grx_error *error) {
    return grx_fail(error, GRX_INVALID, "the spanner to repair is not a subset of the edges");
}

/* The lists lie one after another, and have room for `count` edges in all. */
static bool has_room(const grx_reach *reach, grx_vertex v, size_t count) {
    const size_t end = v + 1 < reach->vertex_count ? reach->lists[v + 1].start : 2 * count;
    return reach->lists[v].start + reach->lists[v].degree < end;
}

static bool add_given(grx_reach *given, const grx_edge_list *spanner, size_t count,
                      grx_error *error) {
    for (size_t i = 0; i < spanner->count; i++) {
        const grx_edge edge = spanner->edges[i];
        if (!grx_is_edge(edge, given->vertex_count) || !has_room(given, edge.u, count) ||
            !has_room(given, edge.v, count))
            return refuse_stray(error);
        grx_reach_add(given, edge);
    }
    return true;
}

static bool add_stretched(grx_edge_list *spanner, grx_reach *given, const grx_edge *edges,
                          size_t count, uint32_t target, grx_error *error) {
    static const char task[] = "repairing the spanner";
    const size_t given_count = spanner->count;
    size_t found = 0; /* edges that the spanner has */
    for (size_t i = 0; i < count; i++) {
        if (i % GRX_SEARCHES_PER_REPORT == 0)
            grx_progress_report(task, (double)i, (double)count);
        const uint32_t distance = grx_reach_distance(given, edges[i], target);
        found += distance == 1;
        if (!distance && !grx_edge_list_add(spanner, edges[i].u, edges[i].v, error))
            return false;
    }
    if (found < given_count) {
        spanner->count = given_count;
        return refuse_stray(error);
    }
    grx_progress_report(task, (double)count, (double)count);
    return true;
}

bool grx_repair_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, uint32_t target, grx_error *error) {
    if (target == 0)
        return grx_fail(error, GRX_INVALID, "the target stretch must be at least 1");
    if (!grx_check_builder(spanner, false, vertex_count, edges, count, error))
        return false;
    grx_reach given;
    const bool ok = grx_reach_init(&given, vertex_count, edges, count, error) &&
                    add_given(&given, spanner, count, error) &&
                    add_stretched(spanner, &given, edges, count, target, error);
    grx_reach_clear(&given);
    return ok;
}
