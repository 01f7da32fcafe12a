/* The deterministic part of results, as lines of text that can be compared and reviewed. */
#ifndef GRX_HARNESS_REGRESS_DIGEST_H
#define GRX_HARNESS_REGRESS_DIGEST_H

#include "harness/run/store.h"

/* A JSON object of texts: the run's status unless it is ok, and each field that is no timing.
 * Long values and the fields of many records stand as digests. Reals have nine digits. */
json_t *stable_values(const stored_run *run, list timing_fields);

/* The fields of a run, and the names derived from them, that a library's version decides. */
list library_fields(const stored_run *run);

/* What differs between two such objects, as "edges: 5 -> 6" each. A null in `after` stands for a
 * value that is not to be compared. */
list value_changes(const json_t *before, const json_t *after);

/* "#" and twelve digits of SHA-256. */
const char *short_digest(const char *text);

#endif
