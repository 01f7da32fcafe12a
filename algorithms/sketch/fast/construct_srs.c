/* Algorithm 2 in the faster form of §3.3: in place of a retrieval for each entry, each new
 * shortcut flags the entries that it makes retrievable. The ADS arrives as clusters, that is,
 * listed by v instead of by u. */
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/sketch/fast/fast.h"

#include <stdlib.h>

/* The triples (δ, v, u) of T that share δ and v. They are a run of v's cluster. */
typedef struct {
    uint64_t distance;
    size_t first;
    grx_vertex v;
    uint32_t count;
} run;

typedef struct {
    run *runs;
    size_t count, capacity;
} triples;

static int compare_runs(const void *left, const void *right) {
    const run *a = left;
    const run *b = right;
    return grx_entry_compare((grx_sketch_entry){a->distance, a->v},
                             (grx_sketch_entry){b->distance, b->v});
}

/* Lines 2 and 3. The entries (u, 0) are left out, since retrieval starts from them. */
static bool sort_triples(triples *t, const grx_lists *clusters, const grx_draft *draft,
                         grx_error *error) {
    for (uint32_t place = 0; place < clusters->count; place++)
        for (size_t i = clusters->offsets[place] + 1; i < clusters->offsets[place + 1]; i++) {
            const uint64_t distance = grx_entry_at(clusters->entries, i).distance;
            if (!t->count || distance != grx_entry_at(clusters->entries, i - 1).distance) {
                if (!GRX_RESERVE(t->runs, t->capacity, t->count + 1, error))
                    return false;
                t->runs[t->count++] = (run){distance, i, draft->by_rank[place], 0};
            }
            t->runs[t->count - 1].count++;
        }
    if (t->count)
        qsort(t->runs, t->count, sizeof *t->runs, compare_runs);
    return true;
}

/* The entries of the ADS: a hash table of (δ, u) for each v, in twice the room of its cluster.
 * A distance of 0 is an empty slot. */
typedef struct {
    const grx_lists *clusters;
    const uint32_t *place;
    grx_entries slots;
    bool *retrievable; /* by slot */
} entry_index;

/* The slot of u in the table of the target at `place`, or the empty one that it would take. */
static inline size_t slot_of(const entry_index *index, uint32_t place, grx_vertex u) {
    const size_t first = 2 * index->clusters->offsets[place];
    const size_t end = 2 * index->clusters->offsets[place + 1];
    const uint32_t hash = u * 2654435761U;
    size_t at = first + (hash * (end - first) >> 32);
    for (;;) {
        const grx_sketch_entry held = grx_entry_at(index->slots, at);
        if (!held.distance || held.vertex == u)
            return at;
        at = at + 1 < end ? at + 1 : first;
    }
}

static bool index_entries(entry_index *index, grx_error *error) {
    const grx_lists *clusters = index->clusters;
    const size_t slots = 2 * grx_lists_total(clusters);
    index->slots.wide = clusters->entries.wide;
    index->slots.data = grx_alloc_zero(slots, grx_entry_size(index->slots.wide), error);
    index->retrievable = grx_alloc_zero(slots, sizeof(bool), error);
    if (!index->slots.data || !index->retrievable)
        return false;
#pragma omp parallel for schedule(dynamic, 8)
    for (uint32_t place = 0; place < clusters->count; place++)
        for (size_t i = clusters->offsets[place] + 1; i < clusters->offsets[place + 1]; i++) {
            const grx_sketch_entry u = grx_entry_at(clusters->entries, i);
            grx_entry_put(index->slots, slot_of(index, place, u.vertex), u);
        }
    return true;
}

/* Lines 5 and 6. Runs of one distance differ in v, so they touch different flags. */
static void decide_run(uint64_t *marks, const entry_index *index, run of) {
    const grx_lists *clusters = index->clusters;
    const uint32_t target = index->place[of.v];
    const uint64_t farthest =
        grx_entry_at(clusters->entries, clusters->offsets[target + 1] - 1).distance;
    for (size_t i = of.first; i < of.first + of.count; i++) {
        const grx_vertex w = grx_entry_at(clusters->entries, i).vertex;
        if (index->retrievable[slot_of(index, target, w)])
            continue;
        grx_mark(marks, i);
        const size_t *around = &clusters->offsets[index->place[w]];
        for (size_t j = around[0] + 1; j < around[1]; j++) {
            const grx_sketch_entry u = grx_entry_at(clusters->entries, j);
            if (u.distance + of.distance > farthest)
                break;
            const size_t at = slot_of(index, target, u.vertex);
            if (grx_entry_at(index->slots, at).distance == u.distance + of.distance)
                index->retrievable[at] = true;
        }
    }
}

bool grx_mark_shortcuts_by_distance(uint64_t *marks, const grx_lists *clusters,
                                    const grx_draft *draft, grx_error *error) {
    triples t = {0};
    entry_index index = {.clusters = clusters, .place = draft->sketch->place};
    const bool ok = sort_triples(&t, clusters, draft, error) && index_entries(&index, error);
    size_t first = 0;
    while (ok && first < t.count) {
        size_t end = first;
        while (end < t.count && t.runs[end].distance == t.runs[first].distance)
            end++;
#pragma omp parallel for schedule(dynamic, 8) if (end - first > 64)
        for (size_t i = first; i < end; i++)
            decide_run(marks, &index, t.runs[i]);
        first = end;
        grx_progress_report("choosing shortcuts", (double)end, (double)t.count);
    }
    free(index.slots.data);
    free(index.retrievable);
    free(t.runs);
    return ok;
}
