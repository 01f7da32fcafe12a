/* The results folder. docs/results.md describes its files.
 *
 * A record holds what one run gave, under the run's key. An index lists the runs of one
 * experiment, and is written once they have all ended. */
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
    RUN_LOST,
    RUN_STATUSES
} run_status;

const char *run_status_name(run_status status);

/* RUN_LOST for NULL. */
run_status record_status(const json_t *record);

static inline bool run_has_values(run_status status) {
    return status == RUN_OK || status == RUN_STOPPED;
}

/* A run as the store has it. */
typedef struct {
    const experiment *experiment; /* NULL when the index is read without a plan */
    const json_t *entry, *params, *record;
    run_status status;
    const char *message; /* why it has no values */
    bool stand_in;
} stored_run;

/* Creates the folder, and waits until no other invocation is using it. Held until exit. */
void store_lock(const char *out);

const char *store_record_path(const char *out, const char *key);

/* The caller owns the record. NULL if it is missing or not whole. */
json_t *store_read_record(const char *out, const char *key);

/* NULL if there is none. */
const json_t *store_read_index(const char *out, const char *id);
void store_write_index(const char *out, const char *id, json_t *index);

/* The "PAPER/NAME" of every index. Ends the program if `out` is no results folder. */
list store_experiment_ids(const char *out);

list store_results(const char *out, const json_t *index, const experiment *of);

/* Fills each experiment's `results`, where it has an index. */
void store_load(const char *out, list experiments);

/* The run as a shell command, with `variable` (or NULL) in place of that parameter's value. */
const char *result_command(const stored_run *of, const char *variable);

#endif
