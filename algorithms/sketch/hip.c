/* The HIP estimator (Cohen 2015). Given the ranks of the closer vertices, v entered A(u) with
 * probability π(u, v), the kth lowest of them. So it stands for 1 / π(u, v) vertices. */
#include "algorithms/sketch/study.h"
#include "algorithms/sketch/tally.h"

#include <math.h>
#include <stdlib.h>

/* `near` has A(u), and perhaps other vertices, in order of (distance, id). */
static bool weigh_entries(grx_levels *levels, const grx_sketch *sketch, grx_ads near,
                          uint32_t *lowest, grx_error *error) {
    const uint32_t k = grx_working_k(sketch);
    grx_levels_reset(levels);
    grx_lowest_reset(lowest, k);
    for (size_t i = 0; i < near.count; i++) {
        const grx_sketch_entry v = near.entries[i];
        if (sketch->place[v.vertex] >= lowest[0])
            continue;
        const double pi = lowest[0] == GRX_UNBOUNDED ? 1 : sketch->ranks[lowest[0]];
        if (i > 0 && !grx_levels_add(levels, v.distance, 1 / pi, error))
            return false;
        grx_lowest_add(lowest, k, sketch->place[v.vertex]);
        if (i + 1 == sketch->info.k)
            levels->exact_below = v.distance;
    }
    return true;
}

typedef struct {
    const grx_sketch *sketch;
    const grx_graph *graph;
    grx_sketch_reader *reader;
    uint32_t *lowest;
} estimator;

static void close_estimator(void *state) {
    estimator *e = state;
    if (!e)
        return;
    grx_sketch_reader_free(e->reader);
    free(e->lowest);
    free(e);
}

static void *open_estimator(const void *context, grx_error *error) {
    estimator *e = grx_alloc(1, sizeof *e, error);
    if (!e)
        return NULL;
    *e = *(const estimator *)context;
    e->reader = grx_sketch_reader_new(e->sketch, e->graph, error);
    e->lowest = grx_alloc(grx_working_k(e->sketch), sizeof *e->lowest, error);
    if (e->reader && e->lowest)
        return e;
    close_estimator(e);
    return NULL;
}

static bool list_estimated(grx_levels *levels, void *state, grx_vertex u, grx_error *error) {
    const estimator *e = state;
    grx_ads ads;
    return grx_sketch_retrieve(&ads, e->reader, u, error) &&
           weigh_entries(levels, e->sketch, ads, e->lowest, error);
}

bool grx_distances_estimate(grx_distances *distances, const grx_sketch *sketch,
                            const grx_graph *graph, grx_distance_query query, grx_error *error) {
    const estimator model = {.sketch = sketch, .graph = graph};
    const grx_level_source source = {.context = &model,
                                     .vertex_count = sketch->info.vertex_count,
                                     .unit = sketch->unit,
                                     .error_bound = grx_hip_error_bound(sketch->info.k),
                                     .open = open_estimator,
                                     .list = list_estimated,
                                     .close = close_estimator};
    return grx_tally_distances(distances, &source, query, error);
}

bool grx_estimate_by_definition(grx_distance_summary *summary, const grx_draft *draft,
                                const grx_entry_array *reached, grx_error *error) {
    const grx_sketch *sketch = draft->sketch;
    const grx_measure measure = {sketch->unit, .error_bound = grx_hip_error_bound(sketch->info.k)};
    const grx_ads near = {reached->items, reached->count};
    grx_levels levels = {0};
    uint32_t *lowest = grx_alloc(grx_working_k(sketch), sizeof *lowest, error);
    const bool ok = lowest && weigh_entries(&levels, sketch, near, lowest, error);
    if (ok)
        *summary = grx_levels_summarise(&levels, &measure);
    free(levels.items);
    free(lowest);
    return ok;
}

double grx_hip_error_bound(uint32_t k) {
    return k > 1 ? 1 / sqrt(2.0 * (k - 1)) : INFINITY;
}
