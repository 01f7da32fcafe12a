/* The Simple algorithm (§5.1 of the paper): weigh every class, then draw from the running sums.
 * Lines 7-11 are fixed_graph.c. */
#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/items.h"
#include "algorithms/unlabelled/sampler.h"

#include <math.h>

/* Line 6. At any n the search averages at most about three steps, so the partitions are stepped
 * through again and need not be stored. */
static void choose(grx_unlabelled_sampler *sampler, grx_rng *rng) {
    grx_big_random_below(sampler->drawn, rng, sampler->sums[sampler->sum_count - 1]);
    grx_class_rewind(&sampler->chosen);
    for (uint64_t i = 0; mpz_cmp(sampler->drawn, sampler->sums[i]) >= 0; i++)
        grx_class_next(&sampler->chosen);
}

/* Many small allocations would not fail, but swamp the machine; so they are refused up front. */
static bool table_fits(uint32_t n, uint64_t count, uint64_t bits_each, grx_error *error) {
    enum { OVERHEAD = sizeof(mpz_t) + 32 };
    const double bytes = (double)count * ((double)bits_each / 8 + OVERHEAD);
    const double allowed = (double)grx_memory_available() / 2;
    return bytes <= allowed ||
           grx_fail(error, GRX_NO_MEMORY,
                    "the weights of %s%.3g partitions of %u would take %.3g GiB, and half of the "
                    "memory is %.3g GiB; the exact method needs no such table",
                    count == UINT64_MAX ? "over " : "", (double)count, n, ldexp(bytes, -30),
                    ldexp(allowed, -30));
}

/* Lines 1-5. */
bool grx_prepare_first_classes(grx_unlabelled_sampler *sampler, uint64_t count, grx_error *error) {
    grx_class *type = &sampler->chosen;
    const uint64_t shared_bits = grx_pairs_of(type->n - grx_most_moved(type->n, count));
    if (!table_fits(type->n, count, grx_pairs_of(type->n) - shared_bits, error))
        return false;
    sampler->sums = grx_alloc(count, sizeof *sampler->sums, error);
    if (!sampler->sums)
        return false;
    for (uint64_t i = 0; i < count; i++) {
        grx_weigh_chosen(sampler, shared_bits);                   /* line 3 */
        mpz_add(sampler->total, sampler->total, sampler->weight); /* line 4 */
        mpz_init_set(sampler->sums[i], sampler->total);
        grx_class_next(type); /* line 1, a partition at a time */
        grx_note_item("weighing the classes", i + 1, count);
    }
    sampler->sum_count = count;
    sampler->choose = choose;
    return true;
}

bool grx_prepare_simple(grx_unlabelled_sampler *sampler, grx_error *error) {
    return grx_prepare_first_classes(sampler, grx_partition_count(sampler->chosen.n), error);
}
