/* An exactly uniform sampler that needs neither G_n nor the partitions: rejection, after Wormald
 * (1987). With U_k and d_k as in envelope.h, repeat:
 *   1. choose the number k of moved points with probability proportional to U_k;
 *   2. draw a uniform derangement of k points;
 *   3. accept it with probability 2^(q - C(n, 2) + d_k).
 * Every permutation is then accepted in proportion to 2^q. The mean number of rounds is largest
 * at n = 8, with 5.46, and under 1.01 from n = 15 on. */
#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "algorithms/unlabelled/sampler.h"

/* U_k is worth U_k 2^ticket_bits tickets, so the last of them is only a part of one. It wins with
 * just that probability. */
static bool last_ticket_wins(grx_unlabelled_sampler *sampler, uint32_t moved, grx_rng *rng) {
    const uint64_t deficit = grx_least_deficit(sampler->chosen.n, moved);
    mpz_ptr part = sampler->weight; /* over 2^deficit */
    grx_permutations_moving(part, sampler->chosen.n, moved);
    mpz_mul_2exp(part, part, sampler->ticket_bits);
    mpz_tdiv_r_2exp(part, part, deficit);
    if (mpz_sgn(part) == 0)
        return true;
    const uint64_t bits = mpz_sizeinbase(part, 2);
    grx_big_random_bits(sampler->drawn, rng, bits);
    return mpz_cmp(sampler->drawn, part) < 0 && grx_all_heads(rng, deficit - bits);
}

/* Step 1. */
static uint32_t draw_moved(grx_unlabelled_sampler *sampler, grx_rng *rng) {
    const uint64_t *first = sampler->first_ticket;
    for (;;) {
        const uint64_t ticket = grx_rng_below(rng, first[sampler->chosen.n + 1]);
        uint32_t moved = 0;
        while (ticket >= first[moved + 1])
            moved++;
        if (ticket + 1 < first[moved + 1] || last_ticket_wins(sampler, moved, rng))
            return moved;
    }
}

/* Step 2, of which only the cycle lengths matter; they come in no order. In a uniform permutation
 * the cycle through any one point has a uniform length. A fixed point makes it start over. */
static void draw_derangement(grx_class *type, uint32_t moved, grx_rng *rng) {
    uint32_t count = 0;
    for (uint32_t left = moved; left;) {
        const uint32_t length = 1 + (uint32_t)grx_rng_below(rng, left);
        if (length == 1 || length == left - 1) {
            count = 0;
            left = moved;
        } else {
            type->cycles[count++] = length;
            left -= length;
        }
    }
    type->moved = moved;
    type->cycle_count = count;
}

/* Step 3. */
static bool accepts(const grx_class *type, grx_rng *rng) {
    const uint64_t most = grx_pairs_of(type->n) - grx_least_deficit(type->n, type->moved);
    return grx_all_heads(rng, most - grx_class_pair_cycles(type));
}

static void choose(grx_unlabelled_sampler *sampler, grx_rng *rng) {
    do
        draw_derangement(&sampler->chosen, draw_moved(sampler, rng), rng);
    while (!accepts(&sampler->chosen, rng));
}

bool grx_prepare_exact(grx_unlabelled_sampler *sampler, unsigned ticket_bits, grx_error *error) {
    const uint32_t n = sampler->chosen.n;
    uint64_t *first = grx_alloc_zero((size_t)n + 2, sizeof *first, error);
    if (!first)
        return false;
    for (uint32_t moved = 0; moved <= n; moved++) {
        grx_envelope(sampler->weight, n, moved, ticket_bits);
        first[moved + 1] = first[moved] + mpz_get_ui(sampler->weight);
    }
    sampler->first_ticket = first;
    sampler->ticket_bits = ticket_bits;
    sampler->choose = choose;
    return true;
}
