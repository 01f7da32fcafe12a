/* Whether what we measured agrees with what was printed. */
#ifndef GRX_HARNESS_CHECK_COMPARE_H
#define GRX_HARNESS_CHECK_COMPARE_H

#include "harness/check/joint.h"
#include "harness/check/summary.h"

enum { FEWEST_FOR_BAND = 5, FEWEST_FOR_RANGE = 100 };

typedef enum { AGREES_EXACTLY, AGREES, DISAGREES, UNDECIDED } agreement;

/* Exactly: equal, or equal when rounded as printed. A value inside a printed ± only agrees. */
agreement compare_with_printed(value measured, const char *printed);

typedef struct {
    agreement agreement;
    const char *description; /* the band, and the printed value's place in it */
    const char *extent;      /* just "LOW to HIGH"; NULL if there is no band to show */
} band_result;

/* The band is the range of at least 100 samples, or of all there can be; for 5 to 99, a 99%
 * prediction interval. Fewer make no band. Over several parameters it is always the range, which
 * with fewer than 100 samples excludes nothing. */
band_result compare_with_band(const summary *samples, const char *printed, list over,
                              bool exhaustive);

band_result compare_with_joint_band(const summary *samples, const char *printed, joint_band band);

#endif
