/* A binary heap of words, the lowest first, in room that the caller provides. Internal. */
#ifndef GRX_ZDD_ORDERS_HEAP_H
#define GRX_ZDD_ORDERS_HEAP_H

#include "algorithms/core/graph.h"

typedef struct {
    uint64_t *entries; /* a priority above a vertex */
    size_t size;
} grx_vertex_heap;

static inline void grx_heap_push(grx_vertex_heap *heap, uint32_t priority, grx_vertex v) {
    const uint64_t entry = (uint64_t)priority << 32 | v;
    size_t at = heap->size++;
    for (; at && heap->entries[(at - 1) / 2] > entry; at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = entry;
}

static inline grx_vertex grx_heap_top(const grx_vertex_heap *heap) {
    return (grx_vertex)heap->entries[0];
}

static inline void grx_heap_pop(grx_vertex_heap *heap) {
    uint64_t *entries = heap->entries;
    const size_t size = --heap->size;
    const uint64_t entry = entries[size];
    size_t at = 0;
    for (size_t child = 1; child < size; at = child, child = 2 * at + 1) {
        child += child + 1 < size && entries[child + 1] < entries[child];
        if (entries[child] >= entry)
            break;
        entries[at] = entries[child];
    }
    entries[at] = entry;
}

#endif
