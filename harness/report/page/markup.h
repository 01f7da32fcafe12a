/* The pieces that all parts of report.html share. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_MARKUP_H
#define GRX_HARNESS_REPORT_PAGE_MARKUP_H

#include "harness/report/contents.h"

/* A verdict by mark, word and colour; and what it means. */
const char *page_badge(verdict of);
const char *verdict_meaning(verdict of);

/* The id of the element that shows an outcome. */
const char *page_anchor(const report *in, const outcome *of);

/* With the middle of very long numbers left out. Escaped. */
const char *page_value(const char *text);

/* Opens a table, up to its body; and a whole one. */
void page_print_header(FILE *out, list titles, size_t key_columns);
void page_print_grid(FILE *out, const grid *shown);

#endif
