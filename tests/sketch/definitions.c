/* Every builder and reader against Definitions 1 and 2, computed from all-pairs distances. */
#include "algorithms/sketch/plain.h"
#include "algorithms/sketch/study.h"
#include "datasets/generate.h"
#include "datasets/sketch/file.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 40 };

#define FAR (UINT64_MAX / 4)

static grx_error error;

/* Criterion's own assertions cost a message each, also when they pass. */
#define check(condition, ...)                                                                      \
    do {                                                                                           \
        if (!(condition))                                                                          \
            cr_assert_fail(__VA_ARGS__);                                                           \
    } while (0)

typedef struct {
    uint32_t n;
    uint64_t d[MOST][MOST];
    bool ads[MOST][MOST], srs[MOST][MOST], is_edge[MOST][MOST];
} truth;

static void floyd_warshall(truth *t, const grx_graph *graph, grx_unit unit) {
    grx_lengths lengths;
    check(grx_lengths_init(&lengths, graph, unit, &error), "%s", error.message);
    for (uint32_t u = 0; u < t->n; u++)
        for (uint32_t v = 0; v < t->n; v++) {
            const size_t arc = grx_find_arc(graph, u, v);
            t->d[u][v] = u == v ? 0 : FAR;
            if (arc != GRX_NO_ARC)
                t->d[u][v] = grx_arc_length(&lengths, arc);
        }
    grx_lengths_clear(&lengths);
    const truth edges = *t;
    for (uint32_t w = 0; w < t->n; w++)
        for (uint32_t u = 0; u < t->n; u++)
            for (uint32_t v = 0; v < t->n; v++)
                if (t->d[u][w] + t->d[w][v] < t->d[u][v])
                    t->d[u][v] = t->d[u][w] + t->d[w][v];
    for (uint32_t u = 0; u < t->n; u++)
        for (uint32_t v = 0; v < t->n; v++)
            t->is_edge[u][v] = edges.d[u][v] == t->d[u][v];
}

static void apply_definition_1(truth *t, const grx_sketch *ranks, uint32_t k) {
    for (uint32_t u = 0; u < t->n; u++)
        for (uint32_t v = 0; v < t->n; v++) {
            uint32_t closer_and_lower = 0;
            for (uint32_t x = 0; x < t->n; x++)
                closer_and_lower +=
                    (t->d[u][x] < t->d[u][v] || (t->d[u][x] == t->d[u][v] && x < v)) &&
                    grx_sketch_rank(ranks, x) < grx_sketch_rank(ranks, v);
            t->ads[u][v] = t->d[u][v] < FAR && closer_and_lower < k;
        }
}

static void apply_definition_2(truth *t) {
    for (uint64_t done = 0, next = FAR;; done = next, next = FAR) {
        for (uint32_t u = 0; u < t->n; u++)
            for (uint32_t v = 0; v < t->n; v++)
                next = t->d[u][v] > done && t->d[u][v] < next ? t->d[u][v] : next;
        if (next == FAR)
            return;
        for (uint32_t u = 0; u < t->n; u++)
            for (uint32_t v = 0; v < t->n; v++) {
                if (!t->ads[u][v] || t->d[u][v] != next)
                    continue;
                bool c_is_empty = true;
                for (uint32_t w = 0; w < t->n; w++)
                    c_is_empty &=
                        !(t->d[u][w] + t->d[w][v] == next && t->ads[u][w] && t->srs[w][v]);
                t->srs[u][v] = c_is_empty;
            }
    }
}

static grx_sketch *build(const grx_graph *graph, grx_sketch_options options) {
    grx_sketch *sketch = grx_sketch_build(graph, &options, &error);
    check(sketch, "%s", error.message);
    return sketch;
}

static void expect_ads(const truth *t, grx_ads ads, uint32_t u, uint64_t seed) {
    size_t wanted = 0;
    for (uint32_t v = 0; v < t->n; v++)
        wanted += t->ads[u][v];
    check(ads.count == wanted, "seed %lu: %zu entries, not %zu", seed, ads.count, wanted);
    for (size_t i = 0; i < ads.count; i++) {
        const grx_sketch_entry e = ads.entries[i];
        check(t->ads[u][e.vertex] && e.distance == t->d[u][e.vertex] &&
                  (!i || grx_entry_before(ads.entries[i - 1], e)),
              "seed %lu: entry %zu of vertex %u", seed, i, u);
    }
}

static void expect_shortcuts(const truth *t, const grx_sketch *sketch) {
    const grx_lists *b = &sketch->lists;
    for (uint32_t u = 0; u < t->n; u++) {
        uint64_t stored[MOST] = {0};
        size_t wanted = 0;
        for (size_t i = b->offsets[u]; i < b->offsets[u + 1]; i++)
            stored[grx_entry_at(b->entries, i).vertex] = grx_entry_at(b->entries, i).distance;
        for (uint32_t v = 0; v < t->n; v++) {
            const bool kept =
                t->srs[u][v] && !(sketch->info.method == GRX_SKETCH_SRS_I && t->is_edge[u][v]);
            check(stored[v] == (kept ? t->d[u][v] : 0), "seed %lu, method %d: shortcut (%u, %u)",
                  sketch->info.seed, sketch->info.method, u, v);
            wanted += kept;
        }
        check(wanted == b->offsets[u + 1] - b->offsets[u], "vertex %u repeats a shortcut", u);
    }
}

static void expect_plain_forms(const truth *t, const grx_graph *graph, uint32_t k, uint64_t seed) {
    for (grx_sketch_method method = GRX_SKETCH_ADS; method <= GRX_SKETCH_SRS_I; method++) {
        if (method == GRX_SKETCH_SRS_D && graph->weights)
            continue;
        const grx_sketch_options options = {method, .k = k, .seed = seed};
        grx_sketch *sketch = grx_sketch_build_plainly(graph, &options, &error);
        check(sketch, "%s", error.message);
        if (method == GRX_SKETCH_SRS || method == GRX_SKETCH_SRS_D)
            expect_shortcuts(t, sketch);
        grx_sketch_reader *reader = grx_sketch_reader_new(sketch, graph, &error);
        for (uint32_t u = 0; u < t->n; u++) {
            grx_ads ads;
            check(reader && grx_sketch_retrieve(&ads, reader, u, &error), "%s", error.message);
            expect_ads(t, ads, u, seed);
        }
        grx_sketch_reader_free(reader);
        grx_sketch_free(sketch);
    }
}

static void expect_size(const grx_sketch *built, const grx_sketch_sizes *sizes) {
    const grx_sketch_size by_method[] = {sizes->ads, sizes->ads_c, sizes->srs, sizes->srs,
                                         sizes->srs_i};
    const grx_sketch_size size = by_method[built->info.method];
    check(size.entries == built->info.entries && size.bytes == built->info.bytes,
          "seed %lu: the size of method %d", built->info.seed, built->info.method);
}

static void expect_definitions(const grx_graph *graph, uint32_t k, uint64_t seed) {
    static const grx_sketch_options ways[] = {{GRX_SKETCH_ADS},   {GRX_SKETCH_ADS_C},
                                              {GRX_SKETCH_SRS},   {GRX_SKETCH_SRS, GRX_SRS_PAPER},
                                              {GRX_SKETCH_SRS_I}, {GRX_SKETCH_SRS, GRX_SRS_LITERAL},
                                              {GRX_SKETCH_SRS_D}};
    truth t = {.n = graph->vertex_count};
    grx_sketch_sizes sizes;
    check(grx_sketch_measure_sizes(&sizes, graph, k, seed, &error), "%s", error.message);
    for (size_t way = 0; way < (graph->weights ? 6 : 7); way++) {
        grx_sketch *sketch =
            build(graph, (grx_sketch_options){ways[way].method, ways[way].builder, k, seed});
        if (way == 0) {
            floyd_warshall(&t, graph, sketch->unit);
            apply_definition_1(&t, sketch, k);
            apply_definition_2(&t);
            expect_plain_forms(&t, graph, k, seed);
        }
        expect_size(sketch, &sizes);
        if (grx_has_shortcuts(sketch))
            expect_shortcuts(&t, sketch);
        grx_sketch_reader *reader = grx_sketch_reader_new(sketch, graph, &error);
        for (uint32_t u = 0; u < t.n; u++) {
            grx_ads ads;
            check(reader && grx_sketch_retrieve(&ads, reader, u, &error), "%s", error.message);
            expect_ads(&t, ads, u, seed);
            check(grx_sketch_retrieve_literally(&ads, reader, u, &error), "%s", error.message);
            expect_ads(&t, ads, u, seed);
        }
        grx_sketch_reader_free(reader);
        grx_sketch_free(sketch);
    }
}

typedef enum { UNWEIGHTED, TYING, REAL } weights;

static void try_random_graphs(uint64_t count, weights kind) {
    for (uint64_t seed = 1; seed <= count; seed++) {
        grx_rng rng;
        grx_graph graph, drawn;
        grx_rng_init(&rng, seed, 1);
        random_graph(&drawn, &rng, MOST, seed % 2, kind != UNWEIGHTED);
        for (size_t i = 0; kind == REAL && i < drawn.edge_count; i++)
            drawn.weights[i] = 1e-3 + grx_rng_uniform(&rng);
        check(grx_graph_init_copy(&graph, drawn.vertex_count, drawn.edges, drawn.weights,
                                  drawn.edge_count, drawn.directed, &error),
              "%s", error.message);
        /* Past 32, the k lowest are kept in another way. */
        expect_definitions(&graph, seed % 25 ? 1 + (uint32_t)grx_rng_below(&rng, 5) : 33, seed);
        grx_graph_clear(&graph);
        grx_graph_clear(&drawn);
    }
}

static void one_thread(void) {
    omp_set_num_threads(1);
}

TestSuite(sketch_definitions, .init = one_thread);

Test(sketch_definitions, hold_without_weights) {
    try_random_graphs(1000, UNWEIGHTED);
}

Test(sketch_definitions, hold_with_weights_that_tie) {
    try_random_graphs(700, TYING);
}

Test(sketch_definitions, hold_with_real_weights) {
    try_random_graphs(300, REAL);
}

Test(sketch_definitions, hold_on_three_threads) {
    omp_set_num_threads(3);
    try_random_graphs(6, UNWEIGHTED);
    try_random_graphs(4, TYING);
}

static void generate(grx_graph *graph, grx_recipe recipe) {
    cr_assert(grx_generate(graph, &recipe, &error) && grx_graph_build_adjacency(graph, &error));
}

static bool same_lists(const grx_lists *a, const grx_lists *b) {
    if (memcmp(a->offsets, b->offsets, (a->count + 1) * sizeof *a->offsets) != 0)
        return false;
    for (size_t i = 0; i < grx_lists_total(a); i++)
        if (grx_entry_compare(grx_entry_at(a->entries, i), grx_entry_at(b->entries, i)) != 0)
            return false;
    return true;
}

/* Large enough for batches of many targets, hubs past a mask, and full groups. */
Test(sketch_definitions, the_fast_forms_equal_the_plain_ones_on_a_larger_graph) {
    enum { N = 1200 };
    grx_lists ads = {0};
    grx_graph graph;
    grx_draft draft;
    omp_set_num_threads(2);
    generate(&graph, (grx_recipe){"preferential", N, 3 * (uint64_t)N, .seed = 1});
    const grx_sketch_options options = {GRX_SKETCH_SRS, .k = 3, .seed = 1};
    cr_assert(grx_draft_init(&draft, &graph, &options, &error) &&
              grx_ads_by_pruned_searches(&ads, &draft, &error) &&
              grx_construct_srs_direct(&draft, &error));
    for (grx_sketch_method method = GRX_SKETCH_ADS; method <= GRX_SKETCH_SRS_D; method++) {
        grx_sketch *fast = build(&graph, (grx_sketch_options){method, .k = 3, .seed = 1});
        check(!grx_has_shortcuts(fast) || same_lists(&fast->lists, &draft.sketch->lists),
              "method %d", method);
        grx_sketch_reader *reader = grx_sketch_reader_new(fast, NULL, &error);
        for (grx_vertex u = 0; u < N; u++) {
            grx_ads got;
            check(grx_sketch_retrieve(&got, reader, u, &error) &&
                      got.count == grx_list_length(&ads, u),
                  "method %d, vertex %u", method, u);
            for (size_t i = 0; i < got.count; i++)
                check(!grx_entry_compare(got.entries[i],
                                         grx_entry_at(ads.entries, ads.offsets[u] + i)),
                      "vertex %u", u);
        }
        grx_sketch_reader_free(reader);
        grx_sketch_free(fast);
    }
    grx_lists_clear(&ads);
    grx_draft_clear(&draft);
    grx_graph_clear(&graph);
}

/* On a path the order of (distance, id) is plain: u, u - 1, u + 1, u - 2, ... */
static void expect_ads_of_path(const grx_sketch *sketch, grx_ads ads, int64_t u) {
    size_t found = 0;
    const int64_t n = sketch->info.vertex_count;
    for (int64_t step = 0; step < 2 * n; step++) {
        const int64_t distance = (step + 1) / 2, v = step % 2 ? u - distance : u + distance;
        if (v < 0 || v >= n)
            continue;
        uint32_t lower = 0;
        for (size_t i = 0; i < found; i++)
            lower += grx_sketch_rank(sketch, ads.entries[i].vertex) < grx_sketch_rank(sketch, v);
        if (lower >= sketch->info.k)
            continue;
        check(found < ads.count && ads.entries[found].vertex == v &&
                  ads.entries[found].distance == (uint64_t)distance,
              "path of %ld: vertex %ld lacks %ld", n, u, v);
        found++;
    }
    cr_assert_eq(found, ads.count);
}

static void try_path(uint32_t n, grx_sketch_options options) {
    grx_graph graph;
    generate(&graph, (grx_recipe){"path", n});
    grx_sketch *sketch = build(&graph, options);
    grx_sketch_reader *reader = grx_sketch_reader_new(sketch, &graph, &error);
    const uint32_t tried[] = {0, n / 3, n - 1};
    for (size_t i = 0; i < 3; i++) {
        grx_ads ads;
        cr_assert(reader && grx_sketch_retrieve(&ads, reader, tried[i], &error));
        expect_ads_of_path(sketch, ads, tried[i]);
    }
    grx_sketch_reader_free(reader);
    grx_sketch_free(sketch);
    grx_graph_clear(&graph);
}

Test(sketch_definitions, hold_on_a_path_of_100000_vertices) {
    try_path(100000, (grx_sketch_options){GRX_SKETCH_SRS_I, .k = 2, .seed = 1});
}

Test(sketch_definitions, hold_where_distances_outgrow_a_byte) {
    for (grx_sketch_method method = GRX_SKETCH_ADS; method <= GRX_SKETCH_SRS_I; method++) {
        for (uint32_t n = 255; n <= 258 && method != GRX_SKETCH_SRS_D; n++)
            try_path(n, (grx_sketch_options){method, .k = n, .seed = 1});
        try_path(900, (grx_sketch_options){method, .k = 2, .seed = 1});
    }
}

Test(sketch_definitions, entries_widen_past_24_bits) {
    cr_assert_not(grx_needs_wide(1 << 24, 255));
    cr_assert(grx_needs_wide((1 << 24) + 1, 0));
    grx_wide_entry room;
    const grx_entries entries = {&room, 1, .wide = true};
    grx_entry_put(entries, 0, (grx_sketch_entry){(uint64_t)1 << 61, GRX_MAX_VERTICES - 1});
    cr_assert_eq(grx_entry_at(entries, 0).vertex, GRX_MAX_VERTICES - 1);
    cr_assert_eq(grx_entry_at(entries, 0).distance, (uint64_t)1 << 61);
}

static void expect_refusal(double weight, uint32_t k, const char *message) {
    grx_graph graph;
    cr_assert(grx_graph_init_copy(&graph, 3, (grx_edge[]){{0, 1}, {1, 2}}, (double[]){1, weight}, 2,
                                  false, &error));
    cr_assert_null(grx_sketch_build(&graph, &(grx_sketch_options){.k = k}, &error));
    cr_assert(error.status == GRX_INVALID && strstr(error.message, message), "%s", error.message);
    grx_graph_clear(&graph);
}

Test(sketch_definitions, the_library_refuses_bad_weights_and_k) {
    expect_refusal(1, 0, "k must be at least 1");
    expect_refusal(0, 1, "edge (1, 2) has the weight 0");
    expect_refusal(-2, 1, "edge (1, 2) has the weight -2");
    expect_refusal(INFINITY, 1, "positive and finite");
    expect_refusal(1e-30, 1, "too wide a range");
    expect_refusal(1e308, 1, "too wide a range");
}

static void expect_missing_adjacency(bool ok) {
    cr_assert_not(ok);
    cr_assert(strstr(error.message, "adjacency arrays"), "%s", error.message);
}

Test(sketch_definitions, the_library_refuses_a_graph_of_edges_alone) {
    grx_graph whole, bare;
    grx_distances d;
    const grx_distance_query query = {0};
    generate(&whole, (grx_recipe){"cycle", 5});
    cr_assert(grx_generate(&bare, &(grx_recipe){"cycle", 5}, &error));
    grx_sketch *srs = build(&whole, (grx_sketch_options){GRX_SKETCH_SRS_I, .k = 2});
    expect_missing_adjacency(grx_sketch_build(&bare, &(grx_sketch_options){.k = 2}, &error));
    expect_missing_adjacency(grx_sketch_omit_edges(srs, &bare, &error));
    expect_missing_adjacency(grx_sketch_reader_new(srs, &bare, &error));
    expect_missing_adjacency(grx_distances_estimate(&d, srs, &bare, query, &error));
    expect_missing_adjacency(grx_distances_exact(&d, &bare, query, &error));
    expect_missing_adjacency(grx_sketch_write("-", srs, &bare, &(grx_names){5}, NULL, &error));
    cr_assert_not(grx_sketch_file_matches(&(grx_sketch_file){0}, &bare, &(grx_names){5}));
    cr_assert_eq(grx_find_arc(&bare, 0, 1), GRX_NO_ARC);
    cr_assert(isnan(grx_sketch_rank(srs, 5)));
    grx_sketch_free(srs);
    grx_graph_clear(&whole);
    grx_graph_clear(&bare);
}
