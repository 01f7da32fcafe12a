#include "harness/tools/zdd/tools.h"

const tool *const zdd_tools[] = {&order_tool, &zdd_tool, &zdd_diagram_tool, NULL};
