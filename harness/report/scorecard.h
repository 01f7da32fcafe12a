/* How much of each paper was put to the test, and how much of that agrees. */
#ifndef GRX_HARNESS_REPORT_SCORECARD_H
#define GRX_HARNESS_REPORT_SCORECARD_H

#include "harness/report/grid.h"

/* A row for each paper. A cell of a table counts once, and so does a claim with all its cases. */
grid scorecard(list papers, list outcomes);

#endif
