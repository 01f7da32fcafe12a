/* Single values for a manuscript's text, as LaTeX macros. */
#ifndef GRX_HARNESS_REPORT_TABLES_NUMBERS_H
#define GRX_HARNESS_REPORT_TABLES_NUMBERS_H

#include "harness/plan/model.h"

/* Writes FOLDER/numbers.tex. Those of files that are not `selected` stay as they were. */
void write_numbers(const char *folder, const paper *of, list selected);

#endif
