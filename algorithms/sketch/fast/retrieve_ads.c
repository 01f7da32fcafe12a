/* Algorithm 1 in a form that queues far less. π only falls, so a vertex that fails it now need
 * not be queued; and since shortcuts are in order of rank, the first to fail ends the list. */
#include "algorithms/sketch/fast/fast.h"
#include "algorithms/sketch/reader.h"

static inline bool offer(grx_sketch_reader *r, grx_sketch_entry w, uint64_t radius,
                         grx_error *error) {
    const uint64_t least_so_far = r->seen[w.vertex] - 1; /* wraps round for a new vertex */
    if (w.distance >= least_so_far || w.distance > radius)
        return true;
    grx_reader_note(r, w);
    return grx_queue_push(&r->queue, w, error);
}

static inline bool offer_shortcuts(grx_sketch_reader *r, grx_sketch_entry v, uint64_t radius,
                                   grx_error *error) {
    const grx_entries shortcuts = r->sketch->lists.entries;
    const size_t *offsets = r->sketch->lists.offsets;
    const uint32_t *place = r->sketch->place;
    const uint32_t pi = r->lowest[0];
    const size_t end = offsets[v.vertex + 1];
    for (size_t i = offsets[v.vertex]; i < end; i++) {
        const grx_sketch_entry w = grx_entry_at(shortcuts, i);
        if (place[w.vertex] >= pi)
            break;
        if (!offer(r, (grx_sketch_entry){v.distance + w.distance, w.vertex}, radius, error))
            return false;
    }
    return true;
}

static bool offer_arcs(grx_sketch_reader *r, grx_sketch_entry v, uint64_t radius,
                       grx_error *error) {
    const grx_vertex *neighbours = r->graph->neighbours;
    const uint32_t *place = r->sketch->place;
    const uint32_t pi = r->lowest[0];
    const size_t end = r->graph->offsets[v.vertex + 1];
    for (size_t arc = r->graph->offsets[v.vertex]; arc < end; arc++) {
        if (place[neighbours[arc]] >= pi)
            continue;
        const uint64_t distance = v.distance + grx_arc_length(&r->lengths, arc);
        if (!offer(r, (grx_sketch_entry){distance, neighbours[arc]}, radius, error))
            return false;
    }
    return true;
}

static bool settle_at(grx_sketch_reader *r, uint64_t distance, grx_error *error) {
    const grx_lists *b = &r->sketch->lists;
    while (r->queue.count && r->queue.items[0].distance == distance) {
        const grx_sketch_entry v = grx_queue_pop(&r->queue);
        if (!grx_reader_admits(r, v.vertex) || r->seen[v.vertex] <= distance)
            continue;
        grx_entry_prefetch(b->entries, b->offsets[v.vertex]);
        if (!grx_reader_add(r, v, error))
            return false;
    }
    return true;
}

/* Settles all the vertices at one distance before expanding any, when π is at its lowest. */
bool grx_retrieve_within(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, uint64_t radius,
                         grx_error *error) {
    grx_reader_reset(reader);
    bool ok = offer(reader, (grx_sketch_entry){0, u}, radius, error);
    while (ok && reader->queue.count) {
        const uint64_t distance = reader->queue.items[0].distance;
        const size_t first = reader->ads.count;
        ok = settle_at(reader, distance, error);
        for (size_t i = first; ok && distance < radius && i < reader->ads.count; i++) {
            const grx_sketch_entry v = reader->ads.items[i];
            ok = offer_shortcuts(reader, v, radius, error);
            if (ok && reader->graph)
                ok = offer_arcs(reader, v, radius, error);
        }
    }
    *ads = grx_reader_ads(reader);
    return ok;
}
