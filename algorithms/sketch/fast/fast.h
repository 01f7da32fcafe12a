/* The tuned forms of the algorithms. Each gives what its plain form gives,
 * on any number of threads. Internal. */
#ifndef GRX_SKETCH_FAST_FAST_H
#define GRX_SKETCH_FAST_FAST_H

#include "algorithms/sketch/parts.h"

/* The cluster of v is every (d(u, v), u) with v in A(u), nearest first. Lists them by place. */
bool grx_find_clusters(grx_lists *clusters, const grx_draft *draft, grx_error *error);

/* The same entries listed by u, in the order of an ADS or in that of shortcuts. */
bool grx_ads_of_clusters(grx_lists *ads, const grx_lists *clusters, const grx_draft *draft,
                         grx_error *error);
bool grx_shortcuts_of_clusters(grx_lists *shortcuts, const grx_lists *clusters,
                               const grx_draft *draft, grx_error *error);

/* Each marks the entries of the clusters that belong to the SRS: ours, and that of §3.3. */
bool grx_mark_shortcuts(uint64_t *marks, const grx_lists *clusters, const grx_draft *draft,
                        grx_error *error);
bool grx_mark_shortcuts_by_distance(uint64_t *marks, const grx_lists *clusters,
                                    const grx_draft *draft, grx_error *error);

/* Algorithm 3 with the cache of §3.4. It fills in the lists of the draft. */
bool grx_construct_srs_direct_cached(const grx_draft *draft, grx_error *error);

/* Retrieval from shortcuts, up to and including the distance `radius`. */
bool grx_retrieve_within(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, uint64_t radius,
                         grx_error *error);

#endif
