/* One paper's section of report.html. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_PAGE_PAPER_H
#define GRX_HARNESS_REPORT_PAGE_PAGE_PAPER_H

#include "harness/report/contents.h"

void page_print_paper(FILE *out, const report *in, const paper *of);

#endif
