#include "algorithms/core/big_draw.h"

_Static_assert(GMP_NUMB_BITS == 64, "a limb must take one draw");

void grx_big_draw_bits(mpz_t drawn, grx_rng *rng, uint64_t bits, size_t words) {
    mp_limb_t *limbs = mpz_limbs_write(drawn, (mp_size_t)words);
    for (size_t i = 0; i < words; i++)
        limbs[i] = grx_rng_next(rng);
    mpz_limbs_finish(drawn, (mp_size_t)words);
    mpz_tdiv_r_2exp(drawn, drawn, bits);
}

void grx_big_draw_below(mpz_t drawn, grx_rng *rng, const mpz_t bound, size_t words) {
    const size_t bits = mpz_sizeinbase(bound, 2);
    do
        grx_big_draw_bits(drawn, rng, bits, words);
    while (mpz_cmp(drawn, bound) >= 0);
}
