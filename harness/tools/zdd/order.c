#include "harness/tools/zdd/tools.h"

/* Without weights, so that every line is just a pair of names. */
static bool write_order(const tool_call *call, const grx_dataset *dataset,
                        const grx_ordering *ordering) {
    const grx_graph ordered = {.vertex_count = dataset->graph.vertex_count,
                               .edges = ordering->edges,
                               .edge_count = ordering->count};
    return grx_graph_write(call_text(call, "output"), NULL, &ordered, &dataset->names, call->error);
}

static bool report(tool_call *call, const grx_dataset *dataset, const grx_ordering *ordering,
                   grx_family family, json_t *record) {
    (void)family;
    if (call_has(call, "digest"))
        json_object_set_new(record, "edge_digest",
                            json_of_edge_digest(ordering->edges, ordering->count, &dataset->names));
    return (!call_has(call, "output") || write_order(call, dataset, ordering)) &&
           call_emit(call, json_incref(record));
}

static bool run(tool_call *call) {
    grx_dataset dataset;
    const size_t method = call_choice(call, "method");
    const bool by_vertices = method != GRX_ORDERING_AS_IS && method != GRX_ORDERING_BEST;
    if (!check_option_applies(call, "plain", by_vertices, "bfs, nds, greedy, exact and beam") ||
        !check_option_applies(call, "max_seconds", method == GRX_ORDERING_EXACT, "exact") ||
        !check_option_applies(call, "family", method == GRX_ORDERING_BEST, "best") ||
        !call_load_graph(&dataset, call, LOAD_WHOLE))
        return false;
    const bool reported = for_each_ordering(call, &dataset, "method", report);
    grx_dataset_clear(&dataset);
    return reported;
}

const tool order_tool = {
    "order", "Order the edges so that the frontier method needs few states",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAMS_ORDERING("method"),
        PARAMS_FAMILY("best: the subgraphs that the order is for", NULL),
        {"max_seconds", PARAM_REAL, "exact: as --max-steps, by the clock", .least = 0.001},
        PARAM_PLAIN("Beam and the placement of edges as in the paper"),
        PARAM_DIGEST("the ordered edges"),
        {"output", PARAM_OUTPUT, .help = "write the edges there, in the new order"},
        {0}},
    (const tool_field[]){ORDERING_FIELDS,
                         {"edge_digest", .help = "with --digest: of the edges in their new order"},
                         {0}},
    .run = run};
