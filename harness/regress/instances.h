/* The files that every revision gets from the working tree. */
#ifndef GRX_HARNESS_REGRESS_INSTANCES_H
#define GRX_HARNESS_REGRESS_INSTANCES_H

#include "harness/plan/model.h"

/* What the parameters or `stdin` name in the project, by relative path, unless it is a program:
 * a file that starts with #!, an ELF file, or one named as a script is. */
list instances_of(const experiment *of, const char *profile_name);

/* Puts them into another revision's copy of the project, which is in the private folder. A folder
 * is copied only if it is missing there. Returns the files whose content was another. */
list instances_copy(list instances, const char *project);

#endif
