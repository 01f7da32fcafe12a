/* Judges the candidates of a batch in order of rank. Each thread takes a range of vertices. */
#include "algorithms/sketch/fast/batch.h"

enum { STAGE = 512, AHEAD = 16 };

static inline bool farther(grx_sketch_entry a, grx_sketch_entry b) {
    return grx_entry_before(b, a);
}

GRX_DEFINE_HEAP(farthest_first, grx_sketch_entry, farther)

/* Adds the entry to A(u), if it is among the k closest. */
static inline bool admit(const grx_batch *batch, grx_vertex u, grx_sketch_entry entry) {
    const size_t k = batch->k;
    if (batch->wide) {
        grx_sketch_entry *closest = &batch->closest_wide[u * k];
        if (!grx_entry_before(entry, closest[0]))
            return false;
        farthest_first_replace_top(closest, k, entry);
        return true;
    }
    uint32_t *closest = &batch->closest[u * k];
    const uint32_t word = grx_narrow(entry.distance, entry.vertex);
    if (word >= closest[0])
        return false;
    grx_lowest_add(closest, k, word);
    batch->kth[u] = closest[0];
    return true;
}

typedef struct {
    uint64_t distance;
    grx_vertex u;
    uint32_t target; /* within the batch */
    uint32_t index;  /* within that target's candidates */
} staged;

static void admit_staged(const grx_batch *batch, const staged *stage, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i + AHEAD < count && !batch->wide) {
            const grx_vertex later = stage[i + AHEAD].u;
            __builtin_prefetch(&batch->closest[later * batch->k], 1);
            __builtin_prefetch(&batch->kth[later], 1);
        }
        const staged next = stage[i];
        const grx_vertex v = batch->draft->by_rank[batch->first + next.target];
        if (!admit(batch, next.u, (grx_sketch_entry){next.distance, v}))
            batch->rejected[batch->candidates[next.target].first_flag + next.index] = true;
    }
}

/* For the vertices low..low + width - 1. Gathering their candidates first saves a branch that
 * cannot be predicted, and lets their sketches be fetched ahead. */
static void admit_range(const grx_batch *batch, uint32_t low, uint32_t width) {
    staged stage[STAGE];
    size_t count = 0;
    for (uint32_t target = 0; target < batch->size; target++) {
        const grx_candidates of = batch->candidates[target];
        const grx_entries found = of.by->found;
        for (uint32_t i = 0; i < of.count; i++) {
            const grx_sketch_entry entry = grx_entry_at(found, of.start + i);
            const bool in_range = entry.vertex - low < width;
            stage[count] = (staged){entry.distance, entry.vertex, target, i};
            count += in_range;
            if (count == STAGE) {
                admit_staged(batch, stage, count);
                count = 0;
            }
        }
    }
    admit_staged(batch, stage, count);
}

static bool clear_flags(grx_batch *batch, grx_error *error) {
    size_t total = 0;
    for (uint32_t i = 0; i < batch->size; i++) {
        batch->candidates[i].first_flag = total;
        total += batch->candidates[i].count;
    }
    if (!GRX_RESERVE(batch->rejected, batch->rejected_capacity, total, error))
        return false;
    memset(batch->rejected, 0, total * sizeof *batch->rejected);
    return true;
}

static uint32_t count_admitted(const grx_batch *batch, const grx_candidates *of) {
    const uint8_t *flags = (const uint8_t *)&batch->rejected[of->first_flag];
    uint32_t rejected = 0;
#pragma omp simd reduction(+ : rejected)
    for (size_t i = 0; i < of->count; i++)
        rejected += flags[i];
    return of->count - rejected;
}

/* Copies the runs between the rejected candidates. */
static void copy_admitted(grx_entries to, size_t at, const grx_batch *batch,
                          const grx_candidates *of) {
    const size_t size = grx_entry_size(batch->wide);
    const char *from = (const char *)of->by->found.data + of->start * size;
    const bool *flags = &batch->rejected[of->first_flag];
    for (size_t i = 0; i < of->count;) {
        const bool *next = memchr(flags + i, true, of->count - i);
        const size_t end = next ? (size_t)(next - flags) : of->count;
        memcpy((char *)to.data + at * size, from + i * size, (end - i) * size);
        at += end - i;
        i = end + 1;
    }
}

bool grx_batch_admit(grx_lists *clusters, grx_batch *batch, grx_error *error) {
    if (!clear_flags(batch, error))
        return false;
    const uint32_t width = batch->reverse->vertex_count / batch->threads + 1;
#pragma omp parallel for
    for (uint32_t part = 0; part < batch->threads; part++)
        admit_range(batch, part * width, width);

    size_t *offsets = clusters->offsets + batch->first;
    for (uint32_t i = 0; i < batch->size; i++)
        offsets[i + 1] = offsets[i] + count_admitted(batch, &batch->candidates[i]);
    if (!grx_entries_reserve(&clusters->entries, offsets[batch->size], error))
        return false;
#pragma omp parallel for
    for (uint32_t i = 0; i < batch->size; i++)
        copy_admitted(clusters->entries, offsets[i], batch, &batch->candidates[i]);
    return true;
}
