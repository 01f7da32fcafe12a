/* A table's values, before they are put into words. Internal to report/tables/. */
#ifndef GRX_HARNESS_REPORT_TABLES_SHEET_H
#define GRX_HARNESS_REPORT_TABLES_SHEET_H

#include "harness/report/values/account.h"
#include "harness/report/values/let.h"

typedef struct {
    const table_column *source;
    const char *label;
    const char *across; /* the value that it is for; or NULL */
    account *cells;     /* for each row, and then for each summary */
} sheet_column;

typedef struct {
    const table *table;
    list groups, summaries, columns;
    const instance_set *common; /* or NULL */
    size_t unshown;             /* runs that are left out, and so have no row */
} sheet;

sheet fill_sheet(const table *of);

/* The words that the table's `names` has for it. */
const char *name_shown(const table *in, const char *label);

/* Those for a row's keys, where a formula that gave nothing is "no KEY". */
list keys_shown(const table *in, const row_group *of);

/* A number that rests on all its runs, or the least of them. */
bool is_whole_number(const sheet_column *in, size_t row_index);

/* sort.c: orders the rows by the table's `sort`. */
void sort_sheet(sheet *of);

/* common.c: the values of `over` that all solved, or NULL if no column asks; and a sentence. */
const instance_set *commonly_solved(const table *of);
const char *describe_common(const sheet *of);

/* bold.c: by row and column, from the texts of the cells, which follow `keys` others in each row.
 */
const bool *find_winners(const sheet *in, list rows, size_t keys);

/* Whether it is the summary row that counts what was solved. */
bool counts_solved(const sheet *in, size_t row_index);

#endif
