/* Answers queries from stored results and printed tables. */
#ifndef GRX_HARNESS_CHECK_ROWS_H
#define GRX_HARNESS_CHECK_ROWS_H

#include "harness/run/store.h"

#define UNSOLVED "unsolved"
#define LEFT_OUT "left out"
#define NOTHING_PRINTED "the program printed no JSON and no key=value"

/* How the runs behind a value ended, where not all of them well. */
typedef struct {
    const stored_run *unusable;      /* a run without values: a failed one if there is any */
    size_t unsolved;                 /* past a limit, as expected; or not `solved` */
    size_t valueless;                /* they finished, and gave no number */
    size_t omitted;                  /* the value was taken without them */
    bool omits_unsolved, omits_zero; /* what is among those */
    const char *ending;              /* the word for the first of all these */
} shortfall;

typedef struct {
    value *values; /* by binding */
    shortfall shortfall;
    size_t runs; /* that they rest on */
    bool absent; /* one of them has no run */
} named_values;

/* A record of a run (none if the run has no values), or a row of a printed table. */
typedef struct {
    const query *query;
    const stored_run *result;
    const json_t *record;
    size_t position;         /* from 1, in the unfolded list */
    const named_values *let; /* then the run and the record give only its keys */
    const char *problem;     /* why the selection cannot be trusted */
    bool undecided;          /* its run was stopped before it could tell whether the row belongs */
    bool left_out;      /* it stands for a run that `where` or `filter` rejects for what it gave */
    bool deciding;      /* `solved` is being evaluated on it */
    bool hides_numbers; /* those of an unsolved run */
} row;

typedef enum {
    ROWS_FOR_THE_PAPER,  /* no stand-ins; absent datasets show as rows without values */
    ROWS_WITH_STAND_INS, /* a stand-in takes the place of its absent dataset */
    ROWS_OF_EVERY_RUN    /* the same, and a row for each run that is left out */
} row_policy;

list select_results(const query *of, row_policy policy);
list select_rows(const query *of, row_policy policy);

/* The rows of each run's first or last record. */
list pick_records(list rows, record_pick pick);

/* Whether the name is one of those that tell of a run as a whole, as run_seconds does. */
bool is_run_measure(const char *name);

/* Without the keys of the cell that it serves. Missing, with no text, if the run lacks the name. */
value row_own_value(const row *of, const stored_run *run, const char *name);

/* Whether the experiment neither declares the name nor has it in any record. */
bool is_unknown_field(const experiment *of, const char *name);

value row_get(const row *of, const char *name);
value row_evaluate(const row *of, const expression *formula);

/* The same, but the numbers of an unsolved run are unknown, unless `where` asks for its status. */
value row_sample(const row *of, const expression *formula);

/* "timeout", "out-of-memory" or "unsolved" for a run that ended so and did not fail; else NULL. */
const char *why_unsolved(const stored_run *run);

/* What the experiment's `solved` says of a finished run, by the last record that can tell. */
value run_solved(const stored_run *run);

/* The value as a label; a stand-in's dataset says that it is one. */
const char *row_label(const row *of, const char *name);

bool row_is_stand_in(const row *of);

/* Collects the datasets whose stand-ins are shown, so that a title can name them. */
void note_stand_in(list *datasets, const row *shown);
const char *title_with_stand_ins(const char *title, list datasets);

typedef struct {
    const char *id;
    list labels, rows;
} row_group;

/* By the labels under `keys`, in order of first appearance. Stand-ins are never pooled with real
 * graphs: their `id` differs. */
list group_rows(list rows, list keys);
/* Each group's index, by its id. In the arena. */
const json_t *group_positions(list groups);

#endif
