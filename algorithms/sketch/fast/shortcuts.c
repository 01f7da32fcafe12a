/* The SRS, a target at a time. By Definition 2, whether (v, d) is a shortcut of u depends only on
 * the shortcuts to the same v from vertices nearer to it. So the targets are independent, and
 * neither the ADS nor Algorithm 2's sorted list of all entries has to exist.
 *
 * Walk the cluster of v outwards. A vertex w that is still pending gets the shortcut, and settles
 * every u that has w in its ADS and on a shortest path to v: those are in w's own cluster. */
#include "algorithms/core/failure.h"
#include "algorithms/core/inline.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/sketch/fast/fast.h"

#include <stdlib.h>

enum { GROUP = 64, STRIDE = 8, AHEAD = 2, LINES_AHEAD = 8, CACHE_LINE = 64 };

/* Passed by value, so that `entries.wide` is a constant wherever it is inlined. */
typedef struct {
    grx_entries entries; /* of the clusters */
    const size_t *offsets;
    const uint32_t *place;
    uint64_t *marks;

    /* By vertex u: d(u, v) while u is pending, and otherwise 0. It takes a byte when entries are
     * narrow, which keeps it in the cache. */
    void *pending;
} walker;

/* Vertices at one distance from the target cannot settle each other, so their clusters are
 * fetched together. */
typedef struct {
    uint64_t distance;
    size_t count;
    uint32_t places[GROUP];
} group;

GRX_ALWAYS_INLINE uint64_t pending_at(walker own, grx_vertex u) {
    if (own.entries.wide)
        return ((const uint64_t *)own.pending)[u];
    return ((const uint8_t *)own.pending)[u];
}

GRX_ALWAYS_INLINE void set_pending(walker own, grx_vertex u, uint64_t distance) {
    if (own.entries.wide)
        ((uint64_t *)own.pending)[u] = distance;
    else
        ((uint8_t *)own.pending)[u] = (uint8_t)distance;
}

/* Entry `at` is in the cluster of a vertex with a shortcut of length `distance`. */
GRX_ALWAYS_INLINE void settle_one(walker own, size_t at, uint64_t distance) {
    const grx_sketch_entry u = grx_entry_at(own.entries, at);
    const bool on_shortest_path = pending_at(own, u.vertex) == u.distance + distance;
    if (__builtin_expect(on_shortest_path, 0))
        set_pending(own, u.vertex, 0);
}

/* Going a little past `radius` is harmless, and saves most of the tests. */
GRX_ALWAYS_INLINE void settle_cluster(walker own, size_t at, size_t end, uint64_t distance,
                                      uint64_t radius) {
    while (at + STRIDE <= end && grx_entry_at(own.entries, at).distance <= radius) {
#pragma GCC unroll STRIDE
        for (size_t step = 0; step < STRIDE; step++)
            settle_one(own, at + step, distance);
        at += STRIDE;
    }
    for (; at < end && grx_entry_at(own.entries, at).distance <= radius; at++)
        settle_one(own, at, distance);
}

GRX_ALWAYS_INLINE void prefetch_further(walker own, size_t start) {
    const char *first = (const char *)own.entries.data + start * grx_entry_size(own.entries.wide);
    for (size_t line = 1; line < LINES_AHEAD; line++)
        __builtin_prefetch(first + line * CACHE_LINE);
}

/* Settles what the group's shortcuts make retrievable, up to the distance `farthest`. */
GRX_ALWAYS_INLINE void settle(walker own, const group *by, uint64_t farthest) {
    const size_t count = by->count;
    const uint64_t distance = by->distance;
    size_t starts[GROUP];
    size_t ends[GROUP];
    for (size_t i = 0; i < count; i++) {
        starts[i] = own.offsets[by->places[i]] + 1; /* past the vertex itself */
        ends[i] = own.offsets[by->places[i] + 1];
        grx_entry_prefetch(own.entries, starts[i]);
    }
    for (size_t i = 0; i < count; i++) {
        if (i + AHEAD < count)
            prefetch_further(own, starts[i + AHEAD]);
        settle_cluster(own, starts[i], ends[i], distance, farthest - distance);
    }
}

/* Gives the shortcut to the next pending vertices at one distance. Returns where it stopped. */
GRX_ALWAYS_INLINE size_t take_group(group *taken, walker own, size_t at, size_t end) {
    const uint64_t distance = grx_entry_at(own.entries, at).distance;
    size_t count = 0;
    for (; at < end && count < GROUP; at++) {
        const grx_sketch_entry w = grx_entry_at(own.entries, at);
        if (w.distance != distance)
            break;
        if (!pending_at(own, w.vertex))
            continue;
        set_pending(own, w.vertex, 0);
        grx_mark(own.marks, at);
        taken->places[count++] = own.place[w.vertex];
    }
    taken->distance = distance;
    taken->count = count;
    return at;
}

GRX_ALWAYS_INLINE void mark_cluster(walker own, bool wide, uint32_t target) {
    own.entries.wide = wide;
    size_t at = own.offsets[target] + 1;
    size_t end = own.offsets[target + 1];
    for (size_t i = at; i < end; i++) {
        const grx_sketch_entry u = grx_entry_at(own.entries, i);
        set_pending(own, u.vertex, u.distance);
    }
    while (at < end) {
        group taken;
        at = take_group(&taken, own, at, end);
        while (at < end && !pending_at(own, grx_entry_at(own.entries, end - 1).vertex))
            end--;
        const uint64_t farthest = grx_entry_at(own.entries, end - 1).distance;
        if (farthest > taken.distance)
            settle(own, &taken, farthest);
    }
}

/* Clusters shrink as ranks rise, so each piece of work takes some of every size. */
enum { PIECES = 1024 };

static void mark_piece(walker own, uint32_t piece, uint32_t n) {
    grx_progress_report("choosing shortcuts", piece, PIECES);
    for (uint32_t target = piece; target < n; target += PIECES)
        if (own.entries.wide)
            mark_cluster(own, true, target);
        else
            mark_cluster(own, false, target);
}

bool grx_mark_shortcuts(uint64_t *marks, const grx_lists *clusters, const grx_draft *draft,
                        grx_error *error) {
    const uint32_t n = clusters->count;
    const size_t pending_size = clusters->entries.wide ? sizeof(uint64_t) : sizeof(uint8_t);
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own_error;
        walker own = {clusters->entries, clusters->offsets, .place = draft->sketch->place};
        own.marks = marks;
        own.pending = grx_alloc_zero(n, pending_size, &own_error);
        ok = own.pending != NULL;
#pragma omp for schedule(dynamic)
        for (uint32_t piece = 0; piece < PIECES; piece++)
            if (ok)
                mark_piece(own, piece, n);
        if (!ok)
            grx_share_failure(error, &own_error);
        free(own.pending);
    }
    grx_progress_report("choosing shortcuts", PIECES, PIECES);
    return ok;
}
