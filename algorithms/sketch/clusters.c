/* The ADS by pruned searches (Cohen 1997, 2015). Take the targets v in order of rank, and search
 * backwards from each: v joins A(u) if it is among the k closest to u so far. Where it is not, the
 * search stops, since those k are also closer to every vertex behind u.
 *
 * Threads search a batch of targets at once, against the sketches as they were before the batch.
 * That finds a few entries too many, which are then turned down in order of rank. So the result
 * does not depend on the batches. */
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/parts.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

/* A batch is this fraction of the targets before it, and wastes half that share of its work. */
enum { BATCH_DIVISOR = 8, STAGE = 512, AHEAD = 16, CACHE_LINE = 64 };

typedef struct {
    _Alignas(128) grx_entries found; /* the batch's candidates; aligned to keep threads apart */
    size_t found_count;
    uint32_t *gate;     /* narrow: `kth`, but lowered to shut out the vertices already found */
    uint64_t *distance; /* wide: one more than the least so far, or 0 */
    grx_entry_array queue;
    bool too_far;
} searcher;

typedef struct {
    const searcher *by;
    size_t start, first_flag;
    uint32_t count;
} candidates;

typedef struct {
    const grx_draft *draft;
    const grx_graph *reverse;
    size_t k;
    bool wide;
    uint32_t *closest, *kth; /* narrow: each vertex's k closest entries, and the last of them */
    void *closest_block;     /* holds `closest`, which starts at a cache line */
    grx_sketch_entry *closest_wide; /* wide: a heap for each vertex, farthest first */
    searcher *searchers;
    uint32_t threads, first, size; /* the batch has the places first..first + size - 1 */
    candidates *batch;
    bool *rejected;
    size_t rejected_capacity;
} search;

/* Offers `entry` to some vertices, and queues those that take it. One comparison both prunes and
 * tells whether a vertex was seen. The answers collect in a mask, so that no load waits for a
 * branch or a store that depends on the one before. */
static size_t pass_gates(uint32_t *queue, size_t tail, uint32_t *gate, const grx_vertex *vertices,
                         size_t count, uint32_t entry) {
    for (size_t first = 0; first < count; first += 64) {
        uint64_t passed = 0;
        for (size_t i = count - first < 64 ? count - first : 64; i-- > 0;) {
            const uint32_t limit = gate[vertices[first + i]];
            gate[vertices[first + i]] = entry < limit ? entry : limit;
            passed = 2 * passed + (entry < limit);
        }
        for (; passed; passed &= passed - 1)
            queue[tail++] = (entry & ~(uint32_t)GRX_NARROW_MASK) |
                            vertices[first + (size_t)__builtin_ctzll(passed)];
    }
    return tail;
}

/* Breadth first, with the candidates as the queue. Short lists of neighbours are joined up. */
static void search_narrow(searcher *own, const search *s, grx_vertex v) {
    const size_t *offsets = s->reverse->offsets;
    const grx_vertex *neighbours = s->reverse->neighbours;
    uint32_t *queue = (uint32_t *)own->found.data + own->found_count, *gate = own->gate;
    size_t head = 0, tail = 1;
    queue[0] = gate[v] = grx_narrow(0, v);
    for (uint32_t distance = 1; head < tail && distance <= GRX_NARROW_FARTHEST; distance++) {
        const uint32_t entry = grx_narrow(distance, v);
        grx_vertex joined[STAGE];
        size_t count = 0;
        for (const size_t level_end = tail; head < level_end; head++) {
            if (head + 2 * (size_t)AHEAD < tail)
                __builtin_prefetch(&offsets[queue[head + 2 * (size_t)AHEAD] & GRX_NARROW_MASK]);
            if (head + AHEAD < tail)
                __builtin_prefetch(&neighbours[offsets[queue[head + AHEAD] & GRX_NARROW_MASK]]);
            const size_t *arcs = &offsets[queue[head] & GRX_NARROW_MASK];
            const size_t degree = arcs[1] - arcs[0];
            if (count + degree <= STAGE) {
                memcpy(&joined[count], &neighbours[arcs[0]], degree * sizeof *joined);
                count += degree;
                continue;
            }
            tail = pass_gates(queue, tail, gate, joined, count, entry);
            tail = pass_gates(queue, tail, gate, &neighbours[arcs[0]], degree, entry);
            count = 0;
        }
        tail = pass_gates(queue, tail, gate, joined, count, entry);
    }
    own->too_far |= head < tail;
    for (size_t i = 0; i < tail; i++)
        gate[queue[i] & GRX_NARROW_MASK] = s->kth[queue[i] & GRX_NARROW_MASK];
    own->found_count += tail;
}

/* Dijkstra's algorithm, for weights and for distances beyond a byte. */
static bool search_wide(searcher *own, const search *s, grx_vertex v, grx_error *error) {
    const grx_graph *reverse = s->reverse;
    const size_t start = own->found_count;
    own->distance[v] = 1;
    bool ok = grx_queue_push(&own->queue, (grx_sketch_entry){0, v}, error);
    while (ok && own->queue.count) {
        const grx_sketch_entry w = grx_queue_pop(&own->queue);
        if (own->distance[w.vertex] <= w.distance)
            continue;
        grx_entry_put(own->found, own->found_count++, w);
        for (size_t arc = reverse->offsets[w.vertex]; ok && arc < reverse->offsets[w.vertex + 1];
             arc++) {
            const grx_vertex u = reverse->neighbours[arc];
            const uint64_t d = w.distance + grx_arc_length(reverse, arc, s->draft->sketch->scale);
            if (d < own->distance[u] - 1 &&
                grx_entry_before((grx_sketch_entry){d, v}, s->closest_wide[u * s->k])) {
                own->distance[u] = d + 1;
                ok = grx_queue_push(&own->queue, (grx_sketch_entry){d, u}, error);
            }
        }
    }
    for (size_t i = start; i < own->found_count; i++)
        own->distance[grx_entry_at(own->found, i).vertex] = 0;
    return ok;
}

static bool search_batch(search *s, grx_error *error) {
    const uint32_t n = s->reverse->vertex_count;
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own_error;
        searcher *own = &s->searchers[omp_get_thread_num()];
        own->found_count = 0;
        if (!s->wide)
            memcpy(own->gate, s->kth, n * sizeof *own->gate);
#pragma omp for schedule(dynamic, s->size / (64 * s->threads) + 1) nowait
        for (uint32_t i = 0; i < s->size; i++) {
            const grx_vertex v = s->draft->by_rank[s->first + i];
            const size_t start = own->found_count;
            ok = ok && grx_entries_reserve(&own->found, start + n + 1, &own_error);
            if (ok && s->wide)
                ok = search_wide(own, s, v, &own_error);
            else if (ok)
                search_narrow(own, s, v);
            s->batch[i] = (candidates){own, start, .count = (uint32_t)(own->found_count - start)};
        }
        ok = ok || grx_share_failure(error, &own_error);
    }
    return ok;
}

static bool admit_wide(grx_sketch_entry *closest, size_t k, grx_sketch_entry entry) {
    if (!grx_entry_before(entry, closest[0]))
        return false;
    size_t hole = 0;
    for (size_t child = 1; child < k; hole = child, child = 2 * hole + 1) {
        child += child + 1 < k && grx_entry_before(closest[child], closest[child + 1]);
        if (!grx_entry_before(entry, closest[child]))
            break;
        closest[hole] = closest[child];
    }
    closest[hole] = entry;
    return true;
}

/* Adds the entry to A(u), if it is among the k closest. */
static inline bool admit(const search *s, grx_vertex u, grx_sketch_entry entry) {
    if (s->wide)
        return admit_wide(&s->closest_wide[u * s->k], s->k, entry);
    uint32_t *closest = &s->closest[u * s->k];
    const uint32_t word = grx_narrow(entry.distance, entry.vertex);
    if (word >= closest[0])
        return false;
    grx_lowest_add(closest, s->k, word);
    s->kth[u] = closest[0];
    return true;
}

typedef struct {
    uint64_t distance;
    grx_vertex u;
    uint32_t target, index; /* within the batch, and within that target's candidates */
} staged;

static void admit_staged(const search *s, const staged *stage, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i + AHEAD < count && !s->wide) {
            __builtin_prefetch(&s->closest[stage[i + AHEAD].u * s->k], 1);
            __builtin_prefetch(&s->kth[stage[i + AHEAD].u], 1);
        }
        const grx_vertex v = s->draft->by_rank[s->first + stage[i].target];
        if (!admit(s, stage[i].u, (grx_sketch_entry){stage[i].distance, v}))
            s->rejected[s->batch[stage[i].target].first_flag + stage[i].index] = true;
    }
}

/* Judges the candidates of the vertices low..low + width - 1. Gathering them first saves a branch
 * that cannot be predicted, and lets their sketches be fetched ahead. */
static void admit_range(const search *s, uint32_t low, uint32_t width) {
    staged stage[STAGE];
    size_t count = 0;
    for (uint32_t target = 0; target < s->size; target++) {
        const candidates *of = &s->batch[target];
        const grx_entries found = of->by->found;
        const size_t start = of->start;
        for (uint32_t i = 0, end = of->count; i < end; i++) {
            const grx_sketch_entry entry = grx_entry_at(found, start + i);
            stage[count] = (staged){entry.distance, entry.vertex, target, i};
            count += entry.vertex - low < width;
            if (count == STAGE) {
                admit_staged(s, stage, count);
                count = 0;
            }
        }
    }
    admit_staged(s, stage, count);
}

static bool admit_batch(search *s, grx_error *error) {
    size_t total = 0;
    for (uint32_t i = 0; i < s->size; i++) {
        s->batch[i].first_flag = total;
        total += s->batch[i].count;
    }
    if (!GRX_RESERVE(s->rejected, s->rejected_capacity, total, error))
        return false;
    memset(s->rejected, 0, total * sizeof *s->rejected);
    const uint32_t width = s->reverse->vertex_count / s->threads + 1;
#pragma omp parallel for
    for (uint32_t part = 0; part < s->threads; part++)
        admit_range(s, part * width, width);
    return true;
}

static uint32_t count_admitted(const search *s, const candidates *of) {
    const uint8_t *flags = (const uint8_t *)&s->rejected[of->first_flag];
    uint32_t rejected = 0;
#pragma omp simd reduction(+ : rejected)
    for (size_t i = 0; i < of->count; i++)
        rejected += flags[i];
    return of->count - rejected;
}

/* Copies the runs between the rejected candidates. */
static void store_admitted(char *to, const search *s, const candidates *of) {
    const size_t size = grx_entry_size(s->wide);
    const char *from = (const char *)of->by->found.data + of->start * size;
    const bool *flags = &s->rejected[of->first_flag];
    for (size_t i = 0; i < of->count;) {
        const bool *next = memchr(flags + i, true, of->count - i);
        const size_t run = next ? (size_t)(next - flags) - i : of->count - i;
        memcpy(to, from + i * size, run * size);
        to += run * size;
        i += run + 1;
    }
}

static bool store_batch(grx_lists *clusters, const search *s, grx_error *error) {
    size_t *offsets = clusters->offsets + s->first;
    for (uint32_t i = 0; i < s->size; i++)
        offsets[i + 1] = offsets[i] + count_admitted(s, &s->batch[i]);
    if (!grx_entries_reserve(&clusters->entries, offsets[s->size], error))
        return false;
#pragma omp parallel for
    for (uint32_t i = 0; i < s->size; i++)
        store_admitted((char *)clusters->entries.data + offsets[i] * grx_entry_size(s->wide), s,
                       &s->batch[i]);
    return true;
}

static bool search_init(search *s, grx_error *error) {
    const size_t n = s->reverse->vertex_count;
    if (!(s->searchers = aligned_alloc(_Alignof(searcher), s->threads * sizeof(searcher))))
        return grx_fail(error, GRX_NO_MEMORY, "out of memory: %u threads", s->threads);
    for (size_t i = 0; i < s->threads; i++)
        s->searchers[i] = (searcher){.found.wide = s->wide};
    for (searcher *own = s->searchers; own < s->searchers + s->threads; own++)
        if (s->wide ? !(own->distance = grx_alloc_zero(n, sizeof *own->distance, error))
                    : !(own->gate = grx_alloc(n, sizeof *own->gate, error)))
            return false;
    if (!(s->batch =
              grx_alloc(n / BATCH_DIVISOR + 2 * (size_t)s->threads, sizeof *s->batch, error)))
        return false;
    if (s->wide) {
        if (!(s->closest_wide = grx_alloc(n * s->k, sizeof *s->closest_wide, error)))
            return false;
        memset(s->closest_wide, 0xff, n * s->k * sizeof *s->closest_wide);
        return true;
    }
    if (!(s->closest_block = grx_alloc(n * s->k + CACHE_LINE, sizeof *s->closest, error)) ||
        !(s->kth = grx_alloc(n, sizeof *s->kth, error)))
        return false;
    s->closest = (uint32_t *)((char *)s->closest_block + -(uintptr_t)s->closest_block % CACHE_LINE);
    grx_lowest_reset(s->closest, n * s->k);
    grx_lowest_reset(s->kth, n);
    return true;
}

static void search_clear(search *s) {
    for (size_t i = 0; s->searchers && i < s->threads; i++) {
        free(s->searchers[i].found.data);
        free(s->searchers[i].gate);
        free(s->searchers[i].distance);
        free(s->searchers[i].queue.items);
    }
    free(s->searchers);
    free(s->closest_block);
    free(s->kth);
    free(s->closest_wide);
    free(s->batch);
    free(s->rejected);
}

/* Room for the usual case, so that the array is not copied as it grows. Untouched, it is free. */
static size_t likely_entries(const search *s) {
    const double n = s->reverse->vertex_count, k = (double)s->k;
    const double expected = n * k * (1 + log(fmax(n / k, 1)));
    const size_t affordable = grx_memory_available() / 4 / grx_entry_size(s->wide);
    return (size_t)fmin(1.15 * expected, (double)affordable);
}

/* Stops with *too_far if narrow entries turn out not to do. */
static bool search_all(grx_lists *clusters, bool *too_far, search s, grx_error *error) {
    const uint32_t n = s.reverse->vertex_count;
    bool ok =
        search_init(&s, error) && grx_lists_init(clusters, n, likely_entries(&s), s.wide, error);
    for (*too_far = false; ok && !*too_far && s.first < n; s.first += s.size) {
        s.size = (s.first / BATCH_DIVISOR / s.threads + 2) * s.threads;
        s.size = s.size < n - s.first ? s.size : n - s.first;
        ok = search_batch(&s, error) && admit_batch(&s, error) && store_batch(clusters, &s, error);
        for (size_t i = 0; i < s.threads; i++)
            *too_far |= s.searchers[i].too_far;
    }
    search_clear(&s);
    return ok;
}

bool grx_find_clusters(grx_lists *clusters, const grx_draft *draft, grx_error *error) {
    const grx_graph *graph = draft->graph;
    grx_graph reverse = {0};
    if (graph->directed && !grx_graph_init_reverse(&reverse, graph, error))
        return false;
    free(reverse.edges); /* the searches use only its adjacency arrays */
    reverse.edges = NULL;
    search s = {.draft = draft,
                .reverse = graph->directed ? &reverse : graph,
                .k = grx_working_k(draft->sketch),
                .wide = graph->weights || grx_needs_wide(graph->vertex_count, 0),
                .threads = (uint32_t)omp_get_max_threads()};
    bool too_far, ok = search_all(clusters, &too_far, s, error);
    if (ok && too_far) {
        grx_lists_clear(clusters);
        s.wide = true;
        ok = search_all(clusters, &too_far, s, error);
    }
    grx_graph_clear(&reverse);
    return ok;
}
