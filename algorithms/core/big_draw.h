/* Uniform big integers. Each attempt takes `words` random words, at least as many as its bits
 * need. The caller chooses, since that number is part of what a seed gives. Internal. */
#ifndef GRX_CORE_BIG_DRAW_H
#define GRX_CORE_BIG_DRAW_H

#include "algorithms/core/rng.h"

#include <gmp.h>

/* On 0..2^bits - 1. */
void grx_big_draw_bits(mpz_t drawn, grx_rng *rng, uint64_t bits, size_t words);

/* On 0..bound-1. `bound` must be positive, and another variable than `drawn`. */
void grx_big_draw_below(mpz_t drawn, grx_rng *rng, const mpz_t bound, size_t words);

#endif
