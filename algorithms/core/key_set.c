#include "algorithms/core/key_set.h"

#include "algorithms/core/reserve.h"

#include <stdlib.h>
#include <string.h>

enum { SLOTS_PER_KEY = 2 };

/* The slot that holds the key, or the free one where it belongs. */
GRX_ALWAYS_INLINE uint32_t *probe(const grx_key_set *set, const uint64_t *key, size_t at,
                                  size_t words) {
    while (set->slots[at] &&
           memcmp(set->keys + (set->slots[at] - 1) * words, key, words * sizeof *key) != 0)
        at = at + 1 < set->slot_count ? at + 1 : 0;
    return set->slots + at;
}

GRX_ALWAYS_INLINE uint32_t add(grx_key_set *set, const uint64_t *key, size_t home, size_t words) {
    uint32_t *slot = probe(set, key, home, words);
    if (!*slot) {
        memcpy(set->keys + set->count * words, key, words * sizeof *key);
        set->count++;
        *slot = (uint32_t)set->count;
    }
    return *slot - 1;
}

/* Asking for every slot, and then for its key, before using any lets the cache misses overlap. */
GRX_ALWAYS_INLINE void add_all(uint32_t *numbers, grx_key_set *set, const uint64_t *keys,
                               size_t count, size_t words) {
    grx_key_set local = *set; /* in registers: the stores below cannot alias it */
    for (size_t i = 0; i < count; i++) {
        numbers[i] = grx_key_home(&local, keys + i * words, words);
        __builtin_prefetch(local.slots + numbers[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t slot = local.slots[numbers[i]];
        __builtin_prefetch(local.keys + (slot - (slot != 0)) * words);
    }
    for (size_t i = 0; i < count; i++)
        numbers[i] = add(&local, keys + i * words, numbers[i], words);
    set->count = local.count;
}

void grx_key_set_add_all(uint32_t *numbers, grx_key_set *set, const uint64_t *keys, size_t count) {
    GRX_FOR_WORDS(set->words, add_all, numbers, set, keys, count);
}

uint32_t grx_key_set_add(grx_key_set *set, const uint64_t *key) {
    return add(set, key, grx_key_home(set, key, set->words), set->words);
}

bool grx_key_set_has(const grx_key_set *set, const uint64_t *key) {
    return set->count && *probe(set, key, grx_key_home(set, key, set->words), set->words);
}

size_t grx_key_set_bytes(size_t most, size_t words) {
    return most * (words * sizeof(uint64_t) + SLOTS_PER_KEY * sizeof(uint32_t));
}

/* Growing a large array moves it and breaks up its huge pages, without which probing a table of
 * gigabytes can be many times slower. So one whose contents are dead is allocated anew. */
static void drop_outgrown(grx_key_set *set, size_t key_words, size_t slot_count) {
    if (!set->count && key_words > set->key_capacity) {
        free(set->keys);
        set->keys = NULL;
        set->key_capacity = 0;
    }
    if (slot_count > set->slot_capacity) {
        free(set->slots);
        set->slots = NULL;
        set->slot_capacity = 0;
    }
}

bool grx_key_set_allocate(grx_key_set *set, size_t most, grx_error *error) {
    if (most >= UINT32_MAX / SLOTS_PER_KEY)
        return grx_fail(error, GRX_LIMIT, "%zu keys are too many for one hash table", most);
    const size_t slot_count = SLOTS_PER_KEY * most + 1;
    drop_outgrown(set, most * set->words, slot_count);
    if (!GRX_RESERVE_FAR(set->keys, set->key_capacity, most * set->words, error) ||
        !GRX_RESERVE_FAR(set->slots, set->slot_capacity, slot_count, error))
        return false;
    set->slot_count = slot_count;
    return true;
}

bool grx_key_set_reserve(grx_key_set *set, size_t most, grx_error *error) {
    if (!grx_key_set_allocate(set, most, error))
        return false;
    memset(set->slots, 0, set->slot_count * sizeof *set->slots);
    for (size_t i = 0; i < set->count; i++) {
        const uint64_t *key = set->keys + i * set->words;
        *probe(set, key, grx_key_home(set, key, set->words), set->words) = (uint32_t)i + 1;
    }
    return true;
}

void grx_key_set_empty(grx_key_set *set) {
    set->count = 0;
    memset(set->slots, 0, set->slot_count * sizeof *set->slots);
}

void grx_key_set_clear(grx_key_set *set) {
    free(set->keys);
    free(set->slots);
    *set = (grx_key_set){.words = set->words};
}
