/* Adjacency matrices as tables of text. Internal. */
#ifndef GRX_DATASETS_TABLES_MATRIX_H
#define GRX_DATASETS_TABLES_MATRIX_H

#include "datasets/tables/sample.h"

/* What stands around the entries. */
typedef struct {
    size_t first_row;     /* of the entries, in the sample */
    bool has_header;      /* the row above names the columns */
    bool has_labels;      /* each row starts with its name */
    bool has_corner;      /* the header has a cell above the labels */
    bool header_in_doubt; /* its numbers could as well be entries */
    bool names_match;     /* the labels are the header's names */
    size_t margin;        /* empty columns on the left */
    size_t columns;       /* of entries */
    uint64_t stated_rows; /* by a line above, or 0 */
} grx_matrix_frame;

grx_matrix_frame grx_find_matrix_frame(grx_sample *s, const grx_read_options *options);

/* Empty, a dash, or a missing value. */
bool grx_entry_is_absent(grx_span text);

/* A number, TRUE, FALSE or absent (0). A decimal comma is only glanced at. */
bool grx_entry_value(double *value, grx_span text);

#endif
