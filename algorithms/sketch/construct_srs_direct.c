/* Algorithm 3 of Akiba and Yano, Construct-SRS-Direct, for graphs without weights. Round i finds
 * the ADS entries at distance i among the neighbours' at distance i - 1, and keeps those that the
 * shortcuts so far do not retrieve. No ADS is ever stored. */
#include "algorithms/sketch/plain.h"

#include <stdlib.h>

typedef struct {
    const grx_graph *graph;
    grx_sketch *b;
    grx_sketch_reader *reader;
    grx_entry_array t; /* a queue, which does line 10's sorting */
    uint32_t *lowest;  /* lowest[0] is π */
    uint64_t i;
    bool f;
} rounds;

static bool gather_candidates(rounds *r, grx_vertex u, grx_error *error) {
    for (uint32_t j = 0; j < grx_degree(r->graph, u); j++) { /* line 6 */
        const grx_vertex v = grx_neighbours(r->graph, u)[j];
        grx_ads a;
        if (!grx_retrieve_ads(&a, r->reader, v, error)) /* line 7 */
            return false;
        for (size_t at = 0; at < a.count; at++) { /* lines 8 and 9 */
            const grx_sketch_entry w = {a.entries[at].distance + 1, a.entries[at].vertex};
            if (w.distance == r->i && !grx_queue_push(&r->t, w, error))
                return false;
        }
    }
    return true;
}

static bool judge_candidates(rounds *r, grx_vertex u, grx_error *error) {
    const uint32_t *place = r->b->place;
    const uint32_t k = grx_working_k(r->b);
    grx_ads a;
    if (!grx_retrieve_ads(&a, r->reader, u, error)) /* line 11 */
        return false;

    /* π covers the entries nearer than i, and those accepted below. */
    grx_lowest_reset(r->lowest, k);
    for (size_t at = 0; at < a.count && a.entries[at].distance < r->i; at++)
        grx_lowest_add(r->lowest, k, place[a.entries[at].vertex]);

    grx_vertex previous = GRX_NO_VERTEX;
    while (r->t.count) { /* line 12 */
        const grx_sketch_entry w = grx_queue_pop(&r->t);
        const uint64_t retrieved_at = grx_distance_in(a, w.vertex);
        /* The paper overlooks a w that comes twice, or is nearer than i. */
        if (w.vertex == previous || retrieved_at < r->i)
            continue;
        previous = w.vertex;
        if (place[w.vertex] >= r->lowest[0]) /* line 13 */
            continue;
        grx_lowest_add(r->lowest, k, place[w.vertex]);
        /* Line 14 must test the pair (w, i). */
        if (retrieved_at != r->i && !grx_add_shortcut(r->b, u, w, error))
            return false;
        r->f = true; /* line 15 */
    }
    return true;
}

bool grx_construct_srs_direct(const grx_draft *draft, grx_error *error) {
    const uint32_t n = draft->graph->vertex_count;
    rounds r = {.graph = draft->graph, .b = draft->sketch, .f = true};
    if (!grx_lists_init(&r.b->lists, n, 0, true, error)) /* line 1 */
        return false;
    r.reader = grx_sketch_reader_new(r.b, NULL, error);
    r.lowest = grx_alloc(grx_working_k(r.b), sizeof *r.lowest, error);

    bool ok = r.reader && r.lowest;
    for (r.i = 1; ok && r.f; r.i++) {            /* lines 2 and 16 */
        r.f = false;                             /* line 3 */
        for (grx_vertex u = 0; ok && u < n; u++) /* line 4 */
            ok = gather_candidates(&r, u, error) && judge_candidates(&r, u, error);
    }
    grx_sketch_reader_free(r.reader);
    free(r.lowest);
    free(r.t.items);
    return ok;
}
