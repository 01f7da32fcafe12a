/* Input files that changed under a run. */
#ifndef GRX_HARNESS_RUN_WATCH_H
#define GRX_HARNESS_RUN_WATCH_H

#include "harness/run/job.h"

#include <time.h>

typedef struct {
    const json_t *watched;
    list stamps;
    struct timespec start;
} file_watch;

/* In the worker, around a run. The record's `changed` gets "during" or "before" for each file. */
file_watch watch_begin(const json_t *watched);
void watch_end(const file_watch *of, json_t *record);

/* A new array of the files that were only presumed to be inputs, and changed during every run of
 * these that names them. */
json_t *undeclared_outputs(list jobs, const char *out);

/* A file that changed under the run and is no such output, or NULL. */
const char *changed_input(const json_t *record, const json_t *outputs);

#endif
