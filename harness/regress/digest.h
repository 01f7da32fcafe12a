/* The deterministic part of results, as lines of text that can be compared and reviewed. */
#ifndef GRX_HARNESS_REGRESS_DIGEST_H
#define GRX_HARNESS_REGRESS_DIGEST_H

#include "harness/run/store.h"

/* Marks a run that took more than this share of a limit that runs are expected to reach. */
#define NEAR_LIMIT "(near the limit)"
#define NEAR_LIMIT_SHARE 0.25

/* A JSON object of texts: the run's status unless it is ok, its exit code where several are fine,
 * each field that is no timing, and each timing that has a tolerance. Long values and the fields of
 * many records stand as digests, unless they have a tolerance. Reals have nine digits. */
json_t *stable_values(const stored_run *run, list timing_fields, const json_t *tolerances);

/* The same for a run whose experiment is known, with NEAR_LIMIT where that applies. */
json_t *values_with_limit_mark(const stored_run *run, const json_t *tolerances);

bool is_timing(const char *name, list timing_fields);

/* Whether it holds anything but bookkeeping. */
bool has_stable_value(const json_t *values);

/* The fields of a run that a library's version decides. */
list library_fields(const stored_run *run);

/* With the names that the experiment derives from them. */
list with_derived_names(const experiment *of, list fields);

/* "#" and twelve digits of SHA-256. */
const char *short_digest(const char *text);

#endif
