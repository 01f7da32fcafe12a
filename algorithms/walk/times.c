/* The mean hitting time H(u, v) and the cover time C(G, u) of the paper's §2. */
#include "algorithms/core/memory.h"
#include "algorithms/walk/cover.h"
#include "algorithms/walk/step.h"

#include <stdlib.h>

/* Where the walk can be before it hits, the farthest from the start first: eliminating from the
 * rim inwards keeps the system of a sparse graph sparse for longer. */
static bool find_transient(grx_region *region, const grx_walk_task *task, uint32_t most_vertices,
                           grx_error *error) {
    if (!grx_region_init(region, task->graph->vertex_count, error))
        return false;
    grx_region_search(region, task->graph, task->from, task->to);
    if (region->count >= most_vertices)
        return grx_fail(error, GRX_LIMIT,
                        "the walk can visit %u vertices, and this method takes up to %u",
                        region->count + 1, most_vertices);
    for (uint32_t i = 0; i < region->count / 2; i++) {
        const uint32_t j = region->count - 1 - i;
        const grx_vertex near = region->vertices[i];
        const grx_vertex far = region->vertices[j];
        region->vertices[i] = far;
        region->vertices[j] = near;
        region->place[far] = i;
        region->place[near] = j;
    }
    return true;
}

static bool hitting_time(double *steps, const grx_chain *chain, const grx_walk_task *task,
                         grx_error *error) {
    double *time = grx_alloc_zero(task->graph->vertex_count, sizeof *time, error);
    grx_region transient = {0};
    const bool ok = time && find_transient(&transient, task, GRX_WALK_MAX_HITTING, error) &&
                    grx_chain_solve(time, chain, &transient, error);
    if (ok) /* one step more of the equation, which also gives the return time */
        *steps = 1 + grx_chain_average(chain, time, task->from);
    grx_region_clear(&transient);
    free(time);
    return ok;
}

static bool hitting_time_exact(mpq_t steps, const grx_exact_chain *chain, const grx_walk_task *task,
                               grx_error *error) {
    const grx_graph *graph = task->graph;
    const grx_vertex u = task->from;
    mpq_t *time = grx_fractions_new(graph->vertex_count, error);
    grx_region transient = {0};
    const bool ok = time && find_transient(&transient, task, GRX_WALK_MAX_HITTING_EXACT, error) &&
                    grx_exact_chain_solve(time, chain, &transient, error);
    if (ok && u != task->to) {
        mpq_set(steps, time[u]);
    } else if (ok) {
        mpq_set_ui(steps, 1, 1);
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            mpq_ptr after = time[graph->neighbours[arc]];
            mpq_mul(after, after, chain->move[arc]);
            mpq_add(steps, steps, after);
        }
    }
    grx_region_clear(&transient);
    grx_fractions_free(time, graph->vertex_count);
    return ok;
}

static bool cover_time(double *steps, const grx_chain *chain, grx_vertex from, grx_error *error) {
    double *times = grx_cover_times(chain, error);
    if (!times)
        return false;
    *steps = times[from];
    free(times);
    return true;
}

bool grx_walk_time(double *steps, const grx_walk_task *task, grx_error *error) {
    bool finite;
    *steps = INFINITY;
    if (!grx_walk_finishes(&finite, task, error))
        return false;
    if (!finite)
        return true;
    grx_chain chain;
    bool ok = grx_chain_init(&chain, task->graph, task->rule, error);
    if (ok && task->to == GRX_WALK_COVER)
        ok = cover_time(steps, &chain, task->from, error);
    else if (ok)
        ok = hitting_time(steps, &chain, task, error);
    grx_chain_clear(&chain);
    return ok;
}

bool grx_walk_time_exact(mpq_t steps, bool *finite, const grx_walk_task *task, grx_error *error) {
    if (!grx_walk_finishes(finite, task, error))
        return false;
    if (!*finite)
        return true;
    grx_exact_chain chain;
    bool ok = grx_exact_chain_init(&chain, task->graph, task->rule, error);
    if (ok && task->to == GRX_WALK_COVER)
        ok = grx_cover_time_exact(steps, &chain, task->from, error);
    else if (ok)
        ok = hitting_time_exact(steps, &chain, task, error);
    grx_exact_chain_clear(&chain);
    return ok;
}

static bool worst_start(double *steps, grx_walk_task *task, const grx_chain *chain,
                        grx_error *error) {
    double *times = grx_cover_times(chain, error);
    if (!times)
        return false;
    task->from = (grx_vertex)grx_first_largest(times, task->graph->vertex_count);
    *steps = times[task->from];
    free(times);
    return true;
}

static bool worst_pair(double *steps, grx_walk_task *task, const grx_chain *chain,
                       grx_error *error) {
    const size_t n = task->graph->vertex_count;
    double *times = grx_chain_all_hitting_times(chain, error);
    if (!times)
        return false;
    if (n > 1) /* return times count only where there is no pair */
        for (size_t v = 0; v < n; v++)
            times[v * n + v] = 0;
    const size_t worst = grx_first_largest(times, n * n);
    *steps = times[worst];
    task->from = (grx_vertex)(worst / n);
    task->to = (grx_vertex)(worst % n);
    free(times);
    return true;
}

bool grx_walk_worst(double *steps, grx_walk_task *task, grx_error *error) {
    grx_edge gap;
    if (!grx_walk_check_task(task, error) || !grx_find_gap(&gap, task->graph, error))
        return false;
    if (gap.u != GRX_NO_VERTEX) {
        *steps = INFINITY;
        task->from = gap.u;
        task->to = task->to == GRX_WALK_COVER ? GRX_WALK_COVER : gap.v;
        return true;
    }
    grx_chain chain;
    bool ok = grx_chain_init(&chain, task->graph, task->rule, error);
    if (ok && task->to == GRX_WALK_COVER)
        ok = worst_start(steps, task, &chain, error);
    else if (ok)
        ok = worst_pair(steps, task, &chain, error);
    grx_chain_clear(&chain);
    return ok;
}
