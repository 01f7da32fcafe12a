/* Vertex separation by branch and bound, after Coudert, Mazauric and Nisse (2014).
 *
 * The order is built from its end. For a suffix S, the frontier just before it is N(S) \ S. Each
 * order found lowers the bound, until a search fails. Three rules prune it:
 *  - The frontier's size is submodular, so a vertex that does not enlarge it may as well go next.
 *  - A set that failed fails again, in whatever order it is reached and under any lower bound.
 *  - A set with an empty frontier is whole components, so if it fails, everything does. */
#include "algorithms/core/key_set.h"
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/heap.h"
#include "algorithms/zdd/orders/orders.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

/* Past this the search forgets what failed, which costs time and never correctness. */
enum { MEMORY_FOR_FAILURES = 1 << 30, WORK_PER_CLOCK_READING = 1 << 18, FIRST_ROOM = 1024 };

/* The growth of N[S] and the vertex, so that the lowest is the most promising. */
typedef uint64_t branch;
#define NO_BRANCH UINT64_MAX

typedef struct {
    const grx_graph *graph;
    uint64_t *suffix;
    uint32_t depth, reached; /* |S| and |N[S]| */
    uint32_t *reachers;      /* |N[v] ∩ S| */
    uint32_t *growth;        /* |N[v] \ N[S]| */
    branch *taken;           /* by depth */
    grx_key_set failed;
    size_t failed_room;
    uint64_t steps, max_steps;
    double started, max_seconds;
    size_t unclocked_work;
    grx_stage stage;
    double bound_gained; /* the share of the first order's separation that later ones have saved */
} search;

typedef enum { FOUND, IMPOSSIBLE, OUT_OF_BUDGET, OUT_OF_MEMORY } result;

/* `change` is 1 or, modulo 2^32, -1. */
static void change_reachers(search *s, grx_vertex v, uint32_t change) {
    const bool was_reached = s->reachers[v];
    s->reachers[v] += change;
    if (was_reached && s->reachers[v])
        return;
    s->reached += change;
    s->growth[v] -= change;
    const grx_vertex *neighbours = grx_neighbours(s->graph, v);
    for (uint32_t i = 0, degree = grx_degree(s->graph, v); i < degree; i++)
        s->growth[neighbours[i]] -= change;
}

static void toggle(search *s, grx_vertex v) {
    const uint32_t change = grx_bitset_has(s->suffix, v) ? UINT32_MAX : 1;
    grx_bitset_flip(s->suffix, v);
    s->depth += change;
    change_reachers(s, v, change);
    for (uint32_t i = 0; i < grx_degree(s->graph, v); i++)
        change_reachers(s, grx_neighbours(s->graph, v)[i], change);
}

static bool is_free(branch choice) {
    return choice >> 32 <= 1;
}

/* The lowest branch from `least` on that keeps the frontier below the bound. */
static branch next_branch(const search *s, branch least, uint32_t bound) {
    const uint32_t n = s->graph->vertex_count;
    branch best = NO_BRANCH;
    for (uint32_t word = 0; word < s->failed.words; word++)
        for (uint64_t rest = ~s->suffix[word]; rest; rest &= rest - 1) {
            const grx_vertex v = 64 * word + (uint32_t)__builtin_ctzll(rest);
            if (v >= n)
                break;
            const branch choice = (branch)s->growth[v] << 32 | v;
            if (is_free(choice))
                return choice;
            best = choice >= least && choice < best ? choice : best;
        }
    return s->reached - s->depth + (best >> 32) <= bound ? best : NO_BRANCH;
}

static bool remember_failure(search *s, grx_error *error) {
    if (s->failed.count == s->failed_room) {
        const size_t room = 2 * s->failed_room + FIRST_ROOM;
        if (grx_key_set_bytes(room, s->failed.words) > MEMORY_FOR_FAILURES)
            s->failed.count = 0;
        else
            s->failed_room = room;
        if (!grx_key_set_reserve(&s->failed, s->failed_room, error))
            return false;
    }
    if (s->failed_room)
        grx_key_set_add(&s->failed, s->suffix);
    return true;
}

/* A turn of the search can take O(n + m), so the clock is read the sooner the larger the graph. */
static bool is_out_of_budget(search *s) {
    if (s->max_steps && s->steps >= s->max_steps)
        return true;
    s->unclocked_work += s->graph->vertex_count + s->graph->edge_count;
    if (s->unclocked_work < WORK_PER_CLOCK_READING)
        return false;
    s->unclocked_work = 0;
    const double time_used =
        s->max_seconds > 0 ? (omp_get_wtime() - s->started) / s->max_seconds : 0;
    const double steps_used = s->max_steps ? (double)s->steps / (double)s->max_steps : 0;
    /* Nothing tells how much of the tree is left, but the search ends when any of these is 1. */
    grx_stage_report(s->stage, fmax(s->bound_gained, fmax(time_used, steps_used)));
    return time_used > 1;
}

/* Free vertices tie, as in next_branch. */
static void offer(grx_vertex_heap *heap, const search *s, grx_vertex v) {
    if (!grx_bitset_has(s->suffix, v))
        grx_heap_push(heap, s->growth[v] > 1 ? s->growth[v] : 1, v);
}

/* Counts v as reached once more, and offers anew the vertices whose growth that lowers. */
static void reach(grx_vertex_heap *heap, search *s, grx_vertex v) {
    change_reachers(s, v, 1);
    if (s->reachers[v] > 1)
        return;
    offer(heap, s, v);
    for (uint32_t i = 0; i < grx_degree(s->graph, v); i++)
        offer(heap, s, grx_neighbours(s->graph, v)[i]);
}

/* What find_order would do under no bound. No budget can stop this, since there must be an order,
 * so a heap spares it the scan for each vertex. Growth only falls, and old entries do no harm. */
static bool find_first_order(search *s, grx_error *error) {
    const grx_graph *graph = s->graph;
    const size_t most_offers = 2 * (graph->vertex_count + graph->edge_count);
    grx_vertex_heap heap = {.entries = grx_alloc(most_offers, sizeof *heap.entries, error)};
    if (!heap.entries)
        return false;
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        s->growth[v] = grx_degree(graph, v) + 1;
        offer(&heap, s, v);
    }
    while (s->depth < graph->vertex_count) {
        const grx_vertex v = grx_heap_top(&heap);
        grx_heap_pop(&heap);
        if (grx_bitset_has(s->suffix, v))
            continue;
        grx_bitset_flip(s->suffix, v);
        s->taken[s->depth++] = v;
        s->steps++;
        reach(&heap, s, v);
        for (uint32_t i = 0; i < grx_degree(graph, v); i++)
            reach(&heap, s, grx_neighbours(graph, v)[i]);
    }
    free(heap.entries);
    return true;
}

/* Looks for an order whose every frontier is smaller than `bound`. */
static result find_order(search *s, uint32_t bound, grx_error *error) {
    for (branch least = 0; s->depth < s->graph->vertex_count;) {
        if (is_out_of_budget(s))
            return OUT_OF_BUDGET;
        branch choice = next_branch(s, least, bound);
        if (choice != NO_BRANCH &&
            (least || is_free(choice) || !grx_key_set_has(&s->failed, s->suffix))) {
            s->taken[s->depth] = choice;
            toggle(s, (grx_vertex)choice);
            s->steps++;
            least = 0;
            continue;
        }
        if (least && !remember_failure(s, error))
            return OUT_OF_MEMORY;
        do {
            if (s->reached == s->depth)
                return IMPOSSIBLE;
            choice = s->taken[s->depth - 1];
            toggle(s, (grx_vertex)choice);
        } while (is_free(choice));
        least = choice + 1;
    }
    return FOUND;
}

/* Empties the suffix into `order`, and returns its vertex separation. */
static uint32_t unwind(grx_vertex *order, search *s) {
    uint32_t separation = 0;
    for (; s->depth; order++) {
        *order = (grx_vertex)s->taken[s->depth - 1];
        toggle(s, *order);
        const uint32_t frontier = s->reached - s->depth;
        if (frontier > separation)
            separation = frontier;
    }
    return separation;
}

bool grx_order_exactly(grx_ordering *ordering, const grx_graph *graph,
                       const grx_ordering_options *options, grx_stage stage, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    search s = {graph,
                .suffix = grx_alloc_zero(grx_bitset_words(n), sizeof *s.suffix, error),
                .reachers = grx_alloc_zero(n, sizeof *s.reachers, error),
                .growth = grx_alloc(n, sizeof *s.growth, error),
                .taken = grx_alloc_zero(n, sizeof *s.taken, error),
                .failed.words = grx_bitset_words(n),
                .max_steps = options->max_steps,
                .started = omp_get_wtime(),
                .max_seconds = options->max_seconds,
                .stage = stage};
    const bool allocated = s.suffix && s.reachers && s.growth && s.taken;
    result last = allocated && find_first_order(&s, error) ? FOUND : OUT_OF_MEMORY;
    uint32_t first_bound = 0;
    while (last == FOUND) {
        const uint32_t bound = unwind(ordering->vertices, &s);
        if (!bound) {
            last = IMPOSSIBLE;
            break;
        }
        if (!first_bound)
            first_bound = bound;
        s.bound_gained = 1 - (double)bound / first_bound;
        last = find_order(&s, bound, error);
    }
    ordering->optimal = last == IMPOSSIBLE;
    ordering->steps = s.steps;
    free(s.suffix);
    free(s.reachers);
    free(s.growth);
    free(s.taken);
    grx_key_set_clear(&s.failed);
    return last != OUT_OF_MEMORY;
}
