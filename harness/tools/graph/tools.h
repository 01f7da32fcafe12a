#ifndef GRX_HARNESS_TOOLS_GRAPH_TOOLS_H
#define GRX_HARNESS_TOOLS_GRAPH_TOOLS_H

#include "harness/tools/tool.h"

extern const tool info_tool, convert_tool, generate_tool;

/* `vertices`, and `edges` or `arcs`. */
json_t *graph_size_record(const grx_graph *graph);

#define GRAPH_SIZE_FIELDS                                                                          \
    {"vertices", .help = "vertices, isolated ones too"},                                           \
        {"edges", .help = "undirected edges, without loops or repeats"}, {                         \
        "arcs", .help = "with --directed: arcs, without loops or repeats"                          \
    }

#endif
