#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/sampler.h"
#include "algorithms/unlabelled/small_graph.h"
#include "tests/support/sandbox.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#define LEVEL 0.001

static grx_error error;

static grx_rng seeded(void) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    return rng;
}

/* Cells that expect under 10 are pooled. */
static double p_value(const double *seen, const double *expected, size_t cells) {
    double statistic = 0, rare_seen = 0, rare_expected = 0, freedom = -1;
    for (size_t i = 0; i <= cells; i++) {
        const double o = i < cells ? seen[i] : rare_seen,
                     e = i < cells ? expected[i] : rare_expected;
        if (i < cells && e < 10) {
            rare_seen += o;
            rare_expected += e;
        } else if (o > 0 || e > 0) {
            statistic += (o - e) * (o - e) / e;
            freedom++;
        }
    }
    return gsl_cdf_chisq_Q(statistic, freedom);
}

Test(unlabelled_big, draws_are_uniform_in_their_first_and_last_limbs) {
    enum { CELLS = 5, DRAWS = 20000 };
    mpz_t bound, drawn;
    mpz_init_set_ui(bound, CELLS);
    mpz_init(drawn);
    grx_rng rng = seeded();
    for (unsigned shift = 60; shift <= 128; shift += shift < 64 ? 1 : 64) {
        mpz_set_ui(bound, CELLS);
        mpz_mul_2exp(bound, bound, shift);
        double high[CELLS] = {0}, low[CELLS] = {0}, expected[CELLS];
        for (int i = 0; i < DRAWS; i++) {
            grx_big_random_below(drawn, &rng, bound);
            low[mpz_fdiv_ui(drawn, CELLS)]++;
            mpz_fdiv_q_2exp(drawn, drawn, shift);
            high[mpz_get_ui(drawn)]++;
            expected[i % CELLS] = (double)DRAWS / CELLS;
        }
        cr_assert_gt(p_value(high, expected, CELLS), LEVEL);
        cr_assert_gt(p_value(low, expected, CELLS), LEVEL);
    }
    mpz_clears(bound, drawn, NULL);
}

enum { MOST = 12, CELLS = (MOST + 1) * (MOST * MOST) };

static size_t cell_of(const grx_class *type) {
    return grx_class_pair_cycles(type) * (MOST + 1) + type->moved;
}

/* Tests the classes that a sampler chooses against the weights of the first `kept`. */
static double fit_of_choices(grx_unlabelled_sampler *sampler, uint64_t kept) {
    enum { DRAWS = 100000 };
    double seen[CELLS] = {0}, expected[CELLS] = {0}, total = 0;
    grx_class type;
    cr_assert(grx_class_init(&type, sampler->chosen.n, &error));
    do {
        grx_class_weight(sampler->weight, &type, 0);
        expected[cell_of(&type)] += mpz_get_d(sampler->weight);
        total += mpz_get_d(sampler->weight);
    } while (--kept && grx_class_next(&type));
    for (size_t i = 0; i < CELLS; i++)
        expected[i] *= DRAWS / total;
    grx_rng rng = seeded();
    for (int i = 0; i < DRAWS; i++) {
        sampler->choose(sampler, &rng);
        seen[cell_of(&sampler->chosen)]++;
    }
    grx_class_clear(&type);
    grx_unlabelled_sampler_free(sampler);
    return p_value(seen, expected, CELLS);
}

Test(unlabelled_samplers, choose_classes_by_their_weights) {
    for (uint32_t n = 3; n <= MOST; n += 3)
        for (grx_unlabelled_method method = 0; method <= GRX_UNLABELLED_PRACTICAL; method++)
            cr_assert_gt(fit_of_choices(grx_unlabelled_sampler_new(n, method, 5, &error),
                                        method == GRX_UNLABELLED_PRACTICAL ? 5 : UINT64_MAX),
                         LEVEL, "n = %u, method %d", n, method);
    cr_assert_lt(fit_of_choices(grx_unlabelled_sampler_new(9, GRX_UNLABELLED_PRACTICAL, 15, &error),
                                UINT64_MAX),
                 LEVEL);
}

/* With 48 bits a partial ticket would never be drawn in a test. */
Test(unlabelled_samplers, exact_stays_exact_when_partial_tickets_are_common) {
    for (uint32_t n = 4; n <= MOST; n += 4)
        for (unsigned bits = 0; bits <= 3; bits += 3) {
            grx_unlabelled_sampler *sampler =
                grx_unlabelled_sampler_new(n, GRX_UNLABELLED_SIMPLE, 0, &error);
            cr_assert(grx_prepare_exact(sampler, bits, &error));
            cr_assert_gt(fit_of_choices(sampler, UINT64_MAX), LEVEL, "n = %u, %u bits", n, bits);
        }
}

static void fill_image(uint32_t *image, const grx_class *type) {
    for (uint32_t v = 0; v < type->n; v++)
        image[v] = v;
    for (uint32_t i = 0, start = 0; i < type->cycle_count; start += type->cycles[i++])
        for (uint32_t step = 0; step < type->cycles[i]; step++)
            image[start + step] = start + (step + 1) % type->cycles[i];
}

Test(unlabelled_fixed_graph, is_uniform_among_those_that_the_permutation_fixes) {
    enum { N = 5, LABELLED = 1 << 10, EACH = 40 };
    grx_class type;
    cr_assert(grx_class_init(&type, N, &error));
    grx_rng rng = seeded();
    do {
        uint32_t image[N];
        fill_image(image, &type);
        double seen[LABELLED] = {0}, expected[LABELLED];
        size_t draws = 0;
        for (grx_small_graph edges = 0; edges < LABELLED; edges++) {
            expected[edges] = grx_small_permuted(edges, N, image) == edges ? EACH : 0;
            draws += (size_t)expected[edges];
        }
        for (char graph6[8]; draws--;) {
            grx_draw_fixed_graph(graph6, &type, &rng);
            seen[grx_small_from_graph6(graph6, N)]++;
        }
        cr_assert_gt(p_value(seen, expected, LABELLED), LEVEL);
    } while (grx_class_next(&type));
    grx_class_clear(&type);
}

Test(unlabelled_fixed_graph, is_fixed_at_large_n_whatever_the_order_of_the_cycles) {
    enum { N = 70 };
    const grx_class type = {N, 42, 7, (uint32_t[]){4, 6, 2, 9, 12, 3, 6}};
    uint32_t image[N];
    fill_image(image, &type);
    char *graph6 = malloc(grx_unlabelled_length(N));
    grx_rng rng = seeded();
    grx_draw_fixed_graph(graph6, &type, &rng);
    uint32_t broken = 0, edges = 0;
    for (uint32_t v = 0; v < N; v++)
        for (uint32_t u = 0; u < v; u++) {
            const bool present = grx_unlabelled_has_edge(graph6, N, u, v);
            edges += present;
            broken += present != grx_unlabelled_has_edge(graph6, N, image[u], image[v]);
        }
    cr_assert_eq(broken, 0);
    cr_assert(edges > grx_pairs_of(N) / 3 && edges < 2 * grx_pairs_of(N) / 3);
    free(graph6);
}

Test(unlabelled_tally, each_graph_is_fixed_n_factorial_times_in_all) {
    for (uint32_t n = 0, factorial = 1; n <= 6; factorial *= ++n) {
        grx_tally tally;
        cr_assert(grx_tally_init(&tally, n, &error) && grx_tally_omitted(&tally, 0, &error));
        cr_assert_eq(tally.seen.count, tally.graphs);
        for (size_t i = 0; i < tally.graphs; i++)
            cr_assert_eq(tally.amounts[i], factorial);
        grx_tally_clear(&tally);
    }
}
