/* The HIP estimator (Cohen 2015). Given the ranks of the closer vertices, v entered A(u) with
 * probability π(u, v), the kth lowest of them. So it stands for 1 / π(u, v) vertices. */
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"
#include "algorithms/sketch/tally.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const grx_sketch *sketch;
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

static void *open_estimator(const grx_level_source *source, grx_error *error) {
    estimator *e = grx_alloc_zero(1, sizeof *e, error);
    if (e && (e->reader = grx_sketch_reader_new(source->sketch, source->graph, error)) &&
        (e->lowest = grx_alloc(grx_working_k(source->sketch), sizeof *e->lowest, error))) {
        e->sketch = source->sketch;
        return e;
    }
    close_estimator(e);
    return NULL;
}

static bool list_estimated(grx_levels *levels, void *state, grx_vertex u, grx_error *error) {
    const estimator *e = state;
    const uint32_t k = grx_working_k(e->sketch);
    grx_ads ads;
    if (!grx_sketch_retrieve(&ads, e->reader, u, error))
        return false;
    grx_lowest_reset(e->lowest, k);
    for (size_t i = 0; i < ads.count; i++) {
        const double pi = e->lowest[0] == GRX_UNBOUNDED ? 1 : e->sketch->ranks[e->lowest[0]];
        if (i && !grx_levels_add(levels, ads.entries[i].distance, 1 / pi, error))
            return false;
        grx_lowest_add(e->lowest, k, e->sketch->place[ads.entries[i].vertex]);
    }
    return true;
}

bool grx_distances_estimate(grx_distances *distances, const grx_sketch *sketch,
                            const grx_graph *graph, grx_distance_query query, grx_error *error) {
    const grx_level_source source = {.sketch = sketch,
                                     .graph = graph,
                                     .vertex_count = sketch->info.vertex_count,
                                     .scale = sketch->scale,
                                     .open = open_estimator,
                                     .list = list_estimated,
                                     .close = close_estimator};
    return grx_tally(distances, &source, query, error);
}

double grx_hip_error_bound(uint32_t k) {
    return k > 1 ? 1 / sqrt(2.0 * (k - 1)) : INFINITY;
}
