/* Lists of (distance, vertex) entries, packed end to end. Internal. */
#ifndef GRX_SKETCH_LISTS_H
#define GRX_SKETCH_LISTS_H

#include "algorithms/sketch/sketch.h"

/* A narrow entry is the paper's: one word, an 8-bit distance above a 24-bit vertex, so that words
 * compare as entries do. Whatever does not fit is stored wide. */
enum { GRX_NARROW_SHIFT = 24, GRX_NARROW_MASK = (1 << 24) - 1, GRX_NARROW_FARTHEST = 255 };

typedef struct __attribute__((packed, aligned(4))) {
    uint64_t distance;
    grx_vertex vertex;
} grx_wide_entry;

/* A zeroed struct is an empty array of narrow entries. */
typedef struct {
    void *data;
    size_t capacity;
    bool wide;
} grx_entries;

/* List i is entries[offsets[i]..offsets[i + 1]). */
typedef struct {
    uint32_t count;
    size_t *offsets;
    grx_entries entries;
} grx_lists;

static inline bool grx_needs_wide(uint32_t vertex_count, uint64_t farthest) {
    return vertex_count > GRX_NARROW_MASK + 1 || farthest > GRX_NARROW_FARTHEST;
}

static inline size_t grx_entry_size(bool wide) {
    return wide ? sizeof(grx_wide_entry) : sizeof(uint32_t);
}

static inline uint32_t grx_narrow(uint64_t distance, grx_vertex vertex) {
    return (uint32_t)distance << GRX_NARROW_SHIFT | vertex;
}

static inline grx_vertex grx_narrow_vertex(uint32_t word) {
    return word & GRX_NARROW_MASK;
}

static inline grx_sketch_entry grx_entry_at(grx_entries entries, size_t i) {
    if (entries.wide) {
        const grx_wide_entry entry = ((const grx_wide_entry *)entries.data)[i];
        return (grx_sketch_entry){entry.distance, entry.vertex};
    }
    const uint32_t word = ((const uint32_t *)entries.data)[i];
    return (grx_sketch_entry){word >> GRX_NARROW_SHIFT, grx_narrow_vertex(word)};
}

static inline void grx_entry_put(grx_entries entries, size_t i, grx_sketch_entry entry) {
    if (entries.wide)
        ((grx_wide_entry *)entries.data)[i] = (grx_wide_entry){entry.distance, entry.vertex};
    else
        ((uint32_t *)entries.data)[i] = grx_narrow(entry.distance, entry.vertex);
}

static inline void grx_entry_prefetch(grx_entries entries, size_t i) {
    __builtin_prefetch((const char *)entries.data + i * grx_entry_size(entries.wide));
}

/* The paper's "closer": by distance, then by id. */
static inline bool grx_entry_before(grx_sketch_entry a, grx_sketch_entry b) {
    const __uint128_t upper_half = (__uint128_t)UINT64_MAX + 1;
    return (a.distance * upper_half | a.vertex) < (b.distance * upper_half | b.vertex);
}

static inline int grx_entry_compare(grx_sketch_entry a, grx_sketch_entry b) {
    return grx_entry_before(b, a) - grx_entry_before(a, b);
}

static inline size_t grx_list_length(const grx_lists *lists, size_t list) {
    return lists->offsets[list + 1] - lists->offsets[list];
}

static inline size_t grx_lists_total(const grx_lists *lists) {
    return lists->offsets[lists->count];
}

bool grx_entries_reserve(grx_entries *entries, size_t needed, grx_error *error);

/* `count` empty lists, with room for `capacity` entries. */
bool grx_lists_init(grx_lists *lists, uint32_t count, size_t capacity, bool wide, grx_error *error);
void grx_lists_clear(grx_lists *lists);

/* One bit for each entry of some lists, which threads may set at the same time. */
uint64_t *grx_marks_new(const grx_lists *lists, grx_error *error);

static inline void grx_mark(uint64_t *marks, size_t i) {
    uint64_t *word = &marks[i / 64];
#pragma omp atomic
    *word |= (uint64_t)1 << i % 64;
}

/* Drops the unmarked entries, and returns their memory. */
void grx_lists_keep(grx_lists *lists, const uint64_t *marks);

/* Makes the entries narrow if they all fit, so that equal sketches are stored alike. */
void grx_lists_narrow(grx_lists *lists);

/* Adds to one list, at the position `at` among all the entries. O(all entries and lists). */
bool grx_lists_insert(grx_lists *lists, uint32_t list, size_t at, grx_sketch_entry entry,
                      grx_error *error);

#endif
