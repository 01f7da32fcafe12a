/* An upper bound on the weight of all permutations that move exactly k of n points.
 *
 * Such a permutation fixes the pairs of its fixed points, and at most k/2 more that it swaps. The
 * other k(2n - k - 2)/2 or more pairs lie in cycles of two or more, so
 *     q <= C(n, 2) - d_k,  with the deficit d_k = ceil(k(2n - k - 2)/4).
 * With the identity's weight as the unit, they weigh at most U_k = (their number) 2^-d_k.
 * Internal. */
#ifndef GRX_UNLABELLED_ENVELOPE_H
#define GRX_UNLABELLED_ENVELOPE_H

#include <gmp.h>
#include <stdint.h>

static inline uint64_t grx_least_deficit(uint32_t n, uint32_t moved) {
    return moved < 2 ? 0 : (moved * (2 * (uint64_t)n - moved - 2) + 3) / 4;
}

/* C(n, k) times the number of derangements of k points. */
void grx_permutations_moving(mpz_t count, uint32_t n, uint32_t moved);

/* U_k 2^bits, rounded up. O(1) where that is 1, as for nearly all k at large n. */
void grx_envelope(mpz_t bound, uint32_t n, uint32_t moved, uint64_t bits);

#endif
