/* Growing large arrays. Internal. */
#ifndef GRX_CORE_RESERVE_H
#define GRX_CORE_RESERVE_H

#include "algorithms/core/memory.h"

/* grx_grow, in long strides. Address space is free until it is touched, whereas an array that
 * keeps moving never gets huge pages, and its page faults can cost as much as the work. */
static inline bool grx_grow_far(void *array_address, size_t *capacity, size_t needed, size_t size,
                                grx_error *error) {
    enum { SMALL = 64 << 10, STRIDE = 64 << 20 };
    return needed <= *capacity ||
           (needed > SMALL / size &&
            grx_grow(array_address, capacity, needed + STRIDE / size, size, error)) ||
           grx_grow(array_address, capacity, needed, size, error);
}

#define GRX_RESERVE_FAR(array, capacity, needed, error)                                            \
    grx_grow_far(&(array), &(capacity), needed, sizeof *(array), error)

#endif
