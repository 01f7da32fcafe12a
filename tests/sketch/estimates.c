#include "algorithms/sketch/study.h"
#include "datasets/generate.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <igraph.h>
#include <math.h>
#include <omp.h>

static grx_error error;

static void one_thread(void) {
    omp_set_num_threads(1);
}

TestSuite(sketch_estimates, .init = one_thread);

static void expect_close(double got, double wanted) {
    if (!(fabs(got - wanted) <= 1e-11 * fabs(wanted)))
        cr_assert_fail("%.17g is not %.17g", got, wanted);
}

static void expect_as_igraph(const grx_distances *ours, const grx_graph *graph, double radius) {
    igraph_t peer;
    igraph_vector_t view = {0}, harmonic;
    igraph_matrix_t d;
    const igraph_integer_t n = graph->vertex_count;
    const igraph_vector_t *weights =
        graph->weights ? igraph_vector_view(&view, graph->weights, (long)graph->edge_count) : NULL;
    igraph_empty(&peer, n, graph->directed);
    for (size_t i = 0; i < graph->edge_count; i++)
        igraph_add_edge(&peer, graph->edges[i].u, graph->edges[i].v);
    igraph_vector_init(&harmonic, 0);
    igraph_matrix_init(&d, 0, 0);
    igraph_harmonic_centrality(&peer, &harmonic, igraph_vss_all(), IGRAPH_OUT, weights, false);
    igraph_distances_dijkstra(&peer, &d, igraph_vss_all(), igraph_vss_all(), weights, IGRAPH_OUT);
    double pairs = 0, near = 0, total = 0;
    for (igraph_integer_t u = 0; u < n; u++) {
        expect_close(ours->by_vertex[u].harmonic.value, VECTOR(harmonic)[u]);
        for (igraph_integer_t v = 0; v < n; v++)
            if (u != v && isfinite(MATRIX(d, u, v))) {
                pairs++;
                near += MATRIX(d, u, v) <= radius;
                total += MATRIX(d, u, v);
            }
    }
    expect_close(ours->summary.reachable.value, pairs);
    expect_close(ours->summary.within.value, near);
    expect_close(ours->summary.harmonic.value, igraph_vector_sum(&harmonic));
    expect_close(ours->summary.mean_distance.value, pairs > 0 ? total / pairs : 0);
    cr_assert_eq(ours->summary.harmonic.error, 0);
    igraph_matrix_destroy(&d);
    igraph_vector_destroy(&harmonic);
    igraph_destroy(&peer);
}

Test(sketch_estimates, exact_values_and_sketches_that_hold_everything_agree_with_igraph) {
    const grx_distance_query query = {GRX_NO_VERTEX, .radius = 2, .by_vertex = true};
    for (uint64_t seed = 1; seed <= 60; seed++) {
        grx_rng rng;
        grx_graph graph, drawn;
        grx_distances exact, estimated;
        grx_rng_init(&rng, seed, 1);
        random_graph(&drawn, &rng, 30, seed % 2, seed % 3);
        for (size_t i = 0; seed % 3 == 2 && i < drawn.edge_count; i++)
            drawn.weights[i] = 0.1 + grx_rng_uniform(&rng);
        cr_assert(grx_graph_init_copy(&graph, drawn.vertex_count, drawn.edges, drawn.weights,
                                      drawn.edge_count, drawn.directed, &error));
        grx_sketch *sketch =
            grx_sketch_build(&graph, &(grx_sketch_options){GRX_SKETCH_SRS, .k = 31}, &error);
        cr_assert(sketch && grx_distances_exact(&exact, &graph, query, &error) &&
                  grx_distances_estimate(&estimated, sketch, NULL, query, &error));
        expect_as_igraph(&exact, &graph, query.radius);
        expect_as_igraph(&estimated, &graph, query.radius);
        grx_distances_clear(&exact);
        grx_distances_clear(&estimated);
        grx_sketch_free(sketch);
        grx_graph_clear(&graph);
        grx_graph_clear(&drawn);
    }
}

/* From one end of a path there is one vertex at each distance, so the quantile is 0.9 (n - 1). */
Test(sketch_estimates, the_effective_diameter_interpolates) {
    grx_graph graph;
    grx_distances d;
    cr_assert(grx_generate(&graph, &(grx_recipe){"path", 16}, &error) &&
              grx_graph_build_adjacency(&graph, &error) &&
              grx_distances_exact(&d, &graph, (grx_distance_query){.vertex = 0}, &error));
    expect_close(d.summary.effective_diameter.value, 13.5);
    cr_assert_eq(d.step_count, 15);
    grx_distances_clear(&d);
    cr_assert_not(grx_distances_exact(&d, &graph, (grx_distance_query){.vertex = 16}, &error));
    grx_graph_clear(&graph);
}

typedef struct {
    double error, squared, stated;
} moments;

enum { SEEDS = 600, K = 8 };

static void observe(moments *m, grx_estimate estimate, grx_estimate exact) {
    const double relative = estimate.value / exact.value - 1;
    m->error += relative / SEEDS;
    m->squared += relative * relative / SEEDS;
    m->stated += pow(estimate.error / exact.value, 2) / SEEDS;
}

Test(sketch_estimates, are_unbiased_and_state_their_errors) {
    const grx_distance_query query = {.vertex = 7, .radius = 12};
    grx_graph graph;
    grx_distances exact, d;
    cr_assert(grx_generate(&graph, &(grx_recipe){"grid", 400}, &error) &&
              grx_graph_build_adjacency(&graph, &error) &&
              grx_distances_exact(&exact, &graph, query, &error));
    moments m[5] = {0};
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        grx_sketch *sketch =
            grx_sketch_build(&graph, &(grx_sketch_options){.k = K, .seed = seed}, &error);
        if (!sketch || !grx_distances_estimate(&d, sketch, NULL, query, &error))
            cr_assert_fail("%s", error.message);
        observe(&m[0], d.summary.reachable, exact.summary.reachable);
        observe(&m[1], d.summary.within, exact.summary.within);
        observe(&m[2], d.summary.harmonic, exact.summary.harmonic);
        observe(&m[3], d.summary.mean_distance, exact.summary.mean_distance);
        observe(&m[4], d.summary.effective_diameter, exact.summary.effective_diameter);
        grx_distances_clear(&d);
        grx_sketch_free(sketch);
    }
    for (size_t i = 0; i < 5; i++) {
        const double rms = sqrt(m[i].squared), ratio = sqrt(m[i].stated) / rms;
        /* The sums are unbiased, and so are their variances; the two ratios only nearly. */
        const double slack = i < 3 ? 1.15 : 1.5;
        cr_assert(1 / slack < ratio && ratio < slack, "statistic %zu states %g of its error", i,
                  ratio);
        cr_assert(i >= 3 || fabs(m[i].error) < 4 * rms / sqrt(SEEDS), "statistic %zu is biased", i);
        cr_assert_lt(rms, 1.1 * grx_hip_error_bound(K));
    }
    grx_distances_clear(&exact);
    grx_graph_clear(&graph);
}

static size_t count_false_certainties(grx_distance_summary found, grx_distance_summary exact) {
    const grx_estimate ours[] = {found.reachable, found.within, found.harmonic, found.mean_distance,
                                 found.effective_diameter};
    const grx_estimate truth[] = {exact.reachable, exact.within, exact.harmonic,
                                  exact.mean_distance, exact.effective_diameter};
    size_t count = 0;
    for (size_t i = 0; i < 5; i++)
        count += !(ours[i].error > 1e-9) && fabs(ours[i].value - truth[i].value) > 1e-9;
    return count;
}

static void expect_no_false_certainty(const grx_sketch *sketch, const grx_graph *graph,
                                      grx_distance_query query) {
    grx_distances found, exact;
    if (!grx_distances_estimate(&found, sketch, NULL, query, &error) ||
        !grx_distances_exact(&exact, graph, query, &error))
        cr_assert_fail("%s", error.message);
    size_t wrong = count_false_certainties(found.summary, exact.summary);
    for (size_t i = 0; i < found.step_count; i++)
        wrong += found.steps[i].pairs.error == 0 &&
                 found.steps[i].pairs.value != exact.steps[i].pairs.value;
    if (wrong)
        cr_assert_fail("seed %lu, vertex %u", grx_sketch_describe(sketch).seed, query.vertex);
    grx_distances_clear(&found);
    grx_distances_clear(&exact);
}

Test(sketch_estimates, an_error_of_zero_means_exact) {
    for (uint64_t seed = 1; seed <= 300; seed++) {
        grx_rng rng;
        grx_graph graph;
        grx_rng_init(&rng, seed, 1);
        random_graph(&graph, &rng, 10, seed % 2, seed % 3 == 0);
        const grx_sketch_options options = {.k = 1 + (uint32_t)seed % 7, .seed = seed};
        grx_sketch *sketch = grx_sketch_build(&graph, &options, &error);
        for (grx_vertex u = 0; u < graph.vertex_count; u++)
            expect_no_false_certainty(sketch, &graph, (grx_distance_query){u, .radius = 1});
        if (seed % 10 == 0)
            expect_no_false_certainty(sketch, &graph, (grx_distance_query){GRX_NO_VERTEX, 1});
        grx_sketch_free(sketch);
        grx_graph_clear(&graph);
    }
}

Test(sketch_estimates, by_definition_they_are_those_of_the_built_sketch) {
    for (uint64_t seed = 1; seed <= 100; seed++) {
        grx_rng rng;
        grx_graph graph;
        grx_draft draft;
        grx_entry_array reached = {0};
        grx_distance_summary picked;
        grx_distances built;
        grx_rng_init(&rng, seed, 1);
        random_graph(&graph, &rng, 60, seed % 2, seed % 3 == 0);
        const grx_sketch_options options = {.k = 2 + (uint32_t)seed % 7, .seed = seed};
        grx_sketch *sketch = grx_sketch_build(&graph, &options, &error);
        cr_assert(grx_draft_init(&draft, &graph, &options, &error) &&
                  grx_list_reached(&reached, &graph, draft.sketch->unit, 0, &error) &&
                  grx_estimate_by_definition(&picked, &draft, &reached, &error) &&
                  grx_distances_estimate(&built, sketch, NULL, (grx_distance_query){0}, &error));
        cr_assert_arr_eq(&picked, &built.summary, sizeof picked);
        free(reached.items);
        grx_distances_clear(&built);
        grx_draft_clear(&draft);
        grx_sketch_free(sketch);
        grx_graph_clear(&graph);
    }
}
