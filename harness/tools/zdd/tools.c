#include "harness/tools/tool.h"

const tool *const zdd_tools[] = {NULL};
