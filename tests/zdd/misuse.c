#include "tests/support/refusal.h"
#include "tests/zdd/support.h"

#include <math.h>

static const grx_edge triangle[] = {{0, 1}, {1, 2}, {2, 0}};

static bool visit_none(void *context, const size_t *member, size_t size) {
    (void)context;
    (void)member;
    (void)size;
    return false;
}

Test(zdd_misuse, building_and_reading_refuse_bad_input) {
    const struct {
        const char *says;
        uint32_t n;
        const grx_edge *edges;
        grx_family family;
        grx_zdd_budget budget;
    } cases[] = {{"no edge of a graph on 2", 2, triangle},
                 {"(1, 1) is no edge", 3, (const grx_edge[]){{0, 1}, {1, 1}, {1, 1}}},
                 {"(0, 1) twice", 3, (const grx_edge[]){{0, 1}, {1, 2}, {1, 0}}},
                 {"NULL", 3, NULL},
                 {"at most", UINT32_MAX, triangle},
                 {"no family", 3, triangle, {(grx_family_kind)99}},
                 {"a clique needs", 3, triangle, {GRX_FAMILY_CLIQUES}},
                 {"must be below 3", 3, triangle, {GRX_FAMILY_PATHS, .to = 3}},
                 {"different ends", 3, triangle, {GRX_FAMILY_PATHS}},
                 {"not nan", 3, triangle, .budget.seconds = NAN},
                 {"not -1", 3, triangle, .budget.seconds = -1}};
    grx_error error;
    grx_zdd zdd;
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    mpz_t count;
    mpz_init(count);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint64_t states;
        assert_refused(grx_zdd_count_only(count, &states, cases[i].n, cases[i].edges, 3,
                                          cases[i].family, cases[i].budget, &error),
                       cases[i].says);
        assert_refused(grx_zdd_init(&zdd, cases[i].n, cases[i].edges, 3, cases[i].family,
                                    cases[i].budget, &error),
                       cases[i].says);
        assert_refused(grx_zdd_count(count, &zdd, &error), "not built");
        assert_refused(grx_zdd_enumerate(&zdd, visit_none, NULL, &error), "not built");
        assert_refused(grx_zdd_sample(&zdd, &rng, visit_none, NULL, &error), "not built");
        cr_assert_eq(grx_zdd_level_of(&zdd, 7), 0);
        grx_zdd_clear(&zdd);
    }
    cr_assert(grx_zdd_init(&zdd, 3, triangle, 3, (grx_family){0}, (grx_zdd_budget){0}, &error));
    assert_refused(grx_zdd_enumerate(&zdd, NULL, NULL, &error), "NULL");
    assert_refused(grx_zdd_sample(&zdd, &rng, NULL, NULL, &error), "NULL");
    grx_zdd_clear(&zdd);
    mpz_clear(count);
}

Test(zdd_misuse, ordering_refuses_bad_input) {
    grx_error error;
    grx_ordering o;
    grx_graph graph, directed;
    cr_assert(grx_graph_init_copy(&graph, 3, triangle, NULL, 3, false, &error));
    cr_assert(grx_graph_init_copy(&directed, 3, triangle, NULL, 3, true, &error));
    const grx_graph edges_only = {3, .edge_count = 3, .edges = graph.edges};
    for (grx_ordering_method method = 0; method <= GRX_ORDERING_BEST; method++) {
        const grx_ordering_options usual = {method};
        const grx_ordering_options outside = {method, .start = 3};
        const grx_ordering_options timeless = {method, .max_seconds = NAN};
        assert_refused(grx_ordering_init(&o, &edges_only, &usual, &error), "adjacency");
        assert_refused(grx_ordering_init(&o, &directed, &usual, &error), "undirected");
        assert_refused(grx_ordering_init(&o, &graph, &outside, &error), "start vertex");
        assert_refused(grx_ordering_init(&o, &graph, &timeless, &error), "not nan");
        grx_ordering_clear(&o);
    }
    const grx_ordering_options unknown = {(grx_ordering_method)-1};
    const grx_ordering_options unfit = {GRX_ORDERING_BEST, .fit_family = true,
                                        .family = {GRX_FAMILY_PATHS, .to = 9}};
    assert_refused(grx_ordering_init(&o, &graph, &unknown, &error), "no ordering method");
    assert_refused(grx_ordering_init(&o, &graph, &unfit, &error), "must be below 3");
    grx_graph_clear(&graph);
    grx_graph_clear(&directed);
}
