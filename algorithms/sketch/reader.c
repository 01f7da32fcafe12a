/* Gives the ADS of a vertex from a sketch of any method. */
#include "algorithms/sketch/fast/fast.h"
#include "algorithms/sketch/plain.h"

#include <snappy-c.h>
#include <stdlib.h>

static bool prepare_for_searches(grx_sketch_reader *r, const grx_graph *graph, grx_error *error) {
    const grx_sketch *sketch = r->sketch;
    if (sketch->info.method == GRX_SKETCH_SRS_I) {
        r->graph = graph;
        if (!grx_check_own_graph(sketch, graph, error) ||
            !grx_lengths_init(&r->lengths, graph, sketch->unit, error))
            return false;
    }
    r->lowest = grx_alloc(grx_working_k(sketch), sizeof *r->lowest, error);
    r->seen = grx_alloc_zero(sketch->info.vertex_count, sizeof *r->seen, error);
    r->touched = grx_alloc(sketch->info.vertex_count, sizeof *r->touched, error);
    return r->lowest && r->seen && r->touched;
}

grx_sketch_reader *grx_sketch_reader_new(const grx_sketch *sketch, const grx_graph *graph,
                                         grx_error *error) {
    grx_sketch_reader *reader = grx_alloc(1, sizeof *reader, error);
    if (!reader)
        return NULL;
    *reader = (grx_sketch_reader){.sketch = sketch, .unpacked.wide = sketch->lists.entries.wide};
    if (!grx_has_shortcuts(sketch) || prepare_for_searches(reader, graph, error))
        return reader;
    grx_sketch_reader_free(reader);
    return NULL;
}

void grx_sketch_reader_free(grx_sketch_reader *reader) {
    if (!reader)
        return;
    grx_lengths_clear(&reader->lengths);
    free(reader->ads.items);
    free(reader->queue.items);
    free(reader->lowest);
    free(reader->seen);
    free(reader->touched);
    free(reader->unpacked.data);
    free(reader);
}

static bool copy_list(grx_ads *ads, grx_sketch_reader *r, grx_entries from, size_t start,
                      size_t count, grx_error *error) {
    if (!GRX_RESERVE(r->ads.items, r->ads.capacity, count, error))
        return false;
    for (size_t i = 0; i < count; i++) {
        r->ads.items[i] = grx_entry_at(from, start + i);
        if (r->ads.items[i].vertex >= r->sketch->info.vertex_count)
            return grx_fail(error, GRX_INVALID, "the sketch is damaged: it names no such vertex");
    }
    r->ads.count = count;
    *ads = grx_reader_ads(r);
    return true;
}

static bool read_stored(grx_ads *ads, grx_sketch_reader *r, grx_vertex u, grx_error *error) {
    const grx_lists *lists = &r->sketch->lists;
    const size_t start = lists->offsets[u];
    const size_t length = grx_list_length(lists, u);
    if (r->sketch->info.method == GRX_SKETCH_ADS)
        return copy_list(ads, r, lists->entries, start, length, error);

    const char *block = (const char *)lists->entries.data + start;
    const size_t size = grx_entry_size(lists->entries.wide);
    size_t bytes;
    const bool has_length = snappy_uncompressed_length(block, length, &bytes) == SNAPPY_OK;
    if (has_length && bytes % size == 0 && bytes / size <= lists->count) {
        if (!grx_entries_reserve(&r->unpacked, bytes / size + 1, error))
            return false;
        if (snappy_uncompress(block, length, r->unpacked.data, &bytes) == SNAPPY_OK)
            return copy_list(ads, r, r->unpacked, 0, bytes / size, error);
    }
    return grx_fail(error, GRX_INVALID, "the sketch is damaged: list %u does not decompress", u);
}

static bool check_vertex(const grx_sketch *sketch, grx_vertex u, grx_error *error) {
    return u < sketch->info.vertex_count ||
           grx_fail(error, GRX_INVALID, "vertex %u is outside a sketch of %u vertices", u,
                    sketch->info.vertex_count);
}

bool grx_sketch_retrieve(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error) {
    if (!check_vertex(reader->sketch, u, error))
        return false;
    if (!grx_has_shortcuts(reader->sketch))
        return read_stored(ads, reader, u, error);
    if (reader->sketch->plain)
        return grx_retrieve_ads(ads, reader, u, error);
    return grx_retrieve_within(ads, reader, u, GRX_LONGEST_PATH, error);
}

bool grx_sketch_retrieve_literally(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u,
                                   grx_error *error) {
    if (!check_vertex(reader->sketch, u, error))
        return false;
    if (!grx_has_shortcuts(reader->sketch))
        return read_stored(ads, reader, u, error);
    return grx_retrieve_ads(ads, reader, u, error);
}
