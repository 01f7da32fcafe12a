/* Algorithm 2 of Akiba and Yano, Construct-SRS: go through the entries of the ADS, nearest first,
 * and keep those that the shortcuts so far do not retrieve. */
#include "algorithms/core/progress.h"
#include "algorithms/sketch/plain.h"

#include <stdlib.h>

/* The paper's (δ, v, u). */
typedef struct {
    grx_sketch_entry entry;
    grx_vertex u;
} triple;

static int compare_triples(const void *left, const void *right) {
    const triple *a = left;
    const triple *b = right;
    const int by_entry = grx_entry_compare(a->entry, b->entry);
    return by_entry ? by_entry : (a->u > b->u) - (a->u < b->u);
}

static triple *sorted_triples(const grx_lists *ads, grx_error *error) {
    triple *t = grx_alloc(grx_lists_total(ads), sizeof *t, error);
    if (!t)
        return NULL;
    for (grx_vertex u = 0; u < ads->count; u++) /* line 2 */
        for (size_t i = ads->offsets[u]; i < ads->offsets[u + 1]; i++)
            t[i] = (triple){grx_entry_at(ads->entries, i), u};
    qsort(t, grx_lists_total(ads), sizeof *t, compare_triples); /* line 3 */
    return t;
}

static bool keep_if_needed(grx_sketch *b, grx_sketch_reader *reader, triple t, grx_error *error) {
    grx_ads a;
    if (!grx_retrieve_ads(&a, reader, t.u, error)) /* line 5 */
        return false;
    /* Line 6 tests the pair: v alone may be there at a greater distance. */
    if (grx_distance_in(a, t.entry.vertex) == t.entry.distance)
        return true;
    return grx_add_shortcut(b, t.u, t.entry, error);
}

bool grx_construct_srs(const grx_draft *draft, const grx_lists *ads, grx_error *error) {
    grx_sketch *b = draft->sketch;
    if (!grx_lists_init(&b->lists, ads->count, 0, true, error)) /* line 1 */
        return false;
    grx_sketch_reader *reader = grx_sketch_reader_new(b, NULL, error);
    triple *t = sorted_triples(ads, error);
    const size_t count = grx_lists_total(ads);

    bool ok = reader && t;
    for (size_t i = 0; ok && i < count; i++) { /* line 4 */
        ok = keep_if_needed(b, reader, t[i], error);
        grx_progress_report("choosing shortcuts", (double)(i + 1), (double)count);
    }
    grx_sketch_reader_free(reader);
    free(t);
    return ok;
}
