/* What a report is made of. The page and the console show it. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_CONTENTS_H
#define GRX_HARNESS_REPORT_CONTENTS_H

#include "harness/report/gaps.h"
#include "harness/report/tables/tables.h"

typedef struct {
    const plan_file *file;
    const figure *figure;
    const char *folder;
    const char *title; /* with its stand-ins named */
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
    list omissions;  /* why runs were left out, each reason once */
    list best_known; /* the outcomes, with recorded ones in the place of those not run */
    size_t recorded; /* how many those are */
    const char *recorded_origin;
    gaps gaps;
    list scorecard; /* grids */
} report;

#endif
