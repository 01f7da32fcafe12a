#ifndef GRX_HARNESS_TOOLS_HELP_H
#define GRX_HARNESS_TOOLS_HELP_H

#include "harness/tools/tool.h"

/* The commands whose name starts with `prefix`. */
void help_overview(FILE *out, const char *prefix);
void help_tool(FILE *out, const tool *about);

/* The options that a tool takes, as typed. */
list help_options(const tool *of);

/* "DATASET". */
const char *help_placeholder(const tool_param *param);

#endif
