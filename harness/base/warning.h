/* What does not stop a run but must not pass unseen. */
#ifndef GRX_HARNESS_BASE_WARNING_H
#define GRX_HARNESS_BASE_WARNING_H

#include "harness/base/yaml.h"

/* Prints it on standard error, unless it was given before. `at` may be NULL. */
void warn_at(const yaml *at, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The texts so far, for the report. */
list warnings_given(void);

#endif
