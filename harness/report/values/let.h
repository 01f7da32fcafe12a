#ifndef GRX_HARNESS_REPORT_VALUES_LET_H
#define GRX_HARNESS_REPORT_VALUES_LET_H

#include "harness/check/rows.h"

/* Some of the values of `over`. */
typedef struct {
    list over;
    const json_t *ids; /* as group_rows gives them */
} instance_set;

/* The rows of a table's column or a figure's layer, with stand-ins and runs that are left out.
 * `keys` are the names that it shows, and `only` may be NULL. With `let` there is one for each
 * combination of the matched names, and it holds the named values. */
list shown_rows(const query *of, list keys, const instance_set *only);

/* The id of the group that it would be in. */
const char *row_id(const row *of, list keys);

#endif
