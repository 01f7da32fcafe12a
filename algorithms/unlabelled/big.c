#include "algorithms/unlabelled/big.h"

#include <math.h>

_Static_assert(GMP_NUMB_BITS == 64, "a limb must take one draw");

void grx_big_random_bits(mpz_t drawn, grx_rng *rng, uint64_t bits) {
    const mp_size_t whole = (mp_size_t)(bits / 64);
    mp_limb_t *limbs = mpz_limbs_write(drawn, whole + 1);
    for (mp_size_t i = 0; i <= whole; i++)
        limbs[i] = grx_rng_next(rng);
    limbs[whole] &= (UINT64_C(1) << bits % 64) - 1;
    mpz_limbs_finish(drawn, whole + 1);
}

void grx_big_random_below(mpz_t drawn, grx_rng *rng, const mpz_t bound) {
    do
        grx_big_random_bits(drawn, rng, mpz_sizeinbase(bound, 2));
    while (mpz_cmp(drawn, bound) >= 0);
}

double grx_big_log10_ratio(const mpz_t numerator, const mpz_t denominator) {
    if (mpz_sgn(numerator) == 0)
        return -INFINITY;
    long above, below;
    const double ratio = mpz_get_d_2exp(&above, numerator) / mpz_get_d_2exp(&below, denominator);
    return log10(ratio) + (double)(above - below) * log10(2);
}
