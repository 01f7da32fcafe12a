/* Random Unlabelled Graph (§4.3 of the paper), which is Random Orbit (§4.2) for S_n on graphs. */
#include "algorithms/unlabelled/sampler.h"

#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/graph6.h"

#include <stdlib.h>

static bool prepare(grx_unlabelled_sampler *sampler, grx_unlabelled_method method, uint64_t classes,
                    grx_error *error) {
    switch (method) {
    case GRX_UNLABELLED_EXACT:
        return grx_prepare_exact(sampler, GRX_TICKET_BITS, error);
    case GRX_UNLABELLED_SIMPLE:
        return grx_prepare_simple(sampler, error);
    case GRX_UNLABELLED_DIXON_WILF:
        return grx_prepare_dixon_wilf(sampler, error);
    case GRX_UNLABELLED_PRACTICAL:
        return grx_prepare_practical(sampler, classes, error);
    }
    return grx_fail(error, GRX_INVALID, "there is no sampling method %d", (int)method);
}

bool grx_check_sampled_size(uint32_t n, grx_error *error) {
    if (n > GRX_UNLABELLED_MOST_SAMPLED)
        return grx_fail(error, GRX_INVALID, "graphs can be drawn up to n = %u, not n = %u",
                        GRX_UNLABELLED_MOST_SAMPLED, n);
    return true;
}

grx_unlabelled_sampler *grx_unlabelled_sampler_new(uint32_t n, grx_unlabelled_method method,
                                                   uint64_t classes, grx_error *error) {
    if (!grx_check_sampled_size(n, error))
        return NULL;
    grx_unlabelled_sampler *sampler = grx_alloc_zero(1, sizeof *sampler, error);
    if (!sampler)
        return NULL;
    mpz_inits(sampler->drawn, sampler->weight, sampler->total, NULL);
    if (grx_class_init(&sampler->chosen, n, error) && prepare(sampler, method, classes, error))
        return sampler;
    grx_unlabelled_sampler_free(sampler);
    return NULL;
}

void grx_unlabelled_sampler_free(grx_unlabelled_sampler *sampler) {
    if (!sampler)
        return;
    for (uint64_t i = 0; i < sampler->sum_count; i++)
        mpz_clear(sampler->sums[i]);
    mpz_clears(sampler->drawn, sampler->weight, sampler->total, NULL);
    grx_class_clear(&sampler->chosen);
    free(sampler->sums);
    free(sampler->first_ticket);
    free(sampler);
}

void grx_unlabelled_draw(char *graph6, grx_unlabelled_sampler *sampler, grx_rng *rng) {
    sampler->choose(sampler, rng);                       /* line 1 */
    grx_draw_fixed_graph(graph6, &sampler->chosen, rng); /* lines 2 and 3 */
}

/* The coins are the edges of a graph that the identity fixes, as those of the fast version are. */
static bool draw_fixed_graph_plainly(char *graph6, const grx_class *type, grx_rng *rng,
                                     grx_error *error) {
    const uint64_t pairs = grx_pairs_of(type->n);
    char *body = graph6 + grx_graph6_header_length(type->n);
    grx_draw_fixed_graph(graph6, &(grx_class){.n = type->n}, rng);
    bool *coins = grx_alloc(pairs, sizeof *coins, error);
    bool *edges = grx_alloc(pairs, sizeof *edges, error);
    bool ok = coins && edges;
    for (uint64_t pair = 0; ok && pair < pairs; pair++)
        coins[pair] = grx_graph6_bit(body, pair);
    ok = ok && grx_fixed_graph(edges, type, coins, error);
    for (uint64_t pair = 0; ok && pair < pairs; pair++)
        grx_graph6_set_bit(body, pair, edges[pair]);
    free(coins);
    free(edges);
    return ok;
}

bool grx_draw_graph(char *graph6, grx_unlabelled_sampler *sampler, bool plain, grx_rng *rng,
                    grx_error *error) {
    if (!plain) {
        grx_unlabelled_draw(graph6, sampler, rng);
        return true;
    }
    sampler->choose(sampler, rng);
    return draw_fixed_graph_plainly(graph6, &sampler->chosen, rng, error);
}
