/* Algorithm 3 with the cache of §3.4: the ADS entries that a round finds are kept for the next.
 * A round reads the shortcuts of earlier rounds alone, so its vertices go in any order. */
#include "algorithms/core/failure.h"
#include "algorithms/core/progress.h"
#include "algorithms/sketch/fast/fast.h"
#include "algorithms/sketch/heaps.h"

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
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static void sort(numbers *list) {
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, compare_numbers);
}

static finding *finding_in(const rounds *r, uint32_t round, grx_vertex u) {
    return &r->findings[round % 2][u];
}

static uint32_t found_in(const rounds *r, uint32_t round, const finding *of, size_t i) {
    return r->workers[of->worker].found[round % 2].items[of->start + i];
}

static bool has_news(const rounds *r, grx_vertex u) {
    const grx_graph *graph = r->draft->graph;
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
        if (finding_in(r, r->i - 1, graph->neighbours[arc])->entries)
            return true;
    return false;
}

/* π covers the entries nearer than i, and later those accepted in this round. */
static void note_retrieved(worker *own, const rounds *r, grx_ads a) {
    const grx_sketch *sketch = r->draft->sketch;
    const uint32_t k = grx_working_k(sketch);
    grx_lowest_reset(own->lowest, k);
    for (size_t j = 0; j < a.count; j++) {
        const grx_sketch_entry w = a.entries[j];
        own->state[w.vertex] = w.distance < r->i ? NEARER : RETRIEVED;
        if (w.distance < r->i)
            grx_lowest_add(own->lowest, k, sketch->place[w.vertex]);
    }
}

/* Lines 5 to 10, without repeats. A w that is nearer than i, or that line 13 is sure to turn
 * down, is left out at once. */
static bool gather_candidates(worker *own, const rounds *r, grx_vertex u, grx_error *error) {
    const grx_graph *graph = r->draft->graph;
    const uint32_t *place = r->draft->sketch->place;
    own->t.count = 0;
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
        const finding *last = finding_in(r, r->i - 1, graph->neighbours[arc]);
        for (uint32_t j = 0; j < last->entries; j++) {
            const grx_vertex w = found_in(r, r->i - 1, last, j);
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

/* Lines 12 to 15. */
static bool judge_candidates(finding *result, worker *own, const rounds *r, grx_error *error) {
    const uint32_t *place = r->draft->sketch->place;
    const uint32_t k = grx_working_k(r->draft->sketch);
    numbers *found = &own->found[r->i % 2];
    own->fresh.count = 0;
    for (size_t j = 0; j < own->t.count; j++) {
        const grx_vertex w = own->t.items[j];
        const bool retrieved = own->state[w] & RETRIEVED;
        own->state[w] = 0;
        if (place[w] >= own->lowest[0])
            continue;
        grx_lowest_add(own->lowest, k, place[w]);
        result->entries++;
        if (!append(found, w, error))
            return false;
        if (!retrieved && !append(&own->fresh, place[w], error))
            return false;
    }
    sort(&own->fresh);
    for (size_t j = 0; j < own->fresh.count; j++)
        if (!append(found, own->fresh.items[j], error))
            return false;
    result->shortcuts = (uint32_t)own->fresh.count;
    return true;
}

static bool advance(worker *own, const rounds *r, grx_vertex u, grx_error *error) {
    finding *result = finding_in(r, r->i, u);
    *result =
        (finding){.start = own->found[r->i % 2].count, .worker = (uint32_t)(own - r->workers)};
    if (!has_news(r, u))
        return true;
    grx_ads a;
    if (!grx_retrieve_within(&a, own->reader, u, r->i, error)) /* line 11 */
        return false;
    note_retrieved(own, r, a);
    const bool ok = gather_candidates(own, r, u, error) && judge_candidates(result, own, r, error);
    for (size_t j = 0; j < a.count; j++)
        own->state[a.entries[j].vertex] = 0;
    return ok;
}

/* Writes u's old and new shortcuts, by rank. */
static void merge_shortcuts(grx_lists *merged, const rounds *r, grx_vertex u) {
    const grx_sketch *sketch = r->draft->sketch;
    const finding *fresh = finding_in(r, r->i, u);
    size_t from = sketch->lists.offsets[u];
    size_t to = merged->offsets[u];
    for (uint32_t j = 0;; j++) {
        const bool more = j < fresh->shortcuts;
        const uint32_t next = more ? found_in(r, r->i, fresh, fresh->entries + j) : GRX_UNBOUNDED;
        for (; from < sketch->lists.offsets[u + 1]; from++) {
            const grx_sketch_entry old = grx_entry_at(sketch->lists.entries, from);
            if (sketch->place[old.vertex] >= next)
                break;
            grx_entry_put(merged->entries, to++, old);
        }
        if (!more)
            break;
        grx_entry_put(merged->entries, to++, (grx_sketch_entry){r->i, r->draft->by_rank[next]});
    }
    merged->offsets[u + 1] = to;
}

static bool add_shortcuts(const rounds *r, size_t added, grx_error *error) {
    grx_lists *b = &r->draft->sketch->lists;
    const bool wide = grx_needs_wide(b->count, r->i);
    grx_lists merged;
    if (!grx_lists_init(&merged, b->count, grx_lists_total(b) + added, wide, error)) {
        grx_lists_clear(&merged);
        return false;
    }
    for (grx_vertex u = 0; u < b->count; u++)
        merge_shortcuts(&merged, r, u);
    grx_lists_clear(b);
    *b = merged;
    return true;
}

/* Lines 3 to 15. *found_any is the paper's f. */
static bool run_round(bool *found_any, const rounds *r, grx_error *error) {
    enum { CHUNK = 128 };
    static const char task[] = "a round of Algorithm 3";
    const uint32_t n = r->draft->graph->vertex_count;
    size_t entries = 0;
    size_t shortcuts = 0;
    bool ok = true;
#pragma omp parallel reduction(&& : ok) reduction(+ : entries, shortcuts)
    {
        grx_error own_error;
        worker *own = &r->workers[omp_get_thread_num()];
        own->found[r->i % 2].count = 0;
#pragma omp for schedule(dynamic, CHUNK) nowait
        for (grx_vertex u = 0; u < n; u++) {
            if (u % CHUNK == 0)
                grx_progress_report(task, u, n);
            ok = ok && advance(own, r, u, &own_error);
            entries += finding_in(r, r->i, u)->entries;
            shortcuts += finding_in(r, r->i, u)->shortcuts;
        }
        if (!ok)
            grx_share_failure(error, &own_error);
    }
    *found_any = entries > 0;
    if (!*found_any)
        grx_progress_report(task, n, n);
    return ok && (!shortcuts || add_shortcuts(r, shortcuts, error));
}

static bool worker_init(worker *own, const grx_sketch *sketch, grx_error *error) {
    own->reader = grx_sketch_reader_new(sketch, NULL, error);
    own->lowest = grx_alloc(grx_working_k(sketch), sizeof *own->lowest, error);
    own->state = grx_alloc_zero(sketch->info.vertex_count, sizeof *own->state, error);
    return own->reader && own->lowest && own->state;
}

static void worker_clear(worker *own) {
    grx_sketch_reader_free(own->reader);
    free(own->lowest);
    free(own->state);
    free(own->t.items);
    free(own->fresh.items);
    free(own->found[0].items);
    free(own->found[1].items);
}

static bool run_rounds(rounds *r, grx_error *error) {
    for (grx_vertex u = 0; u < r->draft->graph->vertex_count; u++) { /* round 0 finds (u, 0) */
        r->findings[0][u] = (finding){.start = u, .entries = 1};
        if (!append(&r->workers[0].found[0], u, error))
            return false;
    }
    bool found_any = true;
    for (r->i = 1; found_any; r->i++)
        if (!run_round(&found_any, r, error))
            return false;
    return true;
}

bool grx_construct_srs_direct_cached(const grx_draft *draft, grx_error *error) {
    grx_sketch *sketch = draft->sketch;
    const uint32_t n = sketch->info.vertex_count;
    const uint32_t threads = (uint32_t)omp_get_max_threads();
    if (!grx_lists_init(&sketch->lists, n, 0, grx_needs_wide(n, 0), error))
        return false;
    rounds r = {.draft = draft,
                .workers = grx_alloc_zero(threads, sizeof(worker), error),
                .findings = {grx_alloc_zero(n, sizeof(finding), error),
                             grx_alloc_zero(n, sizeof(finding), error)}};
    bool ok = r.workers && r.findings[0] && r.findings[1];
    for (uint32_t t = 0; ok && t < threads; t++)
        ok = worker_init(&r.workers[t], sketch, error);
    ok = ok && run_rounds(&r, error);
    for (uint32_t t = 0; r.workers && t < threads; t++)
        worker_clear(&r.workers[t]);
    free(r.workers);
    free(r.findings[0]);
    free(r.findings[1]);
    return ok;
}
