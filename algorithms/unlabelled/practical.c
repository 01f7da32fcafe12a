/* The Practical algorithm (§5.3 of the paper): the Simple one on the first B classes only. Its
 * lines 1-8 are that one's 1-6, and 9-13 are fixed_graph.c. Then the probability that it omits. */
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "algorithms/unlabelled/items.h"
#include "algorithms/unlabelled/sampler.h"

#include <math.h>

/* Up to here G_n takes only milliseconds. */
enum { CHEAPLY_COUNTED = 60 };

/* Hours of weighing, and more classes than a sampler could hold. */
static const uint64_t most_weighed = UINT64_C(1) << 34;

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

/* Adds the weights of the next `count` classes, none of which moves over `horizon` points. */
static void add_weights(mpz_t sum, grx_class *type, uint64_t count, uint32_t horizon,
                        const char *task) {
    mpz_t weight;
    mpz_init(weight);
    for (uint64_t i = 0; i < count; i++) {
        grx_class_weight(weight, type, grx_pairs_of(type->n - horizon));
        mpz_add(sum, sum, weight);
        grx_class_next(type);
        grx_note_item(task, i + 1, count);
    }
    mpz_clear(weight);
}

static bool weigh_exactly(mpz_t omitted, mpz_t total, grx_class *type, uint64_t kept,
                          grx_error *error) {
    if (!grx_total_weight(total, type->n, error))
        return false;
    add_weights(omitted, type, kept, type->n, "weighing the kept classes");
    mpz_sub(omitted, total, omitted);
    return true;
}

/* The heaviest omitted class consists of transpositions, and moves at most two points more than
 * the last one kept. Weighing that far, and bounding only the rest, keeps the bound close unless B
 * is large: the envelope counts every permutation as if it were one of transpositions. */
static bool weigh_with_bound(mpz_t omitted, mpz_t total, grx_class *type, uint64_t kept,
                             grx_error *error) {
    const uint32_t n = type->n;
    const uint32_t past_kept = grx_most_moved(n, kept) + 2;
    const uint32_t horizon = past_kept < n ? past_kept : n;
    const uint64_t weighed = grx_partition_count(horizon);
    if (weighed > most_weighed)
        return grx_fail(
            error, GRX_LIMIT,
            "the bound would weigh %.3g classes or more, and the limit is %.3g; keep fewer",
            (double)weighed, (double)most_weighed);
    add_weights(total, type, kept, horizon, "weighing the kept classes");
    add_weights(omitted, type, weighed - kept, horizon, "weighing the omitted classes");
    mpz_t bound;
    mpz_init(bound);
    for (uint32_t moved = horizon + 1; moved <= n; moved++) {
        grx_envelope(bound, n, moved, grx_pairs_of(n) - grx_pairs_of(n - horizon));
        mpz_add(omitted, omitted, bound);
    }
    mpz_clear(bound);
    mpz_add(total, total, omitted);
    return true;
}

bool grx_unlabelled_omitted(grx_unlabelled_omission *omission, uint32_t n, uint64_t classes,
                            grx_error *error) {
    uint64_t kept;
    if (!grx_check_sampled_size(n, error) || !classes_kept(&kept, n, classes, error))
        return false;
    const bool exact = n <= CHEAPLY_COUNTED;
    if (kept == grx_partition_count(n) && kept < UINT64_MAX) {
        *omission = (grx_unlabelled_omission){-INFINITY, exact};
        return true;
    }
    grx_class type;
    if (!grx_class_init(&type, n, error))
        return false;
    mpz_t omitted, total;
    mpz_inits(omitted, total, NULL);
    const bool ok = exact ? weigh_exactly(omitted, total, &type, kept, error)
                          : weigh_with_bound(omitted, total, &type, kept, error);
    if (ok)
        *omission = (grx_unlabelled_omission){grx_big_log10_ratio(omitted, total), exact};
    mpz_clears(omitted, total, NULL);
    grx_class_clear(&type);
    return ok;
}
