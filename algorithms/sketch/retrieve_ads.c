/* Algorithm 1 of Akiba and Yano, Retrieve-ADS: a shortest-path search over the shortcuts B that
 * visits only the vertices of A(u). */
#include "algorithms/sketch/plain.h"

static bool queue_shortcuts(grx_sketch_reader *r, grx_sketch_entry v, grx_error *error) {
    const grx_lists *b = &r->sketch->lists;
    for (size_t i = b->offsets[v.vertex]; i < b->offsets[v.vertex + 1]; i++) { /* line 7 */
        const grx_sketch_entry w = grx_entry_at(b->entries, i);
        const grx_sketch_entry onward = {v.distance + w.distance, w.vertex};
        if (!grx_queue_push(&r->queue, onward, error)) /* line 8 */
            return false;
    }
    /* In an SRS-i the graph's edges count as shortcuts (§3.5). */
    return !r->graph || grx_queue_arcs(&r->queue, r->graph, &r->lengths, v, error);
}

bool grx_retrieve_ads(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error) {
    grx_entry_array *queue = &reader->queue;
    grx_reader_reset(reader);                                    /* line 1 */
    if (!grx_queue_push(queue, (grx_sketch_entry){0, u}, error)) /* line 2 */
        return false;

    while (queue->count) { /* line 3 */
        /* Line 4. Ties must go by id, as in the ADS. */
        const grx_sketch_entry v = grx_queue_pop(queue);

        /* Line 5, which prints "u not in A" for "v not in A". */
        if (reader->seen[v.vertex] || !grx_reader_admits(reader, v.vertex))
            continue;

        grx_reader_note(reader, v);
        if (!grx_reader_add(reader, v, error)) /* line 6 */
            return false;
        if (!queue_shortcuts(reader, v, error))
            return false;
    }
    *ads = grx_reader_ads(reader); /* line 9 */
    return true;
}
