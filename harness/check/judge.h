/* Gives each check its verdict. docs/verdicts.md explains them. */
#ifndef GRX_HARNESS_CHECK_JUDGE_H
#define GRX_HARNESS_CHECK_JUDGE_H

#include "harness/check/recorded.h"
#include "harness/run/store.h"

typedef struct {
    const check *check; /* NULL for an experiment's failed runs */
    const paper *paper;
    const char *item, *cell, *expected, *measured, *reason, *command;
    const char *note;                 /* the check's own remark, filled in, or NULL */
    const char *finding;              /* a sentence for the top of the report, or NULL */
    const char *band;                 /* "LOW to HIGH", or NULL */
    const char *method;               /* how its table's cells were judged together, or NULL */
    const declaration *declared;      /* the one that gave the verdict, or NULL */
    const stored_run *failed_run;     /* whose log may tell why; or NULL */
    const recorded_outcome *recorded; /* of another run, where this is not run; or NULL */
    verdict verdict;
    basis basis;
    bool stand_in, rebuilt;
    bool only_shown; /* informational, or would be if it were run */
} outcome;

const char *verdict_name(verdict of);
const char *basis_name(basis of);

/* An outcome for each check, and one for each experiment with runs that failed. */
list judge_plan(const plan *selection);

/* `of` may be NULL for all papers. Stand-ins are counted apart. */
size_t count_outcomes(list outcomes, const paper *of, verdict wanted, bool on_stand_ins);
size_t count_failures(list outcomes);

#endif
