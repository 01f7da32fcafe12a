/* Algorithm 1 of Akiba and Yano, Retrieve-ADS: a shortest-path search over the shortcuts that
 * visits only the vertices of A(u). As printed, and in a form that queues far less. */
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/parts.h"

#include <snappy-c.h>
#include <stdlib.h>

struct grx_sketch_reader {
    const grx_sketch *sketch;
    const grx_graph *graph; /* NULL unless its edges stand in for shortcuts (§3.5) */
    grx_entry_array ads, queue;
    uint32_t *lowest; /* the places in `ads`; lowest[0] is the paper's π */
    uint64_t *seen;   /* by vertex: one more than the least distance met, or 0 */
    grx_vertex *touched;
    size_t touched_count;
    grx_entries unpacked;
};

grx_sketch_reader *grx_sketch_reader_new(const grx_sketch *sketch, const grx_graph *graph,
                                         grx_error *error) {
    const grx_sketch_info *info = &sketch->info;
    if (info->method != GRX_SKETCH_SRS_I) {
        graph = NULL;
    } else if (!graph || !graph->offsets || graph->vertex_count != info->vertex_count) {
        grx_error_set(error, GRX_INVALID, "an SRS-i needs the graph that it was built from");
        return NULL;
    }
    grx_sketch_reader *reader = grx_alloc(1, sizeof *reader, error);
    if (!reader)
        return NULL;
    *reader = (grx_sketch_reader){
        .sketch = sketch, .graph = graph, .unpacked.wide = sketch->lists.entries.wide};
    if (!grx_has_shortcuts(sketch) ||
        ((reader->lowest = grx_alloc(grx_working_k(sketch), sizeof(uint32_t), error)) &&
         (reader->seen = grx_alloc_zero(info->vertex_count, sizeof(uint64_t), error)) &&
         (reader->touched = grx_alloc(info->vertex_count, sizeof(grx_vertex), error))))
        return reader;
    grx_sketch_reader_free(reader);
    return NULL;
}

void grx_sketch_reader_free(grx_sketch_reader *reader) {
    if (!reader)
        return;
    free(reader->ads.items);
    free(reader->queue.items);
    free(reader->lowest);
    free(reader->seen);
    free(reader->touched);
    free(reader->unpacked.data);
    free(reader);
}

static inline void note_seen(grx_sketch_reader *r, grx_sketch_entry entry) {
    if (!r->seen[entry.vertex])
        r->touched[r->touched_count++] = entry.vertex;
    r->seen[entry.vertex] = entry.distance + 1;
}

static void start_search(grx_sketch_reader *r) {
    while (r->touched_count)
        r->seen[r->touched[--r->touched_count]] = 0;
    r->ads.count = r->queue.count = 0;
    grx_lowest_reset(r->lowest, grx_working_k(r->sketch));
}

static inline bool accept(grx_sketch_reader *r, grx_sketch_entry entry, grx_error *error) {
    grx_lowest_add(r->lowest, grx_working_k(r->sketch), r->sketch->place[entry.vertex]);
    return grx_array_add(&r->ads, entry, error);
}

static bool search_literally(grx_sketch_reader *r, grx_vertex u, grx_error *error) {
    const grx_lists *b = &r->sketch->lists;
    const grx_graph *graph = r->graph;
    start_search(r);
    bool ok = grx_queue_push(&r->queue, (grx_sketch_entry){0, u}, error);
    while (ok && r->queue.count) {
        const grx_sketch_entry v = grx_queue_pop(&r->queue); /* ties go by id, as in the ADS */
        /* Line 5 prints "u not in A" for "v not in A". */
        if (r->seen[v.vertex] || r->sketch->place[v.vertex] >= r->lowest[0])
            continue;
        note_seen(r, v);
        ok = accept(r, v, error);
        for (size_t i = b->offsets[v.vertex]; ok && i < b->offsets[v.vertex + 1]; i++) {
            const grx_sketch_entry w = grx_entry_at(b->entries, i);
            ok = grx_queue_push(&r->queue, (grx_sketch_entry){v.distance + w.distance, w.vertex},
                                error);
        }
        for (uint32_t i = 0; ok && graph && i < grx_degree(graph, v.vertex); i++) {
            const size_t arc = graph->offsets[v.vertex] + i;
            const uint64_t distance = v.distance + grx_arc_length(graph, arc, r->sketch->scale);
            ok = grx_queue_push(&r->queue, (grx_sketch_entry){distance, graph->neighbours[arc]},
                                error);
        }
    }
    return ok;
}

static inline bool offer(grx_sketch_reader *r, grx_sketch_entry w, uint64_t radius,
                         grx_error *error) {
    if (w.distance >= r->seen[w.vertex] - 1 || w.distance > radius)
        return true;
    note_seen(r, w);
    return grx_queue_push(&r->queue, w, error);
}

/* π only falls, so a vertex that fails it now need not be queued; and since shortcuts are in order
 * of rank, the first to fail ends the list. */
static bool expand(grx_sketch_reader *r, grx_sketch_entry v, uint64_t radius, grx_error *error) {
    const grx_entries shortcuts = r->sketch->lists.entries;
    const size_t *bounds = &r->sketch->lists.offsets[v.vertex];
    const uint32_t *place = r->sketch->place, pi = r->lowest[0];
    for (size_t i = bounds[0], end = bounds[1]; i < end; i++) {
        const grx_sketch_entry w = grx_entry_at(shortcuts, i);
        if (place[w.vertex] >= pi)
            break;
        if (!offer(r, (grx_sketch_entry){v.distance + w.distance, w.vertex}, radius, error))
            return false;
    }
    const grx_graph *graph = r->graph;
    if (!graph)
        return true;
    const grx_vertex *neighbours = graph->neighbours;
    for (size_t arc = graph->offsets[v.vertex], end = graph->offsets[v.vertex + 1]; arc < end;
         arc++) {
        if (place[neighbours[arc]] >= pi)
            continue;
        const uint64_t distance = v.distance + grx_arc_length(graph, arc, r->sketch->scale);
        if (!offer(r, (grx_sketch_entry){distance, neighbours[arc]}, radius, error))
            return false;
    }
    return true;
}

/* Settles all the vertices at one distance before expanding any, when π is at its lowest. */
bool grx_retrieve_within(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, uint64_t radius,
                         grx_error *error) {
    grx_sketch_reader *r = reader;
    const grx_lists *b = &r->sketch->lists;
    start_search(r);
    bool ok = offer(r, (grx_sketch_entry){0, u}, radius, error);
    for (size_t expanded = 0; ok && r->queue.count;) {
        const uint64_t distance = r->queue.items[0].distance;
        while (ok && r->queue.count && r->queue.items[0].distance == distance) {
            const grx_sketch_entry v = grx_queue_pop(&r->queue);
            if (r->sketch->place[v.vertex] >= r->lowest[0] || r->seen[v.vertex] <= distance)
                continue;
            __builtin_prefetch((const char *)b->entries.data +
                               b->offsets[v.vertex] * grx_entry_size(b->entries.wide));
            ok = accept(r, v, error);
        }
        while (ok && expanded < r->ads.count && distance < radius)
            ok = expand(r, r->ads.items[expanded++], radius, error);
    }
    *ads = (grx_ads){r->ads.items, r->ads.count};
    return ok;
}

static bool copy_list(grx_sketch_reader *r, grx_entries from, size_t start, size_t count,
                      grx_error *error) {
    if (!GRX_RESERVE(r->ads.items, r->ads.capacity, count, error))
        return false;
    for (size_t i = 0; i < count; i++) {
        r->ads.items[i] = grx_entry_at(from, start + i);
        if (r->ads.items[i].vertex >= r->sketch->info.vertex_count)
            return grx_fail(error, GRX_INVALID, "the sketch is damaged: it names no such vertex");
    }
    r->ads.count = count;
    return true;
}

static bool read_list(grx_sketch_reader *r, grx_vertex u, grx_error *error) {
    const grx_lists *lists = &r->sketch->lists;
    const size_t start = lists->offsets[u], length = lists->offsets[u + 1] - start;
    if (r->sketch->info.method == GRX_SKETCH_ADS)
        return copy_list(r, lists->entries, start, length, error);
    const char *block = (const char *)lists->entries.data + start;
    const size_t size = grx_entry_size(lists->entries.wide);
    size_t bytes;
    if (snappy_uncompressed_length(block, length, &bytes) == SNAPPY_OK && bytes % size == 0 &&
        bytes / size <= lists->count) {
        if (!grx_entries_reserve(&r->unpacked, bytes / size + 1, error))
            return false;
        if (snappy_uncompress(block, length, r->unpacked.data, &bytes) == SNAPPY_OK)
            return copy_list(r, r->unpacked, 0, bytes / size, error);
    }
    return grx_fail(error, GRX_INVALID, "the sketch is damaged: list %u does not decompress", u);
}

static bool retrieve(grx_ads *ads, grx_sketch_reader *r, grx_vertex u, bool literally,
                     grx_error *error) {
    if (u >= r->sketch->info.vertex_count)
        return grx_fail(error, GRX_INVALID, "vertex %u is outside a sketch of %u vertices", u,
                        r->sketch->info.vertex_count);
    const bool ok = !grx_has_shortcuts(r->sketch) ? read_list(r, u, error)
                    : literally                   ? search_literally(r, u, error)
                                : grx_retrieve_within(ads, r, u, GRX_LONGEST_PATH, error);
    *ads = (grx_ads){r->ads.items, r->ads.count};
    return ok;
}

bool grx_sketch_retrieve(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error) {
    return retrieve(ads, reader, u, false, error);
}

bool grx_sketch_retrieve_literally(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u,
                                   grx_error *error) {
    return retrieve(ads, reader, u, true, error);
}
