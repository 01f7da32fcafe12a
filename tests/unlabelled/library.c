/* The plain version against the fast one, bad arguments, and progress. */
#include "algorithms/unlabelled/fixed_graph.h"
#include "algorithms/unlabelled/small_graph.h"
#include "tests/support/watch_one.h"

#include <math.h>

static grx_error error;

enum { MOST = 14, MOST_PAIRS = MOST * (MOST - 1) / 2 };

static void draw_fast(bool *edges, const grx_class *type, uint64_t seed) {
    char graph6[MOST_PAIRS];
    grx_rng rng;
    grx_rng_init(&rng, seed, 0);
    grx_draw_fixed_graph(graph6, type, &rng);
    size_t pair = 0;
    for (uint32_t v = 1; v < type->n; v++)
        for (uint32_t u = 0; u < v; u++)
            edges[pair++] = grx_unlabelled_has_edge(graph6, type->n, u, v);
}

Test(unlabelled_fixed_graph, the_fast_version_equals_the_plain_one_in_every_class) {
    for (uint32_t n = 0; n <= MOST; n++) {
        grx_class type;
        cr_assert(grx_class_init(&type, n, &error));
        do {
            for (uint64_t seed = 0; seed < 8; seed++) {
                bool coins[MOST_PAIRS], plain[MOST_PAIRS], fast[MOST_PAIRS];
                draw_fast(coins, &(grx_class){.n = n}, seed);
                draw_fast(fast, &type, seed);
                cr_assert(grx_fixed_graph(plain, &type, coins, &error));
                cr_assert(memcmp(plain, fast, grx_pairs_of(n)) == 0, "n = %u", n);
            }
        } while (grx_class_next(&type));
        grx_class_clear(&type);
    }
}

static void assert_refused(bool ok, grx_status status, const char *says) {
    cr_assert(!ok && error.status == status && strstr(error.message, says), "%s: %s", says,
              error.message);
}

Test(unlabelled_arguments, every_function_refuses_what_it_cannot_use) {
    mpz_t count;
    mpz_init(count);
    assert_refused(grx_unlabelled_count(count, UINT32_MAX, &error), GRX_INVALID, "counted up to");
    mpz_clear(count);
    assert_refused(grx_unlabelled_sampler_new(UINT32_MAX, GRX_UNLABELLED_EXACT, 1, &error),
                   GRX_INVALID, "drawn up to");
    assert_refused(grx_unlabelled_sampler_new(5, (grx_unlabelled_method)4, 1, &error), GRX_INVALID,
                   "no sampling method");
    assert_refused(grx_unlabelled_sampler_new(5, GRX_UNLABELLED_PRACTICAL, 0, &error), GRX_INVALID,
                   "at least one class");
    assert_refused(grx_unlabelled_sampler_new(999, GRX_UNLABELLED_PRACTICAL, UINT64_MAX, &error),
                   GRX_NO_MEMORY, "GiB");
    grx_unlabelled_omission omission;
    assert_refused(grx_unlabelled_omitted(&omission, UINT32_MAX, 1, &error), GRX_INVALID,
                   "drawn up to");
    assert_refused(grx_unlabelled_omitted(&omission, 5, 0, &error), GRX_INVALID,
                   "at least one class");
    assert_refused(grx_unlabelled_omitted(&omission, 999, UINT64_MAX, &error), GRX_LIMIT,
                   "keep fewer");
    cr_assert(grx_unlabelled_omitted(&omission, 300, UINT64_MAX, &error));
    cr_assert_eq(omission.log10_mass, -INFINITY);

    const char complete[] = "C~";
    cr_assert(grx_unlabelled_has_edge(complete, 4, 3, 0));
    cr_assert_not(grx_unlabelled_has_edge(complete, 4, 2, 2));
    cr_assert_not(grx_unlabelled_has_edge(complete, 4, 0, UINT32_MAX));
    cr_assert_not(grx_unlabelled_has_edge(complete, 4, 4, 0));
}

Test(unlabelled_progress, long_jobs_report_it) {
    mpz_t count;
    mpz_init(count);
    watch("counting");
    cr_assert(grx_unlabelled_count(count, 80, &error));
    assert_rose_to_total();
    mpz_clear(count);

    watch("weighing the classes");
    grx_unlabelled_sampler_free(grx_unlabelled_sampler_new(30, GRX_UNLABELLED_SIMPLE, 0, &error));
    assert_rose_to_total();
    grx_unlabelled_omission omission;
    watch("weighing the kept classes");
    cr_assert(grx_unlabelled_omitted(&omission, 100, 4096, &error));
    assert_rose_to_total();

    grx_tally tally;
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    grx_unlabelled_sampler *sampler =
        grx_unlabelled_sampler_new(7, GRX_UNLABELLED_EXACT, 0, &error);
    cr_assert(sampler && grx_tally_init(&tally, 7, &error));
    watch("tallying the samples");
    cr_assert(grx_tally_samples(&tally, sampler, 5000, false, &rng, &error));
    assert_rose_to_total();
    watch("listing the omitted graphs");
    cr_assert(grx_tally_omitted(&tally, 2, &error));
    assert_rose_to_total();
    grx_tally_clear(&tally);
    grx_unlabelled_sampler_free(sampler);
}
