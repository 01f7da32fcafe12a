#include "algorithms/core/rng.h"

#include <limits.h>

_Static_assert(ULONG_MAX == UINT64_MAX, "the GSL generator needs a 64-bit unsigned long");

void grx_rng_init(grx_rng *rng, uint64_t seed, uint64_t stream) {
    uint64_t counter = seed ^ grx_mix(stream);
    for (size_t i = 0; i < 4; i++) {
        counter += 0x9e3779b97f4a7c15U;
        rng->state[i] = grx_mix(counter);
    }
}

void grx_rng_shuffle(grx_rng *rng, void *items, size_t count, size_t size) {
    unsigned char *bytes = items;
    for (size_t left = count; left > 1; left--) {
        unsigned char *last = bytes + (left - 1) * size;
        unsigned char *chosen = bytes + grx_rng_below(rng, left) * size;
        for (size_t i = 0; i < size; i++) {
            const unsigned char kept = last[i];
            last[i] = chosen[i];
            chosen[i] = kept;
        }
    }
}

static void set_seed(void *state, unsigned long seed) {
    grx_rng_init(state, seed, 0);
}

static unsigned long next_integer(void *state) {
    return grx_rng_next(state);
}

static double next_real(void *state) {
    return grx_rng_uniform(state);
}

static const gsl_rng_type xoshiro = {.name = "xoshiro256**",
                                     .max = ULONG_MAX,
                                     .min = 0,
                                     .size = sizeof(grx_rng),
                                     .set = set_seed,
                                     .get = next_integer,
                                     .get_double = next_real};

const gsl_rng_type *const grx_rng_type = &xoshiro;
