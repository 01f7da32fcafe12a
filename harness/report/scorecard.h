/* The one scorecard of the console, the report and the record. */
#ifndef GRX_HARNESS_REPORT_SCORECARD_H
#define GRX_HARNESS_REPORT_SCORECARD_H

#include "harness/plan/model.h"
#include "harness/report/tables/grid.h"

/* A grid each for the printed values, the claims, and what is counted apart; none that is empty. */
list scorecard(const plan *selection, list outcomes);

const char *scorecard_markdown(list grids);

#endif
