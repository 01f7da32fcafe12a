#ifndef GRX_TESTS_ZDD_SUPPORT_H
#define GRX_TESTS_ZDD_SUPPORT_H

#include "algorithms/zdd/order.h"
#include "algorithms/zdd/outlook.h"
#include "algorithms/zdd/zdd.h"
#include "datasets/generate.h"

#include <criterion/criterion.h>

static inline grx_graph generated(grx_recipe recipe) {
    grx_graph graph;
    grx_error error;
    cr_assert(grx_generate(&graph, &recipe, &error) && grx_graph_build_adjacency(&graph, &error));
    return graph;
}

static inline grx_ordering ordered(const grx_graph *graph, grx_ordering_options options) {
    grx_ordering ordering;
    grx_error error;
    cr_assert(grx_ordering_init(&ordering, graph, &options, &error), "%s", error.message);
    return ordering;
}

static inline grx_zdd build(const grx_graph *graph, grx_family family) {
    grx_zdd zdd;
    grx_error error;
    cr_assert(grx_zdd_init(&zdd, graph->vertex_count, graph->edges, graph->edge_count, family,
                           (grx_zdd_budget){0}, &error),
              "%s", error.message);
    return zdd;
}

static inline void assert_counts_without_diagram(const grx_graph *graph, grx_family family,
                                                 const grx_zdd *zdd, const mpz_t expected) {
    mpz_t count;
    mpz_init(count);
    uint64_t states;
    grx_error error;
    cr_assert(grx_zdd_count_only(count, &states, graph->vertex_count, graph->edges,
                                 graph->edge_count, family, (grx_zdd_budget){0}, &error));
    cr_assert(mpz_cmp(count, expected) == 0 && states == zdd->state_count, "family %d",
              family.kind);
    mpz_clear(count);
    const grx_ordering as_is = {.edges = graph->edges, .count = graph->edge_count};
    cr_assert(grx_zdd_count_states(&states, graph->vertex_count, &as_is, family,
                                   (grx_zdd_budget){0}, &error));
    cr_assert_eq(states, zdd->state_count, "family %d", family.kind);
}

#endif
