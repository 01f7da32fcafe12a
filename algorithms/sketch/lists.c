#include "algorithms/sketch/lists.h"

#include "algorithms/core/memory.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

bool grx_share_failure(grx_error *shared, const grx_error *own) {
#pragma omp critical(grx_sketch_failure)
    *shared = *own;
    return false;
}

bool grx_entries_reserve(grx_entries *entries, size_t needed, grx_error *error) {
    return grx_grow(&entries->data, &entries->capacity, needed, grx_entry_size(entries->wide),
                    error);
}

bool grx_lists_init(grx_lists *lists, uint32_t count, size_t capacity, bool wide,
                    grx_error *error) {
    *lists = (grx_lists){.count = count, .entries = {.capacity = capacity, .wide = wide}};
    return (lists->offsets = grx_alloc_zero((size_t)count + 1, sizeof(size_t), error)) &&
           (lists->entries.data = grx_alloc(capacity, grx_entry_size(wide), error));
}

void grx_lists_clear(grx_lists *lists) {
    free(lists->offsets);
    free(lists->entries.data);
    *lists = (grx_lists){0};
}

uint64_t *grx_marks_new(const grx_lists *lists, grx_error *error) {
    return grx_alloc_zero(grx_lists_total(lists) / 64 + 1, sizeof(uint64_t), error);
}

void grx_lists_keep(grx_lists *lists, const uint64_t *marks) {
    const size_t total = grx_lists_total(lists);
    size_t kept = 0, list = 0;
    for (size_t word = 0; word <= total / 64; word++)
        for (uint64_t bits = marks[word]; bits; bits &= bits - 1) {
            const size_t i = 64 * word + (size_t)__builtin_ctzll(bits);
            while (lists->offsets[list] <= i)
                lists->offsets[list++] = kept;
            grx_entry_put(lists->entries, kept++, grx_entry_at(lists->entries, i));
        }
    while (list <= lists->count)
        lists->offsets[list++] = kept;
    void *smaller = realloc(lists->entries.data, (kept + 1) * grx_entry_size(lists->entries.wide));
    if (smaller)
        lists->entries = (grx_entries){smaller, kept + 1, lists->entries.wide};
}

/* A run of targets that one thread transposes. */
typedef struct {
    uint32_t first, last;
    size_t *cursor; /* by source: first a count, then where its next entry goes */
} share;

typedef struct {
    const grx_lists *from;
    const grx_vertex *targets;
    const uint32_t *place;
} transposition;

static const size_t *bounds_of(const transposition *t, uint32_t i) {
    return &t->from->offsets[t->place[t->targets ? t->targets[i] : i]];
}

static void divide_evenly(share *shares, size_t count, const transposition *t) {
    const size_t quota = grx_lists_total(t->from) / count + 1;
    size_t seen = 0;
    uint32_t i = 0;
    for (size_t s = 0; s < count; s++) {
        for (shares[s].first = i; i < t->from->count && seen < (s + 1) * quota; i++)
            seen += bounds_of(t, i)[1] - bounds_of(t, i)[0];
        shares[s].last = i;
    }
}

/* Returns the largest distance. */
static uint64_t count_sources(const share *own, const transposition *t) {
    const grx_entries from = t->from->entries;
    uint64_t farthest = 0;
    for (uint32_t i = own->first; i < own->last; i++)
        for (size_t at = bounds_of(t, i)[0], end = bounds_of(t, i)[1]; at < end; at++) {
            const grx_sketch_entry entry = grx_entry_at(from, at);
            own->cursor[entry.vertex]++;
            farthest = entry.distance > farthest ? entry.distance : farthest;
        }
    return farthest;
}

static void place_cursors(grx_lists *to, const share *shares, size_t count) {
    size_t total = 0;
    for (grx_vertex u = 0; u < to->count; u++) {
        for (size_t s = 0; s < count; s++) {
            const size_t entries = shares[s].cursor[u];
            shares[s].cursor[u] = total;
            total += entries;
        }
        to->offsets[u + 1] = total;
    }
}

static void scatter(grx_entries to, const share *own, const transposition *t) {
    const grx_entries from = t->from->entries;
    for (uint32_t i = own->first; i < own->last; i++) {
        const grx_vertex target = t->targets ? t->targets[i] : i;
        for (size_t at = bounds_of(t, i)[0], end = bounds_of(t, i)[1]; at < end; at++) {
            const grx_sketch_entry entry = grx_entry_at(from, at);
            grx_entry_put(to, own->cursor[entry.vertex]++,
                          (grx_sketch_entry){entry.distance, target});
        }
    }
}

bool grx_lists_transpose(grx_lists *by_source, const grx_lists *by_target,
                         const grx_vertex *targets, const uint32_t *place, grx_error *error) {
    const transposition t = {by_target, targets, place};
    const uint32_t n = by_target->count;
    const size_t count = (size_t)omp_get_max_threads();
    share *shares = grx_alloc(count, sizeof *shares, error);
    size_t *cursors = shares ? grx_alloc_zero(count * n, sizeof *cursors, error) : NULL;
    uint64_t farthest = 0;
    if (cursors) {
        divide_evenly(shares, count, &t);
#pragma omp parallel for reduction(max : farthest)
        for (size_t s = 0; s < count; s++) {
            shares[s].cursor = cursors + s * n;
            const uint64_t own = count_sources(&shares[s], &t);
            farthest = own > farthest ? own : farthest;
        }
    }
    const bool ok = cursors && grx_lists_init(by_source, n, grx_lists_total(by_target),
                                              grx_needs_wide(n, farthest), error);
    if (ok) {
        place_cursors(by_source, shares, count);
#pragma omp parallel for
        for (size_t s = 0; s < count; s++)
            scatter(by_source->entries, &shares[s], &t);
    }
    free(cursors);
    free(shares);
    return ok;
}

static int compare_wide(const void *left, const void *right) {
    const grx_wide_entry *a = left, *b = right;
    return a->distance != b->distance ? (a->distance > b->distance) - (a->distance < b->distance)
                                      : (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

/* A counting sort, which keeps the order of the ids. */
static void sort_narrow(uint32_t *words, size_t count, uint32_t *spare) {
    uint32_t start[GRX_NARROW_FARTHEST + 1] = {0};
    for (size_t i = 0; i < count; i++)
        start[words[i] >> GRX_NARROW_SHIFT]++;
    for (uint32_t distance = 0, total = 0; total < count; distance++) {
        const uint32_t here = start[distance];
        start[distance] = total;
        total += here;
    }
    for (size_t i = 0; i < count; i++)
        spare[start[words[i] >> GRX_NARROW_SHIFT]++] = words[i];
    memcpy(words, spare, count * sizeof *words);
}

bool grx_lists_sort_by_distance(grx_lists *lists, grx_error *error) {
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own;
        grx_entries spare = {0};
#pragma omp for schedule(dynamic, 256)
        for (uint32_t i = 0; i < lists->count; i++) {
            const size_t start = lists->offsets[i], count = lists->offsets[i + 1] - start;
            if (lists->entries.wide)
                qsort((grx_wide_entry *)lists->entries.data + start, count, sizeof(grx_wide_entry),
                      compare_wide);
            else if (count && (ok = ok && grx_entries_reserve(&spare, count, &own)))
                sort_narrow((uint32_t *)lists->entries.data + start, count, spare.data);
        }
        free(spare.data);
        ok = ok || grx_share_failure(error, &own);
    }
    return ok;
}
