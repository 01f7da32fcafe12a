/* The two small structures in every inner loop: a queue of entries, and the k lowest of some
 * numbers. Internal. */
#ifndef GRX_SKETCH_HEAPS_H
#define GRX_SKETCH_HEAPS_H

#include "algorithms/core/heap.h"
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

GRX_DEFINE_HEAP(grx_closest_first, grx_sketch_entry, grx_entry_before)

static inline bool grx_queue_push(grx_entry_array *queue, grx_sketch_entry entry,
                                  grx_error *error) {
    if (!GRX_RESERVE(queue->items, queue->capacity, queue->count + 1, error))
        return false;
    grx_closest_first_push(queue->items, queue->count, entry);
    queue->count++;
    return true;
}

static inline grx_sketch_entry grx_queue_pop(grx_entry_array *queue) {
    const grx_sketch_entry closest = queue->items[0];
    queue->count--;
    grx_closest_first_replace_top(queue->items, queue->count, queue->items[queue->count]);
    return closest;
}

/* The k lowest numbers seen, with the kth lowest in lowest[0]. Until there are k, that is
 * GRX_UNBOUNDED. */
#define GRX_UNBOUNDED UINT32_MAX

enum { GRX_MOST_KEPT_SORTED = 32 };

GRX_DEFINE_HEAP(grx_highest_first, uint32_t, GRX_HIGHER)

static inline void grx_lowest_reset(uint32_t *lowest, size_t k) {
    memset(lowest, 0xff, k * sizeof *lowest);
}

/* `number` must be below lowest[0], which it displaces. */
static inline void grx_lowest_add(uint32_t *lowest, size_t k, uint32_t number) {
    if (k > GRX_MOST_KEPT_SORTED) {
        grx_highest_first_replace_top(lowest, k, number);
        return;
    }
    /* A short array is kept in falling order, which takes no branches. */
#pragma omp simd
    for (size_t i = 0; i < k - 1; i++) {
        const uint32_t capped = lowest[i] < number ? lowest[i] : number;
        lowest[i] = lowest[i + 1] > capped ? lowest[i + 1] : capped;
    }
    lowest[k - 1] = lowest[k - 1] < number ? lowest[k - 1] : number;
}

#endif
