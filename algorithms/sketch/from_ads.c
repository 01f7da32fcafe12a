/* Algorithm 2 of Akiba and Yano, Construct-SRS: as printed, and in the faster form of §3.3. */
#include "algorithms/core/memory.h"
#include "algorithms/sketch/parts.h"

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
    const run *a = left, *b = right;
    return a->distance != b->distance ? (a->distance > b->distance) - (a->distance < b->distance)
                                      : (a->v > b->v) - (a->v < b->v);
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

#define ABSENT SIZE_MAX

static size_t find_entry(const grx_lists *ads, grx_vertex u, grx_sketch_entry wanted) {
    size_t low = ads->offsets[u];
    for (size_t count = ads->offsets[u + 1] - low; count > 1; count -= count / 2)
        low +=
            grx_entry_before(wanted, grx_entry_at(ads->entries, low + count / 2)) ? 0 : count / 2;
    return grx_entry_before(grx_entry_at(ads->entries, low), wanted) ||
                   grx_entry_before(wanted, grx_entry_at(ads->entries, low))
               ? ABSENT
               : low;
}

typedef struct {
    const grx_lists *clusters, *ads;
    const uint32_t *place;
    bool *retrievable; /* by entry of the ADS */
} construction;

/* Lines 5 and 6 without Retrieve-ADS: each new shortcut flags the entries that it makes
 * retrievable. Runs of one distance differ in v, so they touch different flags. */
static void decide_run(uint64_t *marks, const construction *c, run of) {
    const grx_lists *clusters = c->clusters;
    const uint64_t farthest =
        grx_entry_at(clusters->entries, clusters->offsets[c->place[of.v] + 1] - 1).distance;
    for (size_t i = of.first; i < of.first + of.count; i++) {
        const grx_vertex w = grx_entry_at(clusters->entries, i).vertex;
        if (c->retrievable[find_entry(c->ads, w, (grx_sketch_entry){of.distance, of.v})])
            continue;
        grx_mark(marks, i);
        const size_t *around = &clusters->offsets[c->place[w]];
        for (size_t j = around[0] + 1; j < around[1]; j++) {
            const grx_sketch_entry u = grx_entry_at(clusters->entries, j);
            if (u.distance + of.distance > farthest)
                break;
            const size_t at =
                find_entry(c->ads, u.vertex, (grx_sketch_entry){u.distance + of.distance, of.v});
            if (at != ABSENT)
                c->retrievable[at] = true;
        }
    }
}

bool grx_mark_shortcuts_by_distance(uint64_t *marks, const grx_lists *clusters,
                                    const grx_draft *draft, grx_error *error) {
    grx_lists ads = {0};
    triples t = {0};
    construction c = {.clusters = clusters, .ads = &ads, .place = draft->sketch->place};
    const bool ok = grx_ads_from_clusters(&ads, clusters, draft, error) &&
                    sort_triples(&t, clusters, draft, error) &&
                    (c.retrievable = grx_alloc_zero(grx_lists_total(&ads), sizeof(bool), error));
    for (size_t first = 0, end = 0; ok && first < t.count; first = end) {
        while (end < t.count && t.runs[end].distance == t.runs[first].distance)
            end++;
#pragma omp parallel for schedule(dynamic, 8) if (end - first > 64)
        for (size_t i = first; i < end; i++)
            decide_run(marks, &c, t.runs[i]);
    }
    free(c.retrievable);
    free(t.runs);
    grx_lists_clear(&ads);
    return ok;
}

/* Line 6 must test the pair: v alone may be there at a greater distance. */
static bool holds_pair(grx_ads ads, grx_sketch_entry pair) {
    for (size_t i = 0; i < ads.count; i++)
        if (ads.entries[i].vertex == pair.vertex && ads.entries[i].distance == pair.distance)
            return true;
    return false;
}

/* Keeps the lists packed and in order of rank, in O(n + |B|). */
static bool add_shortcut(grx_sketch *sketch, grx_vertex u, grx_sketch_entry shortcut,
                         grx_error *error) {
    grx_lists *b = &sketch->lists;
    if (!grx_entries_reserve(&b->entries, grx_lists_total(b) + 1, error))
        return false;
    size_t at = b->offsets[u];
    while (at < b->offsets[u + 1] &&
           sketch->place[grx_entry_at(b->entries, at).vertex] < sketch->place[shortcut.vertex])
        at++;
    for (size_t i = grx_lists_total(b); i > at; i--)
        grx_entry_put(b->entries, i, grx_entry_at(b->entries, i - 1));
    grx_entry_put(b->entries, at, shortcut);
    for (grx_vertex later = u + 1; later <= b->count; later++)
        b->offsets[later]++;
    return true;
}

bool grx_construct_srs_literally(const grx_draft *draft, const grx_lists *clusters,
                                 grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    grx_sketch_reader *reader = NULL;
    triples t = {0};
    bool ok = grx_lists_init(&sketch->lists, clusters->count, 0, true, error) &&
              (reader = grx_sketch_reader_new(sketch, NULL, error)) &&
              sort_triples(&t, clusters, draft, error);
    for (size_t r = 0; ok && r < t.count; r++)
        for (size_t i = 0; ok && i < t.runs[r].count; i++) {
            const grx_vertex u = grx_entry_at(clusters->entries, t.runs[r].first + i).vertex;
            const grx_sketch_entry pair = {t.runs[r].distance, t.runs[r].v};
            grx_ads retrieved;
            ok = grx_sketch_retrieve_literally(&retrieved, reader, u, error) &&
                 (holds_pair(retrieved, pair) || add_shortcut(sketch, u, pair, error));
        }
    grx_sketch_reader_free(reader);
    free(t.runs);
    return ok;
}
