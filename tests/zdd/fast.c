/* The tuned code against the plain versions. */
#include "algorithms/zdd/orders/orders.h"
#include "algorithms/zdd/plain.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <omp.h>
#include <string.h>

enum { MOST = 70, HEAVIEST = 3, SIZES = HEAVIEST * MOST + 1 };

/* Each bit of `choices` is an option. */
static void assert_beams_agree(grx_rng *rng, uint32_t most, uint32_t width, unsigned choices) {
    grx_graph graph;
    random_graph(&graph, rng, most, false, false);
    double cost[SIZES];
    for (size_t size = 0; size < SIZES; size++)
        cost[size] = (double)(size * size);
    uint8_t weight[MOST];
    for (grx_vertex v = 0; v < MOST; v++)
        weight[v] = (uint8_t)(choices & 1 ? 1 + v % HEAVIEST : 1);
    const grx_vertex first = graph.vertex_count / 2;
    const grx_beam_options options = {width,
                                      cost,
                                      .weight = weight,
                                      .merge = choices & 2,
                                      .first = choices & 4 ? &first : NULL,
                                      .score_entering = choices & 8,
                                      .stable_ties = choices & 16};
    grx_vertex plain[MOST], fast[MOST];
    grx_error error;
    cr_assert(grx_order_by_plain_beam(plain, &graph, options, &error));
    cr_assert(grx_order_by_beam(fast, &graph, options, &error));
    cr_assert_arr_eq(fast, plain, graph.vertex_count * sizeof *plain, "width %u, options %u", width,
                     choices);
    grx_graph_clear(&graph);
}

Test(zdd_fast, the_beam_equals_the_plain_one_under_every_option) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    omp_set_num_threads(3);
    for (unsigned choices = 0; choices < 32; choices++) {
        for (uint32_t width = 1; width <= 12; width++)
            assert_beams_agree(&rng, 16, width, choices);
        for (uint32_t width = 1; width <= 4; width++)
            assert_beams_agree(&rng, MOST, width, choices); /* at times, sets of two words */
        assert_beams_agree(&rng, 14, 400, choices);         /* wide enough for the threads */
    }
}

Test(zdd_fast, the_placement_equals_the_plain_one) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 300; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, MOST, false, false);
        grx_vertex order[MOST];
        for (grx_vertex v = 0; v < MOST; v++)
            order[v] = v;
        grx_rng_shuffle(&rng, order, graph.vertex_count, sizeof *order);
        grx_edge plain[MOST * MOST / 2], fast[MOST * MOST / 2];
        uint32_t separation, plain_separation;
        grx_error error;
        cr_assert(grx_place_edges_plainly(plain, &plain_separation, &graph, order, &error));
        cr_assert(grx_place_edges(fast, &separation, &graph, order, &error));
        cr_assert_arr_eq(fast, plain, graph.edge_count * sizeof *plain, "round %u", round);
        cr_assert_eq(separation, plain_separation, "round %u", round);
        grx_graph_clear(&graph);
    }
}

static void assert_diagrams_agree(const grx_graph *graph, grx_family family) {
    const uint32_t n = graph->vertex_count;
    const grx_zdd_budget none = {0};
    grx_zdd plain, fast;
    grx_error error;
    cr_assert(
        grx_zdd_init_plainly(&plain, n, graph->edges, graph->edge_count, family, none, &error));
    cr_assert(grx_zdd_init(&fast, n, graph->edges, graph->edge_count, family, none, &error));
    cr_assert(plain.root == fast.root && plain.node_count == fast.node_count &&
                  plain.state_count == fast.state_count,
              "family %d", family.kind);
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_zdd_level a = plain.levels[i], b = fast.levels[i];
        cr_assert(a.first == b.first && a.count == b.count &&
                      memcmp(a.nodes, b.nodes, a.count * sizeof *a.nodes) == 0,
                  "family %d", family.kind);
    }
    grx_zdd_clear(&plain);
    grx_zdd_clear(&fast);
}

Test(zdd_fast, the_engine_builds_the_plain_diagram_of_every_family) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 150; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, 8, false, false);
        const grx_vertex last = graph.vertex_count - 1;
        for (grx_family_kind kind = 0; kind <= GRX_FAMILY_MATCHINGS; kind++)
            if (kind != GRX_FAMILY_PATHS || last > 0)
                assert_diagrams_agree(&graph, (grx_family){kind, 2 + round % 3, .to = last});
        grx_graph_clear(&graph);
    }
}
