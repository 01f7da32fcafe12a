#include "algorithms/zdd/fast/merge.h"
#include "algorithms/zdd/zdd.h"
#include "tests/zdd/support.h"

#include <omp.h>
#include <string.h>

static bool build_within(grx_zdd *zdd, const grx_graph *graph, grx_family family,
                         grx_zdd_budget budget, int threads, grx_error *error) {
    omp_set_num_threads(threads);
    return grx_zdd_init(zdd, graph->vertex_count, graph->edges, graph->edge_count, family, budget,
                        error);
}

static void assert_threads_agree(const grx_graph *graph, grx_family family) {
    grx_zdd alone, shared;
    grx_error error;
    cr_assert(build_within(&alone, graph, family, (grx_zdd_budget){0}, 1, &error));
    mpz_t expected, count;
    mpz_inits(expected, count, NULL);
    cr_assert(grx_zdd_count(expected, &alone, &error));
    cr_assert_gt(alone.state_count / alone.level_count, GRX_ZDD_WORTH_SHARING / 2,
                 "family %d needs wider levels to test the threads", family.kind);
    cr_assert(build_within(&shared, graph, family, (grx_zdd_budget){0}, 3, &error));
    cr_assert(shared.state_count == alone.state_count && shared.node_count == alone.node_count);
    cr_assert_eq(memcmp(shared.nodes, alone.nodes, alone.node_count * sizeof *alone.nodes), 0);
    cr_assert(grx_zdd_count(count, &shared, &error) && mpz_cmp(count, expected) == 0);
    assert_counts_without_diagram(graph, family, &alone, expected);
    mpz_clears(expected, count, NULL);
    grx_zdd_clear(&alone);
    grx_zdd_clear(&shared);
}

Test(zdd_engine, threads_change_no_node_and_no_count) {
    const struct {
        grx_recipe recipe;
        grx_family family;
    } cases[] = {{{"grid", 70, .width = 10}, {GRX_FAMILY_FORESTS}},
                 {{"grid", 54, .width = 9}, {GRX_FAMILY_COVERING_FORESTS}},
                 {{"complete", .n = 12}, {GRX_FAMILY_SPANNING_TREES}},
                 {{"grid", 75, .width = 15}, {GRX_FAMILY_MATCHINGS}},
                 {{"grid", 56, .width = 14}, {GRX_FAMILY_PATHS, .to = 55}}, /* two words */
                 {{"grid", 32, .width = 16}, {GRX_FAMILY_SPANNING_TREES}}}; /* and three */
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        grx_graph graph = generated(cases[i].recipe);
        assert_threads_agree(&graph, cases[i].family);
        grx_graph_clear(&graph);
    }
}

Test(zdd_engine, a_budget_stops_at_the_same_place_on_any_threads) {
    grx_graph graph = generated((grx_recipe){"complete", .n = 16});
    const grx_family family = {GRX_FAMILY_FORESTS};
    const grx_zdd_budget budgets[] = {{.states = 400000}, {.bytes = 12 << 20}};
    for (size_t i = 0; i < 2; i++) {
        grx_zdd alone, shared;
        grx_error first, second;
        cr_assert_not(build_within(&alone, &graph, family, budgets[i], 1, &first));
        cr_assert_not(build_within(&shared, &graph, family, budgets[i], 3, &second));
        cr_assert(first.status == GRX_LIMIT && alone.state_count == shared.state_count);
        cr_assert_str_eq(first.message, second.message);
    }
    grx_graph_clear(&graph);
}

/* Every subset of a path's edges is a forest. */
Test(zdd_engine, counting_alone_carries_across_limbs) {
    for (uint32_t edges = 1; edges < 400; edges += 7) {
        grx_graph path = generated((grx_recipe){"path", .n = edges + 1});
        const grx_family family = {GRX_FAMILY_FORESTS};
        grx_zdd zdd = build(&path, family);
        mpz_t power;
        mpz_init(power);
        mpz_setbit(power, edges);
        assert_counts_without_diagram(&path, family, &zdd, power);
        mpz_clear(power);
        grx_zdd_clear(&zdd);
        grx_graph_clear(&path);
    }
}

/* The job has no functions, since none may be called. */
Test(zdd_engine, the_clock_is_read_within_a_level) {
    for (int threads = 1; threads <= 2; threads++) {
        omp_set_num_threads(threads);
        grx_merger merger = {
            .distinct.words = 1, .deadline = {5, omp_get_wtime() - 1}, .spare_bytes = SIZE_MAX};
        grx_error error;
        cr_assert_not(grx_merge(&merger, &(grx_merge_job){100000, 1}, &error));
        cr_assert_str_eq(error.message, "over the budget of 5 seconds");
        grx_merger_clear(&merger);
    }
}
