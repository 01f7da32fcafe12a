/* One line with an estimate on a terminal; elsewhere a plain line for each experiment. */
#ifndef GRX_HARNESS_RUN_PROGRESS_H
#define GRX_HARNESS_RUN_PROGRESS_H

#include "harness/run/job.h"

typedef struct {
    const experiment *experiment;
    size_t total, done, failed, out_of_limit;
    double seconds;
    double expected_left; /* seconds, of the unfinished jobs whose cost is known */
    size_t unknown_left;  /* the others */
} progress_part;

typedef struct {
    list parts;
    list running;
    size_t total, done;
    size_t width;          /* jobs at a time; 0 if that is not ours to decide */
    double expected, took; /* seconds, of the finished jobs whose cost was known */
    double start, shown;
    bool terminal;
} progress;

progress progress_begin(list pending, size_t width);

/* Each may be said more than once. */
void progress_running(progress *of, const job *started);
void progress_not_running(progress *of, const job *stopped);

/* Reads the job's record to see how it ended. */
void progress_count(progress *of, const job *ended, const char *out);

/* The experiments that are running, and "m:ss" or "over m:ss" as of the time `now`. */
const char *progress_activity(const progress *of);
const char *progress_estimate(const progress *of, double now);

/* Call it now and then; it limits its own rate. */
void progress_show(progress *of);
void progress_erase(const progress *of);

#endif
