/* Algorithm 3 of Akiba and Yano, Construct-SRS-Direct, with the cache of §3.4: round i finds the
 * ADS entries at distance i from the neighbours' at distance i - 1, the only ones kept. A round
 * reads the shortcuts of earlier rounds alone, so its vertices can go in any order. */
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"

#include <omp.h>
#include <stdlib.h>

typedef struct {
    uint32_t *items;
    size_t count, capacity;
} numbers;

/* What a round found for one vertex: its ADS entries, then the places of its new shortcuts. */
typedef struct {
    size_t start;
    uint32_t worker, entries, shortcuts;
} finding;

enum { IN_T = 1, RETRIEVED = 2, NEARER = 4 };

typedef struct {
    grx_sketch_reader *reader;
    uint32_t *lowest;
    uint8_t *state;   /* by vertex */
    numbers t, fresh; /* the paper's T, and the shortcuts among it */
    numbers found[2]; /* of this round and the last, by parity */
    char padding[64]; /* keeps threads off each other's cache lines */
} worker;

typedef struct {
    const grx_draft *draft;
    worker *workers;
    finding *findings[2];
    uint32_t i;
} rounds;

static bool append(numbers *to, uint32_t number, grx_error *error) {
    if (!GRX_RESERVE(to->items, to->capacity, to->count + 1, error))
        return false;
    to->items[to->count++] = number;
    return true;
}

static int compare_numbers(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static void sort(numbers *list) {
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, compare_numbers);
}

static const uint32_t *found_in(const rounds *r, uint32_t round, grx_vertex u) {
    const finding *of = &r->findings[round % 2][u];
    return r->workers[of->worker].found[round % 2].items + of->start;
}

/* Lines 5 to 10, without repeats. A w that is nearer than i, which the paper overlooks, or that
 * line 13 is sure to turn down, is left out at once. */
static bool gather_candidates(worker *own, const rounds *r, grx_vertex u, grx_error *error) {
    const grx_graph *graph = r->draft->graph;
    const uint32_t *place = r->draft->sketch->place;
    own->t.count = 0;
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
        const grx_vertex v = graph->neighbours[arc];
        for (uint32_t j = 0; j < r->findings[(r->i - 1) % 2][v].entries; j++) {
            const grx_vertex w = found_in(r, r->i - 1, v)[j];
            if (place[w] >= own->lowest[0] || own->state[w] & (IN_T | NEARER))
                continue;
            own->state[w] |= IN_T;
            if (!append(&own->t, w, error))
                return false;
        }
    }
    sort(&own->t);
    return true;
}

static bool has_news(const rounds *r, grx_vertex u) {
    const grx_graph *graph = r->draft->graph;
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
        if (r->findings[(r->i - 1) % 2][graph->neighbours[arc]].entries)
            return true;
    return false;
}

static bool advance(worker *own, const rounds *r, grx_vertex u, grx_error *error) {
    const uint32_t *place = r->draft->sketch->place, k = grx_working_k(r->draft->sketch);
    numbers *found = &own->found[r->i % 2];
    finding *result = &r->findings[r->i % 2][u];
    *result = (finding){.start = found->count, .worker = (uint32_t)(own - r->workers)};
    if (!has_news(r, u))
        return true;
    grx_ads a; /* line 11 */
    if (!grx_retrieve_within(&a, own->reader, u, r->i, error))
        return false;
    /* π covers the entries nearer than i, and those accepted earlier in this round. */
    grx_lowest_reset(own->lowest, k);
    for (size_t j = 0; j < a.count; j++) {
        own->state[a.entries[j].vertex] = a.entries[j].distance < r->i ? NEARER : RETRIEVED;
        if (a.entries[j].distance < r->i)
            grx_lowest_add(own->lowest, k, place[a.entries[j].vertex]);
    }
    bool ok = gather_candidates(own, r, u, error);
    own->fresh.count = 0;
    for (size_t j = 0; ok && j < own->t.count; j++) {
        const grx_vertex w = own->t.items[j];
        if (place[w] < own->lowest[0]) { /* line 13 */
            grx_lowest_add(own->lowest, k, place[w]);
            result->entries++;
            ok = append(found, w, error) &&
                 (own->state[w] & RETRIEVED || append(&own->fresh, place[w], error)); /* line 14 */
        }
        own->state[w] = 0;
    }
    for (size_t j = 0; j < a.count; j++)
        own->state[a.entries[j].vertex] = 0;
    sort(&own->fresh);
    for (; ok && result->shortcuts < own->fresh.count; result->shortcuts++)
        ok = append(found, own->fresh.items[result->shortcuts], error);
    return ok;
}

/* Merges the round's shortcuts into B, by rank. */
static bool add_shortcuts(const rounds *r, size_t added, grx_error *error) {
    grx_sketch *sketch = r->draft->sketch;
    const grx_lists *old = &sketch->lists;
    grx_lists merged;
    if (!grx_lists_init(&merged, old->count, grx_lists_total(old) + added,
                        grx_needs_wide(old->count, r->i), error)) {
        grx_lists_clear(&merged);
        return false;
    }
    size_t to = 0;
    for (grx_vertex u = 0; u < old->count; u++) {
        const finding *of = &r->findings[r->i % 2][u];
        size_t from = old->offsets[u];
        for (uint32_t j = 0; j <= of->shortcuts; j++) {
            const uint32_t next =
                j < of->shortcuts ? found_in(r, r->i, u)[of->entries + j] : GRX_UNBOUNDED;
            while (from < old->offsets[u + 1] &&
                   sketch->place[grx_entry_at(old->entries, from).vertex] < next)
                grx_entry_put(merged.entries, to++, grx_entry_at(old->entries, from++));
            if (j < of->shortcuts)
                grx_entry_put(merged.entries, to++,
                              (grx_sketch_entry){r->i, r->draft->by_rank[next]});
        }
        merged.offsets[u + 1] = to;
    }
    grx_lists_clear(&sketch->lists);
    sketch->lists = merged;
    return true;
}

/* Lines 3 to 15. *found_any is the paper's f. */
static bool run_round(bool *found_any, const rounds *r, grx_error *error) {
    size_t entries = 0, shortcuts = 0;
    bool ok = true;
#pragma omp parallel reduction(&& : ok) reduction(+ : entries, shortcuts)
    {
        grx_error own_error;
        worker *own = &r->workers[omp_get_thread_num()];
        own->found[r->i % 2].count = 0;
#pragma omp for schedule(dynamic, 128) nowait
        for (grx_vertex u = 0; u < r->draft->graph->vertex_count; u++) {
            ok = ok && advance(own, r, u, &own_error);
            entries += r->findings[r->i % 2][u].entries;
            shortcuts += r->findings[r->i % 2][u].shortcuts;
        }
        ok = ok || grx_share_failure(error, &own_error);
    }
    *found_any = entries > 0;
    return ok && (!shortcuts || add_shortcuts(r, shortcuts, error));
}

bool grx_construct_srs_directly(const grx_draft *draft, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    const uint32_t n = sketch->info.vertex_count, threads = (uint32_t)omp_get_max_threads();
    rounds r = {.draft = draft};
    bool ok = grx_lists_init(&sketch->lists, n, 0, grx_needs_wide(n, 0), error) &&
              (r.workers = grx_alloc_zero(threads, sizeof *r.workers, error)) &&
              (r.findings[0] = grx_alloc_zero(n, sizeof(finding), error)) &&
              (r.findings[1] = grx_alloc_zero(n, sizeof(finding), error));
    for (uint32_t t = 0; ok && t < threads; t++)
        ok = (r.workers[t].reader = grx_sketch_reader_new(sketch, NULL, error)) &&
             (r.workers[t].lowest = grx_alloc(grx_working_k(sketch), sizeof(uint32_t), error)) &&
             (r.workers[t].state = grx_alloc_zero(n, sizeof(uint8_t), error));
    for (grx_vertex u = 0; ok && u < n; u++) { /* round 0 finds (u, 0) */
        r.findings[0][u] = (finding){.start = u, .entries = 1};
        ok = append(&r.workers[0].found[0], u, error);
    }
    for (bool found_any = true; ok && found_any;) {
        r.i++;
        ok = run_round(&found_any, &r, error);
    }
    for (uint32_t t = 0; r.workers && t < threads; t++) {
        worker *own = &r.workers[t];
        grx_sketch_reader_free(own->reader);
        free(own->lowest);
        free(own->state);
        free(own->t.items);
        free(own->fresh.items);
        free(own->found[0].items);
        free(own->found[1].items);
    }
    free(r.workers);
    free(r.findings[0]);
    free(r.findings[1]);
    return ok;
}
