#include "harness/tools/sketch/tools.h"

const tool *const sketch_tools[] = {
    &sketch_build_tool,    &sketch_show_tool,  &sketch_estimate_tool,
    &sketch_exact_tool,    &sketch_sizes_tool, &sketch_retrieval_tool,
    &sketch_accuracy_tool, &sketch_work_tool,  NULL};
