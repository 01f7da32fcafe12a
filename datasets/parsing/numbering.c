/* From the file's ids and names to the vertices 0..n-1, in memory that follows the graph's size
 * and not its largest id. */
#include "algorithms/core/memory.h"
#include "datasets/parsing/reader.h"
#include "datasets/tables/row.h"

#include <stdlib.h>
#include <string.h>

static bool name_id(grx_vertex *end, grx_reader *reader) {
    const grx_names identity = {0};
    grx_name_buffer buffer;
    return grx_name_table_add(end, &reader->table, grx_span_of(grx_name(&identity, *end, &buffer)),
                              reader->error);
}

bool grx_reader_switch_to_names(grx_reader *reader) {
    if (reader->ends != GRX_ENDS_ARE_IDS)
        return true;
    reader->ends = GRX_ENDS_ARE_NAMES;
    for (size_t i = 0; i < reader->records.count; i++)
        if (!name_id(&reader->records.edges[i].u, reader) ||
            !name_id(&reader->records.edges[i].v, reader))
            return false;
    return true;
}

/* Which of 32 consecutive ids occur, and how many smaller ones do. */
typedef struct {
    uint32_t present, before;
} id_block;

static grx_vertex rank_of(const id_block *blocks, uint32_t id) {
    const id_block block = blocks[id / 32];
    return block.before + (uint32_t)__builtin_popcount(block.present & ((1U << id % 32) - 1));
}

static bool rank_sparse_ids(grx_reader *reader, const id_block *blocks, size_t block_count) {
    grx_names *names = &reader->names;
    if (!(names->numbers = grx_alloc(names->count, sizeof *names->numbers, reader->error)))
        return false;
    for (size_t b = 0, v = 0; b < block_count; b++)
        for (uint32_t bits = blocks[b].present; bits; bits &= bits - 1)
            names->numbers[v++] = (uint32_t)b * 32 + (uint32_t)__builtin_ctz(bits);
    grx_edge *edges = reader->records.edges;
    for (size_t i = 0; i < reader->records.count; i++)
        edges[i] = (grx_edge){rank_of(blocks, edges[i].u), rank_of(blocks, edges[i].v)};
    return true;
}

static bool rank_ids(grx_reader *reader, uint32_t largest) {
    const size_t block_count = (size_t)largest / 32 + 1;
    id_block *blocks = grx_alloc_zero(block_count, sizeof *blocks, reader->error);
    if (!blocks)
        return false;
    const grx_edge *edges = reader->records.edges;
    for (size_t i = 0; i < reader->records.count; i++) {
        blocks[edges[i].u / 32].present |= 1U << edges[i].u % 32;
        blocks[edges[i].v / 32].present |= 1U << edges[i].v % 32;
    }
    uint32_t count = 0;
    for (size_t b = 0; b < block_count; b++) {
        blocks[b].before = count;
        count += (uint32_t)__builtin_popcount(blocks[b].present);
    }
    reader->names.count = count;
    const bool ok = count == largest + 1 || rank_sparse_ids(reader, blocks, block_count);
    free(blocks);
    return ok;
}

typedef struct {
    double value;
    const char *name;
    grx_vertex index;
} numeric_name;

static bool is_long_integer(const char *name) {
    return name[0] != '0' && strlen(name) > 15 && !name[strspn(name, "-0123456789")];
}

/* Long integers may share a double; then their digits decide. */
static int compare_numeric(const void *left, const void *right) {
    const numeric_name *a = left, *b = right;
    if (a->value != b->value)
        return a->value < b->value ? -1 : 1;
    const size_t a_length = strlen(a->name), b_length = strlen(b->name);
    const int order =
        a_length != b_length ? (a_length < b_length ? -1 : 1) : strcmp(a->name, b->name);
    return a->value < 0 ? -order : order;
}

static bool renumber_sorted(grx_reader *reader, const numeric_name *sorted) {
    const grx_names *old = &reader->table.names;
    grx_names *names = &reader->names;
    grx_vertex *rank = grx_alloc(old->count, sizeof *rank, reader->error);
    bool ok =
        rank && (names->text = grx_alloc(old->starts[old->count], 1, reader->error)) &&
        (names->starts = grx_alloc_zero((size_t)old->count + 1, sizeof(size_t), reader->error));
    names->count = old->count;
    for (grx_vertex v = 0; ok && v < old->count; v++) {
        if (v && sorted[v].value == sorted[v - 1].value &&
            !(is_long_integer(sorted[v].name) && is_long_integer(sorted[v - 1].name)))
            ok = grx_reader_fail(
                reader,
                "the ids '%s' and '%s' are one number spelt two ways; spell them alike, "
                "or keep them apart with --text-names",
                sorted[v - 1].name, sorted[v].name);
        const size_t size = strlen(sorted[v].name) + 1;
        memcpy(names->text + names->starts[v], sorted[v].name, size);
        names->starts[v + 1] = names->starts[v] + size;
        rank[sorted[v].index] = v;
    }
    grx_edge *edges = reader->records.edges;
    for (size_t i = 0; ok && i < reader->records.count; i++)
        edges[i] = (grx_edge){rank[edges[i].u], rank[edges[i].v]};
    free(rank);
    return ok;
}

/* "6;" beside "6" would be a vertex too many. */
static bool check_punctuation(grx_reader *reader, grx_span name) {
    static const char marks[] = ";,:()[]{}";
    grx_span bare = grx_span_after(name, strspn(name.start, marks));
    while (bare.length && strchr(marks, bare.start[bare.length - 1]))
        bare.length--;
    if (bare.length == name.length || !grx_span_is_number(bare) ||
        grx_name_table_find(&reader->table, bare) == GRX_NO_VERTEX)
        return true;
    return grx_reader_fail(reader,
                           "the ids '%.*s' and '%.*s' differ only by punctuation; remove it, or if "
                           "they are two vertices, say --text-names",
                           GRX_SHOWN(name), GRX_SHOWN(bare));
}

static bool number_names(grx_reader *reader) {
    grx_names *names = &reader->table.names;
    numeric_name *numeric = grx_alloc(names->count, sizeof *numeric, reader->error);
    if (!numeric)
        return false;
    uint32_t count = 0;
    const char *stray = "";
    bool ok = true;
    for (grx_vertex v = 0; ok && v < names->count && !reader->options->text_names; v++) {
        numeric[count] = (numeric_name){.name = names->text + names->starts[v], .index = v};
        if (grx_span_to_real(&numeric[count].value, grx_span_of(numeric[count].name))) {
            count++;
            continue;
        }
        stray = numeric[count].name;
        ok = !reader->is_guessed_table || check_punctuation(reader, grx_span_of(stray));
    }
    if (count && count == names->count) {
        qsort(numeric, count, sizeof *numeric, compare_numeric);
        ok = renumber_sorted(reader, numeric);
    } else {
        if (count && count + 1 == names->count && grx_is_missing_value(grx_span_of(stray)))
            ok = grx_reader_fail(
                reader,
                "the ids are numbers but for '%s', which looks like a missing value; remove those "
                "rows, or keep it as a vertex with --text-names",
                stray);
        if (count > names->count / 2)
            grx_reader_note(
                reader, "most ids are numbers, but '%.40s' is not, so all count as names", stray);
        reader->names = *names;
        *names = (grx_names){0};
    }
    free(numeric);
    return ok;
}

bool grx_reader_number_vertices(grx_reader *reader) {
    if (reader->ends == GRX_ENDS_ARE_VERTICES)
        return true;
    reader->input.line = 0; /* what is found from here on concerns the whole file */
    uint32_t largest = 0;
    for (size_t i = 0; i < reader->records.count; i++) {
        const grx_edge edge = reader->records.edges[i];
        const uint32_t larger = edge.u > edge.v ? edge.u : edge.v;
        largest = larger > largest ? larger : largest;
    }
    const bool dense =
        reader->ends == GRX_ENDS_ARE_IDS && largest / 32 <= reader->records.count + 1024;
    const bool ok = dense ? rank_ids(reader, largest)
                          : grx_reader_switch_to_names(reader) && number_names(reader);
    grx_name_table_clear(&reader->table);
    reader->ends = GRX_ENDS_ARE_VERTICES;
    return ok;
}
