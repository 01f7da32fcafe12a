/* The methods differ only in how they choose a class with probability proportional to its weight.
 * A uniform graph among those that a member of the class fixes is then uniform as an unlabelled
 * graph (Theorems 1-3 of the paper). Internal. */
#ifndef GRX_UNLABELLED_SAMPLER_H
#define GRX_UNLABELLED_SAMPLER_H

#include "algorithms/unlabelled/fixed_graph.h"

struct grx_unlabelled_sampler {
    void (*choose)(grx_unlabelled_sampler *sampler, grx_rng *rng);
    grx_class chosen;
    mpz_t drawn, weight; /* working memory */
    uint64_t operations; /* spent on weighing classes so far */

    /* Simple and Practical: the running sums of the weights. */
    mpz_t *sums;
    uint64_t sum_count;

    /* Dixon/Wilf: n! G_n. */
    mpz_t total;

    /* Exact: k moved points own the tickets from first_ticket[k] up to first_ticket[k + 1]. */
    uint64_t *first_ticket;
    unsigned ticket_bits;
};

/* The identity's 2^48 tickets leave ample room: all the others weigh under 12 times as much. */
enum { GRX_TICKET_BITS = 48 };

/* Sets `weight` to that of the chosen class, as grx_class_weight does, and counts the work. */
static inline void grx_weigh_chosen(grx_unlabelled_sampler *sampler, uint64_t shared_bits) {
    grx_class_weight(sampler->weight, &sampler->chosen, shared_bits);
    sampler->operations += grx_class_weight_operations(&sampler->chosen);
}

/* grx_unlabelled_draw. With `plain`, the same graph comes from fixed_graph.c, which takes three
 * bytes a pair of vertices and so can fail. */
bool grx_draw_graph(char *graph6, grx_unlabelled_sampler *sampler, bool plain, grx_rng *rng,
                    grx_error *error);

/* Fails above GRX_UNLABELLED_MOST_SAMPLED. */
bool grx_check_sampled_size(uint32_t n, grx_error *error);

/* Each prepares a sampler and sets its `choose`. The exact method is exact for any `ticket_bits`
 * up to GRX_TICKET_BITS; fewer only make its slow path common. */
bool grx_prepare_exact(grx_unlabelled_sampler *sampler, unsigned ticket_bits, grx_error *error);
bool grx_prepare_simple(grx_unlabelled_sampler *sampler, grx_error *error);
bool grx_prepare_dixon_wilf(grx_unlabelled_sampler *sampler, grx_error *error);
bool grx_prepare_practical(grx_unlabelled_sampler *sampler, uint64_t classes, grx_error *error);

/* The Simple algorithm on the first `count` classes, of which there must be that many. */
bool grx_prepare_first_classes(grx_unlabelled_sampler *sampler, uint64_t count, grx_error *error);

#endif
