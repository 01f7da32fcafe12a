/* The pruned searches on threads, which search from a batch of targets at once, against the
 * sketches as they were before the batch. That finds a few entries too many, which are then turned
 * down in order of rank. So the result does not depend on the batches. */
#include "algorithms/core/progress.h"
#include "algorithms/sketch/fast/batch.h"
#include "algorithms/sketch/fast/fast.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

/* A batch is this fraction of the targets before it, and wastes half that share of its work. */
enum { BATCH_DIVISOR = 8, LEAST_PER_THREAD = 2, CACHE_LINE = 64 };

static bool searchers_init(grx_batch *batch, grx_error *error) {
    const size_t n = batch->reverse->vertex_count;
    batch->searchers = aligned_alloc(_Alignof(grx_searcher), batch->threads * sizeof(grx_searcher));
    if (!batch->searchers)
        return grx_fail(error, GRX_NO_MEMORY, "out of memory: %u threads", batch->threads);
    bool ok = true;
    for (size_t i = 0; i < batch->threads; i++) {
        grx_searcher own = {.found.wide = batch->wide};
        if (batch->wide)
            own.distance = grx_alloc_zero(n, sizeof *own.distance, error);
        else
            own.gate = grx_alloc(n, sizeof *own.gate, error);
        ok = ok && (own.distance || own.gate);
        batch->searchers[i] = own;
    }
    return ok;
}

static bool wide_sketches_init(grx_batch *batch, grx_error *error) {
    const size_t count = batch->reverse->vertex_count * batch->k;
    batch->closest_wide = grx_alloc(count, sizeof *batch->closest_wide, error);
    if (!batch->closest_wide)
        return false;
    memset(batch->closest_wide, 0xff, count * sizeof *batch->closest_wide);
    return true;
}

static bool narrow_sketches_init(grx_batch *batch, grx_error *error) {
    const size_t n = batch->reverse->vertex_count;
    batch->closest_block = grx_alloc(n * batch->k + CACHE_LINE, sizeof *batch->closest, error);
    batch->kth = grx_alloc(n, sizeof *batch->kth, error);
    if (!batch->closest_block || !batch->kth)
        return false;
    const size_t padding = -(uintptr_t)batch->closest_block % CACHE_LINE;
    batch->closest = (uint32_t *)((char *)batch->closest_block + padding);
    grx_lowest_reset(batch->closest, n * batch->k);
    grx_lowest_reset(batch->kth, n);
    return true;
}

static uint32_t size_after(uint32_t done, uint32_t threads) {
    const uint32_t each = threads > 1 ? done / BATCH_DIVISOR / threads : done / BATCH_DIVISOR;
    return (each + LEAST_PER_THREAD) * threads;
}

static bool batch_init(grx_batch *batch, grx_error *error) {
    const uint32_t largest = size_after(batch->reverse->vertex_count, batch->threads);
    batch->candidates = grx_alloc(largest, sizeof *batch->candidates, error);
    if (!batch->candidates || !searchers_init(batch, error) ||
        !grx_lengths_init(&batch->lengths, batch->reverse, batch->draft->sketch->unit, error))
        return false;
    return batch->wide ? wide_sketches_init(batch, error) : narrow_sketches_init(batch, error);
}

static void batch_clear(grx_batch *batch) {
    for (size_t i = 0; batch->searchers && i < batch->threads; i++) {
        free(batch->searchers[i].found.data);
        free(batch->searchers[i].gate);
        free(batch->searchers[i].distance);
        free(batch->searchers[i].queue.items);
    }
    grx_lengths_clear(&batch->lengths);
    free(batch->searchers);
    free(batch->closest_block);
    free(batch->kth);
    free(batch->closest_wide);
    free(batch->candidates);
    free(batch->rejected);
}

/* Of one sketch once so many targets are done, if its vertex reaches them all. */
static double expected_entries(uint32_t targets, size_t k) {
    return targets < k ? targets : (double)k * (1 + log(targets / (double)k));
}

/* Room for the usual case, so that the array is not copied as it grows. Untouched, it is free. */
static size_t likely_entries(const grx_batch *batch) {
    const uint32_t n = batch->reverse->vertex_count;
    const double ample = 1.15 * n * expected_entries(n, batch->k);
    const size_t affordable = grx_memory_available() / 4 / grx_entry_size(batch->wide);
    return (size_t)fmin(ample, (double)affordable);
}

/* Stops with *too_far if narrow entries turn out not to do. */
static bool search_all(grx_lists *clusters, bool *too_far, grx_batch batch, grx_error *error) {
    const uint32_t n = batch.reverse->vertex_count;
    bool ok = batch_init(&batch, error) &&
              grx_lists_init(clusters, n, likely_entries(&batch), batch.wide, error);
    *too_far = false;
    while (ok && !*too_far && batch.first < n) {
        batch.size = size_after(batch.first, batch.threads);
        if (batch.size > n - batch.first)
            batch.size = n - batch.first;
        ok = grx_batch_search(&batch, error) && grx_batch_admit(clusters, &batch, error);
        for (size_t i = 0; i < batch.threads; i++)
            *too_far |= batch.searchers[i].too_far;
        batch.first += batch.size;
        grx_progress_report("sketching", expected_entries(batch.first, batch.k),
                            expected_entries(n, batch.k));
    }
    batch_clear(&batch);
    return ok;
}

bool grx_find_clusters(grx_lists *clusters, const grx_draft *draft, grx_error *error) {
    const grx_graph *graph = draft->graph;
    grx_graph reverse = {0};
    if (graph->directed && !grx_graph_init_reverse(&reverse, graph, error))
        return false;
    free(reverse.edges); /* the searches use only its adjacency arrays */
    reverse.edges = NULL;
    grx_batch batch = {.draft = draft,
                       .reverse = graph->directed ? &reverse : graph,
                       .k = grx_working_k(draft->sketch),
                       .wide = graph->weights || grx_needs_wide(graph->vertex_count, 0),
                       .threads = (uint32_t)omp_get_max_threads()};
    bool too_far;
    bool ok = search_all(clusters, &too_far, batch, error);
    if (ok && too_far) {
        grx_lists_clear(clusters);
        batch.wide = true;
        ok = search_all(clusters, &too_far, batch, error);
    }
    grx_graph_clear(&reverse);
    return ok;
}
