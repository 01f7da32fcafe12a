/* The top of the page: what it is, what it lacks, and how each paper came out. Internal to
 * report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_OPENING_H
#define GRX_HARNESS_REPORT_PAGE_OPENING_H

#include "harness/report/contents.h"

#include <stdio.h>

void page_print_opening(FILE *out, const report *of);

#endif
