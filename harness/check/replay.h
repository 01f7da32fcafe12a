#ifndef GRX_HARNESS_CHECK_REPLAY_H
#define GRX_HARNESS_CHECK_REPLAY_H

#include "harness/run/store.h"

/* For this project. `only` may be NULL. */
const char *reproduce_command_line(const char *only);

/* A shell command that repeats the runs: their own commands, in a loop where one parameter counts
 * up; or else, and for values from the paper alone, the reproduction of `file`. */
const char *replay_command(list results, const plan_file *file);

#endif
