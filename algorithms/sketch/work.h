/* The work of the paper's three algorithms, counted, to set beside the bounds of §3.2-3.4.
 * Internal. */
#ifndef GRX_SKETCH_WORK_H
#define GRX_SKETCH_WORK_H

#include "algorithms/sketch/sketch.h"

/* A step reads one entry or passes one level of a heap or a sort. A word holds one entry. */
typedef struct {
    uint32_t rounds;          /* of Algorithm 3: the largest distance in a sketch, plus one */
    uint64_t retrieval;       /* Algorithm 1, summed over all vertices */
    uint64_t from_ads;        /* Algorithm 2 */
    uint64_t from_ads_faster; /* its faster form */
    uint64_t direct;          /* Algorithm 3 */
    uint64_t direct_cached;   /* with the cache of §3.4 */
    uint64_t direct_words, direct_cached_words; /* the most that each holds, with the graph */
} grx_sketch_work;

/* `ads` and `srs` are of one unweighted graph under the same ranks. It does every retrieval that
 * the algorithms would, so it suits a few thousand vertices. */
bool grx_sketch_count_work(grx_sketch_work *work, const grx_graph *graph, const grx_sketch *ads,
                           const grx_sketch *srs, grx_error *error);

#endif
