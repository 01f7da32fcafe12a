/* Allocation with checked sizes. Release with free(). A count of zero is no failure. */
#ifndef GRX_CORE_MEMORY_H
#define GRX_CORE_MEMORY_H

#include "algorithms/core/error.h"

#include <stddef.h>

GRX_BEGIN_PUBLIC

#define GRX_COUNT(array) (sizeof(array) / sizeof((array)[0]))

void *grx_alloc(size_t count, size_t size, grx_error *error);
void *grx_alloc_zero(size_t count, size_t size, grx_error *error);

/* Grows an array geometrically to hold `needed` elements. `array_address` points to the array's
 * pointer. On failure the array is unchanged. */
bool grx_grow(void *array_address, size_t *capacity, size_t needed, size_t size, grx_error *error);

#define GRX_RESERVE(array, capacity, needed, error)                                                \
    ((needed) <= (capacity) || grx_grow(&(array), &(capacity), needed, sizeof *(array), error))

/* The bytes this process can hope for: physical memory, or its cgroup's limit or its resource limit
 * if lower. */
size_t grx_memory_available(void);

GRX_END_PUBLIC

#endif
