#include "harness/tools/spanner/tools.h"

const tool *const spanner_tools[] = {&spanner_tool, &stretch_tool, &spanner_diagram_tool, NULL};
