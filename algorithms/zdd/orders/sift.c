/* Sifting (Rudell 1993): each edge in turn walks up and down the order, by swaps with its
 * neighbour, and stays where the diagram was smallest. Sizes are exact, not estimated.
 *
 * The diagram is held with no level skipped. A swap then rewrites two levels and nothing else, so
 * there are no reference counts, and a walk that gains nothing is simply thrown away. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/fast/merge.h"
#include "algorithms/zdd/orders/best.h"

#include <stdlib.h>
#include <string.h>

/* A walk keeps all that it makes, so this bounds its memory. */
enum { LONGEST_WALK = 48, WORK_PER_SWAP = 16 };

typedef struct {
    grx_zdd_node *nodes; /* children index the next level; node 0 is the empty family */
    uint32_t count;
    uint32_t size; /* the nodes that a reduced diagram keeps */
    grx_edge edge;
    uint32_t frontier; /* its size at this edge */
    bool enters[2], leaves[2];
} level;

typedef struct {
    level *levels;
    size_t count;
    uint32_t widest_frontier;
    grx_key_set unique;
    uint64_t work, gain;
    grx_sift_options options;
} sifter;

static bool has_end(grx_edge edge, grx_vertex v) {
    return edge.u == v || edge.v == v;
}

static uint32_t how_many(const bool flags[2]) {
    return (uint32_t)flags[0] + flags[1];
}

/* Two edges change places. At a vertex they share, entering and leaving stay where they were. */
static void swap_frontiers(level *top, level *bottom, const level *upper, const level *lower) {
    *top = *lower;
    *bottom = *upper;
    top->nodes = NULL;
    bottom->nodes = NULL;
    for (size_t i = 0; i < 2; i++) {
        const grx_vertex v = i ? upper->edge.v : upper->edge.u;
        if (!has_end(lower->edge, v))
            continue;
        const size_t j = lower->edge.v == v;
        top->enters[j] = upper->enters[i];
        bottom->leaves[i] = lower->leaves[j];
        bottom->enters[i] = false;
        top->leaves[j] = false;
    }
    top->frontier = upper->frontier - how_many(upper->enters) + how_many(top->enters);
    bottom->frontier = top->frontier - how_many(top->leaves) + how_many(bottom->enters);
}

static uint32_t count_kept(const level *of) {
    uint32_t kept = 0;
    for (size_t i = 0; i < of->count; i++)
        kept += of->nodes[i].child[1] != 0;
    return kept;
}

/* Node 0 comes first and has only zeros below it, so it stays node 0. */
static bool swap_nodes(level *top, level *bottom, sifter *s, const level *upper, const level *lower,
                       grx_error *error) {
    top->count = upper->count;
    s->work += upper->count;
    s->unique.count = 0;
    top->nodes = grx_alloc(upper->count, sizeof *top->nodes, error);
    if (!top->nodes || !grx_key_set_reserve(&s->unique, 2 * (size_t)upper->count, error))
        return false;
    for (size_t first = 0; first < upper->count; first += GRX_ZDD_BATCH) {
        uint64_t keys[2 * GRX_ZDD_BATCH];
        uint32_t numbers[2 * GRX_ZDD_BATCH];
        const size_t left = upper->count - first;
        const size_t count = left < GRX_ZDD_BATCH ? left : GRX_ZDD_BATCH;
        for (size_t i = 0; i < count; i++) {
            const grx_zdd_node node = upper->nodes[first + i];
            const grx_zdd_node without = lower->nodes[node.child[0]];
            const grx_zdd_node with = lower->nodes[node.child[1]];
            const grx_zdd_node crossed[2] = {{{without.child[0], with.child[0]}},
                                             {{without.child[1], with.child[1]}}};
            memcpy(keys + 2 * i, crossed, sizeof crossed);
        }
        grx_key_set_add_all(numbers, &s->unique, keys, 2 * count);
        memcpy(top->nodes + first, numbers, count * sizeof *top->nodes);
    }
    bottom->count = (uint32_t)s->unique.count;
    bottom->nodes = grx_alloc(bottom->count, sizeof *bottom->nodes, error);
    if (!bottom->nodes)
        return false;
    memcpy(bottom->nodes, s->unique.keys, bottom->count * sizeof *bottom->nodes);
    top->size = count_kept(top);
    bottom->size = count_kept(bottom);
    return true;
}

/* The second term speaks for the other families, so that the frontier is not widened wherever
 * covering forests happen not to mind. */
static int64_t cost_of(const sifter *s, const level *of) {
    return of->size + (s->options.nodes_only ? 0 : (int64_t)1 << of->frontier);
}

/* After k + 1 steps, the walker is `walker[k]`, and has left `passed[0..k]` behind. */
typedef struct {
    level walker[LONGEST_WALK], passed[LONGEST_WALK];
    size_t steps, best_steps;
    int64_t gain;
    bool down;
} walk;

static size_t along(const walk *w, size_t from, size_t steps) {
    return w->down ? from + steps : from - steps;
}

static bool take_walk(walk *w, sifter *s, size_t from, grx_error *error) {
    const size_t room = w->down ? s->count - 1 - from : from;
    const level *walker = &s->levels[from];
    /* A walk gives up once it has lost what its edge costs now. */
    for (int64_t gain = 0; w->steps < room && w->steps < LONGEST_WALK;) {
        const level *other = &s->levels[along(w, from, w->steps + 1)];
        const level *upper = w->down ? walker : other;
        const level *lower = w->down ? other : walker;
        level *moved = &w->walker[w->steps];
        level *passed = &w->passed[w->steps];
        w->steps++;
        level *top = w->down ? passed : moved;
        level *bottom = w->down ? moved : passed;
        swap_frontiers(top, bottom, upper, lower);
        if (top->frontier > s->widest_frontier || bottom->frontier > s->widest_frontier)
            break;
        if (!swap_nodes(top, bottom, s, upper, lower, error))
            return false;
        gain += cost_of(s, upper) + cost_of(s, lower) - cost_of(s, top) - cost_of(s, bottom);
        if (gain > w->gain) {
            w->gain = gain;
            w->best_steps = w->steps;
        }
        if (w->gain - gain > cost_of(s, other))
            break;
        walker = moved;
    }
    return true;
}

static void exchange(level *a, level *b) {
    const level kept = *a;
    *a = *b;
    *b = kept;
}

static bool sift_edge(sifter *s, size_t from, grx_error *error) {
    walk walks[2] = {{.down = false}, {.down = true}};
    const bool ok = take_walk(&walks[0], s, from, error) && take_walk(&walks[1], s, from, error);
    /* Without the frontier's cost, nothing cuts short a walk through levels of next to no nodes. */
    if (s->options.nodes_only)
        s->work += WORK_PER_SWAP * (walks[0].steps + walks[1].steps);
    walk *best = &walks[walks[1].gain > walks[0].gain];
    if (ok && best->best_steps) {
        for (size_t k = 0; k < best->best_steps; k++)
            exchange(&s->levels[along(best, from, k)], &best->passed[k]);
        exchange(&s->levels[along(best, from, best->best_steps)],
                 &best->walker[best->best_steps - 1]);
        s->gain += (uint64_t)best->gain;
    }
    for (const walk *w = walks; w < walks + 2; w++)
        for (size_t k = 0; k < w->steps; k++) {
            free(w->walker[k].nodes);
            free(w->passed[k].nodes);
        }
    return ok;
}

/* Fills in the level from the families that reach it, which `s->unique` holds as ids of `zdd`,
 * and leaves there those that reach the next. */
static bool unfold_level(level *into, sifter *s, const grx_zdd_level *reduced, grx_error *error) {
    into->count = (uint32_t)s->unique.count;
    into->size = reduced->count;
    into->nodes = grx_alloc(into->count, sizeof *into->nodes, error);
    if (!into->nodes)
        return false;
    for (size_t i = 0; i < into->count; i++) {
        const grx_zdd_id id = (grx_zdd_id)s->unique.keys[i];
        into->nodes[i] = id >= reduced->first ? reduced->nodes[id - reduced->first]
                                              : (grx_zdd_node){{id, GRX_ZDD_REJECT}};
    }
    s->unique.count = 0;
    if (!grx_key_set_reserve(&s->unique, 2 * (size_t)into->count, error))
        return false;
    for (size_t i = 0; i < 2 * (size_t)into->count; i++) {
        grx_zdd_id *child = &into->nodes[i / 2].child[i % 2];
        *child = grx_key_set_add(&s->unique, &(uint64_t){*child});
    }
    return true;
}

static bool unfold(sifter *s, const grx_zdd *zdd, const grx_frontier *frontier, grx_error *error) {
    bool ok = grx_key_set_reserve(&s->unique, 2, error);
    if (ok) {
        grx_key_set_add(&s->unique, &(uint64_t){GRX_ZDD_REJECT});
        grx_key_set_add(&s->unique, &(uint64_t){zdd->root});
    }
    for (size_t i = 0; ok && i < s->count; i++) {
        const grx_frontier_end *end = frontier->steps[i].end;
        s->levels[i] = (level){.edge = {end[0].vertex, end[1].vertex},
                               .frontier = frontier->steps[i].size,
                               .enters = {end[0].enters, end[1].enters},
                               .leaves = {!end[0].edges_left, !end[1].edges_left}};
        ok = unfold_level(&s->levels[i], s, &zdd->levels[i], error);
    }
    return ok;
}

/* Passes go on while they gain a hundredth. An edge that moves down is met again, and the one
 * that takes its place waits for the next pass. */
static bool sift_levels(sifter *s, uint64_t nodes, grx_error *error) {
    enum { NODES_PER_GAIN = 100, EDGES_PER_REPORT = 8 };
    do {
        s->gain = 0;
        for (size_t i = 0; i < s->count && s->work < s->options.max_work; i++) {
            if (i % EDGES_PER_REPORT == 0)
                grx_stage_report(s->options.stage, (double)s->work / (double)s->options.max_work);
            if (!sift_edge(s, i, error))
                return false;
        }
    } while (s->gain > nodes / NODES_PER_GAIN);
    return true;
}

bool grx_sift(grx_edge *edges, uint32_t vertex_count, const grx_zdd *zdd, grx_sift_options options,
              grx_error *error) {
    grx_frontier frontier;
    sifter s = {.count = zdd->level_count, .unique.words = 1, .options = options};
    if (!grx_frontier_init(&frontier, vertex_count, edges, s.count, error))
        return false;
    s.widest_frontier = frontier.slot_count;
    s.levels = grx_alloc_zero(s.count, sizeof *s.levels, error);
    const bool ok =
        s.levels && unfold(&s, zdd, &frontier, error) && sift_levels(&s, zdd->node_count, error);
    for (size_t i = 0; s.levels && i < s.count; i++) {
        if (ok)
            edges[i] = s.levels[i].edge;
        free(s.levels[i].nodes);
    }
    free(s.levels);
    free(frontier.steps);
    grx_key_set_clear(&s.unique);
    return ok;
}
