/* A table of texts, and its forms on disk. */
#ifndef GRX_HARNESS_REPORT_TABLES_GRID_H
#define GRX_HARNESS_REPORT_TABLES_GRID_H

#include "harness/base/list.h"

typedef struct {
    const char *title, *footnote;
    const char *notice; /* the part of the footnote that a manuscript must show too; or NULL */
    list header;
    list rows;           /* each a list * of texts */
    size_t key_columns;  /* these come first and are set flush left */
    size_t summary_rows; /* these come last, under a rule */
    const bool *bold;    /* by row and column, or NULL */
} grid;

list *grid_add_row(grid *to);
bool grid_is_bold(const grid *of, size_t row, size_t column);

const char *grid_markdown(const grid *of);
/* In aligned columns, for a terminal. */
const char *grid_plain(const grid *of);
const char *grid_csv(const grid *of);

/* For \input, with the booktabs package: a tabular, or several where one would not fit a page. */
const char *grid_latex(const grid *of);

/* STEM.md and STEM.tex from `shown`, and STEM.csv from `data`. */
void grid_write(const char *stem, const grid *shown, const grid *data);

#endif
