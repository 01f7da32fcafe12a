/* Compares loaded results with their baselines, and prints what differs. */
#ifndef GRX_HARNESS_REGRESS_TALLY_H
#define GRX_HARNESS_REGRESS_TALLY_H

#include "harness/regress/gate.h"

typedef struct {
    gate gate;
    size_t changed, skipped, at_limits; /* lines of the baselines */
    list matchings;                     /* the experiments so far, whose figures are still to do */
    list changed_experiments;
} tally;

/* `baseline` is NULL for an experiment without one. */
void tally_runs(tally *t, const experiment *of, const json_t *baseline, list jobs);

/* After all the runs, since a figure may show those of several experiments. */
void tally_figures(tally *t);
void tally_vanished(tally *t, const char *id);

/* Its first run that failed, or NULL. */
const stored_run *first_failure(const experiment *of);

/* Why the experiment could not run at all here, or NULL. */
const char *missing_program(const experiment *of, list jobs);

#endif
