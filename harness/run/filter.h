/* The runs that --where picks. */
#ifndef GRX_HARNESS_RUN_FILTER_H
#define GRX_HARNESS_RUN_FILTER_H

#include "harness/run/store.h"

typedef struct {
    const char *text;
    json_t *conditions; /* a list of values by name */
} run_filter;

/* "NAME=VALUE,...", where a name is a parameter of one of the experiments, or run_status. A name
 * given twice admits both values. NULL for NULL; ends the program on a mistake. */
const run_filter *run_filter_parse(const char *text, list experiments);

/* True if `filter` is NULL. */
bool run_filter_picks(const run_filter *filter, const experiment *of, const json_t *params,
                      run_status status);

#endif
