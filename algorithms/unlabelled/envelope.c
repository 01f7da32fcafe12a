#include "algorithms/unlabelled/envelope.h"

void grx_permutations_moving(mpz_t count, uint32_t n, uint32_t moved) {
    mpz_t choices;
    mpz_init(choices);
    mpz_bin_uiui(choices, n, moved);
    /* The derangements: D_k = k D_(k-1) + (-1)^k. */
    mpz_set_ui(count, 1);
    for (uint32_t k = 1; k <= moved; k++) {
        mpz_mul_ui(count, count, k);
        if (k % 2)
            mpz_sub_ui(count, count, 1);
        else
            mpz_add_ui(count, count, 1);
    }
    mpz_mul(count, count, choices);
    mpz_clear(choices);
}

static uint64_t bit_length(uint32_t positive) {
    return (uint64_t)(32 - __builtin_clz(positive));
}

void grx_envelope(mpz_t bound, uint32_t n, uint32_t moved, uint64_t bits) {
    const uint64_t deficit = grx_least_deficit(n, moved);
    /* There are fewer than n^k permutations. */
    if (moved >= 2 && moved * bit_length(n) + bits <= deficit) {
        mpz_set_ui(bound, 1);
        return;
    }
    grx_permutations_moving(bound, n, moved);
    mpz_mul_2exp(bound, bound, bits);
    mpz_cdiv_q_2exp(bound, bound, deficit);
}
