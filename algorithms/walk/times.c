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
    for (uint32_t i = 0, j = region->count; i < j--; i++) {
        const grx_vertex near = region->vertices[i], far = region->vertices[j];
        region->vertices[region->place[far] = i] = far;
        region->vertices[region->place[near] = j] = near;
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
    grx_chain chain = {0};
    const bool ok =
        !finite || (grx_chain_init(&chain, task->graph, task->rule, error) &&
                    (task->to == GRX_WALK_COVER ? cover_time(steps, &chain, task->from, error)
                                                : hitting_time(steps, &chain, task, error)));
    grx_chain_clear(&chain);
    return ok;
}

bool grx_walk_time_exact(mpq_t steps, bool *finite, const grx_walk_task *task, grx_error *error) {
    if (!grx_walk_finishes(finite, task, error))
        return false;
    grx_exact_chain chain = {0};
    const bool ok = !*finite || (grx_exact_chain_init(&chain, task->graph, task->rule, error) &&
                                 (task->to == GRX_WALK_COVER
                                      ? grx_cover_time_exact(steps, &chain, task->from, error)
                                      : hitting_time_exact(steps, &chain, task, error)));
    grx_exact_chain_clear(&chain);
    return ok;
}

static bool worst_of_connected(double *steps, grx_walk_task *task, const grx_chain *chain,
                               grx_error *error) {
    const size_t n = task->graph->vertex_count;
    const bool covering = task->to == GRX_WALK_COVER;
    double *times =
        covering ? grx_cover_times(chain, error) : grx_chain_all_hitting_times(chain, error);
    if (!times)
        return false;
    for (size_t v = 0; !covering && n > 1 && v < n; v++)
        times[v * n + v] = 0;
    const size_t worst = grx_first_largest(times, covering ? n : n * n);
    *steps = times[worst];
    task->from = (grx_vertex)(covering ? worst : worst / n);
    task->to = covering ? GRX_WALK_COVER : (grx_vertex)(worst % n);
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
    const bool ok = grx_chain_init(&chain, task->graph, task->rule, error) &&
                    worst_of_connected(steps, task, &chain, error);
    grx_chain_clear(&chain);
    return ok;
}
