/* The tuned code against the plain forms. */
#include "algorithms/spanner/plain.h"
#include "tests/support/graphs.h"
#include "tests/support/plain.h"

static grx_error error;

static void assert_same_edges(const grx_edge_list *plain, const grx_edge_list *tuned) {
    cr_assert_eq(plain->count, tuned->count);
    for (size_t i = 0; i < plain->count; i++)
        cr_assert(plain->edges[i].u == tuned->edges[i].u && plain->edges[i].v == tuned->edges[i].v);
}

static void assert_same_stretch(const grx_graph *graph, const grx_graph *subgraph) {
    grx_stretch plain, tuned;
    cr_assert(grx_plain_stretch_init(&plain, graph, subgraph, &error));
    cr_assert(grx_stretch_init(&tuned, graph, subgraph, &error));
    cr_assert(plain.max_stretch == tuned.max_stretch && plain.total == tuned.total &&
              plain.disconnected == tuned.disconnected);
    for (uint32_t k = 1; k <= plain.max_stretch; k++)
        cr_assert_eq(plain.histogram[k], tuned.histogram[k]);
    grx_stretch_clear(&plain);
    grx_stretch_clear(&tuned);
}

static void assert_same_weighted_stretch(const grx_graph *graph, const grx_graph *subgraph) {
    grx_weighted_stretch plain, tuned;
    cr_assert(grx_plain_weighted_stretch(&plain, graph, subgraph, &error));
    cr_assert(grx_measure_weighted_stretch(&tuned, graph, subgraph, &error));
    cr_assert(plain.max_stretch == tuned.max_stretch && plain.mean_stretch == tuned.mean_stretch &&
              plain.disconnected == tuned.disconnected);
}

static void elkin_and_repair_agree(const grx_graph *graph, uint32_t round) {
    const uint32_t n = graph->vertex_count;
    const size_t m = graph->edge_count;
    const uint32_t stretch = 1 + 2 * (round % 4);
    grx_edge_list plain = {0}, tuned = {0};
    cr_assert(grx_plain_elkin_spanner(&plain, n, graph->edges, m, stretch, round, &error));
    cr_assert(grx_elkin_spanner(&tuned, n, graph->edges, m, stretch, round, &error));
    assert_same_edges(&plain, &tuned);
    cr_assert(grx_plain_repair_spanner(&plain, n, graph->edges, m, 1 + round % 3, &error));
    cr_assert(grx_repair_spanner(&tuned, n, graph->edges, m, 1 + round % 3, &error));
    assert_same_edges(&plain, &tuned);
    grx_edge_list_clear(&plain);
    grx_edge_list_clear(&tuned);
}

static void greedy_spanners_agree(const grx_graph *graph, const double *weights, uint32_t stretch) {
    const uint32_t n = graph->vertex_count;
    const size_t m = graph->edge_count;
    grx_edge_list plain = {0}, tuned = {0};
    cr_assert(grx_plain_greedy_spanner(&plain, n, graph->edges, weights, m, stretch, &error));
    cr_assert(
        weights ? grx_weighted_greedy_spanner(&tuned, n, graph->edges, weights, m, stretch, &error)
                : grx_greedy_spanner(&tuned, n, graph->edges, m, stretch, &error));
    assert_same_edges(&plain, &tuned);
    grx_edge_list_clear(&plain);
    grx_edge_list_clear(&tuned);
}

Test(spanner_plain, builds_and_measures_as_the_tuned_code_does) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 200; round++) {
        grx_graph graph, part;
        random_graph(&graph, &rng, 24, false, true);
        elkin_and_repair_agree(&graph, round);
        greedy_spanners_agree(&graph, NULL, 1 + round % 5);
        greedy_spanners_agree(&graph, graph.weights, 1 + round % 5);
        const size_t kept = grx_rng_below(&rng, graph.edge_count + 1);
        cr_assert(
            grx_graph_init_copy(&part, graph.vertex_count, graph.edges, NULL, kept, false, &error));
        assert_same_stretch(&graph, &part);
        assert_same_weighted_stretch(&graph, &part);
        grx_graph_clear(&part);
        grx_graph_clear(&graph);
    }
}

Test(spanner_plain, the_tools_agree_and_the_digest_is_that_of_the_output) {
    assert_plain_agrees("spanner generate:gnm,n=80,m=900 --repair 2 --evaluate --digest -o s.txt");
    assert_plain_agrees("stretch generate:gnm,n=80,m=900 s.txt");
    const json_t *record =
        sh_json("graphrepro spanner generate:gnm,n=80,m=900 --digest --json -o s.txt");
    assert_contains(sh("grep -v '^#' s.txt | tr '\\t' ' ' | sha256sum").out,
                    json_text_at(record, "edge_digest"));
}
