/* The SRS, a target at a time. By Definition 2, whether (v, d) is a shortcut of u depends only on
 * the shortcuts to the same v from vertices nearer to it. So the targets are independent, and
 * neither the ADS nor Algorithm 2's sorted list of all entries has to exist.
 *
 * Walk the cluster of v outwards. A vertex w that is still pending gets the shortcut, and settles
 * every u that has w in its ADS and on a shortest path to v: those are in w's own cluster. */
#include "algorithms/core/inline.h"
#include "algorithms/core/memory.h"
#include "algorithms/sketch/parts.h"

#include <stdlib.h>

enum { GROUP = 64, STRIDE = 8, AHEAD = 2, LINES_AHEAD = 8, CACHE_LINE = 64 };

typedef struct {
    const grx_lists *clusters;
    const uint32_t *place;
    uint64_t *marks;

    /* By vertex u: d(u, v) while u is pending, and otherwise 0. It takes a byte when entries are
     * narrow, which keeps it in the cache. */
    void *pending;
} walker;

GRX_ALWAYS_INLINE uint64_t pending_at(const walker *own, bool wide, grx_vertex u) {
    return wide ? ((const uint64_t *)own->pending)[u] : ((const uint8_t *)own->pending)[u];
}

GRX_ALWAYS_INLINE void set_pending(const walker *own, bool wide, grx_vertex u, uint64_t distance) {
    if (wide)
        ((uint64_t *)own->pending)[u] = distance;
    else
        ((uint8_t *)own->pending)[u] = (uint8_t)distance;
}

/* `u` is in the cluster of a vertex with a shortcut of length `distance`. */
GRX_ALWAYS_INLINE void settle_one(const walker *own, bool wide, grx_sketch_entry u,
                                  uint64_t distance) {
    if (__builtin_expect(pending_at(own, wide, u.vertex) == u.distance + distance, 0))
        set_pending(own, wide, u.vertex, 0);
}

/* Settles what the shortcuts of some vertices make retrievable. They are given by place, and are
 * all at `distance` from the target; `farthest` is the distance of the last vertex pending. */
GRX_ALWAYS_INLINE void settle(walker own, bool wide, const uint32_t *places, size_t count,
                              uint64_t distance, uint64_t farthest) {
    const grx_entries entries = {.data = own.clusters->entries.data, .wide = wide};
    size_t starts[GROUP], ends[GROUP];
    for (size_t i = 0; i < count; i++) {
        starts[i] = own.clusters->offsets[places[i]] + 1;
        ends[i] = own.clusters->offsets[places[i] + 1];
        __builtin_prefetch((const char *)entries.data + starts[i] * grx_entry_size(wide));
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t line = 1; i + AHEAD < count && line < LINES_AHEAD; line++)
            __builtin_prefetch((const char *)entries.data +
                               starts[i + AHEAD] * grx_entry_size(wide) + line * CACHE_LINE);
        /* Going a little past `farthest` is harmless, and saves most of the tests. */
        const uint64_t radius = farthest - distance;
        size_t j = starts[i];
        for (; j + STRIDE <= ends[i] && grx_entry_at(entries, j).distance <= radius; j += STRIDE)
#pragma GCC unroll STRIDE
            for (size_t step = 0; step < STRIDE; step++)
                settle_one(&own, wide, grx_entry_at(entries, j + step), distance);
        for (; j < ends[i] && grx_entry_at(entries, j).distance <= radius; j++)
            settle_one(&own, wide, grx_entry_at(entries, j), distance);
    }
}

GRX_ALWAYS_INLINE void mark_cluster(walker own, bool wide, uint32_t target) {
    const grx_entries entries = {.data = own.clusters->entries.data, .wide = wide};
    size_t i = own.clusters->offsets[target] + 1, end = own.clusters->offsets[target + 1];
    for (size_t j = i; j < end; j++) {
        const grx_sketch_entry u = grx_entry_at(entries, j);
        set_pending(&own, wide, u.vertex, u.distance);
    }
    while (i < end) {
        /* Vertices at one distance cannot settle each other, so their clusters load together. */
        const uint64_t distance = grx_entry_at(entries, i).distance;
        uint32_t places[GROUP];
        size_t count = 0;
        for (; i < end && count < GROUP && grx_entry_at(entries, i).distance == distance; i++) {
            const grx_vertex w = grx_entry_at(entries, i).vertex;
            if (pending_at(&own, wide, w)) {
                set_pending(&own, wide, w, 0);
                grx_mark(own.marks, i);
                places[count++] = own.place[w];
            }
        }
        while (i < end && !pending_at(&own, wide, grx_entry_at(entries, end - 1).vertex))
            end--;
        const uint64_t farthest = grx_entry_at(entries, end - 1).distance;
        if (farthest > distance)
            settle(own, wide, places, count, distance, farthest);
    }
}

bool grx_mark_shortcuts(uint64_t *marks, const grx_lists *clusters, const grx_draft *draft,
                        grx_error *error) {
    const bool wide = clusters->entries.wide;
    const uint32_t n = clusters->count;
    /* Clusters shrink as ranks rise, so each piece of work takes some of every size. */
    const uint32_t pieces = 1024;
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own;
        void *pending = grx_alloc_zero(n, wide ? sizeof(uint64_t) : sizeof(uint8_t), &own);
        walker each = {clusters, draft->sketch->place, .pending = pending};
        each.marks = marks;
#pragma omp for schedule(dynamic)
        for (uint32_t piece = 0; piece < pieces; piece++)
            for (uint32_t target = piece; pending && target < n; target += pieces)
                if (wide)
                    mark_cluster(each, true, target);
                else
                    mark_cluster(each, false, target);
        ok = pending || grx_share_failure(error, &own);
        free(pending);
    }
    return ok;
}
