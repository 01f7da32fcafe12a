/* A growing list of pointers in the arena. A zeroed struct is empty. */
#ifndef GRX_HARNESS_BASE_LIST_H
#define GRX_HARNESS_BASE_LIST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void **items; /* followed by a NULL, so that a list of texts is an argv */
    size_t count, capacity;
} list;

void list_add(list *to, const void *item);
void list_add_all(list *to, list from);
list list_of(const void *item);

/* Without its first `count` items. It shares the rest, so use only one of the two from then on. */
list list_after(list of, size_t count);

/* Adds unless the same pointer is there. */
void list_add_once(list *to, const void *item);
bool list_has(list in, const void *item);

/* For lists of texts. The index is in.count when it is absent. */
size_t list_index_of_text(list in, const char *text);
bool list_has_text(list in, const char *text);

void list_sort_texts(list texts);

/* Adds unless an equal text is there, and returns its index. */
size_t list_intern_text(list *in, const char *text);

const void *list_begin(list of);

/* NOLINTBEGIN(bugprone-macro-parentheses): a type and a declared name cannot take them */
#define LIST_EACH(type, name, of)                                                                  \
    for (type *const *name##_at = list_begin(of), *name; (name = *name##_at) != NULL; name##_at++)
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
