#include "algorithms/core/rng.h"

#include <criterion/criterion.h>
#include <gsl/gsl_cdf.h>

Test(rng, gives_the_published_outputs) {
    grx_rng rng = {{1, 2, 3, 4}};
    const uint64_t expected[] = {11520, 0, 1509978240, 1215971899390074240};
    for (size_t i = 0; i < 4; i++)
        cr_assert_eq(grx_rng_next(&rng), expected[i]);
    grx_rng_init(&rng, 0, 0);
    cr_assert_eq(rng.state[0], 0xe220a8397b1dcdafU, "SplitMix64's first output for seed 0");
}

Test(rng, gsl_draws_the_same_numbers_from_all_64_bits_of_the_seed) {
    const uint64_t seed = (UINT64_C(1) << 40) + 5;
    gsl_rng *through_gsl = gsl_rng_alloc(grx_rng_type);
    gsl_rng_set(through_gsl, seed);
    grx_rng direct, truncated;
    grx_rng_init(&direct, seed, 0);
    grx_rng_init(&truncated, 5, 0);
    const uint64_t first = gsl_rng_get(through_gsl);
    cr_assert_eq(first, grx_rng_next(&direct));
    cr_assert_neq(first, grx_rng_next(&truncated));
    gsl_rng_free(through_gsl);
}

Test(rng, shuffles_uniformly) {
    enum { ROUNDS = 60000 };
    double counts[3][3] = {{0}}, statistic = 0;
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (int round = 0; round < ROUNDS; round++) {
        int items[] = {0, 1, 2};
        grx_rng_shuffle(&rng, items, 3, sizeof *items);
        counts[items[0]][items[1]]++;
    }
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++)
            statistic += a == b ? 0
                                : (counts[a][b] - ROUNDS / 6.0) * (counts[a][b] - ROUNDS / 6.0) /
                                      (ROUNDS / 6.0);
    cr_assert_gt(gsl_cdf_chisq_Q(statistic, 5), 0.001);
}
