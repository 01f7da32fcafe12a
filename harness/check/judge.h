/* Gives each check its verdict. docs/verdicts.md explains them. */
#ifndef GRX_HARNESS_CHECK_JUDGE_H
#define GRX_HARNESS_CHECK_JUDGE_H

#include "harness/check/recorded.h"
#include "harness/run/store.h"

/* How closely a printed value agrees. */
typedef enum { FIT_NONE, FIT_EQUAL, FIT_CLOSE, FIT_LOOSE } fit;

typedef struct {
    const check *check; /* NULL for an experiment's failed runs */
    const paper *paper;
    const char *item, *cell, *expected, *measured, *reason, *command;
    const char *note;                 /* the check's own remark, filled in, or NULL */
    const char *finding;              /* a sentence for the top of the report, or NULL */
    const char *band;                 /* "LOW to HIGH", or NULL */
    const declaration *declared;      /* the one that gave the verdict, or NULL */
    const stored_run *failed_run;     /* whose log may tell why; or NULL */
    const recorded_outcome *recorded; /* of another run, where this is not run; or NULL */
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
