/* The one source of randomness: xoshiro256** (Blackman and Vigna 2021) as a GSL generator.
 * GSL's own generators cut seeds and doubles to 32 bits. */
#ifndef GRX_CORE_RNG_H
#define GRX_CORE_RNG_H

#include "algorithms/core/api.h"

#include <gsl/gsl_rng.h>
#include <stddef.h>
#include <stdint.h>

GRX_BEGIN_PUBLIC

typedef struct {
    uint64_t state[4];
} grx_rng;

extern const gsl_rng_type *const grx_rng_type;

/* Streams of one seed are independent. Give each unit of parallel work its own, so that results
 * do not depend on the number of threads. */
void grx_rng_init(grx_rng *rng, uint64_t seed, uint64_t stream);

/* A view for the gsl_ran_* distributions; drawing from it advances `rng`. */
static inline gsl_rng grx_rng_as_gsl(grx_rng *rng) {
    return (gsl_rng){.type = grx_rng_type, .state = rng};
}

/* SplitMix64's finaliser: a bijection that spreads every bit. Also our integer hash. */
static inline uint64_t grx_mix(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

static inline uint64_t grx_rng_next(grx_rng *rng) {
    uint64_t *s = rng->state;
    const uint64_t scaled = s[1] * 5, shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = s[3] << 45 | s[3] >> 19;
    return (scaled << 7 | scaled >> 57) * 9;
}

/* Uniform on 0..bound-1, without bias (Lemire 2019). `bound` must be positive. */
static inline uint64_t grx_rng_below(grx_rng *rng, uint64_t bound) {
    __uint128_t product = (__uint128_t)grx_rng_next(rng) * bound;
    if ((uint64_t)product < bound) {
        const uint64_t threshold = -bound % bound;
        while ((uint64_t)product < threshold)
            product = (__uint128_t)grx_rng_next(rng) * bound;
    }
    return (uint64_t)(product >> 64);
}

/* Uniform on [0, 1), with 53 random bits. */
static inline double grx_rng_uniform(grx_rng *rng) {
    return (double)(grx_rng_next(rng) >> 11) / (double)(UINT64_C(1) << 53);
}

void grx_rng_shuffle(grx_rng *rng, void *items, size_t count, size_t size);

GRX_END_PUBLIC

#endif
