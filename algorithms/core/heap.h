/* A binary heap of any type, in an array that the caller provides. Internal.
 *
 * GRX_DEFINE_HEAP(NAME, TYPE, above) takes the order `above(a, b)`, and defines:
 *   NAME_push(items, count, item)          adds to a heap of `count` items
 *   NAME_replace_top(items, count, item)   puts `item` in the place of items[0]
 * To pop, replace the top of a heap that is one shorter with the item that was last. */
#ifndef GRX_CORE_HEAP_H
#define GRX_CORE_HEAP_H

#include <stddef.h>

/* The top's hole sinks to a leaf without a branch to mispredict, and the item seldom rises far. */
#define GRX_DEFINE_HEAP(NAME, TYPE, above)                                                         \
    static inline void NAME##_push(TYPE items[], size_t count, TYPE item) {                        \
        size_t hole = count;                                                                       \
        while (hole && above(item, items[(hole - 1) / 2])) {                                       \
            items[hole] = items[(hole - 1) / 2];                                                   \
            hole = (hole - 1) / 2;                                                                 \
        }                                                                                          \
        items[hole] = item;                                                                        \
    }                                                                                              \
    static inline void NAME##_replace_top(TYPE items[], size_t count, TYPE item) {                 \
        size_t hole = 0;                                                                           \
        size_t child = 1;                                                                          \
        while (child + 1 < count) {                                                                \
            child += above(items[child + 1], items[child]);                                        \
            items[hole] = items[child];                                                            \
            hole = child;                                                                          \
            child = 2 * hole + 1;                                                                  \
        }                                                                                          \
        if (child < count) {                                                                       \
            items[hole] = items[child];                                                            \
            hole = child;                                                                          \
        }                                                                                          \
        NAME##_push(items, hole, item);                                                            \
    }

#define GRX_LOWER(a, b) ((a) < (b))
#define GRX_HIGHER(a, b) ((a) > (b))

#endif
