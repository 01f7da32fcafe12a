/* The values that one check needs, gathered from the store and the printed tables. */
#ifndef GRX_HARNESS_CHECK_TRIAL_H
#define GRX_HARNESS_CHECK_TRIAL_H

#include "harness/check/summary.h"

typedef struct {
    value least, most;
} interval;

typedef struct {
    const check *check;
    summary *values; /* by binding */
    size_t bound;
    value measured;
    interval possible; /* for a band; infinite where it is open */
    list results;      /* the runs that it drew on */
    list rows;         /* of its last query */
    const char *profile;
    const char *wanted_profile; /* has runs that it needs and the store lacks; or NULL */
    const char *larger_profile; /* might decide what this one cannot; or NULL */
    const char *rebuilt;        /* how its graph relates to the paper's unpublished one */
    const char *unverified;     /* a dataset whose copy may not be the paper's */
    const char *unavailable;    /* why it cannot be judged here */
    const char *broken;         /* why it fails, whatever was printed */
    const stored_run *failed_run;
    bool stand_in, lacks_dataset;
} trial;

trial trial_gather(const check *of, row_policy policy);

/* For expression_evaluate, with the trial as the context. */
value trial_variable(const void *context, const char *name);

/* A reason, note or finding with its values filled in. */
const char *trial_sentence(const trial *of, const char *template);

const char *describe_failure(const stored_run *run);

#endif
