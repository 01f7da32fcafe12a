#ifndef GRX_HARNESS_REPORT_MISREADING_H
#define GRX_HARNESS_REPORT_MISREADING_H

#include "harness/run/store.h"

/* Warns where an outside program's output was probably not read as its author meant. Needs the
 * results. */
void warn_of_misreading(const experiment *of);

#endif
