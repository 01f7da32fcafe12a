#include "algorithms/zdd/orders/best.h"
#include "tests/support/graphs.h"
#include "tests/zdd/support.h"

#include <omp.h>
#include <stdlib.h>

static uint64_t nodes_under(const grx_graph *graph, grx_edge *edges, grx_family family) {
    grx_zdd zdd = build(
        &(grx_graph){graph->vertex_count, .edge_count = graph->edge_count, .edges = edges}, family);
    const uint64_t nodes = zdd.node_count;
    grx_zdd_clear(&zdd);
    return nodes;
}

static uint64_t nodes_under_best(const grx_graph *graph, grx_family family, bool fit) {
    grx_ordering o = ordered(
        graph, (grx_ordering_options){GRX_ORDERING_BEST, .fit_family = fit, .family = family});
    const uint64_t nodes = nodes_under(graph, o.edges, family);
    grx_ordering_clear(&o);
    return nodes;
}

Test(zdd_fit, loses_neither_to_the_input_nor_to_the_general_order) {
    uint64_t fitted_total = 0, general_total = 0;
    for (uint64_t seed = 1; seed <= 6; seed++) {
        grx_graph graph = generated((grx_recipe){"planar", 16, 20 + 3 * seed, .seed = seed});
        const grx_family family = {(grx_family_kind)(seed % 6), 3, .from = 2, .to = 9};
        const uint64_t fitted = nodes_under_best(&graph, family, true);
        const uint64_t general = nodes_under_best(&graph, family, false);
        cr_assert_leq(fitted, general);
        cr_assert_leq(fitted, nodes_under(&graph, graph.edges, family));
        fitted_total += fitted;
        general_total += general;
        grx_graph_clear(&graph);
    }
    cr_assert_lt(fitted_total, general_total);
}

/* Renames the vertices, the family's among them, and shuffles the edges. */
static grx_graph disguised(const grx_graph *graph, grx_family *family, grx_rng *rng) {
    grx_vertex name[graph->vertex_count];
    grx_edge edges[graph->edge_count];
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        name[v] = v;
    grx_rng_shuffle(rng, name, graph->vertex_count, sizeof *name);
    for (size_t i = 0; i < graph->edge_count; i++)
        edges[i] = (grx_edge){name[graph->edges[i].u], name[graph->edges[i].v]};
    grx_rng_shuffle(rng, edges, graph->edge_count, sizeof *edges);
    family->from = name[family->from];
    family->to = name[family->to];
    grx_graph copy;
    grx_error error;
    cr_assert(grx_graph_init_copy(&copy, graph->vertex_count, edges, NULL, graph->edge_count, false,
                                  &error));
    return copy;
}

/* The share allows all the sweeps, but next to no trial, as a large grid would. */
Test(zdd_fit, estimates_alone_find_the_rows_of_a_disguised_grid) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 6; round++) {
        const uint32_t width = 9 + round % 2, n = width * (width + round % 3);
        grx_graph grid = generated((grx_recipe){"grid", n, .width = width});
        grx_family family = {GRX_FAMILY_PATHS, .to = n - 1};
        const uint64_t by_rows = nodes_under(&grid, grid.edges, family);
        grx_graph graph = disguised(&grid, &family, &rng);
        grx_ordering o = ordered(&graph, (grx_ordering_options){GRX_ORDERING_BFS, family.from});
        cr_assert_gt(nodes_under(&graph, o.edges, family), by_rows * 1.2);
        const grx_fit_options options = {family, graph.edges, .share = 0.012};
        grx_error error;
        cr_assert(grx_fit_order(o.edges, &graph, &options, &error));
        cr_assert_leq(nodes_under(&graph, o.edges, family), by_rows * 1.05, "round %u", round);
        grx_ordering_clear(&o);
        grx_graph_clear(&graph);
        grx_graph_clear(&grid);
    }
}

Test(zdd_fit, keeps_every_edge_of_any_graph_on_any_threads) {
    grx_rng rng;
    grx_rng_init(&rng, 2, 0);
    for (uint32_t round = 0; round < 12; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, 8, false, false);
        const grx_family family = {(grx_family_kind)(round % 6), 3, .to = graph.vertex_count - 1};
        const grx_ordering_options options = {GRX_ORDERING_BEST, .fit_family = true,
                                              .family = family};
        grx_ordering alone;
        grx_error error;
        omp_set_num_threads(1);
        const bool ok = grx_ordering_init(&alone, &graph, &options, &error);
        cr_assert_eq(ok, family.kind != GRX_FAMILY_PATHS || family.to > 0);
        if (ok && graph.edge_count) {
            omp_set_num_threads(2);
            grx_ordering shared = ordered(&graph, options);
            cr_assert_arr_eq(alone.edges, shared.edges, alone.count * sizeof(grx_edge));
            grx_sort_edges(alone.edges, alone.count);
            grx_sort_edges(graph.edges, graph.edge_count);
            cr_assert_arr_eq(alone.edges, graph.edges, alone.count * sizeof(grx_edge));
            grx_ordering_clear(&shared);
        }
        grx_ordering_clear(&alone);
        grx_graph_clear(&graph);
    }
}
