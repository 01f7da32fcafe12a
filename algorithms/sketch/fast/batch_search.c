/* The searches of a batch: breadth first while entries are narrow, and otherwise Dijkstra's. */
#include "algorithms/sketch/fast/batch.h"

#include "algorithms/core/failure.h"

#include <omp.h>

enum { MASK_BITS = 64, MOST_JOINED = 512, AHEAD = 16, FAR_AHEAD = 2 * AHEAD };

/* Offers `entry` to up to 64 vertices, and sets a bit for each that takes it. One comparison both
 * prunes and tells whether a vertex was seen, and no load waits for a branch. */
static inline uint64_t pass_gates(uint32_t *gate, const grx_vertex *vertices, size_t count,
                                  uint32_t entry) {
    uint64_t passed = 0;
    for (size_t i = count; i-- > 0;) {
        const uint32_t limit = gate[vertices[i]];
        gate[vertices[i]] = entry < limit ? entry : limit;
        passed = 2 * passed + (entry < limit);
    }
    return passed;
}

/* Queues the vertices that take `entry`, at its distance. Returns the queue's new end. */
static size_t offer(uint32_t *queue, size_t tail, uint32_t *gate, const grx_vertex *vertices,
                    size_t count, uint32_t entry) {
    const uint32_t distance = entry >> GRX_NARROW_SHIFT;
    for (size_t first = 0; first < count; first += MASK_BITS) {
        const grx_vertex *some = vertices + first;
        const size_t size = count - first < MASK_BITS ? count - first : MASK_BITS;
        uint64_t passed = pass_gates(gate, some, size, entry);
        for (; passed; passed &= passed - 1) {
            const grx_vertex u = some[__builtin_ctzll(passed)];
            queue[tail++] = grx_narrow(distance, u);
        }
    }
    return tail;
}

/* Offers `entry` to the neighbours of queue[head..tail). Short lists of them are joined up, to
 * fill the masks. Returns the queue's new end. */
static size_t expand_level(uint32_t *queue, size_t head, size_t tail, uint32_t *gate,
                           const grx_graph *reverse, uint32_t entry) {
    const size_t *offsets = reverse->offsets;
    const grx_vertex *neighbours = reverse->neighbours;
    const size_t level_end = tail;
    grx_vertex joined[MOST_JOINED];
    size_t count = 0;
    for (; head < level_end; head++) {
        if (head + FAR_AHEAD < tail)
            __builtin_prefetch(&offsets[grx_narrow_vertex(queue[head + FAR_AHEAD])]);
        if (head + AHEAD < tail)
            __builtin_prefetch(&neighbours[offsets[grx_narrow_vertex(queue[head + AHEAD])]]);
        const grx_vertex w = grx_narrow_vertex(queue[head]);
        const grx_vertex *around = &neighbours[offsets[w]];
        const size_t degree = offsets[w + 1] - offsets[w];
        if (count + degree <= MOST_JOINED) {
            memcpy(&joined[count], around, degree * sizeof *joined);
            count += degree;
        } else {
            tail = offer(queue, tail, gate, joined, count, entry);
            tail = offer(queue, tail, gate, around, degree, entry);
            count = 0;
        }
    }
    return offer(queue, tail, gate, joined, count, entry);
}

/* The candidates are the queue. */
static void search_narrow(grx_searcher *own, const grx_batch *batch, grx_vertex v) {
    uint32_t *queue = (uint32_t *)own->found.data + own->found_count;
    queue[0] = grx_narrow(0, v);
    own->gate[v] = queue[0];
    size_t head = 0;
    size_t tail = 1;
    for (uint32_t distance = 1; head < tail && distance <= GRX_NARROW_FARTHEST; distance++) {
        const size_t level_end = tail;
        tail = expand_level(queue, head, tail, own->gate, batch->reverse, grx_narrow(distance, v));
        head = level_end;
    }
    own->too_far |= head < tail;
    own->found_count += tail;

    for (size_t i = 0; i < tail; i++) {
        const grx_vertex u = grx_narrow_vertex(queue[i]);
        own->gate[u] = batch->kth[u];
    }
}

static bool relax_arcs(grx_searcher *own, const grx_batch *batch, grx_sketch_entry w, grx_vertex v,
                       grx_error *error) {
    const grx_graph *reverse = batch->reverse;
    const size_t end = reverse->offsets[w.vertex + 1];
    for (size_t arc = reverse->offsets[w.vertex]; arc < end; arc++) {
        const grx_vertex u = reverse->neighbours[arc];
        const uint64_t distance = w.distance + grx_arc_length(&batch->lengths, arc);
        const uint64_t least_so_far = own->distance[u] - 1; /* wraps round for a new vertex */
        if (distance >= least_so_far)
            continue;
        if (!grx_entry_before((grx_sketch_entry){distance, v}, batch->closest_wide[u * batch->k]))
            continue;
        own->distance[u] = distance + 1;
        if (!grx_queue_push(&own->queue, (grx_sketch_entry){distance, u}, error))
            return false;
    }
    return true;
}

static bool search_wide(grx_searcher *own, const grx_batch *batch, grx_vertex v, grx_error *error) {
    const size_t start = own->found_count;
    own->distance[v] = 1;
    bool ok = grx_queue_push(&own->queue, (grx_sketch_entry){0, v}, error);
    while (ok && own->queue.count) {
        const grx_sketch_entry w = grx_queue_pop(&own->queue);
        if (own->distance[w.vertex] <= w.distance)
            continue;
        grx_entry_put(own->found, own->found_count, w);
        own->found_count++;
        ok = relax_arcs(own, batch, w, v, error);
    }
    for (size_t i = start; i < own->found_count; i++)
        own->distance[grx_entry_at(own->found, i).vertex] = 0;
    return ok;
}

static bool search_from(grx_searcher *own, const grx_batch *batch, uint32_t target,
                        grx_error *error) {
    const grx_vertex v = batch->draft->by_rank[batch->first + target];
    const size_t start = own->found_count;
    if (!grx_entries_reserve(&own->found, start + batch->reverse->vertex_count + 1, error))
        return false;
    if (!batch->wide)
        search_narrow(own, batch, v);
    else if (!search_wide(own, batch, v, error))
        return false;
    const uint32_t count = (uint32_t)(own->found_count - start);
    batch->candidates[target] = (grx_candidates){own, start, .count = count};
    return true;
}

bool grx_batch_search(grx_batch *batch, grx_error *error) {
    enum { TURNS_PER_THREAD = 64 };
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own_error;
        grx_searcher *own = &batch->searchers[omp_get_thread_num()];
        own->found_count = 0;
        if (!batch->wide)
            memcpy(own->gate, batch->kth, batch->reverse->vertex_count * sizeof *own->gate);
#pragma omp for schedule(dynamic, batch->size / (TURNS_PER_THREAD * batch->threads) + 1) nowait
        for (uint32_t target = 0; target < batch->size; target++)
            ok = ok && search_from(own, batch, target, &own_error);
        if (!ok)
            grx_share_failure(error, &own_error);
    }
    return ok;
}
