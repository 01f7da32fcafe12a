/* Draws the ranks, and puts each method together from its steps. */
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/parts.h"

#include <snappy-c.h>
#include <stdlib.h>

/* Uniform ranks sort in linear time: deal them into n buckets, and finish by insertion. */
static bool draw_ranks(grx_draft *draft, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    const uint32_t n = sketch->info.vertex_count;
    if (!(sketch->place = grx_alloc_zero((size_t)n + 1, sizeof *sketch->place, error)) ||
        !(sketch->ranks = grx_alloc_zero(n, sizeof *sketch->ranks, error)) ||
        !(draft->by_rank = grx_alloc_zero(n, sizeof *draft->by_rank, error)))
        return false;
    uint32_t *bucket_start = sketch->place;
    grx_rng rng;
    grx_rng_init(&rng, sketch->info.seed, 0);
    for (grx_vertex v = 0; v < n; v++)
        bucket_start[(size_t)(grx_rng_uniform(&rng) * n) + 1]++;
    for (uint32_t bucket = 0; bucket < n; bucket++)
        bucket_start[bucket + 1] += bucket_start[bucket];
    grx_rng_init(&rng, sketch->info.seed, 0);
    for (grx_vertex v = 0; v < n; v++) {
        const double rank = grx_rng_uniform(&rng);
        /* Earlier buckets hold lower ranks or zeros, so the insertion stays within this one. */
        uint32_t at = bucket_start[(size_t)(rank * n)]++;
        for (; at && sketch->ranks[at - 1] > rank; at--) {
            sketch->ranks[at] = sketch->ranks[at - 1];
            draft->by_rank[at] = draft->by_rank[at - 1];
        }
        sketch->ranks[at] = rank;
        draft->by_rank[at] = v;
    }
    for (uint32_t place = 0; place < n; place++)
        sketch->place[draft->by_rank[place]] = place;
    return true;
}

/* Each step frees what the next has no use for, which sets the peak memory. */
static bool thin_to_shortcuts(const grx_draft *draft, grx_lists *clusters, grx_srs_builder builder,
                              grx_error *error) {
    uint64_t *marks = grx_marks_new(clusters, error);
    const bool ok = marks && (builder == GRX_SRS_FAST
                                  ? grx_mark_shortcuts(marks, clusters, draft, error)
                                  : grx_mark_shortcuts_by_distance(marks, clusters, draft, error));
    if (ok)
        grx_lists_keep(clusters, marks);
    free(marks);
    return ok && grx_lists_transpose(&draft->sketch->lists, clusters, draft->by_rank,
                                     draft->sketch->place, error);
}

static bool turn_into_ads(grx_sketch *sketch, const grx_lists *clusters, grx_error *error) {
    return grx_lists_transpose(&sketch->lists, clusters, NULL, sketch->place, error) &&
           grx_lists_sort_by_distance(&sketch->lists, error);
}

static bool build_lists(const grx_draft *draft, grx_srs_builder builder, grx_error *error) {
    if (draft->sketch->info.method == GRX_SKETCH_SRS_D)
        return grx_construct_srs_directly(draft, error);
    grx_lists clusters = {0};
    const bool ok =
        grx_find_clusters(&clusters, draft, error) &&
        (!grx_has_shortcuts(draft->sketch) ? turn_into_ads(draft->sketch, &clusters, error)
         : builder == GRX_SRS_LITERAL      ? grx_construct_srs_literally(draft, &clusters, error)
                                           : thin_to_shortcuts(draft, &clusters, builder, error));
    grx_lists_clear(&clusters);
    return ok;
}

/* Narrows the entries if they all fit, so that equal sketches are stored alike, and counts them. */
static void finish_lists(grx_sketch *sketch) {
    grx_lists *lists = &sketch->lists;
    const size_t total = grx_lists_total(lists);
    bool narrows = lists->entries.wide && !grx_needs_wide(lists->count, 0);
    for (size_t i = 0; narrows && i < total; i++)
        narrows = !grx_needs_wide(lists->count, grx_entry_at(lists->entries, i).distance);
    if (narrows) {
        const grx_entries wide = lists->entries;
        lists->entries.wide = false;
        for (size_t i = 0; i < total; i++)
            grx_entry_put(lists->entries, i, grx_entry_at(wide, i));
    }
    sketch->info.entries = total;
    sketch->info.bytes = total * grx_entry_size(lists->entries.wide);
}

static bool check_request(const grx_graph *graph, const grx_sketch_options *options,
                          grx_error *error) {
    if (options->k < 1)
        return grx_fail(error, GRX_INVALID, "k must be at least 1, not %u", options->k);
    if ((unsigned)options->method > GRX_SKETCH_SRS_I ||
        (unsigned)options->builder > GRX_SRS_LITERAL)
        return grx_fail(error, GRX_INVALID, "unknown sketch method %u or builder %u",
                        (unsigned)options->method, (unsigned)options->builder);
    if (!graph->offsets)
        return grx_fail(error, GRX_INVALID, "a sketch needs the graph's adjacency arrays");
    if (options->method == GRX_SKETCH_SRS_D && graph->weights)
        return grx_fail(error, GRX_INVALID,
                        "srs-d (Algorithm 3) is for unweighted graphs; srs builds the same sketch "
                        "and takes weights");
    return true;
}

grx_sketch *grx_sketch_build(const grx_graph *graph, const grx_sketch_options *options,
                             grx_error *error) {
    int32_t decimals;
    grx_sketch *sketch;
    if (!check_request(graph, options, error) || !grx_choose_decimals(&decimals, graph, error) ||
        !(sketch = grx_alloc(1, sizeof *sketch, error)))
        return NULL;
    const grx_sketch_method method = options->method;
    *sketch = (grx_sketch){.info = {.method = method == GRX_SKETCH_ADS_C   ? GRX_SKETCH_ADS
                                              : method == GRX_SKETCH_SRS_I ? GRX_SKETCH_SRS
                                                                           : method,
                                    .vertex_count = graph->vertex_count,
                                    .k = options->k,
                                    .seed = options->seed,
                                    .directed = graph->directed,
                                    .weighted = graph->weights != NULL,
                                    .decimals = decimals},
                           .scale = grx_scale_of(decimals)};
    grx_draft draft = {.sketch = sketch, .graph = graph};
    const bool built = draw_ranks(&draft, error) && build_lists(&draft, options->builder, error);
    free(draft.by_rank);
    if (built)
        finish_lists(sketch);
    if (built && (method != GRX_SKETCH_ADS_C || grx_sketch_compress(sketch, error)) &&
        (method != GRX_SKETCH_SRS_I || grx_sketch_omit_edges(sketch, graph, error)))
        return sketch;
    grx_sketch_free(sketch);
    return NULL;
}

bool grx_sketch_compress(grx_sketch *ads, grx_error *error) {
    if (ads->info.method != GRX_SKETCH_ADS)
        return grx_fail(error, GRX_INVALID, "only a plain ADS can be compressed");
    const grx_lists *plain = &ads->lists;
    const size_t size = grx_entry_size(plain->entries.wide);
    size_t room = 0;
    for (grx_vertex u = 0; u < plain->count; u++)
        room += snappy_max_compressed_length((plain->offsets[u + 1] - plain->offsets[u]) * size);
    grx_lists packed;
    bool ok = grx_lists_init(&packed, plain->count, room / size + 1, plain->entries.wide, error);
    for (grx_vertex u = 0; ok && u < plain->count; u++) {
        size_t length = room - packed.offsets[u];
        ok = snappy_compress((const char *)plain->entries.data + plain->offsets[u] * size,
                             (plain->offsets[u + 1] - plain->offsets[u]) * size,
                             (char *)packed.entries.data + packed.offsets[u],
                             &length) == SNAPPY_OK ||
             grx_fail(error, GRX_INVALID, "snappy could not compress list %u", u);
        packed.offsets[u + 1] = packed.offsets[u] + length;
    }
    grx_lists_clear(ok ? &ads->lists : &packed);
    if (!ok)
        return false;
    ads->lists = packed;
    ads->info.method = GRX_SKETCH_ADS_C;
    ads->info.bytes = grx_lists_total(&packed);
    return true;
}

/* §3.5. With weights, an edge replaces a shortcut only if it is itself a shortest path. */
bool grx_sketch_omit_edges(grx_sketch *srs, const grx_graph *graph, grx_error *error) {
    if (!grx_has_shortcuts(srs) || graph->vertex_count != srs->info.vertex_count)
        return grx_fail(error, GRX_INVALID, "only an SRS can leave out edges, of its own graph");
    grx_lists *lists = &srs->lists;
    uint64_t *marks = grx_marks_new(lists, error);
    if (!marks)
        return false;
#pragma omp parallel for schedule(dynamic, 1024)
    for (grx_vertex u = 0; u < lists->count; u++)
        for (size_t i = lists->offsets[u]; i < lists->offsets[u + 1]; i++) {
            const grx_sketch_entry shortcut = grx_entry_at(lists->entries, i);
            const size_t arc = graph->weights || shortcut.distance == 1
                                   ? grx_find_arc(graph, u, shortcut.vertex)
                                   : GRX_NO_ARC;
            if (arc == GRX_NO_ARC || grx_arc_length(graph, arc, srs->scale) != shortcut.distance)
                grx_mark(marks, i);
        }
    grx_lists_keep(lists, marks);
    free(marks);
    srs->info.method = GRX_SKETCH_SRS_I;
    finish_lists(srs);
    return true;
}

void grx_sketch_free(grx_sketch *sketch) {
    if (!sketch)
        return;
    free(sketch->place);
    free(sketch->ranks);
    grx_lists_clear(&sketch->lists);
    free(sketch);
}

grx_sketch_info grx_sketch_describe(const grx_sketch *sketch) {
    return sketch->info;
}

double grx_sketch_rank(const grx_sketch *sketch, grx_vertex v) {
    return sketch->ranks[sketch->place[v]];
}

double grx_sketch_length(const grx_sketch *sketch, uint64_t distance) {
    return (double)distance / sketch->scale;
}
