/* The files that every revision gets from the working tree. */
#ifndef GRX_HARNESS_REGRESS_INSTANCES_H
#define GRX_HARNESS_REGRESS_INSTANCES_H

#include "harness/plan/model.h"

/* The files and folders that the parameters or `stdin` name by a relative path, unless they are or
 * hold a program: a file that starts with #!, an ELF file, or one that is named like code. */
list instances_of(const experiment *of, const char *profile_name);

/* Puts them into another revision's copy of the project, which is in the private folder. Returns
 * those that it had with another content. */
list instances_copy(list instances, const char *project);

/* A file itself, or those below a folder. */
list files_within(const char *path);

#endif
