/* The Practical algorithm (§5.3 of the paper): the Simple one on the first B classes only. And
 * the probability that it thereby omits. */
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "algorithms/unlabelled/sampler.h"

/* Up to here G_n takes only milliseconds. */
enum { CHEAPLY_COUNTED = 60 };

/* The paper's lines 4 and 8 run to B, also where there are fewer classes than that. */
static bool classes_kept(uint64_t *kept, uint32_t n, uint64_t classes, grx_error *error) {
    const uint64_t all = grx_partition_count(n);
    *kept = classes < all ? classes : all;
    return classes > 0 ||
           grx_fail(error, GRX_INVALID, "the practical method must keep at least one class");
}

bool grx_prepare_practical(grx_unlabelled_sampler *sampler, uint64_t classes, grx_error *error) {
    uint64_t kept;
    return classes_kept(&kept, sampler->chosen.n, classes, error) &&
           grx_prepare_first_classes(sampler, kept, error);
}

/* Adds the weights of the next `count` classes, as far as they move at most `horizon` points.
 * Returns whether any of those is left. */
static bool add_weights(mpz_t sum, grx_class *type, uint64_t count, uint32_t horizon) {
    mpz_t weight;
    mpz_init(weight);
    bool more = true;
    for (; more && count; count--) {
        grx_class_weight(weight, type, grx_pairs_of(type->n - horizon));
        mpz_add(sum, sum, weight);
        more = grx_class_next(type) && type->moved <= horizon;
    }
    mpz_clear(weight);
    return more;
}

static bool weigh_exactly(mpz_t omitted, mpz_t total, grx_class *type, uint64_t kept,
                          grx_error *error) {
    if (!grx_total_weight(total, type->n, error))
        return false;
    add_weights(omitted, type, kept, type->n);
    mpz_sub(omitted, total, omitted);
    return true;
}

/* The heaviest omitted class consists of transpositions, and moves at most two points more than
 * the last one kept. Weighing that far, and bounding only the rest, keeps the bound close unless B
 * is large: the envelope counts every permutation as if it were one of transpositions. */
static void weigh_with_bound(mpz_t omitted, mpz_t total, grx_class *type, uint64_t kept) {
    const uint32_t n = type->n, past_kept = grx_most_moved(n, kept) + 2;
    const uint32_t horizon = past_kept < n ? past_kept : n;
    if (add_weights(total, type, kept, horizon))
        add_weights(omitted, type, UINT64_MAX, horizon);
    mpz_t bound;
    mpz_init(bound);
    for (uint32_t moved = horizon; moved++ < n;) {
        grx_envelope(bound, n, moved, grx_pairs_of(n) - grx_pairs_of(n - horizon));
        mpz_add(omitted, omitted, bound);
    }
    mpz_clear(bound);
    mpz_add(total, total, omitted);
}

bool grx_unlabelled_omitted(grx_unlabelled_omission *omission, uint32_t n, uint64_t classes,
                            grx_error *error) {
    uint64_t kept;
    grx_class type;
    if (!classes_kept(&kept, n, classes, error) || !grx_class_init(&type, n, error))
        return false;
    mpz_t omitted, total;
    mpz_inits(omitted, total, NULL);
    bool ok = true;
    if (n <= CHEAPLY_COUNTED)
        ok = weigh_exactly(omitted, total, &type, kept, error);
    else
        weigh_with_bound(omitted, total, &type, kept);
    if (ok)
        *omission =
            (grx_unlabelled_omission){grx_big_log10_ratio(omitted, total), n <= CHEAPLY_COUNTED};
    mpz_clears(omitted, total, NULL);
    grx_class_clear(&type);
    return ok;
}
