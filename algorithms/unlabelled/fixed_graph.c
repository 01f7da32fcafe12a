/* A uniform graph that a permutation fixes: one coin for each cycle of pairs (Theorem 4 of the
 * paper). Every pair gets a coin, and then each cycle copies that of its first pair.
 *
 * The graph is built directly as graph6: after the header, each character is 63 plus six bits of
 * the upper triangle, column by column. So the identity, which is nearly always the class at
 * large n, costs one random word for eight characters. */
#include "algorithms/unlabelled/sampler.h"

#include <endian.h>
#include <string.h>

enum { BIAS = 63, SIX_BITS = 63, LONGEST_SHORT_HEADER = 62 };

typedef struct {
    uint32_t start, length;
} cycle;

static size_t header_length(uint32_t n) {
    return n <= LONGEST_SHORT_HEADER ? 1 : 4;
}

static size_t characters_for(uint64_t pairs) {
    return (pairs + 5) / 6;
}

size_t grx_unlabelled_length(uint32_t n) {
    return header_length(n) + characters_for(grx_pairs_of(n));
}

static char *write_header(char *at, uint32_t n) {
    if (n > LONGEST_SHORT_HEADER) {
        *at++ = '~';
        *at++ = (char)(BIAS + (n >> 12));
        *at++ = (char)(BIAS + (n >> 6 & SIX_BITS));
    }
    *at++ = (char)(BIAS + (n & SIX_BITS));
    return at;
}

static uint64_t pair_index(uint32_t u, uint32_t v) {
    return u < v ? grx_pairs_of(v) + u : grx_pairs_of(u) + v;
}

static int get_pair(const char *body, uint64_t pair) {
    return (body[pair / 6] - BIAS) >> (5 - pair % 6) & 1;
}

static void set_pair(char *body, uint64_t pair, int bit) {
    body[pair / 6] = (char)(body[pair / 6] + (bit - get_pair(body, pair)) * (32 >> pair % 6));
}

bool grx_unlabelled_has_edge(const char *graph6, uint32_t n, uint32_t u, uint32_t v) {
    return get_pair(graph6 + header_length(n), pair_index(u, v));
}

static uint64_t eight_characters(grx_rng *rng) {
    const uint64_t each_byte = UINT64_MAX / 255;
    return htole64((grx_rng_next(rng) & each_byte * SIX_BITS) + each_byte * BIAS);
}

static void flip_all_coins(char *body, uint64_t pairs, grx_rng *rng) {
    grx_rng local = *rng; /* which no store to `body` can touch, so it stays in registers */
    const size_t length = characters_for(pairs);
    uint64_t word;
    size_t at = 0;
    for (; at + sizeof word <= length; at += sizeof word) {
        word = eight_characters(&local);
        memcpy(body + at, &word, sizeof word);
    }
    if (at < length) {
        word = eight_characters(&local);
        memcpy(body + at, &word, length - at);
    }
    if (pairs % 6)
        body[length - 1] = (char)(BIAS + ((body[length - 1] - BIAS) & ~(SIX_BITS >> pairs % 6)));
    *rng = local;
}

/* Follows the pair of a's first point and b's point `offset` until it is back. */
static void copy_round(char *body, cycle a, cycle b, uint32_t offset) {
    const int bit = get_pair(body, pair_index(a.start, b.start + offset));
    for (uint32_t i = 0, j = offset;;) {
        i = i + 1 == a.length ? 0 : i + 1;
        j = j + 1 == b.length ? 0 : j + 1;
        if (i == 0 && j == offset)
            return;
        set_pair(body, pair_index(a.start + i, b.start + j), bit);
    }
}

/* The permutation's cycles take the vertices 0, 1, 2, ... in turn. */
void grx_draw_fixed_graph(char *graph6, const grx_class *type, grx_rng *rng) {
    char *body = write_header(graph6, type->n);
    flip_all_coins(body, grx_pairs_of(type->n), rng);
    cycle a = {0};
    for (uint32_t i = 0; i < type->cycle_count; i++) {
        a = (cycle){a.start + a.length, type->cycles[i]};
        for (uint32_t offset = 1; offset <= a.length / 2; offset++)
            copy_round(body, a, a, offset);
        cycle b = a;
        for (uint32_t j = i + 1; j < type->cycle_count; j++) {
            b = (cycle){b.start + b.length, type->cycles[j]};
            for (uint32_t offset = grx_gcd(a.length, b.length); offset-- > 0;)
                copy_round(body, a, b, offset);
        }
        for (uint32_t fixed = type->moved; fixed < type->n; fixed++)
            copy_round(body, a, (cycle){fixed, 1}, 0);
    }
}
