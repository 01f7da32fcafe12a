#ifndef GRX_HARNESS_PLAN_PLAN_H
#define GRX_HARNESS_PLAN_PLAN_H

#include "harness/plan/model.h"

/* Reads and validates the whole project, then selects from it. `only` is NULL, or a list of
 * PAPER and PAPER/NAME separated by commas or spaces. Ends the program on any mistake. */
plan plan_load(const char *only);

/* Drops from the selection whatever needs an experiment without loaded results. */
void plan_keep_stored(plan *selection);

/* Ends the program unless some experiment of the project has such a profile. */
void plan_check_profile(const plan *of, const char *name);

/* One item of an experiment's `figures`. */
const figure *read_figure(const yaml *node, plan_file *file, const experiment *own);

/* The named profile, or the default one if the experiment has none of that name. */
const profile *experiment_profile(const experiment *of, const char *name);

#endif
