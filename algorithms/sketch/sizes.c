/* The sizes of all four methods from one set of clusters. Only the ADS is ever put together. */
#include "algorithms/sketch/fast/fast.h"
#include "algorithms/sketch/study.h"

#include <snappy-c.h>
#include <stdlib.h>

static bool count_compressed(uint64_t *bytes, const grx_lists *ads, grx_error *error) {
    const size_t size = grx_entry_size(ads->entries.wide);
    const size_t room = snappy_max_compressed_length(ads->count * size);
    char *block = grx_alloc(room, 1, error);
    bool ok = block != NULL;
    for (grx_vertex u = 0; ok && u < ads->count; u++) {
        size_t length = room;
        ok = grx_compress_list(block, &length, ads, u, error);
        *bytes += length;
    }
    free(block);
    return ok;
}

static bool measure_ads(grx_sketch_sizes *sizes, const grx_lists *clusters, const grx_draft *draft,
                        grx_error *error) {
    grx_lists ads = {0};
    const bool ok = grx_ads_of_clusters(&ads, clusters, draft, error) &&
                    count_compressed(&sizes->ads_c.bytes, &ads, error);
    sizes->ads.entries = grx_lists_total(clusters);
    sizes->ads.bytes = sizes->ads.entries * grx_entry_size(ads.entries.wide);
    sizes->ads_c.entries = sizes->ads.entries;
    grx_lists_clear(&ads);
    return ok;
}

static void count_entry(grx_sketch_size *size, bool *wide, uint32_t n, uint64_t distance) {
    size->entries++;
    *wide |= grx_needs_wide(n, distance);
    size->bytes = size->entries * grx_entry_size(*wide);
}

static void count_shortcuts(grx_sketch_sizes *sizes, const grx_lists *shortcuts,
                            const grx_draft *draft, const grx_lengths *lengths) {
    const uint32_t n = shortcuts->count;
    bool wide = false;
    bool wide_without_edges = false;
    for (uint32_t place = 0; place < n; place++)
        for (size_t i = shortcuts->offsets[place]; i < shortcuts->offsets[place + 1]; i++) {
            const grx_sketch_entry u = grx_entry_at(shortcuts->entries, i);
            const grx_sketch_entry shortcut = {u.distance, draft->by_rank[place]};
            count_entry(&sizes->srs, &wide, n, u.distance);
            if (!grx_edge_replaces(draft->graph, lengths, u.vertex, shortcut))
                count_entry(&sizes->srs_i, &wide_without_edges, n, u.distance);
        }
}

static bool measure_srs(grx_sketch_sizes *sizes, grx_lists *clusters, const grx_draft *draft,
                        grx_error *error) {
    grx_lengths lengths = {0};
    uint64_t *marks = grx_marks_new(clusters, error);
    const bool ok = marks && grx_mark_shortcuts(marks, clusters, draft, error) &&
                    grx_lengths_init(&lengths, draft->graph, draft->sketch->unit, error);
    if (ok) {
        grx_lists_keep(clusters, marks);
        count_shortcuts(sizes, clusters, draft, &lengths);
    }
    grx_lengths_clear(&lengths);
    free(marks);
    return ok;
}

bool grx_sketch_measure_sizes(grx_sketch_sizes *sizes, const grx_graph *graph, uint32_t k,
                              uint64_t seed, grx_error *error) {
    const grx_sketch_options options = {.k = k, .seed = seed};
    grx_draft draft;
    grx_lists clusters = {0};
    *sizes = (grx_sketch_sizes){0};
    const bool ok = grx_draft_init(&draft, graph, &options, error) &&
                    grx_find_clusters(&clusters, &draft, error) &&
                    measure_ads(sizes, &clusters, &draft, error) &&
                    measure_srs(sizes, &clusters, &draft, error);
    grx_lists_clear(&clusters);
    grx_draft_clear(&draft);
    return ok;
}
