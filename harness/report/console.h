/* The report on standard output. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_CONSOLE_H
#define GRX_HARNESS_REPORT_CONSOLE_H

#include "harness/report/contents.h"

void report_print_checks(const report *of);
void report_print_summary(const report *of);

#endif
