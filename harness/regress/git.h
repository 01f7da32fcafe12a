/* Reads the git repository that holds the project, and never writes to it. Each function ends the
 * program with a message if it cannot answer. */
#ifndef GRX_HARNESS_REGRESS_GIT_H
#define GRX_HARNESS_REGRESS_GIT_H

#include "harness/base/list.h"

/* The top of the working tree; and the project's path from there, "" or with a final slash. */
const char *git_root(void);
const char *git_project_prefix(void);

/* The full id of a revision's commit. */
const char *git_commit(const char *name);
const char *git_subject(const char *commit);

/* For "A..B": the commit of A, and each first-parent commit after it up to B. */
list git_range(const char *range);

/* Writes the commit's files into a new folder, with those of the submodules that are here. */
void git_export(const char *commit, const char *folder);

#endif
