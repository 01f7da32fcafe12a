/* Everything that is made of stored results: verdicts, tables, figures and the page. */
#ifndef GRX_HARNESS_REPORT_REPORT_H
#define GRX_HARNESS_REPORT_REPORT_H

#include "harness/plan/model.h"

typedef struct {
    bool redraw; /* unchanged figures too */
    bool list_checks;
    const char *summary; /* a file to append a short account to, or NULL */
} report_options;

/* Writes the results folder and prints the summary. */
exit_status report_write(const plan *selection, const char *out, report_options options);

#endif
