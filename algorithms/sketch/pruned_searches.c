/* The ADS by pruned searches (§2.2; Cohen 1997, 2015). Take the targets v in order of rank, and
 * search backwards from each. All that A(u) holds has a lower rank, so v joins it if fewer than k
 * entries are closer. Where it does not, the search stops: those k are also closer to every vertex
 * behind u. */
#include "algorithms/sketch/plain.h"

#include <stdlib.h>

typedef struct {
    grx_entry_array *ads;
    uint32_t k;
    grx_graph reverse;
    grx_lengths lengths;
    grx_entry_array queue;
    uint32_t *visited_in; /* by vertex: the number of the last search that came to it */
    uint32_t number;
} searches;

static size_t count_closer(const grx_entry_array *a, grx_sketch_entry entry) {
    size_t count = 0;
    while (count < a->count && grx_entry_before(a->items[count], entry))
        count++;
    return count;
}

static bool insert(grx_entry_array *a, size_t at, grx_sketch_entry entry, grx_error *error) {
    if (!grx_array_add(a, entry, error))
        return false;
    memmove(&a->items[at + 1], &a->items[at], (a->count - 1 - at) * sizeof entry);
    a->items[at] = entry;
    return true;
}

static bool search_from(searches *s, grx_vertex v, grx_error *error) {
    s->number++;
    if (!grx_queue_push(&s->queue, (grx_sketch_entry){0, v}, error))
        return false;
    while (s->queue.count) {
        const grx_sketch_entry reached = grx_queue_pop(&s->queue);
        const grx_vertex u = reached.vertex;
        if (s->visited_in[u] == s->number)
            continue;
        s->visited_in[u] = s->number;

        const grx_sketch_entry entry = {reached.distance, v};
        const size_t closer = count_closer(&s->ads[u], entry);
        if (closer >= s->k)
            continue;
        if (!insert(&s->ads[u], closer, entry, error) ||
            !grx_queue_arcs(&s->queue, &s->reverse, &s->lengths, reached, error))
            return false;
    }
    return true;
}

static bool pack(grx_lists *packed, const grx_entry_array *ads, uint32_t n, grx_error *error) {
    size_t total = 0;
    for (grx_vertex u = 0; u < n; u++)
        total += ads[u].count;
    if (!grx_lists_init(packed, n, total, true, error))
        return false;
    for (grx_vertex u = 0; u < n; u++) {
        for (size_t i = 0; i < ads[u].count; i++)
            grx_entry_put(packed->entries, packed->offsets[u] + i, ads[u].items[i]);
        packed->offsets[u + 1] = packed->offsets[u] + ads[u].count;
    }
    return true;
}

bool grx_ads_by_pruned_searches(grx_lists *ads, const grx_draft *draft, grx_error *error) {
    const uint32_t n = draft->graph->vertex_count;
    searches s = {.k = draft->sketch->info.k};
    s.ads = grx_alloc_zero(n, sizeof *s.ads, error);
    s.visited_in = grx_alloc_zero(n, sizeof *s.visited_in, error);
    bool ok = s.ads && s.visited_in && grx_graph_init_reverse(&s.reverse, draft->graph, error) &&
              grx_lengths_init(&s.lengths, &s.reverse, draft->sketch->unit, error);

    for (uint32_t place = 0; ok && place < n; place++)
        ok = search_from(&s, draft->by_rank[place], error);
    ok = ok && pack(ads, s.ads, n, error);

    for (grx_vertex u = 0; s.ads && u < n; u++)
        free(s.ads[u].items);
    free(s.ads);
    grx_lengths_clear(&s.lengths);
    grx_graph_clear(&s.reverse);
    free(s.queue.items);
    free(s.visited_in);
    return ok;
}
