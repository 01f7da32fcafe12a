#include "harness/tools/unlabelled/tools.h"

const tool *const unlabelled_tools[] = {&unlabelled_count_tool,      &unlabelled_sample_tool,
                                        &unlabelled_uniformity_tool, &unlabelled_classes_tool,
                                        &unlabelled_effort_tool,     &unlabelled_example_tool,
                                        &unlabelled_diagram_tool,    NULL};
