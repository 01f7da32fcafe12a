/* Random Unlabelled Graph (§4.3 of the paper), which is Random Orbit (§4.2) for S_n on graphs. */
#include "algorithms/unlabelled/sampler.h"

#include "algorithms/core/memory.h"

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
