/* Merging the equal keys of one level: states on the way down, and nodes on the way up. Keys are
 * numbered in order of first appearance, however many threads share the work. Internal. */
#ifndef GRX_ZDD_MERGE_H
#define GRX_ZDD_MERGE_H

#include "algorithms/core/key_set.h"
#include "algorithms/zdd/checks.h"
#include "algorithms/zdd/stage.h"

enum {
    GRX_ZDD_BATCH = 128,          /* items go through a hash table this many at a time */
    GRX_ZDD_WORTH_SHARING = 16384 /* a level of fewer is left to one thread */
};

/* Both functions get runs of items, and may be called on several threads at once. */
typedef struct {
    size_t items, keys_per_item; /* the latter is an upper bound, and 1 or 2 */
    /* Writes the keys of `count` items from `first` on, at most a batch, and returns how many. */
    size_t (*make_keys)(void *context, uint64_t *keys, size_t first, size_t count);
    /* Receives the number of each key of those items. One more may be read, and means nothing. */
    void (*use_numbers)(void *context, const uint32_t *numbers, size_t first, size_t count);
    void *context;
} grx_merge_job;

/* Every key of a level, copies included, while threads merge them. */
typedef struct {
    uint64_t *keys;
    uint32_t *earlier; /* the place of an earlier copy, or its own if it is the first */
    uint32_t *number;  /* of a first copy */
    size_t capacity;
} grx_key_copies;

/* Starts zeroed, but for `distinct.words`, `deadline` and `spare_bytes`. */
typedef struct {
    grx_key_set distinct; /* the result: its keys and their count, with no use as a set */
    grx_deadline deadline;
    size_t spare_bytes; /* threads need memory of their own, and are used only if it fits in this */
    grx_stage stage;    /* of the next job; the caller may set it */
    size_t unreported;  /* items since the last report of progress */
    uint64_t *batch;
    grx_key_copies copies;
} grx_merger;

bool grx_merge(grx_merger *merger, const grx_merge_job *job, grx_error *error);
void grx_merger_clear(grx_merger *merger);

#endif
