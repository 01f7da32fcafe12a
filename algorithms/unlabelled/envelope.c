#include "algorithms/unlabelled/envelope.h"

void grx_permutations_moving(mpz_t count, uint32_t n, uint32_t moved) {
    mpz_t choices;
    mpz_init(choices);
    mpz_bin_uiui(choices, n, moved);
    mpz_set_ui(count, 1);
    for (uint32_t k = 1; k <= moved; k++) {
        mpz_mul_ui(count, count, k);
        (k % 2 ? mpz_sub_ui : mpz_add_ui)(count, count, 1);
    }
    mpz_mul(count, count, choices);
    mpz_clear(choices);
}

void grx_envelope(mpz_t bound, uint32_t n, uint32_t moved, uint64_t bits) {
    const uint64_t deficit = grx_least_deficit(n, moved);
    /* There are fewer than n^k permutations. */
    if (moved >= 2 && moved * (uint64_t)(32 - __builtin_clz(n)) + bits <= deficit) {
        mpz_set_ui(bound, 1);
        return;
    }
    grx_permutations_moving(bound, n, moved);
    mpz_mul_2exp(bound, bound, bits);
    mpz_cdiv_q_2exp(bound, bound, deficit);
}
