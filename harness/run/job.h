/* A run as it is planned: its command, its inputs and its key. */
#ifndef GRX_HARNESS_RUN_JOB_H
#define GRX_HARNESS_RUN_JOB_H

#include "harness/data/graph_source.h"
#include "harness/run/filter.h"
#include "harness/run/store.h"

enum { KEY_DIGITS = 32 };

typedef struct {
    const char *out, *profile;
    size_t jobs;            /* at a time; 0 leaves it to the backend */
    bool again;             /* run even what the store has */
    const run_filter *only; /* narrows `again`; NULL for all runs */
    bool outside_afresh; /* the same for outside programs, whose keys cannot be trusted to be whole
                          */
    bool dry_run;        /* write nothing */
    bool without_datasets; /* plan as if the catalogue's files were absent */

    bool slurm;
    const char *partition, *account;
    list sbatch_options;
    size_t runs_per_task, max_queued;
    double file_lag; /* seconds that a node's files may take to show here */
} run_settings;

/* A graph that runs share. */
typedef struct {
    graph_source source;
    grx_read_options options;
    const char *label, *digest;
    const char *snapshot;       /* in the results folder's cache; NULL unless wanted */
    const char *edge_list_path; /* there too */
    bool wants_edge_list;
    json_t *edge_list_watch; /* once it is written */
    size_t pending_runs;
} shared_graph;

typedef struct {
    bool known;
    double seconds, bytes;
} run_cost;

typedef struct {
    const experiment *experiment;
    const profile *profile;
    const json_t *params;
    bool stand_in;
    const char *skipped; /* why it cannot run, or NULL */
    shared_graph *graph;
    list command;           /* as a person would type it */
    json_t *places;         /* for each whole-number parameter, the words that are just its value */
    json_t *watched;        /* the files in its key, as an input_set has them */
    json_t *watched_by_all; /* and those of its experiment's `inputs` */
    const char *folder;     /* to run it in */
    const char *program;    /* its file, where a search of our PATH might not find it; else NULL */
    const char *input, *result_file, *scratch; /* absolute, or NULL */
    json_t *environment;                       /* from `env` */
    const char *program_file, *program_digest, *input_digest, *key;
    bool shares_result_file; /* with another pending job, so they take turns */
    const char *why;         /* it has to run; NULL if the store has it */
    bool reused;             /* from an earlier invocation */
    run_cost cost;           /* to expect, if it has to run */
} job;

/* Each run of the experiments, and beside one whose dataset is absent, one on the stand-in. */
list plan_jobs(list experiments, const run_settings *settings);

/* Sets `why` and `cost`, and returns the jobs to run, one for each key. */
list pending_jobs(list jobs, const run_settings *settings);

/* What a worker needs, in one JSON object that the caller owns. */
json_t *job_order(const job *of, const run_settings *settings);

/* Whether this invocation stored the record, and not an earlier one. */
bool record_is_fresh(const json_t *record);

/* Before the runs, as `unfinished`, only for the experiments that have some pending; and after. */
void write_indexes(list experiments, list jobs, const run_settings *settings, bool unfinished);

#endif
