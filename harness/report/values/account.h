/* Values for tables and figures, in which every run is accounted for. */
#ifndef GRX_HARNESS_REPORT_VALUES_ACCOUNT_H
#define GRX_HARNESS_REPORT_VALUES_ACCOUNT_H

#include "harness/check/summary.h"

#define NO_VALUE "no value"

typedef struct {
    summary taken;
    size_t runs; /* that it rests on, without the omitted ones */
    bool solved;
} account;

/* As `summarise`, for rows that may be left out or lack the value. The least of several runs is
 * that of those which have a number, and a geometric mean is that of those above zero. */
account account_for(const query *of, const expression *formula, list rows);

bool takes_count(const query *of);

/* Those not left out. */
list rows_kept(list rows);

/* Whether its run finished, and yet gives the formula no number. */
bool row_is_valueless(const row *of, const expression *formula);

#endif
