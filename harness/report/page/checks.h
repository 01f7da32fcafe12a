/* How the page shows one check. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_CHECKS_H
#define GRX_HARNESS_REPORT_PAGE_CHECKS_H

#include "harness/report/contents.h"
#include "harness/report/page/layout.h"

/* Each of these two opens to the check's reason and command. */
page_cell page_check_cell(const report *in, const outcome *of);
const char *page_claim_case(const report *in, const outcome *of);

/* In one line: the paper's value beside ours, or a claim's numbers. */
const char *page_check_values(const outcome *of);

/* A tag for an outcome that is of the recorded run, or "". */
const char *page_recorded_tag(const outcome *of);

#endif
