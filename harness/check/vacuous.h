/* Warnings about checks that cannot fail. They change no verdict. */
#ifndef GRX_HARNESS_CHECK_VACUOUS_H
#define GRX_HARNESS_CHECK_VACUOUS_H

#include "harness/plan/model.h"

/* Needs the stored results. */
void warn_of_vacuous_checks(const plan *selection);

/* For a condition that holds: whether the `expected` beside it plays no part, and is not met. */
void warn_of_ignored_expectation(const check *of, value measured);

#endif
