/* Everything that is made of stored results: verdicts, tables, figures and the page. */
#ifndef GRX_HARNESS_REPORT_REPORT_H
#define GRX_HARNESS_REPORT_REPORT_H

#include "harness/report/tables.h"

typedef struct {
    const plan_file *file;
    const figure *figure;
    const char *folder;
    bool stand_in, drawn;
} placed_figure;

typedef struct {
    const plan_file *file;
    const char *name;
    grid shown;
} placed_table;

typedef struct {
    const plan *plan;
    const char *out;
    list papers; /* those with anything selected */
    list outcomes, figures, tables;
} report;

typedef struct {
    bool redraw; /* unchanged figures too */
    bool list_checks;
} report_options;

/* Writes the results folder and prints the summary. */
exit_status report_write(const plan *selection, const char *out, report_options options);

void report_write_page(const report *of);
void report_print_checks(const report *of);
void report_print_summary(const report *of);

/* Why runs were left out, each reason once. */
list report_omissions(const report *of);

#endif
