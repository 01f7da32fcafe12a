/* The state of the pruned searches of fast/clusters.c, and the steps of one batch. Internal. */
#ifndef GRX_SKETCH_FAST_BATCH_H
#define GRX_SKETCH_FAST_BATCH_H

#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"

/* What one thread holds. It is aligned to keep threads off each other's cache lines. */
typedef struct {
    _Alignas(128) grx_entries found; /* the batch's candidates */
    size_t found_count;
    uint32_t *gate;     /* narrow: `kth`, but lowered to shut out the vertices already found */
    uint64_t *distance; /* wide: one more than the least so far, or 0 */
    grx_entry_array queue;
    bool too_far; /* for narrow entries */
} grx_searcher;

/* What the search from one target found. */
typedef struct {
    const grx_searcher *by;
    size_t start;      /* in its `found` */
    size_t first_flag; /* in `rejected` */
    uint32_t count;
} grx_candidates;

typedef struct {
    const grx_draft *draft;
    const grx_graph *reverse;
    grx_lengths lengths; /* of `reverse` */
    size_t k;
    bool wide;

    uint32_t *closest;              /* narrow: each vertex's k closest entries */
    uint32_t *kth;                  /* narrow: the last of them */
    void *closest_block;            /* holds `closest`, which starts at a cache line */
    grx_sketch_entry *closest_wide; /* wide: a heap for each vertex, farthest first */

    grx_searcher *searchers;
    uint32_t threads;
    uint32_t first, size; /* the batch has the places first..first + size - 1 */
    grx_candidates *candidates;
    bool *rejected;
    size_t rejected_capacity;
} grx_batch;

/* Finds each target's candidates, against the sketches as they were before the batch. */
bool grx_batch_search(grx_batch *batch, grx_error *error);

/* Adds them to the sketches in order of rank, and those that got in to the clusters. */
bool grx_batch_admit(grx_lists *clusters, grx_batch *batch, grx_error *error);

#endif
