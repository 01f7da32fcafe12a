/* The two small structures in every inner loop: a queue of entries, and the k lowest of some
 * numbers. Internal. */
#ifndef GRX_SKETCH_HEAPS_H
#define GRX_SKETCH_HEAPS_H

#include "algorithms/core/memory.h"
#include "algorithms/sketch/lists.h"

#include <string.h>

/* A growing array, or a binary heap with the closest entry first. A zeroed struct is empty. */
typedef struct {
    grx_sketch_entry *items;
    size_t count, capacity;
} grx_entry_array;

static inline bool grx_array_add(grx_entry_array *array, grx_sketch_entry entry, grx_error *error) {
    if (!GRX_RESERVE(array->items, array->capacity, array->count + 1, error))
        return false;
    array->items[array->count++] = entry;
    return true;
}

static inline void grx_queue_raise(grx_sketch_entry *items, size_t hole, grx_sketch_entry entry) {
    for (; hole && grx_entry_before(entry, items[(hole - 1) / 2]); hole = (hole - 1) / 2)
        items[hole] = items[(hole - 1) / 2];
    items[hole] = entry;
}

static inline bool grx_queue_push(grx_entry_array *queue, grx_sketch_entry entry,
                                  grx_error *error) {
    if (!GRX_RESERVE(queue->items, queue->capacity, queue->count + 1, error))
        return false;
    grx_queue_raise(queue->items, queue->count++, entry);
    return true;
}

/* The hole sinks to a leaf without a branch to mispredict; the last entry seldom rises far. */
static inline grx_sketch_entry grx_queue_pop(grx_entry_array *queue) {
    grx_sketch_entry *items = queue->items;
    const grx_sketch_entry closest = items[0];
    const size_t count = --queue->count;
    size_t hole = 0;
    for (size_t child = 1; child < count; hole = child, child = 2 * hole + 1) {
        child += grx_entry_before(items[child + 1], items[child]);
        items[hole] = items[child];
    }
    grx_queue_raise(items, hole, items[count]);
    return closest;
}

/* The k lowest numbers seen, with the kth lowest in lowest[0]. Until there are k, that is
 * GRX_UNBOUNDED. */
#define GRX_UNBOUNDED UINT32_MAX

static inline void grx_lowest_reset(uint32_t *lowest, size_t k) {
    memset(lowest, 0xff, k * sizeof *lowest);
}

/* `number` must be below lowest[0], which it displaces. */
static inline void grx_lowest_add(uint32_t *lowest, size_t k, uint32_t number) {
    /* A short array is kept in falling order, which takes no branches; a long one is a heap. */
    if (k <= 32) {
#pragma omp simd
        for (size_t i = 0; i < k - 1; i++) {
            const uint32_t capped = lowest[i] < number ? lowest[i] : number;
            lowest[i] = lowest[i + 1] > capped ? lowest[i + 1] : capped;
        }
        lowest[k - 1] = lowest[k - 1] < number ? lowest[k - 1] : number;
        return;
    }
    size_t hole = 0;
    for (size_t child = 1; child < k; hole = child, child = 2 * hole + 1) {
        child += child + 1 < k && lowest[child + 1] > lowest[child];
        if (lowest[child] <= number)
            break;
        lowest[hole] = lowest[child];
    }
    lowest[hole] = number;
}

#endif
