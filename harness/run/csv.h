#ifndef GRX_HARNESS_RUN_CSV_H
#define GRX_HARNESS_RUN_CSV_H

#include "datasets/span.h"

#include <jansson.h>

/* A record for each row under the header. `delimiter` may be 0, to take the comma, semicolon or tab
 * that the header has. Lines without it, and those that start with '#', are taken for logging.
 * Returns a new array, or NULL with a `complaint`. */
json_t *parse_csv(const char **complaint, grx_span text, char delimiter);

#endif
