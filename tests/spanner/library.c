/* What a program that links the library meets: refusals, progress, and the two forms of Elkin's. */
#include "algorithms/spanner/elkin.h"
#include "algorithms/spanner/spanner.h"
#include "datasets/generate.h"
#include "tests/support/graphs.h"
#include "tests/support/refusal.h"
#include "tests/support/watch.h"

#include <math.h>
#include <omp.h>

static const grx_edge square[] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
static const double ones[] = {1, 1, 1, 1};

static void assert_builders_refuse(grx_edge_list *list, uint32_t n, const grx_edge *edges,
                                   const char *says) {
    grx_error error;
    assert_refused(grx_repair_spanner(list, n, edges, 4, 3, &error), says);
    assert_refused(grx_greedy_spanner(list, n, edges, 4, 3, &error), says);
    assert_refused(grx_elkin_spanner(list, n, edges, 4, 3, 1, &error), says);
    grx_edge_list_clear(list);
}

Test(spanner_misuse, the_builders_refuse_bad_input) {
    const struct {
        uint32_t n;
        const grx_edge *edges;
        const char *says;
    } cases[] = {{3, square, "outside a graph of 3"},
                 {4, (const grx_edge[]){{0, 1}, {2, 2}, {1, 2}, {2, 3}}, "loop"},
                 {4, NULL, "NULL"},
                 {UINT32_MAX, square, "at most"}};
    grx_error error;
    grx_edge_list list = {0};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_refused(
            grx_weighted_greedy_spanner(&list, cases[i].n, cases[i].edges, ones, 4, 3, &error),
            cases[i].says);
        assert_builders_refuse(&list, cases[i].n, cases[i].edges, cases[i].says);
    }
    assert_refused(grx_greedy_spanner(&list, 4, square, 4, 0, &error), "at least 1");
    assert_refused(grx_repair_spanner(&list, 4, square, 4, 0, &error), "at least 1");
    assert_refused(grx_elkin_spanner(&list, 4, square, 4, 0, 1, &error), "odd");
    assert_refused(grx_weighted_greedy_spanner(&list, 4, square, ones, 4, NAN, &error), "nan");
    assert_refused(grx_weighted_greedy_spanner(&list, 4, square, NULL, 4, 3, &error), "no weights");
    const double unknown[] = {1, NAN, 1, 1};
    assert_refused(grx_weighted_greedy_spanner(&list, 4, square, unknown, 4, 3, &error), "nan");
    cr_assert(grx_edge_list_add_weighted(&list, 0, 1, 1, &error));
    assert_builders_refuse(&list, 4, square, "weighted list");
    cr_assert(grx_edge_list_add(&list, 0, 1, &error));
    assert_refused(grx_weighted_greedy_spanner(&list, 4, square, ones, 4, 3, &error),
                   "without weights");
    grx_edge_list_clear(&list);

    grx_edge edges[] = {{2, 3}, {0, 1}};
    grx_arrange_edges(edges, 2, (grx_edge_order)9, 1);
    cr_assert(edges[0].u == 2 && edges[1].u == 0);
}

Test(spanner_misuse, repair_refuses_what_is_no_subset) {
    const grx_edge strays[] = {{0, 2}, {0, 9}, {1, 1}, {0, 1}};
    for (size_t i = 0; i < sizeof strays / sizeof *strays; i++) {
        grx_error error;
        grx_edge_list list = {0};
        cr_assert(grx_edge_list_add(&list, 1, 0, &error));
        for (size_t copies = 1; copies < 20; copies++) {
            cr_assert(grx_edge_list_add(&list, strays[i].u, strays[i].v, &error));
            assert_refused(grx_repair_spanner(&list, 4, square, 4, 1, &error), "not a subset");
            cr_assert_eq(list.count, 1 + copies);
        }
        grx_edge_list_clear(&list);
    }
}

Test(spanner_misuse, a_stream_refuses_bad_edges) {
    grx_error error;
    grx_elkin elkin;
    grx_elkin_decision decision;
    assert_refused(grx_elkin_init(&elkin, 4, 2, 1, &error), "odd");
    assert_refused(grx_elkin_read_edge(&decision, &elkin, square[0], &error), "outside");
    cr_assert(grx_elkin_init(&elkin, 4, 3, 1, &error));
    assert_refused(grx_elkin_read_edge(&decision, &elkin, (grx_edge){2, 2}, &error), "loop");
    assert_refused(grx_elkin_read_record(&decision, &elkin, (grx_edge){0, 4}, &error), "outside");
    assert_refused(grx_elkin_read_record(&decision, &elkin, (grx_edge){4, 4}, &error), "outside");
    grx_elkin_clear(&elkin);
}

static void assert_measures_refuse(const grx_graph *graph, const grx_graph *subgraph,
                                   const char *says) {
    grx_error error;
    grx_stretch hops;
    grx_weighted_stretch weighted;
    assert_refused(grx_stretch_init(&hops, graph, subgraph, &error), says);
    assert_refused(grx_measure_weighted_stretch(&weighted, graph, subgraph, &error), says);
    grx_stretch_clear(&hops);
}

Test(spanner_misuse, the_measures_refuse_bad_graphs) {
    grx_error error;
    grx_graph graph, path, directed, larger;
    cr_assert(grx_graph_init_copy(&graph, 4, square, ones, 4, false, &error));
    cr_assert(grx_graph_init_copy(&path, 4, square, NULL, 3, false, &error));
    cr_assert(grx_graph_init_copy(&directed, 4, square, ones, 4, true, &error));
    cr_assert(grx_graph_init_copy(&larger, 5, square, ones, 4, false, &error));
    const grx_graph edges_only = {4, .edge_count = 4, .edges = graph.edges,
                                  .weights = graph.weights};
    assert_measures_refuse(&edges_only, &graph, "adjacency");
    assert_measures_refuse(&graph, &edges_only, "adjacency");
    assert_measures_refuse(&directed, &graph, "undirected");
    assert_measures_refuse(&graph, &larger, "same vertices");
    assert_measures_refuse(&path, &graph, "not in the graph");
    grx_weighted_stretch weighted;
    assert_refused(grx_measure_weighted_stretch(&weighted, &path, &path, &error), "no weights");
    grx_graph_clear(&graph);
    grx_graph_clear(&path);
    grx_graph_clear(&directed);
    grx_graph_clear(&larger);
}

Test(spanner_progress, the_searches_report_until_they_end) {
    enum { N = 1000, M = 4000 };
    omp_set_num_threads(1);
    grx_error error;
    grx_graph graph, subgraph;
    cr_assert(grx_generate(&graph, &(grx_recipe){"gnm", N, M, .seed = 1}, &error));
    cr_assert(grx_graph_build_adjacency(&graph, &error));
    grx_edge_list kept = {0};
    grx_stretch hops;
    watch w;
    start_watching(&w);
    cr_assert(grx_greedy_spanner(&kept, N, graph.edges, M, 5, &error));
    cr_assert(grx_repair_spanner(&kept, N, graph.edges, M, 4, &error));
    cr_assert(grx_graph_init(&subgraph, N, &kept, false, &error));
    cr_assert(grx_stretch_init(&hops, &graph, &subgraph, &error));
    assert_tasks(&w, 1, 3,
                 (const char *[]){"building the greedy spanner", "repairing the spanner",
                                  "measuring the stretch"});

    double weights[M];
    for (size_t i = 0; i < M; i++)
        weights[i] = (double)(1 + i % 7);
    grx_graph weighted = graph;
    weighted.weights = weights;
    grx_weighted_stretch lengths;
    start_watching(&w);
    cr_assert(grx_weighted_greedy_spanner(&kept, N, graph.edges, weights, M, 3, &error));
    cr_assert(grx_measure_weighted_stretch(&lengths, &weighted, &subgraph, &error));
    assert_tasks(&w, 1, 2,
                 (const char *[]){"building the greedy spanner", "measuring the stretch"});
    grx_stretch_clear(&hops);
    grx_edge_list_clear(&kept);
    grx_graph_clear(&subgraph);
    grx_graph_clear(&graph);
}

Test(spanner_fast, a_batch_equals_read_edge_on_each) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 300; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, 48, false, false);
        const uint32_t stretch = 1 + 2 * (round % 5);
        grx_error error;
        grx_edge_list batch = {0};
        grx_elkin elkin;
        cr_assert(grx_elkin_spanner(&batch, graph.vertex_count, graph.edges, graph.edge_count,
                                    stretch, round, &error));
        cr_assert(grx_elkin_init(&elkin, graph.vertex_count, stretch, round, &error));
        size_t kept = 0;
        for (size_t i = 0; i < graph.edge_count; i++) {
            grx_elkin_decision decision;
            cr_assert(grx_elkin_read_edge(&decision, &elkin, graph.edges[i], &error));
            if (decision == GRX_ELKIN_DROPPED)
                continue;
            cr_assert_lt(kept, batch.count);
            cr_assert_arr_eq(&batch.edges[kept], &graph.edges[i], sizeof(grx_edge));
            kept++;
        }
        cr_assert_eq(kept, batch.count);
        grx_elkin_clear(&elkin);
        grx_edge_list_clear(&batch);
        grx_graph_clear(&graph);
    }
}
