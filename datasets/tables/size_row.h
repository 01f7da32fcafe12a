/* "n m" above m edges on n vertices is how programming contests write a graph. Only the whole file
 * tells that row from an edge. Internal. */
#ifndef GRX_DATASETS_TABLES_SIZE_ROW_H
#define GRX_DATASETS_TABLES_SIZE_ROW_H

#include "datasets/tables/layout.h"

/* A zeroed struct has seen nothing. */
typedef struct {
    grx_edge first;
    double first_weight;
    uint64_t rows;
    uint32_t largest; /* id after the first row, until one is too large for a size row */
} grx_size_row;

void grx_size_row_see(grx_size_row *watch, const grx_edge *edges, size_t count);

typedef enum { GRX_SIZE_NO, GRX_SIZE_PERHAPS, GRX_SIZE_EXACT } grx_size_fit;

/* Whether the first row seen could be the size of the rest. `narrow` says that it has fewer fields.
 */
grx_size_fit grx_size_row_fit(const grx_size_row *watch, bool narrow);

/* Unless the first row is settled: fails where the fit is exact, and else mentions any doubt. */
bool grx_size_row_check(const grx_size_row *watch, const grx_layout *layout, grx_reader *reader);

#endif
