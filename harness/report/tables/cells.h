/* One cell of a table as text. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_TABLES_CELLS_H
#define GRX_HARNESS_REPORT_TABLES_CELLS_H

#include "harness/report/values/account.h"

/* A number, and no mere bound. */
bool cell_is_plain(const summary *of);
bool cell_has_spread(const table_column *in, const summary *of);

/* Rounded, as "mean ± sd"; and in full, for CSV. */
const char *cell_shown(const table_column *in, const account *whole);
const char *cell_data(const summary *of);

#endif
