#include "algorithms/unlabelled/classes.h"
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "tests/support/sandbox.h"

#include <math.h>
#include <stdlib.h>

static grx_error error;

static grx_class identity(uint32_t n) {
    grx_class type;
    cr_assert(grx_class_init(&type, n, &error));
    return type;
}

static const char *cycles_as_text(const grx_class *type) {
    const char *text = "";
    for (uint32_t i = 0; i < type->cycle_count; i++)
        text = text_format(i ? "%s+%u" : "%s%u", text, type->cycles[i]);
    return text;
}

Test(unlabelled_classes, come_with_most_ones_first_and_then_in_lexicographic_order) {
    grx_class type = identity(7);
    list seen = {0};
    while (grx_class_next(&type))
        list_add(&seen, cycles_as_text(&type));
    cr_assert_str_eq(text_join(seen, " "), "2 3 2+2 4 3+2 5 2+2+2 3+3 4+2 6 3+2+2 4+3 5+2 7");
    grx_class_clear(&type);
}

Test(unlabelled_classes, partition_counts_are_the_known_ones_until_they_saturate) {
    cr_assert_eq(grx_partition_count(0), 1);
    cr_assert_eq(grx_partition_count(200), 3972999029388U);
    cr_assert_eq(grx_partition_count(416), 17873792969689876004U);
    cr_assert_eq(grx_partition_count(417), UINT64_MAX);
}

Test(unlabelled_classes, split_the_group_by_the_points_moved) {
    mpz_t size, left, all;
    mpz_inits(size, left, all, NULL);
    for (uint32_t n = 0; n <= 24; n++) {
        grx_class type = identity(n);
        uint64_t classes = 0;
        mpz_fac_ui(all, n);
        for (bool more = true; more;) {
            const uint32_t moved = type.moved;
            grx_permutations_moving(left, n, moved);
            mpz_sub(all, all, left);
            for (; more && type.moved == moved; more = grx_class_next(&type), classes++) {
                grx_class_size(size, &type);
                mpz_sub(left, left, size);
            }
            cr_assert_eq(mpz_sgn(left), 0, "n = %u, %u moved", n, moved);
        }
        cr_assert_eq(mpz_sgn(all), 0);
        cr_assert_eq(classes, grx_partition_count(n));
        grx_class_clear(&type);
    }
    mpz_clears(size, left, all, NULL);
}

static uint64_t traced_pair_cycles(const grx_class *type) {
    enum { MOST = 16 };
    uint32_t image[MOST];
    bool seen[MOST][MOST] = {{false}};
    for (uint32_t v = 0; v < MOST; v++)
        image[v] = v;
    for (uint32_t i = 0, start = 0; i < type->cycle_count; start += type->cycles[i++])
        for (uint32_t step = 0; step < type->cycles[i]; step++)
            image[start + step] = start + (step + 1) % type->cycles[i];
    uint64_t cycles = 0;
    for (uint32_t v = 0; v < type->n; v++)
        for (uint32_t u = 0; u < v; u++) {
            cycles += !seen[u][v];
            for (uint32_t a = u, b = v; !seen[a][b]; a = image[a], b = image[b])
                seen[a][b] = seen[b][a] = true;
        }
    return cycles;
}

Test(unlabelled_classes, formula_7_counts_the_cycles_of_pairs) {
    for (uint32_t n = 0; n <= 16; n++) {
        grx_class type = identity(n);
        do
            cr_assert_eq(grx_class_pair_cycles(&type), traced_pair_cycles(&type));
        while (grx_class_next(&type));
        grx_class_clear(&type);
    }
}

Test(unlabelled_envelope, bounds_every_class_and_is_met_by_transpositions) {
    for (uint32_t n = 0; n <= 36; n++) {
        grx_class type = identity(n);
        uint64_t above = 0, slack = 0;
        do {
            const uint64_t q = grx_class_pair_cycles(&type),
                           most = grx_pairs_of(n) - grx_least_deficit(n, type.moved);
            above += q > most;
            slack += type.moved == 2 * type.cycle_count && q != most;
        } while (grx_class_next(&type));
        cr_assert(above == 0 && slack == 0, "n = %u", n);
        grx_class_clear(&type);
    }
}

Test(unlabelled_envelope, its_shortcut_changes_nothing_and_its_tickets_fit) {
    mpz_t quick, plain;
    mpz_inits(quick, plain, NULL);
    for (uint32_t n = 0; n <= 130; n++) {
        double total = 0;
        for (uint32_t moved = 0; moved <= n; moved++) {
            grx_envelope(quick, n, moved, 48);
            grx_permutations_moving(plain, n, moved);
            mpz_mul_2exp(plain, plain, 48);
            mpz_cdiv_q_2exp(plain, plain, grx_least_deficit(n, moved));
            cr_assert_eq(mpz_cmp(quick, plain), 0, "n = %u, %u moved", n, moved);
            total += mpz_get_d(quick);
        }
        cr_assert_lt(total, 13 * 0x1p48);
    }
    mpz_clears(quick, plain, NULL);
}

static void sum_first_weights(mpz_t sum, uint32_t n, uint64_t count) {
    grx_class type = identity(n);
    mpz_t weight;
    mpz_init(weight);
    mpz_set_ui(sum, 0);
    do {
        grx_class_weight(weight, &type, 0);
        mpz_add(sum, sum, weight);
    } while (--count && grx_class_next(&type));
    mpz_clear(weight);
    grx_class_clear(&type);
}

Test(unlabelled_count, equals_the_plain_burnside_sum) {
    mpz_t merged, plain;
    mpz_inits(merged, plain, NULL);
    for (uint32_t n = 0; n <= 42; n++) {
        cr_assert(grx_total_weight(merged, n, &error));
        sum_first_weights(plain, n, UINT64_MAX);
        cr_assert_eq(mpz_cmp(merged, plain), 0, "n = %u", n);
    }
    cr_assert_not(grx_unlabelled_count(merged, GRX_UNLABELLED_MOST_COUNTED + 1, &error));
    mpz_clears(merged, plain, NULL);
}

Test(unlabelled_count, equals_the_reference_values) {
    const char *path = golden_file("unlabelled/gn.tsv");
    for (uint32_t n = 60; n <= 120; n += 20)
        assert_ends(sh("test \"$(graphrepro unlabelled count --n %u | sed -n 's/^count *//p' | "
                       "tr -d '\\n' | sha256sum)\" = \"$(awk '$1 == %u {print $5}' '%s')  -\"",
                       n, n, path),
                    0, "");
}

Test(unlabelled_omitted, is_exact_or_an_upper_bound_that_is_close_for_small_b) {
    static const uint32_t sizes[] = {0, 1, 2, 7, 8, 30, 60, 61, 62, 80};
    static const uint64_t kept[] = {1, 2, 15, 100, 5000};
    mpz_t omitted, total;
    mpz_inits(omitted, total, NULL);
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        cr_assert(grx_total_weight(total, sizes[i], &error));
        for (size_t j = 0; j < sizeof kept / sizeof *kept; j++) {
            grx_unlabelled_omission said;
            cr_assert(grx_unlabelled_omitted(&said, sizes[i], kept[j], &error));
            sum_first_weights(omitted, sizes[i], kept[j]);
            mpz_sub(omitted, total, omitted);
            const double truth = grx_big_log10_ratio(omitted, total),
                         over = said.log10_mass - truth;
            const double slack = said.exact ? 1e-12 : kept[j] <= 100 ? log10(1.01) : INFINITY;
            cr_assert_eq(said.exact, sizes[i] <= 60);
            cr_assert(said.log10_mass == truth || (over > -1e-12 && over < slack),
                      "n = %u, B = %zu: %.9g for %.9g", sizes[i], (size_t)kept[j], said.log10_mass,
                      truth);
        }
    }
    mpz_clears(omitted, total, NULL);
}
