/* Slurm's commands, and what their answers mean. */
#ifndef GRX_HARNESS_RUN_SLURM_CLUSTER_H
#define GRX_HARNESS_RUN_SLURM_CLUSTER_H

#include "harness/run/job.h"

typedef struct {
    size_t array_size, job_count; /* the most that the controller takes */
    const char *partition;        /* where the jobs will go, as far as we can tell */
    double minutes, megabytes;    /* the most that a job there may ask for; INFINITY for no limit */
} cluster_limits;

typedef struct {
    const char *job_name;
    const char *own_name; /* of the cluster that the commands reach by default */
    list others;          /* the clusters that sbatch sent jobs to instead */
    cluster_limits limits;
} cluster;

/* Waits out a controller that does not answer, and ends the program if it never does. */
cluster cluster_open(const char *job_name, const run_settings *settings);

typedef enum {
    SUBMITTED,
    REFUSED_AS_TOO_MANY, /* a limit on queued jobs */
    REFUSED_FOR_NOW,     /* the controller is busy or away */
    REFUSED
} submit_ending;

/* `arguments` follow sbatch's own. *answer is the array's id, or else the complaint. */
submit_ending cluster_submit(const char **answer, cluster *to, list arguments);

typedef struct {
    const char *state;  /* NULL if the queue does not list it */
    const char *reason; /* why it pends */
} queue_entry;

/* Our jobs, for queue_find; the caller owns them. NULL, with a complaint, if squeue fails. */
json_t *cluster_queue(const char **complaint, const cluster *of);
queue_entry queue_find(const json_t *queue, const char *array, size_t index);

/* Cancels all jobs of our name. */
void cluster_cancel(const cluster *of);

/* Sleeps, and ends the program at Ctrl-C. */
void cluster_pause(double seconds);

/* "1-02:03:04" or "02:03:04" in minutes; INFINITY for anything else, such as "UNLIMITED". */
double slurm_minutes(const char *text);

#endif
