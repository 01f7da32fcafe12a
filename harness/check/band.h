/* Judges a printed value against the spread of our runs. docs/verdicts.md gives the rules. */
#ifndef GRX_HARNESS_CHECK_BAND_H
#define GRX_HARNESS_CHECK_BAND_H

#include "harness/check/compare.h"
#include "harness/check/trial.h"

enum { FEWEST_FOR_BAND = 5, FEWEST_FOR_RANGE = 100 };

typedef struct {
    agreement agreement;
    const char *description; /* the band, and the printed value's place in it */
    const char *extent;      /* just "LOW to HIGH"; NULL if there is no band to show */
} band_result;

/* The samples are the trial's first value. */
band_result compare_with_band(const trial *t, const char *printed);

/* The rule of `one_draw`: the range, widened by a quarter of its width on each side. */
interval widened_range(const summary *samples);

/* Whether it meets the interval that a printed number stands for. */
bool band_admits(interval band, value printed);

/* A count that is 0 in nearly all samples. One more draw may lie far outside their range. */
bool is_rare_count(const summary *samples);

#endif
