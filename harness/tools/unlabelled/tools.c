#include "harness/tools/tool.h"

const tool *const unlabelled_tools[] = {NULL};
