#ifndef GRX_HARNESS_RUN_KEY_H
#define GRX_HARNESS_RUN_KEY_H

#include "harness/run/job.h"

/* A digest of all that can change what the job's program does, and of nothing else. The job has its
 * command and its digests, but not yet its scratch folder. */
const char *key_of_job(const job *of);

/* The key of the same run made once more: `repetition` 0 is the run itself. */
const char *key_of_repetition(const char *key, size_t repetition);

#endif
