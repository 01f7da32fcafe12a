#ifndef GRX_HARNESS_REPORT_TABLES_TABLES_H
#define GRX_HARNESS_REPORT_TABLES_TABLES_H

#include "harness/check/judge.h"
#include "harness/report/tables/grid.h"

typedef struct {
    grid shown;  /* rounded, with "mean ± sd" */
    grid data;   /* in full, a number a cell */
    bool uneven; /* some values rest on fewer runs than others */
} table_forms;

table_forms tabulate(const table *of);

/* The paper's layout, with our value and the verdict beside each printed one. */
table_forms tabulate_printed(const printed_table *of, list outcomes);

/* NULL if the cell is not judged or not selected. */
const outcome *cell_outcome(const printed_table *of, size_t row, size_t column, list outcomes);

/* False if it has judged cells and ONLY selects none of them. */
bool printed_table_is_shown(const printed_table *of, list outcomes);

/* Our value with as many decimals as the printed one. */
const char *measured_as_printed(const outcome *of);

/* "recorded: VALUE, VERDICT", for an outcome that has one. */
const char *recorded_as_printed(const outcome *of);

#endif
