/* The search of orders/beam.c, tuned. Prefixes are bit sets, a frontier's size follows from its
 * parent's, and extensions that cannot be among the best are dropped as they are made.
 *
 * Extensions are made, and stay, in the lexicographic order of their vertices, and ties go to the
 * first. So nothing need be sorted, and threads can share out the prefixes without effect. */
#include "algorithms/core/key_set.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/zdd/orders/orders.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t parent;
    grx_vertex vertex;
} move;

typedef struct {
    double cost;
    uint64_t fingerprint; /* of its vertex set */
    move last;
    uint32_t frontier_size;
} prefix;

/* The best prefixes on offer, among others that the next cull will drop. */
typedef struct {
    prefix *items;
    size_t count, room;
    double cutoff; /* nothing that costs this much can get in any more */
    double *costs;
    grx_key_set seen;
    uint32_t *cheapest; /* by vertex set */
} shortlist;

typedef struct {
    _Alignas(128) shortlist offers; /* a cache line of its own */
    uint64_t *candidates;
    uint32_t *releases; /* by candidate: the weight of the vertices that wait only for it */
} worker;

typedef struct {
    const grx_graph *graph;
    grx_beam_options options;
    size_t words, count;
    prefix *prefixes;
    uint64_t *sets[2]; /* by parity of length, for each prefix: its vertices, then its frontier */
    move *history;     /* by length and prefix */
    worker *workers;
    size_t worker_count;
    shortlist all;
} beam;

static void merge_equal_sets(shortlist *list) {
    grx_key_set_empty(&list->seen);
    for (uint32_t i = 0; i < list->count; i++) {
        const size_t known = list->seen.count;
        const uint32_t set = grx_key_set_add(&list->seen, &list->items[i].fingerprint);
        if (set == known) {
            list->cheapest[set] = i;
        } else if (list->items[i].cost < list->items[list->cheapest[set]].cost) {
            list->items[list->cheapest[set]].cost = INFINITY;
            list->cheapest[set] = i;
        } else {
            list->items[i].cost = INFINITY;
        }
    }
}

static void cull(shortlist *list, grx_beam_options options) {
    if (options.merge)
        merge_equal_sets(list);
    size_t ties = 0, kept = 0;
    if ((options.merge ? list->seen.count : list->count) >= options.width) {
        for (size_t i = 0; i < list->count; i++)
            list->costs[i] = list->items[i].cost;
        list->cutoff = gsl_stats_select(list->costs, 1, list->count, options.width - 1);
        ties = options.width;
        for (size_t i = 0; i < list->count; i++)
            ties -= list->items[i].cost < list->cutoff;
    }
    for (size_t i = 0; i < list->count; i++) {
        const bool tied = ties && list->items[i].cost == list->cutoff;
        const bool stays = tied || list->items[i].cost < list->cutoff;
        list->items[kept] = list->items[i];
        ties -= tied;
        kept += stays;
    }
    list->count = kept;
}

static inline bool has_neighbour_outside(const grx_graph *graph, grx_vertex v,
                                         const uint64_t *placed) {
    for (size_t arc = graph->offsets[v]; arc < graph->offsets[v + 1]; arc++)
        if (!grx_bitset_has(placed, graph->neighbours[arc]))
            return true;
    return false;
}

static void find_candidates(worker *w, const beam *b, const uint64_t *placed) {
    const uint64_t *frontier = placed + b->words;
    const grx_graph *graph = b->graph;
    for (uint32_t word = 0; word < b->words; word++)
        for (uint64_t rest = frontier[word]; rest; rest &= rest - 1) {
            const grx_vertex u = 64 * word + (uint32_t)__builtin_ctzll(rest);
            const grx_vertex *neighbours = grx_neighbours(graph, u);
            uint32_t awaited = 0;
            grx_vertex last = 0;
            for (uint32_t i = 0, degree = grx_degree(graph, u); i < degree; i++) {
                const grx_vertex v = neighbours[i];
                const bool outside = !grx_bitset_has(placed, v);
                w->candidates[v / 64] |= (uint64_t)outside << v % 64;
                awaited += outside;
                last = outside ? v : last;
            }
            w->releases[last] += awaited == 1 ? b->options.weight[u] : 0;
        }
}

static void offer_extensions(worker *w, const beam *b, uint32_t index, uint32_t length,
                             const uint64_t *placed) {
    const prefix parent = b->prefixes[index];
    shortlist *offers = &w->offers;
    const bool anywhere = !parent.frontier_size && (length || !b->options.first);
    find_candidates(w, b, placed);
    if (!length && b->options.first)
        grx_bitset_flip(w->candidates, *b->options.first);
    for (uint32_t word = 0; word < b->words; word++) {
        uint64_t rest = anywhere ? ~placed[word] : w->candidates[word];
        w->candidates[word] = 0;
        for (; rest; rest &= rest - 1) {
            const grx_vertex v = 64 * word + (uint32_t)__builtin_ctzll(rest);
            if (v >= b->graph->vertex_count)
                break;
            uint32_t size = parent.frontier_size - w->releases[v];
            w->releases[v] = 0;
            if (parent.cost + b->options.cost[size] >= offers->cutoff)
                continue;
            size += has_neighbour_outside(b->graph, v, placed) ? b->options.weight[v] : 0;
            const uint32_t scored =
                b->options.score_entering ? parent.frontier_size + b->options.weight[v] : size;
            const double cost = parent.cost + b->options.cost[scored];
            offers->items[offers->count] =
                (prefix){cost, parent.fingerprint ^ grx_mix(v + 1U), {index, v}, size};
            offers->count += cost < offers->cutoff;
            if (offers->count == offers->room)
                cull(offers, b->options);
        }
    }
}

static void apply_move(uint64_t *placed, const beam *b, const uint64_t *parent, grx_vertex v) {
    uint64_t *frontier = placed + b->words;
    memcpy(placed, parent, 2 * b->words * sizeof *placed);
    grx_bitset_flip(placed, v);
    if (has_neighbour_outside(b->graph, v, placed))
        grx_bitset_flip(frontier, v);
    for (uint32_t i = 0; i < grx_degree(b->graph, v); i++) {
        const grx_vertex u = grx_neighbours(b->graph, v)[i];
        if (grx_bitset_has(frontier, u) && !has_neighbour_outside(b->graph, u, placed))
            grx_bitset_flip(frontier, u);
    }
}

/* Makes the sets of one worker's share of the prefixes, and offers their extensions. */
static void expand_share(const beam *b, size_t share, uint32_t length) {
    worker *w = &b->workers[share];
    w->offers.count = 0;
    w->offers.cutoff = INFINITY;
    const size_t stride = 2 * b->words;
    const size_t end = b->count * (share + 1) / b->worker_count;
    for (size_t i = b->count * share / b->worker_count; i < end; i++) {
        uint64_t *placed = b->sets[length % 2] + i * stride;
        const move last = b->prefixes[i].last;
        if (length)
            apply_move(placed, b, b->sets[(length - 1) % 2] + last.parent * stride, last.vertex);
        offer_extensions(w, b, (uint32_t)i, length, placed);
    }
    cull(&w->offers, b->options);
}

/* Equal costs stay in the order in which they were made. */
static int by_cost(const void *left, const void *right) {
    const prefix *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    if (a->last.parent != b->last.parent)
        return a->last.parent < b->last.parent ? -1 : 1;
    return (a->last.vertex > b->last.vertex) - (a->last.vertex < b->last.vertex);
}

static void keep_the_best(beam *b, uint32_t length) {
    shortlist *all = &b->all;
    all->count = 0;
    all->cutoff = INFINITY;
    for (const worker *w = b->workers; w < b->workers + b->worker_count; w++) {
        memcpy(all->items + all->count, w->offers.items, w->offers.count * sizeof(prefix));
        all->count += w->offers.count;
    }
    if (b->worker_count > 1)
        cull(all, b->options);
    if (b->options.stable_ties)
        qsort(all->items, all->count, sizeof *all->items, by_cost);
    /* Costs count from the least, or a wide stretch long past would drown the differences. */
    double least = INFINITY;
    for (size_t i = 0; i < all->count; i++)
        least = all->items[i].cost < least ? all->items[i].cost : least;
    b->count = all->count;
    for (size_t i = 0; i < b->count; i++) {
        b->prefixes[i] = all->items[i];
        b->prefixes[i].cost -= least;
        b->history[(size_t)length * b->options.width + i] = all->items[i].last;
    }
}

static void search(grx_vertex *order, beam *b) {
    enum { PREFIXES_PER_REPORT = 4096 };
    const uint32_t n = b->graph->vertex_count;
    size_t unreported = 0;
    /* Tasks, not barriers: on a busy machine a step need not wait for a thread that has no core. */
#pragma omp parallel num_threads((int)b->worker_count)
#pragma omp single
    for (uint32_t length = 0; length < n; length++) {
#pragma omp taskloop grainsize(1)
        for (size_t share = 0; share < b->worker_count; share++)
            expand_share(b, share, length);
        keep_the_best(b, length);
        unreported += b->count;
        if (unreported >= PREFIXES_PER_REPORT) {
            unreported = 0;
            grx_stage_report(b->options.stage, (double)length / n);
        }
    }
    size_t best = 0;
    while (b->prefixes[best].cost > 0)
        best++;
    for (size_t length = n; length-- > 0;) {
        const move last = b->history[length * b->options.width + best];
        order[length] = last.vertex;
        best = last.parent;
    }
}

static bool shortlist_init(shortlist *list, size_t room, grx_error *error) {
    *list = (shortlist){.room = room, .seen.words = 1};
    list->items = grx_alloc(room, sizeof *list->items, error);
    list->costs = grx_alloc(room, sizeof *list->costs, error);
    list->cheapest = grx_alloc(room, sizeof *list->cheapest, error);
    return list->items && list->costs && list->cheapest &&
           grx_key_set_reserve(&list->seen, room, error);
}

static void shortlist_clear(shortlist *list) {
    free(list->items);
    free(list->costs);
    free(list->cheapest);
    grx_key_set_clear(&list->seen);
}

static bool allocate(beam *b, grx_error *error) {
    enum { OFFERS_PER_PREFIX = 3 }; /* a worker culls when it holds so many */
    const size_t n = b->graph->vertex_count;
    const size_t width = b->options.width;
    const size_t set_bytes = 2 * b->words * sizeof(uint64_t);
    b->history = grx_alloc(width, (n + 1) * sizeof *b->history, error);
    b->prefixes = grx_alloc_zero(width, sizeof *b->prefixes, error);
    b->sets[0] = grx_alloc_zero(width, set_bytes, error);
    b->sets[1] = grx_alloc(width, set_bytes, error);
    if (!b->history || !b->prefixes || !b->sets[0] || !b->sets[1])
        return false;
    for (worker *w = b->workers; w < b->workers + b->worker_count; w++) {
        w->candidates = grx_alloc_zero(b->words, sizeof *w->candidates, error);
        w->releases = grx_alloc_zero(n, sizeof *w->releases, error);
        if (!w->candidates || !w->releases ||
            !shortlist_init(&w->offers, OFFERS_PER_PREFIX * width, error))
            return false;
    }
    return shortlist_init(&b->all, b->worker_count * width, error);
}

bool grx_order_by_beam(grx_vertex *order, const grx_graph *graph, grx_beam_options options,
                       grx_error *error) {
    enum { MOST_WORKERS = 16, PREFIXES_PER_WORKER = 128 };
    const size_t threads = omp_in_parallel() ? 1 : (size_t)omp_get_max_threads();
    worker workers[MOST_WORKERS] = {0};
    beam b = {graph,
              options,
              grx_bitset_words(graph->vertex_count),
              .count = 1,
              .workers = workers,
              .worker_count = 1};
    while (b.worker_count < MOST_WORKERS && b.worker_count < threads &&
           b.worker_count < options.width / PREFIXES_PER_WORKER)
        b.worker_count++;
    const bool ok = allocate(&b, error);
    if (ok)
        search(order, &b);
    for (worker *w = workers; w < workers + b.worker_count; w++) {
        shortlist_clear(&w->offers);
        free(w->candidates);
        free(w->releases);
    }
    shortlist_clear(&b.all);
    free(b.history);
    free(b.prefixes);
    free(b.sets[0]);
    free(b.sets[1]);
    return ok;
}
