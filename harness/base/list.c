#include "harness/base/list.h"

#include "harness/base/arena.h"

#include <stdlib.h>
#include <string.h>

void list_add(list *to, const void *item) {
    if (to->count + 1 >= to->capacity) {
        to->capacity = 2 * to->count + 4;
        void **items = arena_alloc(to->capacity, sizeof *items);
        if (to->count)
            memcpy(items, to->items, to->count * sizeof *items);
        to->items = items;
    }
    to->items[to->count++] = (void *)item;
}

void list_add_all(list *to, list from) {
    for (size_t i = 0; i < from.count; i++)
        list_add(to, from.items[i]);
}

list list_of(const void *item) {
    list one = {0};
    list_add(&one, item);
    return one;
}

list list_after(list of, size_t count) {
    return count < of.count ? (list){of.items + count, of.count - count, of.capacity - count}
                            : (list){0};
}

bool list_has(list in, const void *item) {
    for (size_t i = 0; i < in.count; i++)
        if (in.items[i] == item)
            return true;
    return false;
}

void list_add_once(list *to, const void *item) {
    if (!list_has(*to, item))
        list_add(to, item);
}

size_t list_index_of_text(list in, const char *text) {
    size_t i = 0;
    while (i < in.count && strcmp(in.items[i], text) != 0)
        i++;
    return i;
}

bool list_has_text(list in, const char *text) {
    return list_index_of_text(in, text) < in.count;
}

size_t list_intern_text(list *in, const char *text) {
    const size_t index = list_index_of_text(*in, text);
    if (index == in->count)
        list_add(in, text);
    return index;
}

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void list_sort_texts(list texts) {
    if (texts.count)
        qsort(texts.items, texts.count, sizeof *texts.items, compare_texts);
}

const void *list_begin(list of) {
    static void *const none = NULL;
    return of.count ? of.items : &none;
}
