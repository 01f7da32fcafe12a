/* A task of a job array: a worker with a file of orders. It stores its records through the shared
 * file system. */
#ifndef GRX_HARNESS_RUN_SLURM_TASK_H
#define GRX_HARNESS_RUN_SLURM_TASK_H

#include "harness/run/slurm/cluster.h"

typedef struct {
    list jobs; /* all of one experiment */
    unsigned evictions;
    const char *array, *orders, *log; /* once it is submitted */
    size_t index;
    double ended; /* when we first saw it ended; 0 before */
} task;

/* Starting a task takes Slurm seconds, so many small runs share one. */
list tasks_of_experiment(list jobs, const run_settings *settings);

const job *task_first_job(const task *of);

typedef struct {
    double minutes, megabytes; /* 0 leaves it to the partition */
    double start_within;       /* seconds after which the worker starts no further run; or 0 */
    bool cut;                  /* the partition allows less than one run's limits */
    list options;              /* for sbatch */
} resources;

/* What an array of these tasks asks for. */
resources resources_for(list tasks, const cluster_limits *limits, const run_settings *settings);

/* Whether Slurm's state, or NULL for a task that it no longer lists, is a final one. */
bool task_has_ended(const char *state);

/* For a task that has ended: false while its files may still be on their way. Otherwise each job is
 * added to `done` and has a record, or is to run again in the task `rest`. */
bool task_settle(list *done, task *rest, task *of, const char *state, const run_settings *settings);

#endif
