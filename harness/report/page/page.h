/* report.html. It has no script: the filter and the cells that open are CSS and <details>.
 * Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_PAGE_H
#define GRX_HARNESS_REPORT_PAGE_PAGE_H

#include "harness/report/contents.h"

void report_write_page(const report *of);

#endif
