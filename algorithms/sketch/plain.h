/* The algorithms as Akiba and Yano give them, a file each. They suit small graphs, and fast/ is
 * tested against them. Internal. */
#ifndef GRX_SKETCH_PLAIN_H
#define GRX_SKETCH_PLAIN_H

#include "algorithms/sketch/reader.h"

/* grx_sketch_build from the functions below, whatever the builder. Its readers use Algorithm 1. */
grx_sketch *grx_sketch_build_plainly(const grx_graph *graph, const grx_sketch_options *options,
                                     grx_error *error);

/* §2.2. Clear `ads` also after a failure. */
bool grx_ads_by_pruned_searches(grx_lists *ads, const grx_draft *draft, grx_error *error);

/* Algorithm 1. The result lasts until the reader's next call. */
bool grx_retrieve_ads(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error);

/* Algorithms 2 and 3. They fill in the lists of the draft, whose method must be an SRS. */
bool grx_construct_srs(const grx_draft *draft, const grx_lists *ads, grx_error *error);
bool grx_construct_srs_direct(const grx_draft *draft, grx_error *error);

/* "Add to B[u]", which stays in order of rank. */
static inline bool grx_add_shortcut(grx_sketch *b, grx_vertex u, grx_sketch_entry shortcut,
                                    grx_error *error) {
    size_t at = b->lists.offsets[u];
    for (; at < b->lists.offsets[u + 1]; at++)
        if (b->place[grx_entry_at(b->lists.entries, at).vertex] > b->place[shortcut.vertex])
            break;
    return grx_lists_insert(&b->lists, u, at, shortcut, error);
}

/* The distance at which the ADS has v, or UINT64_MAX. */
static inline uint64_t grx_distance_in(grx_ads ads, grx_vertex v) {
    for (size_t i = 0; i < ads.count; i++)
        if (ads.entries[i].vertex == v)
            return ads.entries[i].distance;
    return UINT64_MAX;
}

#endif
