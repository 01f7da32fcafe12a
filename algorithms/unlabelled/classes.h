/* The conjugacy classes of the symmetric group S_n, which are the partitions of n, and their
 * weights (§3.2.3 and §4.3 of the paper). Internal. */
#ifndef GRX_UNLABELLED_CLASSES_H
#define GRX_UNLABELLED_CLASSES_H

#include "algorithms/unlabelled/unlabelled.h"

/* The cycle type of a permutation. Its n - moved fixed points, the ones, are left implicit. */
typedef struct {
    uint32_t n, moved, cycle_count;
    uint32_t *cycles; /* lengths of 2 or more; longest first, for stepping, size and weight */
} grx_class;

static inline uint64_t grx_pairs_of(uint64_t points) {
    return points * (points - 1) / 2;
}

/* Numbers the pairs {0, 1}, {0, 2}, {1, 2}, {0, 3}, ... from 0. */
static inline uint64_t grx_pair_index(uint32_t u, uint32_t v) {
    return u < v ? grx_pairs_of(v) + u : grx_pairs_of(u) + v;
}

static inline uint32_t grx_gcd(uint32_t a, uint32_t b) {
    while (b) {
        const uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* p(n), or UINT64_MAX from n = 417 on, where it is larger. */
uint64_t grx_partition_count(uint32_t n);

/* The most points that any of the first `count` classes moves. */
uint32_t grx_most_moved(uint32_t n, uint64_t count);

/* Starts at the identity. */
bool grx_class_init(grx_class *type, uint32_t n, grx_error *error);
void grx_class_clear(grx_class *type);

static inline void grx_class_rewind(grx_class *type) {
    type->moved = 0;
    type->cycle_count = 0;
}

/* Steps through the classes with most ones first, and among those in lexicographic order:
 * 2, 3, 2+2, 4, 3+2, 5, 2+2+2, ... After the last it returns false. */
bool grx_class_next(grx_class *type);

/* The member whose cycles take the points 0, 1, 2, ... in turn, as the image of each point. */
void grx_class_member(uint32_t *image, const grx_class *type);

/* q, the number of cycles in which a member permutes the pairs of points: formula 7. */
uint64_t grx_class_pair_cycles(const grx_class *type);

/* The number of members. */
void grx_class_size(mpz_t size, const grx_class *type);

/* size * 2^q, which is formula 8, divided by 2^shared_bits. Classes that move at most k points
 * share C(n - k, 2) bits; without them, weights stay short at any n. */
void grx_class_weight(mpz_t weight, const grx_class *type, uint64_t shared_bits);

/* The multiplications, divisions, gcds and shifts that grx_class_weight makes for this class. */
uint64_t grx_class_weight_operations(const grx_class *type);

/* The sum of all weights, n! G_n: formula 10. */
bool grx_total_weight(mpz_t total, uint32_t n, grx_error *error);

#endif
