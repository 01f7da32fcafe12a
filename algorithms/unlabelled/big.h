/* Random draws and logarithms of big integers. Internal. */
#ifndef GRX_UNLABELLED_BIG_H
#define GRX_UNLABELLED_BIG_H

#include "algorithms/core/rng.h"

#include <gmp.h>
#include <stdbool.h>

/* Uniform on 0..2^bits - 1. */
void grx_big_random_bits(mpz_t drawn, grx_rng *rng, uint64_t bits);

/* Uniform on 0..bound-1. `bound` must be positive, and another variable than `drawn`. */
void grx_big_random_below(mpz_t drawn, grx_rng *rng, const mpz_t bound);

/* True with probability 2^-flips. */
static inline bool grx_all_heads(grx_rng *rng, uint64_t flips) {
    for (; flips > 64; flips -= 64)
        if (grx_rng_next(rng))
            return false;
    return flips == 0 || grx_rng_next(rng) >> (64 - flips) == 0;
}

/* -INFINITY for a numerator of zero. */
double grx_big_log10_ratio(const mpz_t numerator, const mpz_t denominator);

#endif
