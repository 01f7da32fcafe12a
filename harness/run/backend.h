/* The places where jobs can run. Each returns when every job has a record. */
#ifndef GRX_HARNESS_RUN_BACKEND_H
#define GRX_HARNESS_RUN_BACKEND_H

#include "harness/run/job.h"

/* A pool of workers; then, one at a time, the jobs that must be alone on the machine. */
void run_locally(list pending, const run_settings *settings);

/* How many workers that has. */
size_t local_width(const run_settings *settings);

/* Job arrays, which are cancelled if the program ends before they do. */
void run_on_slurm(list pending, const run_settings *settings);

/* From here on Ctrl-C, a hang-up or a request to terminate only sets a flag. */
void catch_interrupts(void);

/* The signal that came, or 0. */
int interrupt_caught(void);
void release_interrupts(void);
_Noreturn void die_of_interrupt(void);

#endif
