/* Reads the file that `read.from` names, and never takes what an earlier run left there. */
#ifndef GRX_HARNESS_RUN_RESULT_FILE_H
#define GRX_HARNESS_RUN_RESULT_FILE_H

#include "datasets/span.h"
#include "harness/base/process.h"

typedef struct {
    grx_span text;         /* in the arena; empty with a complaint */
    const char *complaint; /* or NULL */
} result_of_run;

process_result run_for_result(result_of_run *result, const process *what, const char *path);

#endif
