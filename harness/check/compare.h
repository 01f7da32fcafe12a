/* Whether what we measured agrees with what was printed. */
#ifndef GRX_HARNESS_CHECK_COMPARE_H
#define GRX_HARNESS_CHECK_COMPARE_H

#include "harness/expression/value.h"

typedef enum { AGREES_EXACTLY, AGREES, DISAGREES, UNDECIDED, TOO_RARE } agreement;

/* Whether all that the number `left` may be is less than all that `right` may be. */
bool is_below(value left, value right);

/* Exactly: equal, or equal when rounded as printed. A value inside a printed ± only agrees. */
agreement compare_with_printed(value measured, const char *printed);

/* How the paper would have printed its value times `factor`. NULL for a bound or a text. */
const char *printed_times(const char *printed, double factor);

#endif
