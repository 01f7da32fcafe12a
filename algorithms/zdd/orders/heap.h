/* A heap of vertices, the lowest priority first, in room that the caller provides. Internal. */
#ifndef GRX_ZDD_ORDERS_HEAP_H
#define GRX_ZDD_ORDERS_HEAP_H

#include "algorithms/core/graph.h"
#include "algorithms/core/heap.h"

typedef struct {
    uint64_t *entries; /* a priority above a vertex */
    size_t size;
} grx_vertex_heap;

GRX_DEFINE_HEAP(grx_lowest_word_first, uint64_t, GRX_LOWER)

static inline void grx_heap_push(grx_vertex_heap *heap, uint32_t priority, grx_vertex v) {
    grx_lowest_word_first_push(heap->entries, heap->size, (uint64_t)priority << 32 | v);
    heap->size++;
}

static inline grx_vertex grx_heap_top(const grx_vertex_heap *heap) {
    return (grx_vertex)heap->entries[0];
}

static inline void grx_heap_pop(grx_vertex_heap *heap) {
    heap->size--;
    grx_lowest_word_first_replace_top(heap->entries, heap->size, heap->entries[heap->size]);
}

#endif
