/* The lists under the top of the page. Each prints nothing if it is empty. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_FINDINGS_H
#define GRX_HARNESS_REPORT_PAGE_FINDINGS_H

#include "harness/report/contents.h"

#include <stdio.h>

/* The papers' errors, the most serious first. */
void page_print_errors(FILE *out, const report *of);

/* What we found beyond the papers. */
void page_print_extras(FILE *out, const report *of);

/* It failed, is refuted or differs. A stand-in can only fail. */
bool is_disagreement(const outcome *of);

/* All of those, with their reasons. */
void page_print_disagreements(FILE *out, const report *of);

#endif
