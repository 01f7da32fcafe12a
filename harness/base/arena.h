/* Memory that lives as long as the program: plans, results and messages. Nothing here returns
 * NULL; without memory the program ends with status 3. Not for threads, nor for graphs. */
#ifndef GRX_HARNESS_BASE_ARENA_H
#define GRX_HARNESS_BASE_ARENA_H

#include <jansson.h>
#include <stddef.h>

/* Zeroed. */
void *arena_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
#define NEW(type) ((type *)arena_alloc(1, sizeof(type)))

/* Takes over a reference. */
json_t *arena_keep(json_t *json) __attribute__((returns_nonnull));

/* Makes jansson, GMP and GSL's callers end the same way, instead of aborting. */
void arena_install_allocators(void);

/* Frees what was allocated or kept since the mark, as after each of many runs. So a cache must not
 * use the arena: see lasting.h. */
const void *arena_mark(void);
void arena_release(const void *mark);

_Noreturn void die_without_memory(void);

#endif
