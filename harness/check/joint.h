/* Bands for many cells at once: one more draw of them all lies outside any of them with probability
 * at most 1%. docs/verdicts.md gives the reasons and the measured errors. */
#ifndef GRX_HARNESS_CHECK_JOINT_H
#define GRX_HARNESS_CHECK_JOINT_H

#include <stdbool.h>
#include <stddef.h>

/* With fewer, the bands would be so wide that hardly any value could miss them. */
enum { FEWEST_FOR_JOINT_BAND = 20 };

typedef struct {
    const double *samples; /* finite */
    size_t count;
    double unit;        /* the least difference that the printed value can show */
    const void *source; /* the same for cells whose ith samples come from one run */
} joint_cell;

typedef struct {
    double low, high;
    double detected; /* the shift, in standard deviations, that leaves it 9 times in 10; or NaN */

    /* Where another cell of its run all but decides it: cell - slope * partner has a band too. */
    bool tied;
    size_t partner;
    double slope, tie_low, tie_high;
} joint_band;

void joint_bands(joint_band *bands, const joint_cell *cells, size_t count);

/* For values as they would be printed, by cell. */
bool joint_band_holds(const joint_band *bands, const joint_cell *cells, const double *values,
                      size_t cell);

/* True too if the partner is outside its own band, and so is the one at fault. */
bool joint_tie_holds(const joint_band *bands, const joint_cell *cells, const double *values,
                     size_t cell);

#endif
