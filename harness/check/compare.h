/* Whether what we measured agrees with what was printed. */
#ifndef GRX_HARNESS_CHECK_COMPARE_H
#define GRX_HARNESS_CHECK_COMPARE_H

#include "harness/check/summary.h"

enum { FEWEST_FOR_BAND = 5, FEWEST_FOR_RANGE = 100 };

typedef enum { AGREES_EXACTLY, AGREES, DISAGREES, UNDECIDED } agreement;

/* Equal, or equal when rounded as printed. */
agreement compare_with_printed(value measured, const char *printed);

typedef struct {
    agreement agreement;
    const char *description; /* the band, and the printed value's place in it */
} band_result;

/* The band is the range of at least 100 samples, or of all there can be; for 5 to 99, a 99%
 * prediction interval. Fewer make no band. */
band_result compare_with_band(const summary *samples, const char *printed, const char *over,
                              bool exhaustive);

#endif
