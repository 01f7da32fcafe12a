/* Which program made the runs, where and when. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_PROVENANCE_H
#define GRX_HARNESS_REPORT_PAGE_PROVENANCE_H

#include "harness/report/contents.h"

#include <stdio.h>

void page_print_provenance(FILE *out, const report *of);

#endif
