#ifndef GRX_HARNESS_TOOLS_SPANNER_TOOLS_H
#define GRX_HARNESS_TOOLS_SPANNER_TOOLS_H

#include "algorithms/spanner/plain.h"
#include "harness/tools/tool.h"

extern const tool spanner_tool, stretch_tool, spanner_diagram_tool;

#define STRETCH_FIELDS                                                                             \
    {"max_stretch", .help = "the largest stretch of an edge; \"inf\" if one is cut apart"},        \
        {"mean_stretch", .help = "the mean over the graph's edges"},                               \
        {"histogram", .help = "without --weighted: how many edges have stretch 1, 2, ..."},        \
        {"weight", .help = "with --weighted: the sum of the weights kept"},                        \
        {"lightness", .help = "with --weighted: that over a minimum spanning forest's"}, {         \
        "disconnected", .help = "edges whose ends the subgraph does not connect"                   \
    }

/* Adds the stretch fields to `record`, by weight if the call says so. Takes the memory of `kept`.
 */
bool add_stretch_fields(json_t *record, const grx_graph *graph, grx_edge_list *kept,
                        const tool_call *call);

/* Fails if --weighted has no weights to go by. Without it, says on standard error that a weighted
 * graph is treated as unweighted. */
bool check_weights(const grx_graph *graph, const tool_call *call);

#endif
