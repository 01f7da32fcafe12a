#include "algorithms/zdd/order.h"
#include "algorithms/zdd/zdd.h"
#include "tests/support/graphs.h"
#include "tests/zdd/support.h"

#include <criterion/criterion.h>
#include <gsl/gsl_cdf.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_VERTICES = 8, MOST_EDGES = 12 };

/* The definitions, on a subset of the edges given as a mask. */
static bool is_member(const grx_graph *graph, unsigned subset, grx_family family) {
    const uint32_t n = graph->vertex_count, size = (uint32_t)__builtin_popcount(subset);
    uint32_t degree[MOST_VERTICES] = {0}, with_degree[MOST_VERTICES] = {0};
    grx_vertex parent[MOST_VERTICES];
    bool acyclic = true;
    for (grx_vertex v = 0; v < n; v++)
        parent[v] = v;
    for (size_t i = 0; i < graph->edge_count; i++)
        if (subset >> i & 1) {
            const grx_edge edge = graph->edges[i];
            const grx_vertex a = grx_find_root(parent, edge.u), b = grx_find_root(parent, edge.v);
            acyclic &= a != b;
            parent[a] = b;
            degree[edge.u]++;
            degree[edge.v]++;
        }
    for (grx_vertex v = 0; v < n; v++)
        with_degree[degree[v]]++;
    switch (family.kind) {
    case GRX_FAMILY_FORESTS:
        return acyclic;
    case GRX_FAMILY_COVERING_FORESTS:
        return acyclic && !with_degree[0];
    case GRX_FAMILY_CLIQUES:
        return n - with_degree[0] == family.size && 2 * size == family.size * (family.size - 1);
    case GRX_FAMILY_SPANNING_TREES:
        return acyclic && size == n - 1;
    case GRX_FAMILY_PATHS:
        return acyclic && with_degree[1] == 2 && degree[family.from] == 1 && degree[family.to] == 1;
    default:
        return with_degree[0] + with_degree[1] == n;
    }
}

static void count_members(mpz_t count, const grx_graph *graph, grx_family family) {
    grx_zdd zdd = build(graph, family);
    grx_error error;
    mpz_init(count);
    cr_assert(grx_zdd_count(count, &zdd, &error));
    assert_counts_without_diagram(graph, family, &zdd, count);
    grx_zdd_clear(&zdd);
}

static void assert_count(const grx_graph *graph, grx_family family, const char *expected) {
    mpz_t count;
    char digits[200];
    count_members(count, graph, family);
    cr_assert_str_eq(mpz_get_str(digits, 10, count), expected);
    mpz_clear(count);
}

typedef struct {
    unsigned visits[1 << MOST_EDGES], left;
} tally;

static bool note_member(void *context, const size_t *member, size_t size) {
    tally *t = context;
    unsigned subset = 0;
    for (size_t i = 0; i < size; i++)
        subset |= 1U << member[i];
    t->visits[subset]++;
    return --t->left;
}

/* A reduced diagram has a node for each different subfamily that some member of it begins with
 * edge i, among those left by choices of the edges before i. */
static uint64_t nodes_by_definition(const bool *member, size_t m) {
    uint64_t nodes = 0;
    for (size_t i = 0; i < m; i++) {
        const unsigned futures = 1U << (m - i);
        for (unsigned past = 0; past < 1U << i; past++) {
            bool counts = false;
            for (unsigned future = 1; future < futures; future += 2)
                counts |= member[past | future << i];
            for (unsigned other = 0; counts && other < past; other++) {
                unsigned same = 0;
                while (same < futures && member[past | same << i] == member[other | same << i])
                    same++;
                counts = same < futures;
            }
            nodes += counts;
        }
    }
    return nodes;
}

/* A larger budget never weakens the bound, and one that holds the whole build makes it exact. */
static void assert_parts_bound_the_nodes(const grx_graph *graph, grx_family family,
                                         const grx_zdd *zdd) {
    const grx_ordering as_is = {.edges = graph->edges, .count = graph->edge_count};
    uint64_t bound = 0;
    for (uint64_t states = 1; states <= 2 * zdd->state_count; states *= 2) {
        const uint64_t weaker = bound;
        grx_error error;
        cr_assert(grx_zdd_least_nodes(&bound, graph->vertex_count, &as_is, family,
                                      (grx_zdd_budget){.states = states}, &error));
        cr_assert(weaker <= bound && bound <= states, "family %d", family.kind);
    }
    cr_assert_eq(bound, zdd->node_count, "family %d", family.kind);
}

static void compare_with_brute_force(const grx_graph *graph, grx_family family) {
    static bool member[1 << MOST_EDGES];
    tally listed = {.left = UINT32_MAX};
    grx_zdd zdd = build(graph, family);
    grx_error error;
    mpz_t count;
    mpz_init(count);
    cr_assert(grx_zdd_enumerate(&zdd, note_member, &listed, &error) &&
              grx_zdd_count(count, &zdd, &error));
    unsigned members = 0, wrong = 0;
    for (unsigned subset = 0; subset < 1U << graph->edge_count; subset++) {
        members += member[subset] = is_member(graph, subset, family);
        wrong += listed.visits[subset] != member[subset];
    }
    cr_assert_eq(wrong, 0, "family %d", family.kind);
    cr_assert_eq(mpz_cmp_ui(count, members), 0);
    assert_counts_without_diagram(graph, family, &zdd, count);
    cr_assert_eq(zdd.node_count, nodes_by_definition(member, graph->edge_count));
    assert_parts_bound_the_nodes(graph, family, &zdd);
    mpz_clear(count);
    grx_zdd_clear(&zdd);
}

Test(zdd_families, members_counts_and_sizes_equal_brute_force_under_any_order) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < 300; round++) {
        grx_graph graph;
        random_graph(&graph, &rng, MOST_VERTICES, false, false);
        if (graph.edge_count)
            grx_rng_shuffle(&rng, graph.edges, graph.edge_count, sizeof *graph.edges);
        graph.edge_count = graph.edge_count < MOST_EDGES ? graph.edge_count : MOST_EDGES;
        for (grx_family_kind kind = 0; kind <= GRX_FAMILY_MATCHINGS; kind++)
            if (kind != GRX_FAMILY_PATHS || graph.vertex_count > 1)
                compare_with_brute_force(
                    &graph, (grx_family){kind, 2 + round % 3, .to = graph.vertex_count - 1});
        grx_graph_clear(&graph);
    }
}

/* Bareiss's elimination on the Laplacian without its last row and column. That matrix is positive
 * semidefinite, so a zero pivot means a zero determinant. */
static void kirchhoff(mpz_t trees, const grx_graph *graph) {
    const uint32_t n = graph->vertex_count - 1;
    mpz_t *a = calloc((size_t)n * n + 1, sizeof *a);
    cr_assert(a);
    for (uint32_t i = 0; i < n; i++)
        for (uint32_t j = 0; j < n; j++)
            mpz_init_set_si(a[i * n + j], i == j ? (long)grx_degree(graph, i)
                                                 : -(grx_find_arc(graph, i, j) != GRX_NO_ARC));
    mpz_init_set_ui(trees, 1);
    for (uint32_t k = 0; k < n && mpz_sgn(trees); k++) {
        for (uint32_t i = k + 1; i < n; i++)
            for (uint32_t j = k + 1; j < n; j++) {
                mpz_mul(a[i * n + j], a[i * n + j], a[k * n + k]);
                mpz_submul(a[i * n + j], a[i * n + k], a[k * n + j]);
                mpz_divexact(a[i * n + j], a[i * n + j], trees);
            }
        mpz_set(trees, a[k * n + k]);
    }
    for (uint32_t i = 0; i < n * n; i++)
        mpz_clear(a[i]);
    free(a);
}

static void reorder(grx_graph *graph, grx_ordering_method method) {
    grx_ordering ordering;
    grx_error error;
    cr_assert(grx_ordering_init(&ordering, graph, &(grx_ordering_options){method, .beam_width = 50},
                                &error));
    for (size_t i = 0; i < ordering.count; i++)
        graph->edges[i] = ordering.edges[i];
    grx_ordering_clear(&ordering);
}

Test(zdd_families, spanning_trees_equal_kirchhoffs_determinant) {
    grx_rng rng;
    grx_rng_init(&rng, 2, 0);
    for (uint32_t round = 0; round < 60; round++) {
        grx_graph graph;
        if (round % 10)
            random_graph(&graph, &rng, 9, false, false);
        else
            graph = generated((grx_recipe){"planar", 70, 160, .seed = round});
        reorder(&graph, GRX_ORDERING_BEAM);
        mpz_t ours, determinant;
        count_members(ours, &graph, (grx_family){GRX_FAMILY_SPANNING_TREES});
        kirchhoff(determinant, &graph);
        cr_assert_eq(mpz_cmp(ours, determinant), 0, "round %u", round);
        mpz_clears(ours, determinant, NULL);
        grx_graph_clear(&graph);
    }
}

Test(zdd_families, known_sequences) {
    grx_graph grid = generated((grx_recipe){"grid", 81, .width = 9});
    grx_graph complete = generated((grx_recipe){"complete", .n = 10});
    reorder(&grid, GRX_ORDERING_BFS);
    /* OEIS A007764, A001858 and A000085, and a binomial coefficient. */
    assert_count(&grid, (grx_family){GRX_FAMILY_PATHS, .to = 80}, "3266598486981642");
    assert_count(&complete, (grx_family){GRX_FAMILY_FORESTS}, "205608536");
    assert_count(&complete, (grx_family){GRX_FAMILY_MATCHINGS}, "9496");
    assert_count(&complete, (grx_family){GRX_FAMILY_CLIQUES, .size = 5}, "252");
    grx_graph_clear(&grid);
    grx_graph_clear(&complete);
}

/* A spider whose legs are taken first has all their knees in the frontier, with few states. */
Test(zdd_families, frontiers_of_many_words) {
    for (uint32_t legs = 14; legs < 300; legs += legs / 3) {
        grx_edge_list list = {0};
        grx_graph spider;
        grx_error error;
        for (uint32_t i = 0; i < 2 * legs; i++)
            cr_assert(grx_edge_list_add(&list, 1 + i % legs, i < legs ? 1 + legs + i : 0, &error));
        cr_assert(grx_graph_init(&spider, 2 * legs + 1, &list, false, &error));
        assert_count(&spider, (grx_family){GRX_FAMILY_SPANNING_TREES}, "1");
        assert_count(&spider, (grx_family){GRX_FAMILY_PATHS, .from = legs + 1, .to = 2 * legs},
                     "1");
        assert_count(&spider, (grx_family){GRX_FAMILY_CLIQUES, .size = 3}, "0");
        mpz_t count;
        count_members(count, &spider, (grx_family){GRX_FAMILY_COVERING_FORESTS});
        cr_assert(mpz_popcount(count) == legs && mpz_sizeinbase(count, 2) == legs, "2^legs - 1");
        mpz_clear(count);
        grx_graph_clear(&spider);
    }
}

Test(zdd_families, a_wide_random_order_counts_as_a_narrow_one_does) {
    for (grx_family_kind kind = 0; kind <= GRX_FAMILY_MATCHINGS; kind++) {
        grx_graph graph = generated((grx_recipe){"planar", 34, 38, .seed = 3});
        const grx_family family = {kind, 3, .to = 1};
        grx_ordering as_is;
        grx_error error;
        cr_assert(grx_ordering_init(&as_is, &graph, &(grx_ordering_options){0}, &error));
        cr_assert_gt(as_is.frontier_max, 15, "its states take several words");
        mpz_t wide, narrow;
        count_members(wide, &graph, family);
        reorder(&graph, GRX_ORDERING_BEAM);
        count_members(narrow, &graph, family);
        cr_assert_eq(mpz_cmp(wide, narrow), 0);
        mpz_clears(wide, narrow, NULL);
        grx_ordering_clear(&as_is);
        grx_graph_clear(&graph);
    }
}

Test(zdd_members, samples_are_uniform) {
    enum { SAMPLES = 30000, FORESTS_OF_K5 = 291 };
    grx_graph graph = generated((grx_recipe){"complete", .n = 5});
    const grx_family family = {GRX_FAMILY_FORESTS};
    grx_zdd zdd = build(&graph, family);
    tally drawn = {.left = SAMPLES};
    grx_rng rng;
    grx_error error;
    grx_rng_init(&rng, 1, 0);
    cr_assert(grx_zdd_sample(&zdd, &rng, note_member, &drawn, &error));
    const double expected = (double)SAMPLES / FORESTS_OF_K5;
    double chi_square = 0;
    for (unsigned subset = 0; subset < 1U << graph.edge_count; subset++) {
        const double excess = drawn.visits[subset] - expected;
        if (is_member(&graph, subset, family))
            chi_square += excess * excess / expected;
        else
            cr_assert_eq(drawn.visits[subset], 0);
    }
    cr_assert_gt(gsl_cdf_chisq_Q(chi_square, FORESTS_OF_K5 - 1), 0.001);
    grx_zdd_clear(&zdd);
    grx_graph_clear(&graph);
}

enum { PATH_EDGES = 200, COIN_TOSSES = 2000 };

static bool count_edge_uses(void *context, const size_t *member, size_t size) {
    unsigned *uses = context;
    for (size_t i = 0; i < size; i++)
        uses[member[i]]++;
    return ++uses[PATH_EDGES] < COIN_TOSSES;
}

/* Every subset of a path is a forest, so each edge is a fair coin; the ranks have 200 bits. */
Test(zdd_members, samples_are_uniform_beyond_one_limb) {
    grx_graph graph = generated((grx_recipe){"path", .n = PATH_EDGES + 1});
    grx_zdd zdd = build(&graph, (grx_family){GRX_FAMILY_FORESTS});
    unsigned uses[PATH_EDGES + 1] = {0};
    grx_rng rng;
    grx_error error;
    grx_rng_init(&rng, 1, 0);
    cr_assert(grx_zdd_sample(&zdd, &rng, count_edge_uses, uses, &error));
    double chi_square = 0;
    for (size_t i = 0; i < PATH_EDGES; i++)
        chi_square += (2.0 * uses[i] - COIN_TOSSES) * (2.0 * uses[i] - COIN_TOSSES) / COIN_TOSSES;
    cr_assert_gt(gsl_cdf_chisq_Q(chi_square, PATH_EDGES), 0.001);
    grx_zdd_clear(&zdd);
    grx_graph_clear(&graph);
}
