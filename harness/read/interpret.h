/* From what a program wrote to its status and its records. */
#ifndef GRX_HARNESS_READ_INTERPRET_H
#define GRX_HARNESS_READ_INTERPRET_H

#include "harness/run/output.h"

/* The records in a text, read `as` that form. A new array, or NULL with a `complaint`. */
json_t *records_in(const char **complaint, grx_span text, const char *form);

/* Whether the run got to say what it had to say: it exited, or had its grace after a timeout. */
bool record_is_readable(const json_t *record);

/* For such a record: sets `status`, `message`, `records`, `notes` and `reading`. `reading` is an
 * outside_program's, and NULL for one of our tools. */
void interpret(json_t *record, const run_output *wrote, json_t *reading);

/* Interprets the kept output anew, if `reading` is not the one that the record was made with.
 * Returns whether it did. */
bool interpret_again(json_t *record, const char *out, json_t *reading);

/* By `exit_codes`; without them only 0 is. */
bool exit_code_is_fine(json_int_t code, const json_t *reading);

/* "MESSAGE: the end of its standard error". */
const char *with_last_words(const char *message, grx_span errors);

#endif
