#include "algorithms/sketch/lists.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

bool grx_entries_reserve(grx_entries *entries, size_t needed, grx_error *error) {
    return grx_grow(&entries->data, &entries->capacity, needed, grx_entry_size(entries->wide),
                    error);
}

bool grx_lists_init(grx_lists *lists, uint32_t count, size_t capacity, bool wide,
                    grx_error *error) {
    *lists = (grx_lists){.count = count, .entries = {.capacity = capacity, .wide = wide}};
    lists->offsets = grx_alloc_zero((size_t)count + 1, sizeof(size_t), error);
    lists->entries.data = grx_alloc(capacity, grx_entry_size(wide), error);
    return lists->offsets && lists->entries.data;
}

void grx_lists_clear(grx_lists *lists) {
    free(lists->offsets);
    free(lists->entries.data);
    *lists = (grx_lists){0};
}

uint64_t *grx_marks_new(const grx_lists *lists, grx_error *error) {
    return grx_alloc_zero(grx_lists_total(lists) / 64 + 1, sizeof(uint64_t), error);
}

void grx_lists_keep(grx_lists *lists, const uint64_t *marks) {
    const size_t total = grx_lists_total(lists);
    size_t kept = 0;
    size_t list = 0;
    for (size_t word = 0; word <= total / 64; word++)
        for (uint64_t bits = marks[word]; bits; bits &= bits - 1) {
            const size_t i = 64 * word + (size_t)__builtin_ctzll(bits);
            for (; lists->offsets[list] <= i; list++)
                lists->offsets[list] = kept;
            grx_entry_put(lists->entries, kept, grx_entry_at(lists->entries, i));
            kept++;
        }
    for (; list <= lists->count; list++)
        lists->offsets[list] = kept;
    void *smaller = realloc(lists->entries.data, (kept + 1) * grx_entry_size(lists->entries.wide));
    if (smaller)
        lists->entries = (grx_entries){smaller, kept + 1, lists->entries.wide};
}

void grx_lists_narrow(grx_lists *lists) {
    const grx_entries wide = lists->entries;
    const size_t total = grx_lists_total(lists);
    if (!wide.wide || grx_needs_wide(lists->count, 0))
        return;
    for (size_t i = 0; i < total; i++)
        if (grx_entry_at(wide, i).distance > GRX_NARROW_FARTHEST)
            return;
    lists->entries.wide = false;
    for (size_t i = 0; i < total; i++)
        grx_entry_put(lists->entries, i, grx_entry_at(wide, i));
}

bool grx_lists_insert(grx_lists *lists, uint32_t list, size_t at, grx_sketch_entry entry,
                      grx_error *error) {
    const size_t total = grx_lists_total(lists);
    if (!grx_entries_reserve(&lists->entries, total + 1, error))
        return false;
    for (size_t i = total; i > at; i--)
        grx_entry_put(lists->entries, i, grx_entry_at(lists->entries, i - 1));
    grx_entry_put(lists->entries, at, entry);
    for (uint32_t later = list + 1; later <= lists->count; later++)
        lists->offsets[later]++;
    return true;
}
