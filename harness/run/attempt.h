/* Runs one order's program, in a worker. */
#ifndef GRX_HARNESS_RUN_ATTEMPT_H
#define GRX_HARNESS_RUN_ATTEMPT_H

#include "harness/base/process.h"

/* Adds to the record how the run ended, what it cost, what it wrote and what that says. */
void attempt_run(json_t *record, const json_t *order, const process *what);

/* Adds `samples`, or else makes the record a failure. */
void attempt_timing(json_t *record, const json_t *order, process what);

#endif
