/* How a paper came out, in words that are built from its verdicts. */
#ifndef GRX_HARNESS_REPORT_OUTCOME_WORDS_H
#define GRX_HARNESS_REPORT_OUTCOME_WORDS_H

#include "harness/plan/model.h"

/* One refuted outcome for each declaration. */
list errata_among(list outcomes);

/* "false result", "false statement" or "slip". */
const char *severity_in_words(severity of);

/* A few sentences, the worst news first. */
const char *outcome_in_words(const paper *of, const plan *selection, list outcomes);

#endif
