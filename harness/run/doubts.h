#ifndef GRX_HARNESS_RUN_DOUBTS_H
#define GRX_HARNESS_RUN_DOUBTS_H

#include "harness/run/store.h"

/* Warns where an outside program's output was probably not read as its author meant: no values at
 * all, a pattern that never matched, or a field that another name hides. Needs the results. */
void warn_of_doubtful_results(const experiment *of);

#endif
