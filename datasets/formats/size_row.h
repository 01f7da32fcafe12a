/* "n m" above m edges on n vertices is how programming contests write a graph. Only the whole file
 * tells that row from an edge. Internal. */
#ifndef GRX_DATASETS_FORMATS_SIZE_ROW_H
#define GRX_DATASETS_FORMATS_SIZE_ROW_H

#include "datasets/formats/layout.h"

/* A zeroed struct has seen nothing. */
typedef struct {
    grx_edge first;
    double first_weight;
    uint64_t rows;
    uint32_t largest; /* id after the first row, until one is too large for a size row */
} grx_size_row;

void grx_size_row_see(grx_size_row *watch, const grx_edge *edges, size_t count);

/* Whether the first row seen could be the size of the rest. `narrow` says that it has fewer fields.
 */
bool grx_size_row_fits(const grx_size_row *watch, bool narrow);

/* Fails if so, and nothing else has settled it. */
bool grx_size_row_check(const grx_size_row *watch, const grx_layout *layout, grx_reader *reader);

#endif
