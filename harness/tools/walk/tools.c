#include "harness/tools/tool.h"

const tool *const walk_tools[] = {NULL};
