/* Algorithms 2 and 3 add shortcuts in order of distance. So what they have at any moment is the
 * finished SRS up to a limit, and their retrievals can be replayed on that. */
#include "algorithms/sketch/work.h"

#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"

#include <stdlib.h>

typedef struct {
    const grx_graph *graph;
    const grx_sketch *ads, *srs;
    grx_entry_array queue;
    uint32_t *lowest;
    uint64_t *accepted_in; /* by vertex: the last retrieval that took it */
    uint64_t retrievals;
    size_t longest_queue;
    uint64_t *steps, *found; /* by vertex, in one round of Algorithm 3 */
    grx_error *error;
} replay;

static uint64_t levels(uint64_t size) {
    return size ? 64 - (uint64_t)__builtin_clzll(size) : 1;
}

static size_t list_length(const grx_sketch *sketch, grx_vertex u) {
    return grx_list_length(&sketch->lists, u);
}

static grx_sketch_entry list_entry(const grx_sketch *sketch, grx_vertex u, size_t i) {
    return grx_entry_at(sketch->lists.entries, sketch->lists.offsets[u] + i);
}

static bool push(uint64_t *steps, replay *r, grx_sketch_entry entry) {
    *steps += 2 * levels(r->queue.count + 1); /* with its pop */
    if (r->queue.count >= r->longest_queue)
        r->longest_queue = r->queue.count + 1;
    return grx_queue_push(&r->queue, entry, r->error);
}

/* Algorithm 1, on the shortcuts that precede `limit`. */
static bool retrieve(uint64_t *steps, replay *r, grx_vertex u, grx_sketch_entry limit) {
    const uint32_t k = grx_working_k(r->srs);
    grx_lowest_reset(r->lowest, k);
    r->retrievals++;
    bool ok = push(steps, r, (grx_sketch_entry){0, u});
    while (ok && r->queue.count) {
        const grx_sketch_entry v = grx_queue_pop(&r->queue);
        const uint32_t rank = r->srs->place[v.vertex];
        if (r->accepted_in[v.vertex] == r->retrievals || rank >= r->lowest[0])
            continue;
        r->accepted_in[v.vertex] = r->retrievals;
        grx_lowest_add(r->lowest, k, rank);
        for (size_t i = 0; ok && i < list_length(r->srs, v.vertex); i++) {
            const grx_sketch_entry w = list_entry(r->srs, v.vertex, i);
            if (grx_entry_before(w, limit))
                ok = push(steps, r, (grx_sketch_entry){v.distance + w.distance, w.vertex});
        }
    }
    return ok;
}

/* Algorithm 2 sorts the entries and retrieves for each. Its faster form instead offers each new
 * shortcut of w to every sketch that holds w. */
static bool count_from_ads(grx_sketch_work *work, replay *r) {
    const uint64_t entries = r->ads->info.entries;
    work->from_ads = entries * levels(entries);
    work->from_ads_faster = work->from_ads;
    for (grx_vertex u = 0; u < r->graph->vertex_count; u++)
        for (size_t i = 1; i < list_length(r->ads, u); i++) {
            const grx_sketch_entry v = list_entry(r->ads, u, i);
            work->from_ads_faster += list_length(r->srs, v.vertex);
            if (v.distance >= work->rounds)
                work->rounds = (uint32_t)v.distance + 1;
            if (!retrieve(&work->from_ads, r, u, v))
                return false;
        }
    return true;
}

/* Round i of Algorithm 3 retrieves u and each neighbour; with the cache, u alone. */
static bool count_round(grx_sketch_work *work, replay *r, uint64_t i) {
    const grx_graph *graph = r->graph;
    uint64_t cached = 0;
    uint64_t longest_t = 0;
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        r->steps[u] = 0;
        r->found[u] = 0;
        for (size_t j = 0; j < list_length(r->ads, u); j++)
            r->found[u] += list_entry(r->ads, u, j).distance == i - 1;
        cached += r->found[u];
        if (!retrieve(&r->steps[u], r, u, (grx_sketch_entry){i, 0}))
            return false;
    }
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        uint64_t t = 0;
        for (uint32_t j = 0; j < grx_degree(graph, u); j++) {
            const grx_vertex v = grx_neighbours(graph, u)[j];
            t += r->found[v];
            work->direct += r->steps[v];
        }
        work->direct += r->steps[u] + t * levels(t);
        work->direct_cached += r->steps[u] + t * levels(t);
        longest_t = t > longest_t ? t : longest_t;
    }
    const uint64_t words = graph->vertex_count + graph->offsets[graph->vertex_count] +
                           r->srs->info.entries + r->longest_queue + longest_t;
    if (words > work->direct_words)
        work->direct_words = words;
    if (words + cached > work->direct_cached_words)
        work->direct_cached_words = words + cached;
    return true;
}

bool grx_sketch_count_work(grx_sketch_work *work, const grx_graph *graph, const grx_sketch *ads,
                           const grx_sketch *srs, grx_error *error) {
    if (graph->weights)
        return grx_fail(error, GRX_INVALID, "Algorithm 3 is for graphs without weights");
    const uint32_t n = graph->vertex_count;
    *work = (grx_sketch_work){.rounds = 1};
    replay r = {graph, ads, srs, .error = error};
    r.lowest = grx_alloc(grx_working_k(srs), sizeof *r.lowest, error);
    r.accepted_in = grx_alloc_zero(n, sizeof *r.accepted_in, error);
    r.steps = grx_alloc(n, sizeof *r.steps, error);
    r.found = grx_alloc(n, sizeof *r.found, error);
    bool ok = r.lowest && r.accepted_in && r.steps && r.found;
    for (grx_vertex u = 0; ok && u < n; u++)
        ok = retrieve(&work->retrieval, &r, u, (grx_sketch_entry){UINT64_MAX, 0});
    ok = ok && count_from_ads(work, &r);
    for (uint64_t i = 1; ok && i <= work->rounds; i++)
        ok = count_round(work, &r, i);
    free(r.queue.items);
    free(r.lowest);
    free(r.accepted_in);
    free(r.steps);
    free(r.found);
    return ok;
}
