/* Tables that fit the page. One that is too wide for A4 is split into parts, each with the row
 * names; on a phone, the style sheet stacks each row. Internal to report/. */
#ifndef GRX_HARNESS_REPORT_PAGE_LAYOUT_H
#define GRX_HARNESS_REPORT_PAGE_LAYOUT_H

#include "harness/report/tables/grid.h"

#include <stdio.h>

typedef struct {
    const char *markup;
    const char *style; /* its class, or NULL */
    size_t width;      /* in digits, of its widest part that cannot wrap */
} page_cell;

typedef struct {
    page_cell *cells;
    const char *style;
} page_row;

/* Of the text's longest word. */
size_t page_word_width(const char *text);

page_cell page_text_cell(const char *text);

/* Each row has a cell for each title. */
void page_print_table(FILE *out, list titles, size_t key_columns, list rows);
void page_print_grid(FILE *out, const grid *shown);

#endif
