/* One version of the programs, and what today's experiments give on it. */
#ifndef GRX_HARNESS_REGRESS_REVISION_H
#define GRX_HARNESS_REGRESS_REVISION_H

#include "harness/regress/guard.h"

typedef struct {
    const char *commit;      /* NULL for the working tree */
    const char *project;     /* its copy of the project's folder, once it is built */
    const char *own_program; /* its graphrepro, if the repository is graphrepro's; else NULL */
    json_t *unbuilt;         /* by experiment: why a build that it never had failed */
} revision;

/* Whose experiments' builds have run already. */
revision working_tree(list guards);

/* Checks it out in the private folder, builds it, and gives it today's instances. Returns NULL, or
 * why it does not build. */
const char *revision_build(revision *of, list guards);
void revision_remove(const revision *of);

/* An experiment on a revision. */
typedef struct {
    const guard *guard;
    const char *cannot_run; /* why not; or NULL */
    list jobs, runs;
} showing;

/* Has no runs yet. */
showing *showing_plan(const revision *on, const guard *of, const run_settings *settings);

/* Runs them all afresh into the results folder `store`, and loads their runs. */
void showings_run(list showings, const run_settings *settings, const char *store);
void showing_load(showing *of, const char *store);

#endif
