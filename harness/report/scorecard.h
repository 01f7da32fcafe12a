/* The one scorecard of the console, the report and the record. */
#ifndef GRX_HARNESS_REPORT_SCORECARD_H
#define GRX_HARNESS_REPORT_SCORECARD_H

#include "harness/plan/model.h"
#include "harness/report/tables/grid.h"

typedef enum { PAPERS_BY_NAME, PAPERS_BY_TITLE } paper_naming;

/* A grid each for the printed values, the claims, and what is counted apart; none that is empty. */
list scorecard(const plan *selection, list outcomes, paper_naming naming);

const char *scorecard_markdown(list grids);

typedef struct {
    const char *subject; /* "86 printed values" */
    const char *counts;  /* "equal: 2 · loose: 22" */
} score_line;

/* One paper's rows of the scorecard in words, but for those that are counted apart. */
list scorecard_lines(const paper *of, const plan *selection, list outcomes);

#endif
