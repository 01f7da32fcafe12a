#include "algorithms/unlabelled/big.h"

#include "algorithms/core/big_draw.h"

#include <math.h>

void grx_big_random_bits(mpz_t drawn, grx_rng *rng, uint64_t bits) {
    grx_big_draw_bits(drawn, rng, bits, bits / 64 + 1);
}

void grx_big_random_below(mpz_t drawn, grx_rng *rng, const mpz_t bound) {
    grx_big_draw_below(drawn, rng, bound, mpz_sizeinbase(bound, 2) / 64 + 1);
}

double grx_big_log10_ratio(const mpz_t numerator, const mpz_t denominator) {
    if (mpz_sgn(numerator) == 0)
        return -INFINITY;
    long above, below;
    const double ratio = mpz_get_d_2exp(&above, numerator) / mpz_get_d_2exp(&below, denominator);
    return log10(ratio) + (double)(above - below) * log10(2);
}
