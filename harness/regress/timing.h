/* Whether a timing changed between two results folders. */
#ifndef GRX_HARNESS_REGRESS_TIMING_H
#define GRX_HARNESS_REGRESS_TIMING_H

#include "harness/run/store.h"

/* Two-sided p-value of the Mann-Whitney U test: exact for up to 30 samples a side, with ties
 * counted against a change; by the normal approximation beyond. */
double rank_test(const double *a, size_t a_count, const double *b, size_t b_count);

/* A description of the change, or NULL if there is none to speak of. `effect` is the least
 * relative change that counts. */
const char *timing_change(const stored_run *before, const stored_run *after, double effect,
                          bool *slower);

#endif
