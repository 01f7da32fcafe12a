/* The Practical algorithm (§5.3 of the paper): the Simple one on the first B classes only. And
 * the probability that it thereby omits. */
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "algorithms/unlabelled/sampler.h"

/* Classes that move up to this many points are few enough to weigh in any case. */
enum { ALWAYS_WEIGHED = 30 };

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

/* The next two numbers of moved points hold the heaviest omitted class, one of transpositions
 * alone. Weighing that far, and bounding only the rest, makes the bound tight. */
static uint32_t weighing_horizon(uint32_t n, uint64_t kept) {
    const uint32_t past_kept = grx_most_moved(n, kept) + 2;
    const uint32_t horizon = past_kept > ALWAYS_WEIGHED ? past_kept : ALWAYS_WEIGHED;
    return horizon < n ? horizon : n;
}

bool grx_unlabelled_omitted(grx_unlabelled_omission *omission, uint32_t n, uint64_t classes,
                            grx_error *error) {
    uint64_t kept, seen = 0;
    grx_class type;
    if (!classes_kept(&kept, n, classes, error) || !grx_class_init(&type, n, error))
        return false;
    const uint32_t horizon = weighing_horizon(n, kept);
    const uint64_t shared_bits = grx_pairs_of(n - horizon);
    mpz_t weight, total, omitted;
    mpz_inits(weight, total, omitted, NULL);
    do {
        mpz_ptr sum = seen++ < kept ? total : omitted;
        grx_class_weight(weight, &type, shared_bits);
        mpz_add(sum, sum, weight);
    } while (grx_class_next(&type) && type.moved <= horizon);
    for (uint32_t moved = horizon; moved++ < n;) {
        grx_envelope(weight, n, moved, grx_pairs_of(n) - shared_bits);
        mpz_add(omitted, omitted, weight);
    }
    mpz_add(total, total, omitted);
    *omission = (grx_unlabelled_omission){grx_big_log10_ratio(omitted, total), horizon == n};
    mpz_clears(weight, total, omitted, NULL);
    grx_class_clear(&type);
    return true;
}
