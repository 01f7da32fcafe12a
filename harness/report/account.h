/* The short account in Markdown that --summary appends. */
#ifndef GRX_HARNESS_REPORT_ACCOUNT_H
#define GRX_HARNESS_REPORT_ACCOUNT_H

#include "harness/report/contents.h"

/* Adds an item in plain text, with the command that replays it or NULL. */
void account_add(list *items, const char *text, const char *replay);

/* The first few items under a title that counts them all; nothing if there are none. */
void account_print(FILE *out, const char *title, list items);

void account_print_warnings(FILE *out);
void account_print_command(FILE *out, const char *command);

/* Both do nothing if `path` is NULL. */
void account_append(const char *path, const char *markdown);
void account_of_report(const char *path, const report *of);

/* What failed and why, in a line. */
const char *describe_failed_check(const outcome *of);

#endif
