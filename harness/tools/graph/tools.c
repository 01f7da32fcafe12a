#include "harness/tools/graph/tools.h"

const tool *const graph_tools[] = {&info_tool, &convert_tool, &generate_tool, NULL};

json_t *graph_size_record(const grx_graph *graph) {
    return json_pack("{sI sI}", "vertices", (json_int_t)graph->vertex_count,
                     graph->directed ? "arcs" : "edges", (json_int_t)graph->edge_count);
}
