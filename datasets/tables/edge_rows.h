/* The records of an edge list, one at a time, in constant memory. Internal. */
#ifndef GRX_DATASETS_TABLES_EDGE_ROWS_H
#define GRX_DATASETS_TABLES_EDGE_ROWS_H

#include "datasets/tables/layout.h"

typedef struct {
    char *text;
    size_t capacity;
} grx_scratch;

typedef struct {
    grx_reader *reader;
    grx_layout layout;
    grx_row row;
    grx_scratch joined, names[2];
    grx_name_buffer digits[2];
} grx_edge_rows;

typedef struct {
    grx_span u, v; /* u.start is NULL at the end of the input */
    double weight;
} grx_edge_record;

/* Call grx_edge_rows_clear afterwards, also on failure. */
bool grx_edge_rows_init(grx_edge_rows *rows, grx_reader *reader);
void grx_edge_rows_clear(grx_edge_rows *rows);

/* The record is valid until the next call. */
bool grx_edge_rows_next(grx_edge_record *record, grx_edge_rows *rows);

/* The fast path: takes up to `room` lines that are just two small plain numbers, and returns how
 * many. Whatever else comes next is left to grx_edge_rows_next. */
size_t grx_edge_rows_next_plain(grx_edge *edges, size_t room, grx_edge_rows *rows);

#endif
