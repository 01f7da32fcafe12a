/* A hash set that numbers keys of a few words in order of arrival. A zeroed struct with `words`
 * filled in is empty. Internal. */
#ifndef GRX_CORE_KEY_SET_H
#define GRX_CORE_KEY_SET_H

#include "algorithms/core/error.h"
#include "algorithms/core/inline.h"

#include <stddef.h>
#include <stdint.h>

/* Calls an inline function with `words` as its last argument, a constant in the usual cases. */
#define GRX_FOR_WORDS(words, function, ...)                                                        \
    ((words) == 1   ? function(__VA_ARGS__, 1)                                                     \
     : (words) == 2 ? function(__VA_ARGS__, 2)                                                     \
                    : function(__VA_ARGS__, words))

typedef struct {
    size_t words;
    uint64_t *keys;
    uint32_t *slots; /* the number of a key plus one, or zero */
    size_t count, slot_count;
    size_t key_capacity, slot_capacity;
} grx_key_set;

/* The slot where the search for a key begins. */
GRX_ALWAYS_INLINE uint32_t grx_key_home(const grx_key_set *set, const uint64_t *key, size_t words) {
    uint64_t hash = 0;
    for (size_t i = 0; i < words; i++) {
        hash = (hash ^ key[i]) * 0x9e3779b97f4a7c15U;
        hash = (hash ^ hash >> 32) * 0xbf58476d1ce4e5b9U;
    }
    return (uint32_t)((hash >> 32) * set->slot_count >> 32);
}

/* Makes room for `most` keys in all, and keeps the first `count`. Nothing else allocates. */
bool grx_key_set_reserve(grx_key_set *set, size_t most, grx_error *error);

/* The same room, for a caller that sets the slots itself. */
bool grx_key_set_allocate(grx_key_set *set, size_t most, grx_error *error);

/* The memory that so many keys take. */
size_t grx_key_set_bytes(size_t most, size_t words);

/* Adds `count` keys, and writes the number of each. Faster than one at a time. */
void grx_key_set_add_all(uint32_t *numbers, grx_key_set *set, const uint64_t *keys, size_t count);

/* Forgets the keys and keeps the room. */
void grx_key_set_empty(grx_key_set *set);

uint32_t grx_key_set_add(grx_key_set *set, const uint64_t *key);
bool grx_key_set_has(const grx_key_set *set, const uint64_t *key);
void grx_key_set_clear(grx_key_set *set);

#endif
