#ifndef GRX_HARNESS_RUN_RECORDS_H
#define GRX_HARNESS_RUN_RECORDS_H

#include "datasets/span.h"

#include <jansson.h>

/* The flat records in a program's output: one JSON document, lines of JSON, or key=value pairs,
 * where a repeated key starts a new record. Other lines are taken for logging. Returns a new
 * array, or NULL with a `complaint`. */
json_t *parse_records(const char **complaint, grx_span output);

/* A number or a truth value if it spells one, else a text. The caller owns it. */
json_t *field_value(grx_span text);

/* As a formula can name it. */
const char *field_name(grx_span text);

#endif
