#include "algorithms/core/pair_set.h"

#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"

#include <stdlib.h>
#include <string.h>

/* Never zero, which marks a free slot. */
static uint64_t key_of(grx_vertex first, grx_vertex second) {
    return ((uint64_t)first << 32 | second) + 1;
}

/* By the hash's high bits, so that rehashing walks both tables in order. */
static size_t home_of(const grx_pair_set *set, uint64_t key) {
    return (size_t)((__uint128_t)grx_mix(key) * set->capacity >> 64);
}

void grx_pair_set_prefetch(const grx_pair_set *set, grx_vertex first, grx_vertex second) {
    if (set->capacity)
        __builtin_prefetch(&set->slots[home_of(set, key_of(first, second))]);
}

static uint64_t *slot_of(const grx_pair_set *set, uint64_t key) {
    size_t i = home_of(set, key);
    while (set->slots[i] && set->slots[i] != key)
        i = (i + 1) & (set->capacity - 1);
    return &set->slots[i];
}

bool grx_pair_set_reserve(grx_pair_set *set, size_t count, grx_error *error) {
    if (count < set->capacity / 4 * 3)
        return true;
    grx_pair_set grown = {.capacity = 16, .count = set->count};
    while (count >= grown.capacity / 4 * 3 && grown.capacity <= SIZE_MAX / 2)
        grown.capacity *= 2;
    grown.slots = grx_alloc(grown.capacity, sizeof *grown.slots, error);
    if (!grown.slots)
        return false;
    memset(grown.slots, 0, grown.capacity * sizeof *grown.slots);
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i])
            *slot_of(&grown, set->slots[i]) = set->slots[i];
    free(set->slots);
    *set = grown;
    return true;
}

bool grx_pair_set_has(const grx_pair_set *set, grx_vertex first, grx_vertex second) {
    return set->capacity && *slot_of(set, key_of(first, second));
}

bool grx_pair_set_add(bool *added, grx_pair_set *set, grx_vertex first, grx_vertex second,
                      grx_error *error) {
    if (!grx_pair_set_reserve(set, set->count + 1, error))
        return false;
    const uint64_t key = key_of(first, second);
    uint64_t *slot = slot_of(set, key);
    *added = !*slot;
    set->count += *added;
    *slot = key;
    return true;
}

void grx_pair_set_clear(grx_pair_set *set) {
    free(set->slots);
    *set = (grx_pair_set){0};
}
