#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/items.h"
#include "algorithms/unlabelled/sampler.h"
#include "algorithms/unlabelled/small_graph.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MOST_PAIRS = GRX_SMALL_MOST * (GRX_SMALL_MOST - 1) / 2, MOST_LISTED = 1 << 26 };

bool grx_tally_init(grx_tally *tally, uint32_t n, grx_error *error) {
    *tally = (grx_tally){.n = n, .seen.words = 1};
    if (n > GRX_SMALL_MOST)
        return grx_fail(error, GRX_INVALID, "graphs can be tallied up to n = %d, not n = %u",
                        GRX_SMALL_MOST, n);
    mpz_t graphs;
    mpz_init(graphs);
    const bool counted = grx_unlabelled_count(graphs, n, error);
    tally->graphs = mpz_get_ui(graphs);
    mpz_clear(graphs);
    if (!counted)
        return false;
    tally->amounts = grx_alloc_zero(tally->graphs, sizeof *tally->amounts, error);
    return tally->amounts && grx_key_set_reserve(&tally->seen, tally->graphs, error);
}

void grx_tally_clear(grx_tally *tally) {
    grx_key_set_clear(&tally->seen);
    free(tally->amounts);
    *tally = (grx_tally){0};
}

void grx_tally_add(grx_tally *tally, grx_small_graph edges, uint64_t amount) {
    const grx_small_graph form = grx_small_canonical(edges, tally->n);
    tally->amounts[grx_key_set_add(&tally->seen, &form)] += amount;
}

bool grx_tally_samples(grx_tally *tally, grx_unlabelled_sampler *sampler, uint64_t samples,
                       bool plain, grx_rng *rng, grx_error *error) {
    char graph6[MOST_PAIRS];
    for (uint64_t i = 0; i < samples; i++) {
        if (!grx_draw_graph(graph6, sampler, plain, rng, error))
            return false;
        grx_tally_add(tally, grx_small_from_graph6(graph6, tally->n), 1);
        grx_note_item("tallying the samples", i + 1, samples);
    }
    return true;
}

/* The cycles in which one member of the class permutes the pairs, and how many there are. */
static uint32_t trace_pair_cycles(grx_small_graph *cycles, const grx_class *type) {
    uint32_t image[GRX_SMALL_MOST];
    grx_class_member(image, type);
    uint32_t count = 0;
    grx_small_graph left = (UINT64_C(1) << grx_pairs_of(type->n)) - 1;
    while (left) {
        cycles[count] = 0;
        grx_small_graph pair = left & -left;
        while (left & pair) {
            cycles[count] |= pair;
            left ^= pair;
            pair = grx_small_permuted(pair, type->n, image);
        }
        count++;
    }
    return count;
}

/* All members of a class fix equally many graphs of each kind (Theorem 2), so one will do. */
static void tally_fixed_graphs(grx_tally *tally, const grx_class *type, uint64_t *done,
                               uint64_t total) {
    grx_small_graph cycles[MOST_PAIRS] = {0};
    grx_small_graph edges = 0;
    const uint64_t fixed = UINT64_C(1) << trace_pair_cycles(cycles, type);
    mpz_t size;
    mpz_init(size);
    grx_class_size(size, type);
    for (uint64_t step = 1; step <= fixed; step++) {
        grx_tally_add(tally, edges, mpz_get_ui(size));
        if (step < fixed)
            edges ^= cycles[__builtin_ctzll(step)]; /* a Gray code */
        grx_note_item("listing the omitted graphs", *done + step, total);
    }
    *done += fixed;
    mpz_clear(size);
}

/* Moves to the class after the first `kept`, if there is one. */
static bool skip_kept(grx_class *type, uint64_t kept) {
    grx_class_rewind(type);
    for (uint64_t i = 0; i < kept; i++)
        if (!grx_class_next(type))
            return false;
    return true;
}

bool grx_tally_omitted(grx_tally *tally, uint64_t kept, grx_error *error) {
    grx_class type;
    if (!grx_class_init(&type, tally->n, error))
        return false;
    uint64_t listed = 0;
    for (bool more = skip_kept(&type, kept); more; more = grx_class_next(&type))
        listed += UINT64_C(1) << grx_class_pair_cycles(&type);
    const bool ok = listed <= MOST_LISTED ||
                    grx_fail(error, GRX_LIMIT,
                             "the exact law needs the %" PRIu64 " graphs that the omitted classes "
                             "fix, and the limit is %d; keep more classes",
                             listed, MOST_LISTED);
    uint64_t done = 0;
    for (bool more = ok && skip_kept(&type, kept); more; more = grx_class_next(&type))
        tally_fixed_graphs(tally, &type, &done, listed);
    grx_class_clear(&type);
    return ok;
}
