/* The working memory of retrieval, and the steps that both forms of Algorithm 1 take. Internal. */
#ifndef GRX_SKETCH_READER_H
#define GRX_SKETCH_READER_H

#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"

struct grx_sketch_reader {
    const grx_sketch *sketch;
    const grx_graph *graph; /* NULL unless its edges stand in for shortcuts (§3.5) */
    grx_lengths lengths;    /* of that graph */
    grx_entry_array ads, queue;
    uint32_t *lowest; /* the places in `ads`; lowest[0] is the paper's π */
    uint64_t *seen;   /* by vertex: one more than the least distance met, or 0 */
    grx_vertex *touched;
    size_t touched_count;
    grx_entries unpacked;
};

/* Empties the ADS and the queue. */
static inline void grx_reader_reset(grx_sketch_reader *r) {
    for (size_t i = 0; i < r->touched_count; i++)
        r->seen[r->touched[i]] = 0;
    r->touched_count = 0;
    r->ads.count = 0;
    r->queue.count = 0;
    grx_lowest_reset(r->lowest, grx_working_k(r->sketch));
}

static inline void grx_reader_note(grx_sketch_reader *r, grx_sketch_entry entry) {
    if (!r->seen[entry.vertex])
        r->touched[r->touched_count++] = entry.vertex;
    r->seen[entry.vertex] = entry.distance + 1;
}

/* r(v) < π, the kth lowest rank in the ADS so far. */
static inline bool grx_reader_admits(const grx_sketch_reader *r, grx_vertex v) {
    return r->sketch->place[v] < r->lowest[0];
}

static inline bool grx_reader_add(grx_sketch_reader *r, grx_sketch_entry entry, grx_error *error) {
    grx_lowest_add(r->lowest, grx_working_k(r->sketch), r->sketch->place[entry.vertex]);
    return grx_array_add(&r->ads, entry, error);
}

static inline grx_ads grx_reader_ads(const grx_sketch_reader *r) {
    return (grx_ads){r->ads.items, r->ads.count};
}

/* Queues each neighbour of `from`, at its distance by that arc. */
static inline bool grx_queue_arcs(grx_entry_array *queue, const grx_graph *graph,
                                  const grx_lengths *lengths, grx_sketch_entry from,
                                  grx_error *error) {
    for (size_t arc = graph->offsets[from.vertex]; arc < graph->offsets[from.vertex + 1]; arc++) {
        const uint64_t distance = from.distance + grx_arc_length(lengths, arc);
        if (!grx_queue_push(queue, (grx_sketch_entry){distance, graph->neighbours[arc]}, error))
            return false;
    }
    return true;
}

#endif
