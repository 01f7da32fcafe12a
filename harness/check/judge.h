/* Gives each check its verdict. docs/verdicts.md explains them. */
#ifndef GRX_HARNESS_CHECK_JUDGE_H
#define GRX_HARNESS_CHECK_JUDGE_H

#include "harness/run/store.h"

/* How closely a printed value agrees. */
typedef enum { FIT_NONE, FIT_EQUAL, FIT_CLOSE, FIT_LOOSE } fit;

typedef struct outcome {
    const check *check; /* NULL for an experiment's failed runs */
    const paper *paper;
    const char *item, *cell, *expected, *measured, *reason, *command;
    /* Each of these may be NULL. The first three are parts of the reason. */
    const char *explanation;        /* why it does not simply agree */
    const char *numbers;            /* a condition's named values */
    const char *note;               /* the check's own remark, filled in */
    const char *finding;            /* a sentence for the top of the report */
    const char *band;               /* "LOW to HIGH" */
    const declaration *declared;    /* the one that gave the verdict */
    const stored_run *failed_run;   /* whose log may tell why */
    const struct outcome *recorded; /* of another run, where this is not run */
    const char *origin;             /* for such a one: which run it was, in words */

    const char *profile;   /* the one to run it with */
    bool needs_other_runs; /* than those stored: the profile has them */
    verdict verdict;
    fit fit;
    basis basis;
    bool stand_in, rebuilt;
} outcome;

const char *verdict_name(verdict of);
const char *basis_name(basis of);
const char *fit_name(fit of);

/* An outcome for each check, and one for each experiment with runs that failed. */
list judge_plan(const plan *selection);

size_t count_failures(list outcomes);

#endif
