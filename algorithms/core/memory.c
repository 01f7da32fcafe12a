#include "algorithms/core/memory.h"

#include "algorithms/core/cgroup.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { HUGE_PAGE = 2 << 20, PAGE = 4096 };

static bool fits(size_t count, size_t size) {
    return size != 0 && count <= PTRDIFF_MAX / size;
}

static void *checked(void *block, size_t count, size_t size, grx_error *error) {
    if (!block) {
        grx_error_set(error, GRX_NO_MEMORY, "out of memory: %zu items of %zu bytes", count, size);
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    /* Graph algorithms jump about large arrays, where small pages make the TLB the bottleneck.
     * It is only advice, so a refusal is of no interest. */
    if (count * size >= HUGE_PAGE) {
        const size_t lead = (uintptr_t)block % PAGE;
        (void)madvise((char *)block - lead, count * size + lead, MADV_HUGEPAGE);
    }
#endif
    return block;
}

void *grx_alloc(size_t count, size_t size, grx_error *error) {
    void *block = NULL;
    if (fits(count, size) && count * size < HUGE_PAGE)
        block = malloc(count ? count * size : 1);
    else if (fits(count, size) && posix_memalign(&block, HUGE_PAGE, count * size) != 0)
        block = NULL;
    return checked(block, count, size, error);
}

void *grx_alloc_zero(size_t count, size_t size, grx_error *error) {
    return checked(fits(count, size) ? calloc(count ? count : 1, size) : NULL, count, size, error);
}

bool grx_grow(void *array_address, size_t *capacity, size_t needed, size_t size, grx_error *error) {
    if (needed <= *capacity)
        return true;
    size_t count = *capacity < 8 ? 8 : *capacity + *capacity / 2;
    if (count < needed)
        count = needed;
    void *array;
    memcpy(&array, array_address, sizeof array);
    array =
        array ? checked(fits(count, size) ? realloc(array, count * size) : NULL, count, size, error)
              : grx_alloc(count, size, error);
    if (!array)
        return false;
    memcpy(array_address, &array, sizeof array);
    *capacity = count;
    return true;
}

size_t grx_memory_available(void) {
    size_t bytes = grx_granted_bytes();
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < bytes)
        bytes = (size_t)limit.rlim_cur;
    return bytes;
}
