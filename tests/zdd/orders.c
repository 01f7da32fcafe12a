#include "algorithms/zdd/orders/best.h"
#include "tests/support/graphs.h"
#include "tests/zdd/support.h"

#include <criterion/criterion.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 12 };

static void for_random_graphs(uint32_t rounds, void (*property)(const grx_graph *, uint32_t)) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    omp_set_num_threads(1);
    for (uint32_t round = 0; round < rounds; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, MOST, false, false);
        property(&graph, round);
        grx_graph_clear(&graph);
    }
}

static unsigned neighbour_set(const grx_graph *graph, grx_vertex v) {
    unsigned set = 0;
    for (uint32_t i = 0; i < grx_degree(graph, v); i++)
        set |= 1U << grx_neighbours(graph, v)[i];
    return set;
}

/* The members of `placed` with a neighbour outside it. */
static uint32_t separator_size(const grx_graph *graph, unsigned placed) {
    uint32_t size = 0;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        size += placed >> v & 1 && neighbour_set(graph, v) & ~placed;
    return size;
}

static unsigned ends_of(const grx_edge *edges, size_t count) {
    unsigned ends = 0;
    for (size_t i = 0; i < count; i++)
        ends |= 1U << edges[i].u | 1U << edges[i].v;
    return ends;
}

static void permutes_and_measures(const grx_graph *graph, uint32_t round) {
    const size_t m = graph->edge_count;
    for (grx_ordering_method method = 0; method <= GRX_ORDERING_BEST; method++) {
        grx_ordering o =
            ordered(graph, (grx_ordering_options){method, round % graph->vertex_count,
                                                  .relabel = round % 2, .seed = round});
        bool seen[MOST][MOST] = {0};
        uint32_t total = 0, largest = 0;
        cr_assert_eq(o.count, m);
        for (size_t i = 0; i < m; i++) {
            const uint32_t size =
                (uint32_t)__builtin_popcount(ends_of(o.edges, i + 1) & ends_of(o.edges + i, m - i));
            cr_assert_eq(o.frontier[i], size);
            total += size;
            largest = size > largest ? size : largest;
            seen[o.edges[i].u][o.edges[i].v] = true;
        }
        for (size_t i = 0; i < m; i++)
            cr_assert(seen[graph->edges[i].u][graph->edges[i].v], "method %d", method);
        cr_assert(o.frontier_max == largest && o.frontier_mean == (m ? (double)total / m : 0));
        cr_assert(!o.vertices || o.frontier_max <= o.separation + 1);
        grx_ordering_clear(&o);
    }
}

Test(zdd_orders, every_method_permutes_the_edges_and_measures_its_frontier) {
    for_random_graphs(40, permutes_and_measures);
}

static void exact_is_pathwidth(const grx_graph *graph, uint32_t round) {
    static uint32_t width[1 << MOST];
    const unsigned all = (1U << graph->vertex_count) - 1;
    for (unsigned set = 1; set <= all; set++) {
        uint32_t before = MOST;
        for (grx_vertex v = 0; v < graph->vertex_count; v++)
            if (set >> v & 1 && width[set ^ 1U << v] < before)
                before = width[set ^ 1U << v];
        const uint32_t now = separator_size(graph, set);
        width[set] = now > before ? now : before;
    }
    grx_ordering o =
        ordered(graph, (grx_ordering_options){GRX_ORDERING_EXACT, .relabel = true, .seed = round});
    cr_assert(o.optimal);
    cr_assert_eq(o.separation, width[all], "round %u", round);
    grx_ordering_clear(&o);
}

Test(zdd_orders, exact_equals_brute_force_pathwidth) {
    for_random_graphs(600, exact_is_pathwidth);
}

/* From the end, the vertex that reaches the fewest new ones; none ties with one. */
static void exact_begins_greedily(const grx_graph *graph, uint32_t round) {
    const uint32_t n = graph->vertex_count;
    grx_ordering o = ordered(graph, (grx_ordering_options){GRX_ORDERING_EXACT, .max_steps = 1});
    for (unsigned placed = 0, reached = 0, position = n; position-- > 0;) {
        grx_vertex next = 0;
        int least = MOST + 1;
        for (grx_vertex v = 0; v < n; v++) {
            const int growth = __builtin_popcount((neighbour_set(graph, v) | 1U << v) & ~reached);
            if (!(placed >> v & 1) && growth < least && least > 1) {
                next = v;
                least = growth;
            }
        }
        cr_assert_eq(o.vertices[position], next, "round %u", round);
        placed |= 1U << next;
        reached |= neighbour_set(graph, next) | 1U << next;
    }
    cr_assert_eq(o.steps, n);
    grx_ordering_clear(&o);
}

Test(zdd_orders, exact_out_of_budget_gives_its_greedy_first_order) {
    for_random_graphs(200, exact_begins_greedily);
}

typedef struct {
    grx_vertex order[MOST];
    unsigned placed, score;
    size_t turn; /* in which it was made, if that is to break ties */
} plain_prefix;

static int by_score_then_vertices(const void *left, const void *right) {
    const plain_prefix *a = left, *b = right;
    if (a->score == b->score && a->turn != b->turn)
        return a->turn < b->turn ? -1 : 1;
    for (size_t i = 0; a->score == b->score && i < MOST; i++)
        if (a->order[i] != b->order[i])
            return (int)a->order[i] - (int)b->order[i];
    return (int)a->score - (int)b->score;
}

/* §4.2.1, word for word. */
static void beam_is_the_papers(const grx_graph *graph, uint32_t round) {
    enum { WIDEST = 20 };
    const size_t width = 1 + round % WIDEST;
    const bool entering = round % 3 == 1, stable = round % 7 < 3;
    plain_prefix beam[WIDEST] = {0}, next[WIDEST * MOST];
    for (size_t length = 0, count = 1; length < graph->vertex_count; length++) {
        size_t made = 0;
        for (const plain_prefix *p = beam; p < beam + count; p++)
            for (grx_vertex v = 0; v < graph->vertex_count; v++) {
                if (p->placed >> v & 1 ||
                    (separator_size(graph, p->placed) && !(neighbour_set(graph, v) & p->placed)))
                    continue;
                plain_prefix *longer = &next[made++];
                *longer = *p;
                longer->order[length] = v;
                longer->placed |= 1U << v;
                longer->turn = stable ? made : 0;
                const uint32_t size = entering ? separator_size(graph, p->placed) + 1
                                               : separator_size(graph, longer->placed);
                longer->score += size * size;
            }
        qsort(next, made, sizeof *next, by_score_then_vertices);
        count = made < width ? made : width;
        memcpy(beam, next, count * sizeof *beam);
    }
    grx_ordering o =
        ordered(graph, (grx_ordering_options){GRX_ORDERING_BEAM, .beam_width = (uint32_t)width,
                                              .score_entering = entering, .stable_ties = stable});
    cr_assert_arr_eq(o.vertices, beam[0].order, graph->vertex_count * sizeof(grx_vertex));
    grx_ordering_clear(&o);
}

Test(zdd_orders, beam_equals_a_plain_reading_of_the_paper) {
    for_random_graphs(600, beam_is_the_papers);
}

static void edges_come_with_their_later_end(const grx_graph *graph, uint32_t round) {
    grx_ordering o =
        ordered(graph, (grx_ordering_options){GRX_ORDERING_NDS, round % graph->vertex_count,
                                              .edges_at_entry = true});
    size_t next = 0;
    for (uint32_t later = 0; later < graph->vertex_count; later++)
        for (uint32_t earlier = 0; earlier < later; earlier++)
            if (neighbour_set(graph, o.vertices[later]) >> o.vertices[earlier] & 1)
                cr_assert_eq(ends_of(&o.edges[next++], 1),
                             1U << o.vertices[later] | 1U << o.vertices[earlier]);
    cr_assert_eq(next, o.count);
    grx_ordering_clear(&o);
}

Test(zdd_orders, without_the_placement_edges_come_with_their_later_end) {
    for_random_graphs(100, edges_come_with_their_later_end);
}

/* What each fast order minimises when it chooses v; `earlier` lists the vertices placed. */
static int rank_of(const grx_graph *graph, grx_ordering_method method, const grx_vertex *earlier,
                   uint32_t count, grx_vertex v) {
    unsigned placed = 0;
    for (uint32_t i = 0; i < count; i++)
        placed |= 1U << earlier[i];
    if (method == GRX_ORDERING_NDS)
        return -__builtin_popcount(neighbour_set(graph, v) & placed);
    int rank = MOST;
    for (uint32_t i = 0; i < count; i++) {
        const unsigned waiting = neighbour_set(graph, earlier[i]) & ~placed;
        const int own = method == GRX_ORDERING_BFS ? (int)i : __builtin_popcount(waiting);
        rank = waiting >> v & 1 && own < rank ? own : rank;
    }
    return rank;
}

static void traversals_follow_their_rules(const grx_graph *graph, uint32_t round) {
    const uint32_t n = graph->vertex_count;
    for (grx_ordering_method method = GRX_ORDERING_BFS; method <= GRX_ORDERING_GREEDY; method++) {
        grx_ordering o = ordered(graph, (grx_ordering_options){method, .start = round % n});
        cr_assert_eq(o.vertices[0], round % n);
        for (uint32_t i = 1; i < n; i++)
            for (uint32_t later = i + 1; later < n; later++)
                cr_assert_leq(rank_of(graph, method, o.vertices, i, o.vertices[i]),
                              rank_of(graph, method, o.vertices, i, o.vertices[later]));
        grx_ordering_clear(&o);
    }
}

Test(zdd_orders, the_fast_orders_follow_their_rules) {
    for_random_graphs(100, traversals_follow_their_rules);
}

/* Edge 3-4 could go at time 4, among five vertices; it waits until 0, 1 and 2 have left. */
Test(zdd_orders, an_edge_waits_for_the_smallest_frontier) {
    const grx_edge edges[] = {{3, 4}, {0, 4}, {1, 4}, {2, 4}, {3, 5}, {4, 5}};
    const grx_vertex order[] = {3, 0, 1, 2, 4, 5};
    const grx_edge expected[] = {{0, 4}, {1, 4}, {2, 4}, {3, 4}, {3, 5}, {4, 5}};
    grx_edge placed[6];
    grx_graph graph;
    grx_error error;
    uint32_t separation;
    cr_assert(grx_graph_init_copy(&graph, 6, edges, NULL, 6, false, &error) &&
              grx_place_edges(placed, &separation, &graph, order, &error));
    cr_assert_arr_eq(placed, expected, sizeof expected);
    cr_assert_eq(separation, 4);
    grx_graph_clear(&graph);
}

/* The size of the frontier when the vertex at that time has entered, and none has left yet. */
static uint32_t size_at(const uint32_t *until, uint32_t time) {
    uint32_t size = 0;
    for (uint32_t earlier = 0; earlier <= time; earlier++)
        size += until[earlier] >= time;
    return size;
}

/* The frontier of a random graph shrinks for a long time, so its edges wait long. */
Test(zdd_orders, each_edge_goes_to_the_first_smallest_frontier_of_its_ends) {
    enum { N = 200 };
    grx_graph graph = generated((grx_recipe){"gnm", N, 600, .seed = 1});
    grx_ordering o = ordered(&graph, (grx_ordering_options){GRX_ORDERING_NDS});
    uint32_t position[N], until[N], latest = 0;
    for (uint32_t time = 0; time < N; time++)
        position[o.vertices[time]] = until[time] = time;
    for (size_t i = 0; i < 2 * o.count; i++) {
        const grx_edge edge = o.edges[i / 2];
        const uint32_t own = position[i % 2 ? edge.u : edge.v],
                       other = position[i % 2 ? edge.v : edge.u];
        until[own] = other > until[own] ? other : until[own];
    }
    for (size_t i = 0; i < o.count; i++) {
        const uint32_t a = position[o.edges[i].u], b = position[o.edges[i].v];
        uint32_t best = a > b ? a : b;
        for (uint32_t time = best; time <= until[a] && time <= until[b]; time++)
            best = size_at(until, time) < size_at(until, best) ? time : best;
        cr_assert_geq(best, latest);
        latest = best;
    }
    grx_ordering_clear(&o);
    grx_graph_clear(&graph);
}

static grx_graph planar(uint64_t n, uint64_t m, uint64_t seed) {
    grx_graph graph;
    grx_error error;
    cr_assert(grx_generate(&graph, &(grx_recipe){"planar", n, m, .seed = seed}, &error) &&
              grx_graph_build_adjacency(&graph, &error));
    return graph;
}

Test(zdd_best, untangling_gives_a_tree_a_logarithmic_frontier) {
    grx_graph tree = planar(1024, 1023, 1);
    grx_ordering o = ordered(&tree, (grx_ordering_options){GRX_ORDERING_BFS});
    grx_error error;
    uint32_t separation;
    cr_assert(grx_untangle(o.vertices, &tree, &error) &&
              grx_place_edges(o.edges, &separation, &tree, o.vertices, &error));
    cr_assert(o.separation > 10 && separation <= 10, "%u, then %u", o.separation, separation);
    grx_ordering_clear(&o);
    grx_graph_clear(&tree);
}

static grx_zdd covering_forests(const grx_graph *graph, const grx_edge *edges) {
    grx_zdd zdd;
    grx_error error;
    cr_assert(grx_zdd_init(&zdd, graph->vertex_count, edges, graph->edge_count,
                           (grx_family){GRX_FAMILY_COVERING_FORESTS}, (grx_zdd_budget){0}, &error));
    return zdd;
}

/* What sifting minimises, from a fresh build. */
static uint64_t sifting_cost(uint32_t *widest, const grx_graph *graph, const grx_edge *edges) {
    grx_zdd zdd = covering_forests(graph, edges);
    grx_frontier frontier;
    grx_error error;
    cr_assert(grx_frontier_init(&frontier, graph->vertex_count, edges, graph->edge_count, &error));
    uint64_t cost = zdd.node_count;
    for (size_t i = 0; i < graph->edge_count; i++)
        cost += (uint64_t)1 << frontier.steps[i].size;
    *widest = frontier.slot_count;
    free(frontier.steps);
    grx_zdd_clear(&zdd);
    return cost;
}

Test(zdd_best, sifting_improves_an_order_and_never_widens_it) {
    for (uint64_t seed = 1; seed <= 20; seed++) {
        grx_graph graph = planar(24, 24 + seed, seed);
        grx_ordering o = ordered(&graph, (grx_ordering_options){GRX_ORDERING_BFS});
        grx_zdd zdd = covering_forests(&graph, o.edges);
        grx_error error;
        uint32_t widest;
        const uint64_t before = sifting_cost(&widest, &graph, o.edges);
        cr_assert(
            grx_sift(o.edges, graph.vertex_count, &zdd, (grx_sift_options){UINT64_MAX}, &error));
        cr_assert_lt(sifting_cost(&widest, &graph, o.edges), before);
        cr_assert_leq(widest, o.frontier_max);
        grx_zdd_clear(&zdd);
        grx_ordering_clear(&o);
        grx_graph_clear(&graph);
    }
}

Test(zdd_best, beats_the_papers_beam_and_ignores_the_threads) {
    grx_graph graph = planar(48, 100, 7);
    uint64_t nodes[2];
    for (grx_ordering_method method = GRX_ORDERING_BEAM; method <= GRX_ORDERING_BEST; method++) {
        omp_set_num_threads(1);
        grx_ordering alone = ordered(&graph, (grx_ordering_options){method});
        omp_set_num_threads(3);
        grx_ordering shared = ordered(&graph, (grx_ordering_options){method});
        cr_assert_arr_eq(alone.edges, shared.edges, alone.count * sizeof(grx_edge));
        grx_zdd zdd = covering_forests(&graph, alone.edges);
        nodes[method == GRX_ORDERING_BEST] = zdd.node_count;
        grx_zdd_clear(&zdd);
        grx_ordering_clear(&alone);
        grx_ordering_clear(&shared);
    }
    cr_assert_lt(nodes[1], nodes[0]);
    grx_graph_clear(&graph);
}
