/* What the input called each vertex. */
#ifndef GRX_DATASETS_NAMES_H
#define GRX_DATASETS_NAMES_H

#include "algorithms/core/graph.h"
#include "datasets/span.h"

GRX_BEGIN_PUBLIC

/* One of three forms: texts, a list of numbers, or (both NULL) the numbers from `first` on. */
typedef struct {
    uint32_t count, first;
    uint32_t *numbers;
    char *text;     /* NUL-terminated names, one after another */
    size_t *starts; /* count + 1 offsets into `text` */
} grx_names;

typedef struct {
    char digits[12];
} grx_name_buffer;

/* The name of v; a number is spelt into `buffer`. */
const char *grx_name(const grx_names *names, grx_vertex v, grx_name_buffer *buffer);

/* The vertex of that name, or GRX_NO_VERTEX. O(n); for many look-ups fill a grx_name_table. */
grx_vertex grx_names_find(const grx_names *names, const char *name);
void grx_names_clear(grx_names *names);

/* Numbers names in order of first appearance. A zeroed struct is empty. */
typedef struct {
    grx_names names;
    size_t text_capacity, start_capacity, slot_count;
    uint64_t *slots; /* half a hash, and the vertex plus one */
} grx_name_table;

bool grx_name_table_add(grx_vertex *vertex, grx_name_table *table, grx_span name, grx_error *error);
grx_vertex grx_name_table_find(const grx_name_table *table, grx_span name);
void grx_name_table_clear(grx_name_table *table);

GRX_END_PUBLIC

#endif
