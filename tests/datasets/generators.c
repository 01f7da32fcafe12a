#include "datasets/generate.h"
#include "tests/support/graphs.h"
#include "tests/support/sandbox.h"

#include <gsl/gsl_cdf.h>

Test(generators, have_the_size_and_diameter_of_their_definitions) {
    static const struct {
        grx_recipe recipe;
        size_t edges;
        uint32_t diameter;
    } cases[] = {{{"path", .n = 9}, 8, 8},
                 {{"cycle", .n = 9}, 9, 4},
                 {{"star", .n = 9}, 8, 2},
                 {{"complete", .n = 9}, 36, 1},
                 {{"grid", .n = 12, .width = 3}, 17, 5},
                 {{"lollipop", .n = 24}, 128, 9},
                 {{"barbell", .n = 12}, 17, 7},
                 {{"glitter-star", .n = 9}, 8, 4},
                 {{"gnm", .n = 8, .m = 28}, 28, 1},
                 {{"gnm", .n = 7, .m = 42, .directed = true}, 42, 1},
                 {{"preferential", .n = 8, .m = 28}, 28, 1},
                 {{"path", .n = 1}, 0, 0}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        grx_graph graph;
        grx_error error;
        cr_assert(grx_generate(&graph, &cases[i].recipe, &error) &&
                  grx_graph_build_adjacency(&graph, &error));
        uint32_t diameter = 0, distance[24];
        for (grx_vertex u = 0; u < graph.vertex_count; u++) {
            plain_bfs(distance, &graph, u);
            for (grx_vertex v = 0; v < graph.vertex_count; v++)
                diameter = distance[v] > diameter ? distance[v] : diameter;
        }
        cr_assert(graph.edge_count == cases[i].edges && diameter == cases[i].diameter, "%s",
                  cases[i].recipe.family);
        grx_graph_clear(&graph);
    }
}

Test(generators, gnm_is_uniform) {
    enum { SAMPLES = 3000, GRAPHS = 15 };
    double counts[1 << 12] = {0}, statistic = -SAMPLES;
    for (uint64_t seed = 1; seed <= SAMPLES; seed++) {
        grx_graph graph;
        grx_error error;
        if (!grx_generate(&graph, &(grx_recipe){"gnm", .n = 4, .m = 2, .seed = seed}, &error) ||
            graph.edge_count != 2)
            cr_assert_fail("seed %lu", seed);
        counts[1U << (4 * graph.edges[0].u + graph.edges[0].v) |
               1U << (4 * graph.edges[1].u + graph.edges[1].v)]++;
        grx_graph_clear(&graph);
    }
    for (size_t i = 0; i < 1 << 12; i++)
        statistic += counts[i] * counts[i] * GRAPHS / SAMPLES;
    cr_assert_gt(gsl_cdf_chisq_Q(statistic, GRAPHS - 1), 0.001);
}

Test(generators, nauty_finds_the_planar_graphs_planar_and_connected) {
    cr_assert_str_eq(
        sh("for size in '3 3' '4 6' '5 9' '30 84' '30 29' '200 594' '200 300'; do set -- $size; "
           "graphrepro generate planar --n $1 --m $2 --format graph6 | nauty-planarg -q | "
           "nauty-pickg -q -c1: -n$1 -e$2; done | wc -l")
            .out,
        "7\n");
}

Test(generators, preferential_attachment_is_seeded_and_makes_hubs) {
    const char *command = "graphrepro generate preferential --n 5000 --m 15000";
    cr_assert_str_eq(sh("%s | wc -l", command).out, "15000\n");
    cr_assert_str_eq(
        sh("for s in 1 1 2; do %s --seed $s | cksum; done | uniq | wc -l", command).out, "2\n");
    assert_ends(sh("%s | awk '{d[$1]++} END {for (v in d) if (d[v] > 80) print \"hub\"}'", command),
                0, "hub");
}

Test(generators, refuse_impossible_sizes) {
    assert_ends(sh("graphrepro generate gnm --n 4 --m 7"), 2, "has 0 to 6 edges");
    assert_ends(sh("graphrepro generate path --n 4 --m 7"), 2, "path takes no m");
    assert_ends(sh("graphrepro generate complete --n 2e9"), 3, "out of memory");
}
