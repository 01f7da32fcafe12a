#include "harness/tools/tool.h"

const tool *const sketch_tools[] = {NULL};
