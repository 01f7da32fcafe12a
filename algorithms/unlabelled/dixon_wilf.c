/* The algorithm of Dixon and Wilf (1983; §5.2 of the paper). Knowing the total weight, it draws
 * first and weighs classes only until their sum passes the draw. Lines 12-16 are
 * fixed_graph.c. */
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/sampler.h"

/* Lines 1-11. The paper starts at k = 1, which would skip the identity. */
static void choose(grx_unlabelled_sampler *sampler, grx_rng *rng) {
    grx_big_random_below(sampler->drawn, rng, sampler->total); /* line 1 */
    grx_class_rewind(&sampler->chosen);
    do {
        grx_weigh_chosen(sampler, 0);                             /* line 4 */
        mpz_sub(sampler->drawn, sampler->drawn, sampler->weight); /* line 5, counting down */
    } while (mpz_sgn(sampler->drawn) >= 0 && grx_class_next(&sampler->chosen));
}

bool grx_prepare_dixon_wilf(grx_unlabelled_sampler *sampler, grx_error *error) {
    if (sampler->chosen.n > GRX_UNLABELLED_MOST_COUNTED)
        return grx_fail(error, GRX_INVALID,
                        "Dixon and Wilf's method needs G_n, which can be counted up to n = %u, not "
                        "n = %u; the exact method needs no G_n",
                        GRX_UNLABELLED_MOST_COUNTED, sampler->chosen.n);
    sampler->choose = choose;
    return grx_total_weight(sampler->total, sampler->chosen.n, error);
}
