/* What every method starts from: the unit of distance, and the ranks. */
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/sketch/parts.h"

#include <stdlib.h>

/* Uniform ranks sort in linear time: deal them into n buckets, and finish by insertion. */
static void draw_ranks(grx_draft *draft) {
    grx_sketch *sketch = draft->sketch;
    const uint32_t n = sketch->info.vertex_count;
    uint32_t *bucket_start = sketch->place;
    grx_rng rng;
    grx_rng_init(&rng, sketch->info.seed, 0);
    for (grx_vertex v = 0; v < n; v++) {
        const size_t bucket = (size_t)(grx_rng_uniform(&rng) * n);
        bucket_start[bucket + 1]++;
    }
    for (uint32_t bucket = 0; bucket < n; bucket++)
        bucket_start[bucket + 1] += bucket_start[bucket];

    grx_rng_init(&rng, sketch->info.seed, 0);
    for (grx_vertex v = 0; v < n; v++) {
        const double rank = grx_rng_uniform(&rng);
        const size_t bucket = (size_t)(rank * n);
        uint32_t at = bucket_start[bucket]++;
        /* Earlier buckets hold lower ranks or zeros, so the insertion stays within this one. */
        for (; at && sketch->ranks[at - 1] > rank; at--) {
            sketch->ranks[at] = sketch->ranks[at - 1];
            draft->by_rank[at] = draft->by_rank[at - 1];
        }
        sketch->ranks[at] = rank;
        draft->by_rank[at] = v;
    }
    for (uint32_t place = 0; place < n; place++)
        sketch->place[draft->by_rank[place]] = place;
}

static bool check_request(const grx_graph *graph, const grx_sketch_options *options,
                          grx_error *error) {
    if (options->k < 1)
        return grx_fail(error, GRX_INVALID, "k must be at least 1, not %u", options->k);
    if ((unsigned)options->method > GRX_SKETCH_SRS_I ||
        (unsigned)options->builder > GRX_SRS_LITERAL)
        return grx_fail(error, GRX_INVALID, "unknown sketch method %u or builder %u",
                        (unsigned)options->method, (unsigned)options->builder);
    if (options->method == GRX_SKETCH_SRS_D && graph->weights)
        return grx_fail(error, GRX_INVALID,
                        "srs-d (Algorithm 3) is for unweighted graphs; srs builds the same sketch "
                        "and takes weights");
    return grx_graph_require_adjacency(graph, "a sketch", error);
}

bool grx_draft_init(grx_draft *draft, const grx_graph *graph, const grx_sketch_options *options,
                    grx_error *error) {
    *draft = (grx_draft){.graph = graph};
    grx_unit unit;
    if (!check_request(graph, options, error) || !grx_choose_unit(&unit, graph, error))
        return false;
    grx_sketch *sketch = grx_alloc(1, sizeof *sketch, error);
    if (!sketch)
        return false;
    const uint32_t n = graph->vertex_count;
    *sketch = (grx_sketch){.info = {.method = options->method,
                                    .vertex_count = n,
                                    .k = options->k,
                                    .seed = options->seed,
                                    .directed = graph->directed,
                                    .weighted = graph->weights != NULL,
                                    .decimals = unit.decimals},
                           .unit = unit,
                           .place = grx_alloc_zero((size_t)n + 1, sizeof(uint32_t), error),
                           .ranks = grx_alloc_zero(n, sizeof(double), error)};
    draft->sketch = sketch;
    draft->by_rank = grx_alloc_zero(n, sizeof(grx_vertex), error);
    if (!sketch->place || !sketch->ranks || !draft->by_rank)
        return false;
    draw_ranks(draft);
    return true;
}

void grx_draft_clear(grx_draft *draft) {
    grx_sketch_free(draft->sketch);
    free(draft->by_rank);
    *draft = (grx_draft){0};
}
