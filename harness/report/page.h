/* The parts of report.html. It has no script: the filter and the cells that open are CSS and
 * <details>. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_H
#define GRX_HARNESS_REPORT_PAGE_H

#include "harness/report/report.h"

/* A verdict by mark, word and colour. */
const char *page_badge(verdict of);

void page_print_paper(FILE *out, const report *in, const paper *of);

/* The id of the element that shows an outcome. */
const char *page_anchor(const report *in, const outcome *of);

/* With the middle of very long numbers left out. Escaped. */
const char *page_value(const char *text);

#endif
