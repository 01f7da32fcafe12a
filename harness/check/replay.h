#ifndef GRX_HARNESS_CHECK_REPLAY_H
#define GRX_HARNESS_CHECK_REPLAY_H

#include "harness/run/store.h"

/* A shell command that repeats the runs: their own commands, in a loop where one parameter counts
 * up; or else, and for values from the paper alone, the reproduction of `file`. */
const char *replay_command(list results, const plan_file *file);

#endif
