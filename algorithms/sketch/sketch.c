/* Puts each method together from its steps. */
#include "algorithms/sketch/fast/fast.h"
#include "algorithms/sketch/plain.h"

#include <math.h>
#include <snappy-c.h>
#include <stdlib.h>

static bool build_from_ads(const grx_draft *draft, const grx_lists *clusters, grx_error *error) {
    grx_lists ads = {0};
    const bool ok =
        grx_ads_of_clusters(&ads, clusters, draft, error) && grx_construct_srs(draft, &ads, error);
    grx_lists_clear(&ads);
    return ok;
}

/* Each step frees what the next has no use for, which sets the peak memory. */
static bool build_shortcuts(const grx_draft *draft, grx_lists *clusters, grx_srs_builder builder,
                            grx_error *error) {
    if (builder == GRX_SRS_LITERAL)
        return build_from_ads(draft, clusters, error);
    uint64_t *marks = grx_marks_new(clusters, error);
    if (!marks)
        return false;
    const bool marked = builder == GRX_SRS_FAST
                            ? grx_mark_shortcuts(marks, clusters, draft, error)
                            : grx_mark_shortcuts_by_distance(marks, clusters, draft, error);
    if (marked)
        grx_lists_keep(clusters, marks);
    free(marks);
    return marked && grx_shortcuts_of_clusters(&draft->sketch->lists, clusters, draft, error);
}

static bool build_lists_plainly(const grx_draft *draft, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    if (sketch->info.method == GRX_SKETCH_SRS_D)
        return grx_construct_srs_direct(draft, error);
    if (!grx_has_shortcuts(sketch))
        return grx_ads_by_pruned_searches(&sketch->lists, draft, error);
    grx_lists ads = {0};
    const bool ok =
        grx_ads_by_pruned_searches(&ads, draft, error) && grx_construct_srs(draft, &ads, error);
    grx_lists_clear(&ads);
    return ok;
}

static bool build_lists(const grx_draft *draft, grx_srs_builder builder, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    if (sketch->plain)
        return build_lists_plainly(draft, error);
    if (sketch->info.method == GRX_SKETCH_SRS_D)
        return grx_construct_srs_direct_cached(draft, error);
    grx_lists clusters = {0};
    bool ok = grx_find_clusters(&clusters, draft, error);
    if (ok && grx_has_shortcuts(sketch))
        ok = build_shortcuts(draft, &clusters, builder, error);
    else if (ok)
        ok = grx_ads_of_clusters(&sketch->lists, &clusters, draft, error);
    grx_lists_clear(&clusters);
    return ok;
}

static void finish_lists(grx_sketch *sketch) {
    grx_lists_narrow(&sketch->lists);
    sketch->info.entries = grx_lists_total(&sketch->lists);
    sketch->info.bytes = sketch->info.entries * grx_entry_size(sketch->lists.entries.wide);
}

/* The ADS-c and the SRS-i are made of an ADS and an SRS. */
static bool build(const grx_draft *draft, const grx_sketch_options *options, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    if (options->method == GRX_SKETCH_ADS_C)
        sketch->info.method = GRX_SKETCH_ADS;
    if (options->method == GRX_SKETCH_SRS_I)
        sketch->info.method = GRX_SKETCH_SRS;
    if (!build_lists(draft, options->builder, error))
        return false;
    finish_lists(sketch);
    if (options->method == GRX_SKETCH_ADS_C)
        return grx_sketch_compress(sketch, error);
    if (options->method == GRX_SKETCH_SRS_I)
        return grx_sketch_omit_edges(sketch, draft->graph, error);
    return true;
}

static grx_sketch *sketch_new(const grx_graph *graph, const grx_sketch_options *options, bool plain,
                              grx_error *error) {
    grx_draft draft;
    grx_sketch *sketch = NULL;
    const bool drafted = grx_draft_init(&draft, graph, options, error);
    if (drafted)
        draft.sketch->plain = plain;
    if (drafted && build(&draft, options, error)) {
        sketch = draft.sketch;
        draft.sketch = NULL;
    }
    grx_draft_clear(&draft);
    return sketch;
}

grx_sketch *grx_sketch_build(const grx_graph *graph, const grx_sketch_options *options,
                             grx_error *error) {
    return sketch_new(graph, options, false, error);
}

grx_sketch *grx_sketch_build_plainly(const grx_graph *graph, const grx_sketch_options *options,
                                     grx_error *error) {
    return sketch_new(graph, options, true, error);
}

bool grx_compress_list(char *block, size_t *length, const grx_lists *ads, grx_vertex u,
                       grx_error *error) {
    const size_t size = grx_entry_size(ads->entries.wide);
    const char *list = (const char *)ads->entries.data + ads->offsets[u] * size;
    return snappy_compress(list, grx_list_length(ads, u) * size, block, length) == SNAPPY_OK ||
           grx_fail(error, GRX_INVALID, "snappy could not compress list %u", u);
}

static bool compress_lists(grx_lists *packed, const grx_lists *plain, grx_error *error) {
    const size_t size = grx_entry_size(plain->entries.wide);
    size_t room = 0;
    for (grx_vertex u = 0; u < plain->count; u++)
        room += snappy_max_compressed_length(grx_list_length(plain, u) * size);
    if (!grx_lists_init(packed, plain->count, room / size + 1, plain->entries.wide, error))
        return false;
    for (grx_vertex u = 0; u < plain->count; u++) {
        char *block = (char *)packed->entries.data + packed->offsets[u];
        size_t length = room - packed->offsets[u];
        if (!grx_compress_list(block, &length, plain, u, error))
            return false;
        packed->offsets[u + 1] = packed->offsets[u] + length;
    }
    return true;
}

bool grx_sketch_compress(grx_sketch *ads, grx_error *error) {
    if (ads->info.method != GRX_SKETCH_ADS)
        return grx_fail(error, GRX_INVALID, "only a plain ADS can be compressed");
    grx_lists packed;
    if (!compress_lists(&packed, &ads->lists, error)) {
        grx_lists_clear(&packed);
        return false;
    }
    grx_lists_clear(&ads->lists);
    ads->lists = packed;
    ads->info.method = GRX_SKETCH_ADS_C;
    ads->info.bytes = grx_lists_total(&packed);
    return true;
}

bool grx_check_own_graph(const grx_sketch *sketch, const grx_graph *graph, grx_error *error) {
    if (!graph || graph->vertex_count != sketch->info.vertex_count)
        return grx_fail(error, GRX_INVALID, "an SRS-i needs the graph that it was built from");
    return grx_graph_require_adjacency(graph, "an SRS-i", error);
}

/* With weights, an edge replaces a shortcut only if it is itself a shortest path. */
bool grx_edge_replaces(const grx_graph *graph, const grx_lengths *lengths, grx_vertex u,
                       grx_sketch_entry shortcut) {
    if (!graph->weights)
        return shortcut.distance == 1;
    const size_t arc = grx_find_arc(graph, u, shortcut.vertex);
    return arc != GRX_NO_ARC && grx_arc_length(lengths, arc) == shortcut.distance;
}

static void mark_all_but_edges(uint64_t *marks, const grx_lists *lists, const grx_graph *graph,
                               const grx_lengths *lengths) {
#pragma omp parallel for schedule(dynamic, 1024)
    for (grx_vertex u = 0; u < lists->count; u++)
        for (size_t i = lists->offsets[u]; i < lists->offsets[u + 1]; i++)
            if (!grx_edge_replaces(graph, lengths, u, grx_entry_at(lists->entries, i)))
                grx_mark(marks, i);
}

bool grx_sketch_omit_edges(grx_sketch *srs, const grx_graph *graph, grx_error *error) {
    if (!grx_has_shortcuts(srs))
        return grx_fail(error, GRX_INVALID, "only an SRS can leave out edges");
    grx_lengths lengths;
    if (!grx_check_own_graph(srs, graph, error) ||
        !grx_lengths_init(&lengths, graph, srs->unit, error))
        return false;
    uint64_t *marks = grx_marks_new(&srs->lists, error);
    const bool ok = marks != NULL;
    if (ok) {
        mark_all_but_edges(marks, &srs->lists, graph, &lengths);
        grx_lists_keep(&srs->lists, marks);
        srs->info.method = GRX_SKETCH_SRS_I;
        finish_lists(srs);
    }
    free(marks);
    grx_lengths_clear(&lengths);
    return ok;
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
    return v < sketch->info.vertex_count ? sketch->ranks[sketch->place[v]] : NAN;
}

double grx_sketch_length(const grx_sketch *sketch, uint64_t distance) {
    return grx_unit_length(sketch->unit, distance);
}
