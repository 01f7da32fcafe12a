#include "algorithms/unlabelled/classes.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

enum { LAST_COUNTABLE = 416 };

uint64_t grx_partition_count(uint32_t n) {
    if (n > LAST_COUNTABLE)
        return UINT64_MAX;
    uint64_t ways[LAST_COUNTABLE + 1] = {1};
    for (uint32_t part = 1; part <= n; part++)
        for (uint32_t sum = part; sum <= n; sum++)
            ways[sum] += ways[sum - part];
    return ways[n];
}

/* The classes that move at most k points are the partitions of k. */
uint32_t grx_most_moved(uint32_t n, uint64_t count) {
    uint32_t moved = 0;
    while (moved < n && grx_partition_count(moved) < count)
        moved++;
    return moved;
}

bool grx_class_init(grx_class *type, uint32_t n, grx_error *error) {
    *type = (grx_class){.n = n, .cycles = grx_alloc(n / 2, sizeof *type->cycles, error)};
    return type->cycles != NULL;
}

void grx_class_clear(grx_class *type) {
    free(type->cycles);
    *type = (grx_class){0};
}

/* Keeps `kept` cycles and adds the lexicographically first split of `points`, which is not 1. */
static void finish_cycles(grx_class *type, uint32_t kept, uint32_t points) {
    uint32_t count = kept;
    while (points) {
        const uint32_t length = 2 + points % 2;
        type->cycles[count++] = length;
        points -= length;
    }
    type->cycle_count = count;
}

bool grx_class_next(grx_class *type) {
    uint32_t *cycles = type->cycles;
    uint32_t after = 0; /* the points in the cycles after the i-th */
    for (uint32_t i = type->cycle_count; i-- > 0;) {
        /* A single point left over would be a one. */
        const uint32_t taken = after == 2 ? 2 : 1;
        if (after && (i == 0 || cycles[i] + taken <= cycles[i - 1])) {
            cycles[i] += taken;
            finish_cycles(type, i + 1, after - taken);
            return true;
        }
        after += cycles[i];
    }
    const uint32_t moved = type->moved ? type->moved + 1 : 2;
    if (moved > type->n)
        return false;
    type->moved = moved;
    finish_cycles(type, 0, moved);
    return true;
}

void grx_class_member(uint32_t *image, const grx_class *type) {
    for (uint32_t v = 0; v < type->n; v++)
        image[v] = v < type->moved ? v + 1 : v;
    uint32_t start = 0;
    for (uint32_t i = 0; i < type->cycle_count; i++) {
        const uint32_t last = start + type->cycles[i] - 1;
        image[last] = start;
        start = last + 1;
    }
}

/* A cycle of length r splits its own pairs into r/2 cycles, and those it shares with one of
 * length s into gcd(r, s). Any order of the cycles will do. */
uint64_t grx_class_pair_cycles(const grx_class *type) {
    const uint64_t ones = type->n - type->moved;
    uint64_t q = grx_pairs_of(ones) + ones * type->cycle_count;
    for (uint32_t i = 0; i < type->cycle_count; i++) {
        q += type->cycles[i] / 2;
        for (uint32_t j = 0; j < i; j++)
            q += grx_gcd(type->cycles[j], type->cycles[i]);
    }
    return q;
}

/* n! over the product of i^k_i k_i!. The paper prints a sum in place of that product. */
void grx_class_size(mpz_t size, const grx_class *type) {
    mpz_set_ui(size, 1);
    unsigned long points = type->n;
    unsigned long repeat = 0;
    for (uint32_t i = 0; i < type->cycle_count; i++) {
        for (uint32_t step = 0; step < type->cycles[i]; step++)
            mpz_mul_ui(size, size, points--);
        repeat = i && type->cycles[i] == type->cycles[i - 1] ? repeat + 1 : 1;
        mpz_divexact_ui(size, size, type->cycles[i] * repeat);
    }
}

void grx_class_weight(mpz_t weight, const grx_class *type, uint64_t shared_bits) {
    grx_class_size(weight, type);
    mpz_mul_2exp(weight, weight, grx_class_pair_cycles(type) - shared_bits);
}

uint64_t grx_class_weight_operations(const grx_class *type) {
    const uint64_t for_size = (uint64_t)type->moved + type->cycle_count;
    const uint64_t for_pair_cycles = type->cycle_count + grx_pairs_of(type->cycle_count);
    return for_size + for_pair_cycles + 1;
}

bool grx_total_weight(mpz_t total, uint32_t n, grx_error *error) {
    if (!grx_unlabelled_count(total, n, error))
        return false;
    for (uint32_t factor = 2; factor <= n; factor++)
        mpz_mul_ui(total, total, factor);
    return true;
}
