/* What `history` has measured of one commit. Its folder under results/history is a results folder,
 * with a file `measured.json` beside the runs. */
#ifndef GRX_HARNESS_REGRESS_ARCHIVE_H
#define GRX_HARNESS_REGRESS_ARCHIVE_H

#include "harness/regress/revision.h"

enum { ARCHIVE_FORMAT = 1 };

typedef struct {
    list guards;
    const run_settings *settings;
    revision revision;
    bool built;          /* or tried */
    const char *unbuilt; /* why it does not build, or NULL */
    const char *folder;
    json_t *measured;
    list showings; /* by guard */
    bool ran;      /* in this invocation */
} archived_commit;

/* Builds and runs the commit, unless the same experiments have been run on it. */
archived_commit *archive_open(const char *commit, list guards, const run_settings *settings);

/* The pairs of the guard at `position` on two commits, taken unless they are kept. */
const json_t *archive_samples(archived_commit *before, archived_commit *after, size_t position);

#endif
