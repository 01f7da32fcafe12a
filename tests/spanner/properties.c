#include "algorithms/spanner/elkin.h"
#include "algorithms/spanner/spanner.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>

enum { MOST = 48, ROUNDS = 300 };

typedef struct {
    uint64_t histogram[MOST], disconnected;
    uint32_t largest;
} plain_stretch;

static plain_stretch measure_by_bfs(const grx_graph *graph, const grx_edge *kept, size_t count) {
    plain_stretch found = {0};
    grx_graph subgraph;
    grx_error error;
    cr_assert(
        grx_graph_init_copy(&subgraph, graph->vertex_count, kept, NULL, count, false, &error) &&
        subgraph.edge_count == count);
    for (size_t i = 0; i < graph->edge_count; i++) {
        uint32_t distance[MOST];
        plain_bfs(distance, &subgraph, graph->edges[i].u);
        const uint32_t stretch = distance[graph->edges[i].v];
        *(stretch == UNREACHED ? &found.disconnected : &found.histogram[stretch]) += 1;
        found.largest = stretch > found.largest ? stretch : found.largest;
    }
    cr_assert_eq(found.histogram[1], count, "every kept edge is an edge of the graph");
    grx_graph_clear(&subgraph);
    return found;
}

static void for_random_graphs(void (*property)(grx_graph *graph, grx_edge_list *kept,
                                               uint32_t round)) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        grx_graph graph;
        grx_edge_list kept = {0};
        random_graph(&graph, &rng, MOST, false, false);
        property(&graph, &kept, round);
        grx_edge_list_clear(&kept);
        grx_graph_clear(&graph);
    }
}

static void elkin_keeps_its_bound(grx_graph *graph, grx_edge_list *kept, uint32_t round) {
    grx_error error;
    const uint32_t stretch = 1 + 2 * (round % 5);
    grx_arrange_edges(graph->edges, graph->edge_count, (grx_edge_order)(round % 3), round);
    cr_assert(grx_elkin_spanner(kept, graph->vertex_count, graph->edges, graph->edge_count, stretch,
                                round, &error));
    cr_assert_leq(measure_by_bfs(graph, kept->edges, kept->count).largest, stretch, "round %u",
                  round);
}

Test(spanner, elkin_stretches_no_edge_past_the_bound) {
    for_random_graphs(elkin_keeps_its_bound);
}

/* Read_Edge to the letter, with integer labels and a table for M. */
static void elkin_follows_the_pseudocode(grx_graph *graph, grx_edge_list *kept, uint32_t round) {
    const uint32_t n = graph->vertex_count;
    grx_error error;
    grx_elkin drawn;
    cr_assert(grx_elkin_init(&drawn, n, 5, round, &error) &&
              grx_elkin_spanner(kept, n, graph->edges, graph->edge_count, 5, round, &error));
    uint32_t P[MOST];
    bool M[MOST][MOST] = {{false}};
    for (grx_vertex v = 0; v < MOST; v++)
        P[v] = v;
    size_t next = 0;
    for (size_t i = 0; n && i < graph->edge_count; i++) {
        const grx_edge e = graph->edges[i];
        const grx_vertex u = P[e.u] > P[e.v] || (P[e.u] == P[e.v] && e.u > e.v) ? e.u : e.v,
                         v = e.u + e.v - u;
        if (P[u] / n < drawn.labels[P[u] % n].radius)
            P[v] = P[u] + n;
        else if (!M[v][P[u] % n])
            M[v][P[u] % n] = true;
        else
            continue;
        if (next >= kept->count || kept->edges[next].u != e.u || kept->edges[next++].v != e.v)
            cr_assert_fail("round %u, edge %zu", round, i);
    }
    cr_assert_eq(next, kept->count);
    grx_elkin_clear(&drawn);
}

Test(spanner, elkin_is_the_papers_algorithm) {
    for_random_graphs(elkin_follows_the_pseudocode);
}

Test(spanner, radii_are_geometric) {
    enum { N = 200000 };
    grx_elkin elkin;
    grx_error error;
    cr_assert(grx_elkin_init(&elkin, N, 5, 1, &error));
    double counts[3] = {0};
    for (grx_vertex v = 0; v < N; v++)
        counts[elkin.labels[v].radius]++;
    const double p = cbrt(log(N) / N), expected[] = {N * (1 - p), N * p * (1 - p), N * p * p};
    for (size_t k = 0; k < 3; k++)
        cr_assert_leq(fabs(counts[k] - expected[k]), 4 * sqrt(expected[k]));
    grx_elkin_clear(&elkin);
}

static void greedy_follows_its_definition(grx_graph *graph, grx_edge_list *kept, uint32_t round) {
    grx_error error;
    const uint32_t stretch = 1 + round % 6;
    const size_t count = graph->edge_count < 120 ? graph->edge_count : 120;
    cr_assert(grx_greedy_spanner(kept, graph->vertex_count, graph->edges, count, stretch, &error));
    size_t taken = 0;
    for (size_t i = 0; i < count; i++) {
        grx_graph so_far;
        uint32_t distance[MOST];
        if (!grx_graph_init_copy(&so_far, graph->vertex_count, kept->edges, NULL, taken, false,
                                 &error))
            abort();
        plain_bfs(distance, &so_far, graph->edges[i].u);
        grx_graph_clear(&so_far);
        if (distance[graph->edges[i].v] > stretch &&
            (taken == kept->count || kept->edges[taken++].v != graph->edges[i].v))
            cr_assert_fail("round %u, edge %zu", round, i);
    }
    cr_assert_eq(taken, kept->count);
}

Test(spanner, greedy_keeps_just_the_edges_it_needs) {
    for_random_graphs(greedy_follows_its_definition);
}

static void repair_adds_the_long_edges(grx_graph *graph, grx_edge_list *kept, uint32_t round) {
    grx_error error;
    const uint32_t target = 1 + round % 4;
    cr_assert(
        grx_greedy_spanner(kept, graph->vertex_count, graph->edges, graph->edge_count, 9, &error));
    const plain_stretch before = measure_by_bfs(graph, kept->edges, kept->count);
    size_t expected = kept->count;
    for (uint32_t k = target + 1; k < MOST; k++)
        expected += before.histogram[k];
    cr_assert(grx_repair_spanner(kept, graph->vertex_count, graph->edges, graph->edge_count, target,
                                 &error));
    cr_assert_eq(kept->count, expected);
    cr_assert_leq(measure_by_bfs(graph, kept->edges, kept->count).largest, target);
}

Test(spanner, repair_adds_just_the_edges_past_the_target) {
    for_random_graphs(repair_adds_the_long_edges);
}

static void evaluator_agrees(grx_graph *graph, grx_edge_list *kept, uint32_t round) {
    grx_error error;
    grx_graph subgraph;
    grx_stretch fast = {0};
    for (size_t i = 0; i < graph->edge_count; i++)
        if (i % (2 + round % 7) == 0 &&
            !grx_edge_list_add(kept, graph->edges[i].u, graph->edges[i].v, &error))
            abort();
    const plain_stretch plain = measure_by_bfs(graph, kept->edges, kept->count);
    if (!grx_graph_init(&subgraph, graph->vertex_count, kept, false, &error) ||
        !grx_stretch_init(&fast, graph, &subgraph, &error))
        abort();
    cr_assert_eq(fast.disconnected, plain.disconnected);
    for (uint32_t k = 1; k < MOST; k++)
        if ((k <= fast.max_stretch ? fast.histogram[k] : 0) != plain.histogram[k])
            cr_assert_fail("round %u, stretch %u", round, k);
    grx_stretch_clear(&fast);
    grx_graph_clear(&subgraph);
}

Test(spanner, the_evaluator_agrees_with_plain_bfs_on_any_subgraph) {
    for_random_graphs(evaluator_agrees);
}
