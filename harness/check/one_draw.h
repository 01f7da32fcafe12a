/* The band cells of a table with `one_draw`, judged together. */
#ifndef GRX_HARNESS_CHECK_ONE_DRAW_H
#define GRX_HARNESS_CHECK_ONE_DRAW_H

#include "harness/check/joint.h"
#include "harness/plan/model.h"

typedef struct {
    list checks; /* those with samples enough */
    joint_cell *cells;
    joint_band *bands;
    double *printed;       /* NaN for a bound or a ±, to which no cell is held */
    const char *statement; /* what the table can detect; NULL if none of its bands was run */
} one_draw;

/* From the stored results. No printed value enters the bands, but for its number of digits. */
const one_draw *one_draw_of(const printed_table *of);

/* NULL if `of` is, or if the cell is judged alone. */
const joint_band *one_draw_band(const one_draw *of, const check *cell);

/* The other cell of its run that this one's printed value does not fit, or NULL. */
const check *one_draw_misfit(const one_draw *of, const check *cell);

#endif
