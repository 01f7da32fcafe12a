/* What a family remembers about the frontier: a small number for each slot, packed into words so
 * that comparing, hashing and relabelling take a few instructions. Internal. */
#ifndef GRX_ZDD_STATE_H
#define GRX_ZDD_STATE_H

#include "algorithms/core/key_set.h"

typedef struct {
    size_t words;
    unsigned bits; /* of a field: a power of two, so that none straddles two words */
    uint64_t mask; /* of the lowest field */
    uint64_t ones; /* a one in every field */
} grx_state_layout;

typedef struct {
    uint64_t *word;
    grx_state_layout layout;
} grx_state;

static inline grx_state_layout grx_state_layout_for(size_t fields, uint32_t largest) {
    unsigned bits = 1;
    while ((uint64_t)largest >> bits)
        bits *= 2;
    const uint64_t mask = ((uint64_t)1 << bits) - 1;
    return (grx_state_layout){fields ? (fields * bits + 63) / 64 : 1, bits, mask,
                              UINT64_MAX / mask};
}

GRX_ALWAYS_INLINE uint64_t *grx_state_word(grx_state state, size_t bit) {
    return state.word + (state.layout.words == 1 ? 0 : bit / 64);
}

GRX_ALWAYS_INLINE uint32_t grx_state_get(grx_state state, uint32_t field) {
    const size_t bit = (size_t)field * state.layout.bits;
    return (uint32_t)(*grx_state_word(state, bit) >> bit % 64 & state.layout.mask);
}

GRX_ALWAYS_INLINE void grx_state_set(grx_state state, uint32_t field, uint32_t value) {
    const size_t bit = (size_t)field * state.layout.bits;
    uint64_t *word = grx_state_word(state, bit);
    *word = (*word & ~(state.layout.mask << bit % 64)) | (uint64_t)value << bit % 64;
}

/* Every field that holds `old`, which is not zero, gets `value`. */
GRX_ALWAYS_INLINE void grx_state_replace(grx_state state, uint32_t old, uint32_t value) {
    const grx_state_layout layout = state.layout;
    const uint64_t below_top = ~(layout.ones << (layout.bits - 1));
    for (size_t i = 0; i < layout.words; i++) {
        /* Adding carries into the top bit of each field that differs. */
        const uint64_t difference = state.word[i] ^ old * layout.ones;
        const uint64_t equal = ~(((difference & below_top) + below_top) | difference | below_top);
        state.word[i] ^= (equal >> (layout.bits - 1)) * (old ^ value);
    }
}

#endif
