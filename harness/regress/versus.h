/* Compares what one experiment gave on two revisions. */
#ifndef GRX_HARNESS_REGRESS_VERSUS_H
#define GRX_HARNESS_REGRESS_VERSUS_H

#include "harness/regress/gate.h"
#include "harness/regress/revision.h"
#include "harness/regress/speed.h"

/* Values, or an expected ending. False for NULL. */
bool gave_a_result(const stored_run *run);

/* Why none of its runs gave a result, or NULL if one did. */
const char *why_it_cannot_run(const showing *of);

/* The placed changes from the `earlier` runs, given what sample_in_pairs took. It counts the
 * comparisons in the gate, and leaves it to the caller to add the changes. */
list changes_between(gate *counting, speeds *seen, list earlier, const showing *later,
                     const json_t *samples);

#endif
