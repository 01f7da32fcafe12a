/* The pieces that all parts of report.html share. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_MARKUP_H
#define GRX_HARNESS_REPORT_PAGE_MARKUP_H

#include "harness/report/contents.h"

/* A verdict by mark, word and colour; and what it means. */
const char *page_badge(verdict of);
const char *verdict_meaning(verdict of);

/* An id made of names, up to a NULL, so that it stays the same from run to run. */
const char *page_id(const char *name, ...) __attribute__((sentinel));

/* The id of the element that shows an outcome. */
const char *page_anchor(const outcome *of);

/* The paper's title, as a link to its part of the page. */
const char *page_paper_link(const paper *of);

/* Links to FOLDER/PAPER/NAME.EXTENSION in the results folder, for each "EXTENSION label" in the
 * comma-separated `kinds`. */
const char *page_file_links(const char *folder, const paper *of, const char *name,
                            const char *kinds);

/* With the middle of very long numbers left out. Escaped. */
const char *page_value(const char *text);

/* With a capital and a full stop. Escaped. */
const char *page_sentence(const char *text);

#endif
