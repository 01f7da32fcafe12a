/* fixed_graph.c, tuned. The cycles of pairs are known from the cycle lengths, so
 * only the pairs that move are visited. And the graph is built directly as graph6, so the identity,
 * which is nearly always the class at large n, costs one random word for eight characters. */
#include "algorithms/unlabelled/fixed_graph.h"
#include "algorithms/unlabelled/graph6.h"

#include <endian.h>
#include <string.h>

enum { BIAS = GRX_GRAPH6_BIAS, SIX_BITS = 63 };

typedef struct {
    uint32_t start, length;
} cycle;

static uint64_t eight_characters(grx_rng *rng) {
    const uint64_t each_byte = UINT64_MAX / 255;
    return htole64((grx_rng_next(rng) & each_byte * SIX_BITS) + each_byte * BIAS);
}

static void flip_all_coins(char *body, uint64_t pairs, grx_rng *rng) {
    grx_rng local = *rng; /* which no store to `body` can touch, so it stays in registers */
    const size_t length = grx_graph6_body_length(pairs);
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
    if (pairs % 6) {
        const int padding = SIX_BITS >> pairs % 6;
        body[length - 1] = (char)(BIAS + ((body[length - 1] - BIAS) & ~padding));
    }
    *rng = local;
}

/* Follows the pair of a's first point and b's point `offset` until it is back. */
static void copy_round(char *body, cycle a, cycle b, uint32_t offset) {
    const int bit = grx_graph6_bit(body, grx_pair_index(a.start, b.start + offset));
    for (uint32_t i = 0, j = offset;;) {
        i = i + 1 == a.length ? 0 : i + 1;
        j = j + 1 == b.length ? 0 : j + 1;
        if (i == 0 && j == offset)
            return;
        grx_graph6_set_bit(body, grx_pair_index(a.start + i, b.start + j), bit);
    }
}

/* The permutation's cycles take the vertices 0, 1, 2, ... in turn. */
void grx_draw_fixed_graph(char *graph6, const grx_class *type, grx_rng *rng) {
    char *body = grx_graph6_put_header(graph6, type->n);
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
