/* From clusters, lists of (distance, u) for each target, to lists of (distance, target) for each
 * u: a counting sort, in which each thread takes a run of the targets. */
#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/sketch/fast/fast.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const grx_lists *clusters;
    const grx_vertex *targets; /* in the order wanted; NULL for that of the ids */
    const uint32_t *place;
} transposition;

typedef struct {
    uint32_t first, end; /* among the targets */
    size_t *cursor;      /* by u: first a count, then where its next entry goes */
} share;

static grx_vertex target_at(const transposition *t, uint32_t i) {
    return t->targets ? t->targets[i] : i;
}

static void divide_evenly(share *shares, size_t count, const transposition *t) {
    const size_t quota = grx_lists_total(t->clusters) / count + 1;
    size_t seen = 0;
    uint32_t i = 0;
    for (size_t s = 0; s < count; s++) {
        shares[s].first = i;
        for (; i < t->clusters->count && seen < (s + 1) * quota; i++)
            seen += grx_list_length(t->clusters, t->place[target_at(t, i)]);
        shares[s].end = i;
    }
}

/* Returns the largest distance. */
static uint64_t count_entries(share own, const transposition *t) {
    const grx_entries from = t->clusters->entries;
    uint64_t farthest = 0;
    for (uint32_t i = own.first; i < own.end; i++) {
        const size_t *bounds = &t->clusters->offsets[t->place[target_at(t, i)]];
        const size_t end = bounds[1];
        for (size_t at = bounds[0]; at < end; at++) {
            const grx_sketch_entry u = grx_entry_at(from, at);
            own.cursor[u.vertex]++;
            farthest = u.distance > farthest ? u.distance : farthest;
        }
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

static void scatter(grx_entries to, share own, const transposition *t) {
    const grx_entries from = t->clusters->entries;
    for (uint32_t i = own.first; i < own.end; i++) {
        const grx_vertex target = target_at(t, i);
        const size_t *bounds = &t->clusters->offsets[t->place[target]];
        const size_t end = bounds[1];
        for (size_t at = bounds[0]; at < end; at++) {
            const grx_sketch_entry u = grx_entry_at(from, at);
            const size_t slot = own.cursor[u.vertex]++;
            grx_entry_put(to, slot, (grx_sketch_entry){u.distance, target});
        }
    }
}

static bool transpose_in_shares(grx_lists *to, const transposition *t, share *shares, size_t count,
                                grx_error *error) {
    const uint32_t n = t->clusters->count;
    divide_evenly(shares, count, t);
    uint64_t farthest = 0;
#pragma omp parallel for reduction(max : farthest)
    for (size_t s = 0; s < count; s++) {
        const uint64_t own = count_entries(shares[s], t);
        farthest = own > farthest ? own : farthest;
    }
    if (!grx_lists_init(to, n, grx_lists_total(t->clusters), grx_needs_wide(n, farthest), error))
        return false;
    place_cursors(to, shares, count);
#pragma omp parallel for
    for (size_t s = 0; s < count; s++)
        scatter(to->entries, shares[s], t);
    return true;
}

static bool transpose(grx_lists *to, transposition t, grx_error *error) {
    const size_t n = t.clusters->count;
    const size_t count = (size_t)omp_get_max_threads();
    share *shares = grx_alloc(count, sizeof *shares, error);
    size_t *cursors = grx_alloc_zero(count * n, sizeof *cursors, error);
    bool ok = shares && cursors;
    for (size_t s = 0; ok && s < count; s++)
        shares[s].cursor = cursors + s * n;
    ok = ok && transpose_in_shares(to, &t, shares, count, error);
    free(cursors);
    free(shares);
    return ok;
}

static int compare_wide(const void *left, const void *right) {
    const grx_wide_entry *a = left;
    const grx_wide_entry *b = right;
    return grx_entry_compare((grx_sketch_entry){a->distance, a->vertex},
                             (grx_sketch_entry){b->distance, b->vertex});
}

/* A counting sort, which keeps the order of the ids. */
static void sort_narrow(uint32_t *words, size_t count, uint32_t *spare) {
    uint32_t start[GRX_NARROW_FARTHEST + 1] = {0};
    for (size_t i = 0; i < count; i++)
        start[words[i] >> GRX_NARROW_SHIFT]++;
    uint32_t total = 0;
    for (uint32_t distance = 0; total < count; distance++) {
        const uint32_t here = start[distance];
        start[distance] = total;
        total += here;
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t at = start[words[i] >> GRX_NARROW_SHIFT]++;
        spare[at] = words[i];
    }
    memcpy(words, spare, count * sizeof *words);
}

static bool sort_by_distance(grx_lists *lists, grx_vertex u, grx_entries *spare, grx_error *error) {
    const size_t start = lists->offsets[u];
    const size_t count = grx_list_length(lists, u);
    if (lists->entries.wide) {
        grx_wide_entry *entries = lists->entries.data;
        qsort(entries + start, count, sizeof *entries, compare_wide);
        return true;
    }
    if (!grx_entries_reserve(spare, count + 1, error))
        return false;
    sort_narrow((uint32_t *)lists->entries.data + start, count, spare->data);
    return true;
}

bool grx_ads_of_clusters(grx_lists *ads, const grx_lists *clusters, const grx_draft *draft,
                         grx_error *error) {
    if (!transpose(ads, (transposition){clusters, NULL, draft->sketch->place}, error))
        return false;
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own_error;
        grx_entries spare = {0};
#pragma omp for schedule(dynamic, 256)
        for (grx_vertex u = 0; u < ads->count; u++)
            ok = ok && sort_by_distance(ads, u, &spare, &own_error);
        free(spare.data);
        if (!ok)
            grx_share_failure(error, &own_error);
    }
    return ok;
}

bool grx_shortcuts_of_clusters(grx_lists *shortcuts, const grx_lists *clusters,
                               const grx_draft *draft, grx_error *error) {
    const transposition by_rank = {clusters, draft->by_rank, draft->sketch->place};
    return transpose(shortcuts, by_rank, error);
}
