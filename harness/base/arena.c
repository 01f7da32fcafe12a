#include "harness/base/arena.h"

#include "harness/base/exit.h"

#include <gmp.h>
#include <gsl/gsl_errno.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct block {
    struct block *previous;
    json_t *kept;
    max_align_t data[];
} block;

static block *volatile newest;

void die_without_memory(void) {
    die(EXIT_LIMIT, "out of memory");
}

static void *checked(void *memory) {
    if (!memory)
        die_without_memory();
    return memory;
}

void *arena_alloc(size_t count, size_t size) {
    if (size && count > (PTRDIFF_MAX - sizeof(block)) / size)
        die_without_memory();
    block *fresh = checked(calloc(1, sizeof(block) + count * size));
    fresh->previous = newest;
    newest = fresh;
    return fresh->data;
}

const void *arena_mark(void) {
    return newest;
}

void arena_release(const void *mark) {
    while (newest && newest != mark) {
        block *previous = newest->previous;
        json_decref(newest->kept);
        free(newest);
        newest = previous;
    }
}

json_t *arena_keep(json_t *json) {
    if (!json)
        die(EXIT_BAD_INPUT, "a name or path is not valid UTF-8");
    arena_alloc(0, 0);
    return newest->kept = json;
}

static void *allocate(size_t size) {
    return checked(malloc(size ? size : 1));
}

static void *reallocate(void *memory, size_t old_size, size_t size) {
    (void)old_size;
    return checked(realloc(memory, size));
}

void arena_install_allocators(void) {
    json_set_alloc_funcs(allocate, free);
    mp_set_memory_functions(allocate, reallocate, NULL);
    gsl_set_error_handler_off();
}
