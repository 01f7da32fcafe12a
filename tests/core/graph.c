#include "algorithms/core/memory.h"
#include "datasets/dataset.h"
#include "datasets/generate.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>

enum { N = 9, RECORDS = 60 };

/* The lightest weight of each pair, and the pairs in order of first appearance. */
static size_t simplify_by_matrix(double lightest[N][N], grx_edge *firsts, const grx_edge *records,
                                 const double *weights, bool directed) {
    size_t count = 0;
    for (size_t i = 0; i < RECORDS; i++) {
        const grx_vertex u = records[i].u, v = records[i].v;
        if (u != v && lightest[u][v] == 0)
            firsts[count++] = records[i];
        if (u != v && (lightest[u][v] == 0 || weights[i] < lightest[u][v]))
            lightest[u][v] = weights[i];
        if (!directed)
            lightest[v][u] = lightest[u][v];
    }
    return count;
}

Test(graph, agrees_with_an_adjacency_matrix) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (int round = 0; round < 100; round++) {
        grx_edge records[RECORDS], firsts[RECORDS];
        double weights[RECORDS], lightest[N][N] = {{0}};
        for (size_t i = 0; i < RECORDS; i++) {
            records[i].u = (grx_vertex)grx_rng_below(&rng, N);
            records[i].v = (grx_vertex)grx_rng_below(&rng, N);
            weights[i] = 1 + grx_rng_uniform(&rng);
        }
        const size_t count = simplify_by_matrix(lightest, firsts, records, weights, round % 2);
        grx_graph graph;
        grx_error error;
        cr_assert(grx_graph_init_copy(&graph, N, records, weights, RECORDS, round % 2, &error));
        cr_assert_eq(graph.edge_count, count);
        cr_assert_arr_eq(graph.edges, firsts, count * sizeof *firsts);
        size_t arc = 0;
        for (grx_vertex u = 0; u < N; u++)
            for (grx_vertex v = 0; v < N; v++)
                if (lightest[u][v] == 0)
                    cr_assert_eq(grx_find_arc(&graph, u, v), GRX_NO_ARC);
                else
                    cr_assert(grx_find_arc(&graph, u, v) == arc &&
                              graph.neighbour_weights[arc++] == lightest[u][v]);
        grx_graph_clear(&graph);
    }
}

Test(graph, refuses_an_end_outside_it) {
    grx_graph graph;
    grx_error error;
    cr_assert_not(grx_graph_init_copy(&graph, 2, &(grx_edge){0, 2}, NULL, 1, false, &error));
    cr_assert_eq(error.status, GRX_INVALID);
}

Test(memory, an_overflowing_size_is_out_of_memory) {
    grx_error error;
    cr_assert_null(grx_alloc(SIZE_MAX / 2, 4, &error));
    cr_assert_eq(error.status, GRX_NO_MEMORY);
}

Test(graph, public_functions_refuse_what_they_cannot_use) {
    grx_error refusal;
    grx_edge_list plain = {0}, weighted = {0};
    cr_assert(grx_edge_list_add(&plain, 0, 1, &refusal));
    cr_assert_not(grx_edge_list_add_weighted(&plain, 1, 2, 0.5, &refusal));
    cr_assert(grx_edge_list_add_weighted(&weighted, 0, 1, 0.5, &refusal));
    cr_assert_not(grx_edge_list_add(&weighted, 1, 2, &refusal));
    cr_assert(plain.count == 1 && weighted.count == 1);
    uint64_t isolated;
    cr_assert_not(grx_count_isolated(&isolated, 1, plain.edges, 1, &refusal));
    grx_graph graph;
    cr_assert_not(grx_generate(&graph, &(grx_recipe){0}, &refusal));
    cr_assert(grx_graph_init(&graph, 2, &plain, false, &refusal));
    const grx_names too_few = {.count = 1, .numbers = (uint32_t[]){7}};
    cr_assert_not(grx_graph_write("-", "csv", &graph, &too_few, &refusal));
    cr_assert_str_eq(refusal.message, "1 names for 2 vertices");
    grx_graph_clear(&graph);
    grx_edge_list_clear(&weighted);
}
