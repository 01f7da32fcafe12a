#include "datasets/names.h"

#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"

#include <stdlib.h>
#include <string.h>

const char *grx_name(const grx_names *names, grx_vertex v, grx_name_buffer *buffer) {
    if (names->text)
        return names->text + names->starts[v];
    uint32_t number = names->numbers ? names->numbers[v] : names->first + v;
    char *digit = buffer->digits + sizeof buffer->digits - 1;
    *digit = '\0';
    do
        *--digit = (char)('0' + number % 10);
    while (number /= 10);
    return digit;
}

grx_vertex grx_names_find(const grx_names *names, const char *name) {
    grx_name_buffer buffer;
    for (grx_vertex v = 0; v < names->count; v++)
        if (strcmp(grx_name(names, v, &buffer), name) == 0)
            return v;
    return GRX_NO_VERTEX;
}

void grx_names_clear(grx_names *names) {
    free(names->numbers);
    free(names->text);
    free(names->starts);
    *names = (grx_names){0};
}

static uint32_t hash_of(grx_span name) {
    uint64_t hash = 0xcbf29ce484222325U; /* FNV-1a */
    for (size_t i = 0; i < name.length; i++)
        hash = (hash ^ (unsigned char)name.start[i]) * 0x100000001b3U;
    return (uint32_t)grx_mix(hash);
}

static uint64_t *slot_of(const grx_name_table *table, grx_span name, uint32_t hash) {
    for (size_t i = hash;; i++) {
        uint64_t *slot = &table->slots[i & (table->slot_count - 1)];
        if (!*slot)
            return slot;
        if (*slot >> 32 != hash)
            continue;
        const size_t *start = table->names.starts + (uint32_t)*slot - 1;
        if (grx_span_equal(name, (grx_span){table->names.text + start[0], start[1] - start[0] - 1}))
            return slot;
    }
}

static bool double_slots(grx_name_table *table, grx_error *error) {
    const size_t count = table->slot_count ? 2 * table->slot_count : 64;
    uint64_t *slots = grx_alloc_zero(count, sizeof *slots, error);
    if (!slots)
        return false;
    for (size_t old = 0; old < table->slot_count; old++) {
        if (!table->slots[old])
            continue;
        size_t i = table->slots[old] >> 32;
        while (slots[i & (count - 1)])
            i++;
        slots[i & (count - 1)] = table->slots[old];
    }
    free(table->slots);
    table->slots = slots;
    table->slot_count = count;
    return true;
}

bool grx_name_table_add(grx_vertex *vertex, grx_name_table *table, grx_span name,
                        grx_error *error) {
    grx_names *names = &table->names;
    if (names->count >= table->slot_count / 2 && !double_slots(table, error))
        return false;
    const uint32_t hash = hash_of(name);
    uint64_t *slot = slot_of(table, name, hash);
    if (!*slot) {
        if (names->count == GRX_MAX_VERTICES)
            return grx_fail(error, GRX_INVALID, "the graph passes the limit of %u vertices",
                            GRX_MAX_VERTICES);
        const size_t start = names->count ? names->starts[names->count] : 0;
        if (!GRX_RESERVE(names->starts, table->start_capacity, (size_t)names->count + 2, error) ||
            !GRX_RESERVE(names->text, table->text_capacity, start + name.length + 1, error))
            return false;
        memcpy(names->text + start, name.start, name.length);
        names->text[start + name.length] = '\0';
        names->starts[names->count++] = start;
        names->starts[names->count] = start + name.length + 1;
        *slot = (uint64_t)hash << 32 | names->count;
    }
    *vertex = (uint32_t)*slot - 1;
    return true;
}

grx_vertex grx_name_table_find(const grx_name_table *table, grx_span name) {
    /* A free slot is 0, and 0 - 1 is GRX_NO_VERTEX. */
    return table->slot_count ? (uint32_t)*slot_of(table, name, hash_of(name)) - 1 : GRX_NO_VERTEX;
}

void grx_name_table_clear(grx_name_table *table) {
    grx_names_clear(&table->names);
    free(table->slots);
    *table = (grx_name_table){0};
}
