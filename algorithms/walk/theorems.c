#include "algorithms/walk/theorems.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/step.h"
#include "algorithms/walk/tail.h"

#include <stdlib.h>

static bool measure_shape(grx_walk_extremes *found, const grx_graph *graph, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    uint32_t *in_degree = grx_alloc_zero(n, sizeof *in_degree, error);
    grx_region reached;
    bool ok = grx_region_init(&reached, n, error) && in_degree;
    for (size_t arc = 0; ok && arc < graph->offsets[n]; arc++) {
        const grx_vertex v = graph->neighbours[arc];
        in_degree[v]++;
        if (in_degree[v] > found->max_in_degree)
            found->max_in_degree = in_degree[v];
    }
    grx_pace pace = {.task = "measuring the diameter", .total = n};
    for (grx_vertex v = 0; ok && v < n; v++) {
        const uint32_t farthest = grx_region_search(&reached, graph, v, GRX_NO_VERTEX);
        if (farthest > found->diameter)
            found->diameter = farthest;
        if (reached.count < n || n == 1)
            ok =
                grx_fail(error, GRX_INVALID, "the theorems are about %sconnected graphs with edges",
                         graph->directed ? "strongly " : "");
        grx_pace_note(&pace, graph->offsets[n], v);
    }
    if (ok)
        grx_pace_end(&pace);
    found->max_out_degree = (uint32_t)grx_walk_sizes_of(graph).max_degree;
    grx_region_clear(&reached);
    free(in_degree);
    return ok;
}

/* The largest t P(T >= t) over all t and all starts, given each start's E[T], which it uses up.
 * No later product exceeds E[T; T >= t] = t P(T >= t) + the sum of P(T >= i) over i > t, and that
 * sum is what remains of E[T]. */
static bool find_peak(double *peak, double *remaining, const grx_chain *chain, grx_vertex to,
                      grx_error *error) {
    grx_tail tail;
    const bool ok = grx_tail_init(&tail, chain, to, error);
    const double rounding = 1e-9;
    grx_pace pace = {.task = "looking for the tail's peak", .total = 1};
    double to_come = INFINITY;
    while (ok && to_come > *peak * (1 + rounding)) {
        to_come = 0;
        for (grx_vertex u = 0; u < chain->graph->vertex_count; u++) {
            const double product = (double)tail.steps * tail.probability[u];
            remaining[u] -= tail.probability[u];
            *peak = product > *peak ? product : *peak;
            to_come = product + remaining[u] > to_come ? product + remaining[u] : to_come;
        }
        if (grx_pace_due(&pace, tail.step_work))
            grx_pace_report(&pace, *peak / to_come);
        grx_tail_advance(&tail);
    }
    grx_pace_end(&pace);
    grx_tail_clear(&tail);
    return ok;
}

static bool measure_hitting(grx_walk_extremes *found, const grx_chain *chain, bool with_peak,
                            grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    double *times = grx_chain_all_hitting_times(chain, error);
    if (!times)
        return false;
    const size_t worst = grx_first_largest(times, n * n);
    const size_t target = worst % n;
    found->hitting = times[worst];
    for (size_t u = 0; u < n; u++) /* the target's column */
        times[u] = times[u * n + target];
    const bool ok =
        !with_peak || find_peak(&found->hitting_peak, times, chain, (grx_vertex)target, error);
    free(times);
    return ok;
}

static bool measure_cover(grx_walk_extremes *found, const grx_chain *chain, grx_error *error) {
    double *times = grx_cover_times(chain, error);
    if (!times)
        return false;
    found->cover = times[grx_first_largest(times, chain->graph->vertex_count)];
    const bool ok = find_peak(&found->cover_peak, times, chain, GRX_WALK_COVER, error);
    free(times);
    return ok;
}

bool grx_walk_measure(grx_walk_extremes *found, const grx_graph *graph, grx_walk_rule rule,
                      grx_walk_extras extras, grx_error *error) {
    *found = (grx_walk_extremes){0};
    if (graph->vertex_count > GRX_WALK_MAX_HITTING)
        return grx_fail(error, GRX_LIMIT, "the theorems are checked up to %d vertices, not %u",
                        GRX_WALK_MAX_HITTING, graph->vertex_count);
    grx_chain chain = {0};
    const bool ok = grx_walk_check_task(&(grx_walk_task){.graph = graph, .rule = rule}, error) &&
                    measure_shape(found, graph, error) &&
                    grx_chain_init(&chain, graph, rule, error) &&
                    (!extras.cover || measure_cover(found, &chain, error)) &&
                    measure_hitting(found, &chain, extras.hitting_peak, error);
    grx_chain_clear(&chain);
    return ok;
}
