/* The checks that a run left open, and the commands that would close them. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_GAPS_H
#define GRX_HARNESS_REPORT_GAPS_H

#include "harness/plan/model.h"

typedef struct {
    size_t checks;        /* that are not run */
    list absent;          /* the names of the datasets that were wanted and not found */
    const char *command;  /* for all the gaps that a command can fill; or NULL */
    const char *forecast; /* of its time and memory, as a sentence */
} gaps;

/* Also gives each outcome that is not run the command that would decide it, where there is one. */
gaps find_gaps(const plan *selection, list outcomes, const char *out);

#endif
