/* From what a program wrote to its records and its log. */
#ifndef GRX_HARNESS_RUN_OUTPUT_H
#define GRX_HARNESS_RUN_OUTPUT_H

#include "harness/base/process.h"

/* `reading` is an outside_program's, or NULL; `result_file` is NULL for standard output. Returns a
 * new array, or NULL with a `complaint`. */
json_t *read_records(const char **complaint, const process_result *ran, const json_t *reading,
                     const char *result_file);

/* Adds "stdout" and "stderr" to the record: the first and the last 8 KiB of each. */
void add_log(json_t *record, const process_result *ran, bool with_output);

#endif
