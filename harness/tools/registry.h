#ifndef GRX_HARNESS_TOOLS_REGISTRY_H
#define GRX_HARNESS_TOOLS_REGISTRY_H

#include "harness/tools/tool.h"

/* Every tool and command, in the order of --help. */
list all_tools(void);

const tool *tool_named(const char *name);

#endif
