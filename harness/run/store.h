/* The results folder. docs/results.md describes its files.
 *
 * A record holds what one run gave, under the run's key. An index lists the runs of one
 * experiment, and says whether they have all ended. */
#ifndef GRX_HARNESS_RUN_STORE_H
#define GRX_HARNESS_RUN_STORE_H

#include "harness/plan/model.h"

enum { STORE_FORMAT = 1 };

typedef enum {
    RUN_OK,
    RUN_STOPPED, /* by its own work budget; it still has records */
    RUN_SKIPPED,
    RUN_ERROR,
    RUN_CRASH,
    RUN_TIMEOUT,
    RUN_OUT_OF_MEMORY,
    RUN_BAD_OUTPUT,
    RUN_CANCELLED,
    RUN_INPUT_CHANGED,
    RUN_LOST,
    RUN_STATUSES
} run_status;

const char *run_status_name(run_status status);

/* RUN_LOST for NULL. */
run_status record_status(const json_t *record);

typedef struct {
    run_status status;
    const char *message; /* NULL for none */
} run_ending;

void record_set_ending(json_t *record, run_ending end);

static inline bool run_has_values(run_status status) {
    return status == RUN_OK || status == RUN_STOPPED;
}

/* A run as the store has it. */
typedef struct {
    const experiment *experiment;     /* NULL when the index is read without a plan */
    const char *key;                  /* NULL if it was skipped */
    const char *replay;               /* what result_command needs of its index's entry, as JSON */
    const char *rebuilt, *unverified; /* what the catalogue says against its dataset, or NULL */
    const json_t *params, *record;
    run_status status;
    const char *message; /* why it has no values */
    bool stand_in;
    bool pending;      /* RUN_SKIPPED, because its experiment is not finished */
    bool out_of_limit; /* it timed out or ran out of memory, and that was expected */
    double time_limit; /* of its profile; 0 for none */
} stored_run;

static inline bool run_failed(const stored_run *run) {
    return !run_has_values(run->status) && run->status != RUN_SKIPPED && !run->out_of_limit;
}

/* Whether it is one of those endings, by our own limit and not by a cluster's. */
bool record_ended_as_expected(const json_t *record, list expected_endings);

/* Creates the folder, and waits until no other invocation is using it. Held until exit. */
void store_lock(const char *out);

/* The same without waiting, for a reader. Returns whether it got the folder. */
bool store_try_lock(const char *out);

const char *store_record_path(const char *out, const char *key);
const char *store_failure_path(const char *out, const char *key);

/* The caller owns it. NULL if it is missing or no JSON; a later format ends the program. */
json_t *store_read_json(const char *path);

/* A failure never overwrites a good record: it goes beside it, and counts until a run succeeds. */
void store_write_record(const char *out, json_t *record);

/* The last attempt's. The caller owns it. NULL if it is missing or not whole. */
json_t *store_read_record(const char *out, const char *key);

/* In the arena. NULL if there is none; a damaged one ends the program. */
json_t *store_read_index(const char *out, const char *id);

/* The caller owns it. NULL for a damaged one too. */
json_t *store_try_index(const char *out, const char *id);

/* The "PAPER/NAME" of every index. Ends the program if `out` is no results folder. */
list store_experiment_ids(const char *out);

/* Takes the runs out of the index. */
list store_results(const char *out, json_t *index, const experiment *of);

/* Fills each experiment's `results`, where it has an index. */
void store_load(const char *out, list experiments);

/* The run as a shell command, with `variable` (or NULL) in place of that parameter's value. */
const char *result_command(const stored_run *of, const char *variable);

#endif
