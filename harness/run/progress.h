/* One line with an estimate on a terminal; elsewhere a plain line for each experiment. */
#ifndef GRX_HARNESS_RUN_PROGRESS_H
#define GRX_HARNESS_RUN_PROGRESS_H

#include "harness/run/job.h"

typedef struct {
    const experiment *experiment;
    size_t total, done, failed, out_of_limit;
    double seconds;
} progress_part;

typedef struct {
    list parts;
    size_t total, done;
    double start, shown;
    bool terminal;
    const char *latest;
} progress;

progress progress_begin(list pending);

/* Reads the job's record to see how it ended. */
void progress_count(progress *of, const job *ended, const char *out);

/* Call it now and then; it limits its own rate. */
void progress_show(progress *of);
void progress_erase(const progress *of);

#endif
