/* The tuned code against the plain versions. */
#include "algorithms/zdd/orders/orders.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <omp.h>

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
        uint32_t separation;
        grx_error error;
        cr_assert(grx_place_edges_plainly(plain, &graph, order, &error));
        cr_assert(grx_place_edges(fast, &separation, &graph, order, &error));
        cr_assert_arr_eq(fast, plain, graph.edge_count * sizeof *plain, "round %u", round);
        grx_graph_clear(&graph);
    }
}
