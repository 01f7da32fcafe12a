#include "algorithms/core/memory.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/spanner/tools.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool check_weights(const grx_graph *graph, const tool_call *call) {
    if (call_has(call, "weighted"))
        return graph->weights || !graph->edge_count ||
               grx_fail(call->error, GRX_INVALID, "--weighted needs weights, and %s %s",
                        call_text(call, "dataset"),
                        call_has(call, "unweighted") ? "is read with --unweighted" : "has none");
    return true;
}

static bool add_by_weight(json_t *record, const grx_graph *graph, const grx_graph *subgraph,
                          const tool_call *call) {
    grx_weighted_stretch stretch;
    if (!(call_has(call, "plain") ? grx_plain_weighted_stretch : grx_measure_weighted_stretch)(
            &stretch, graph, subgraph, call->error))
        return false;
    json_object_update_new(
        record, json_pack("{so so sI sf so}", "max_stretch", json_any_real(stretch.max_stretch),
                          "mean_stretch", json_any_real(stretch.mean_stretch), "disconnected",
                          (json_int_t)stretch.disconnected, "weight", stretch.weight, "lightness",
                          json_any_real(stretch.lightness)));
    return true;
}

static bool add_by_edges(json_t *record, const grx_graph *graph, const grx_graph *subgraph,
                         const tool_call *call) {
    grx_stretch stretch;
    if (!(call_has(call, "plain") ? grx_plain_stretch_init
                                  : grx_stretch_init)(&stretch, graph, subgraph, call->error))
        return false;
    json_t *histogram = json_array();
    for (uint32_t k = 1; k <= stretch.max_stretch; k++)
        json_array_append_new(histogram, json_integer((json_int_t)stretch.histogram[k]));
    const double mean = graph->edge_count ? (double)stretch.total / (double)graph->edge_count : 0;
    const bool finite = !stretch.disconnected;
    json_t *largest = finite ? json_integer(stretch.max_stretch) : json_any_real(INFINITY);
    json_object_update_new(record,
                           json_pack("{so so so sI}", "max_stretch", largest, "mean_stretch",
                                     json_any_real(finite ? mean : INFINITY), "histogram",
                                     histogram, "disconnected", (json_int_t)stretch.disconnected));
    grx_stretch_clear(&stretch);
    return true;
}

bool add_stretch_fields(json_t *record, const grx_graph *graph, grx_edge_list *kept,
                        const tool_call *call) {
    grx_graph subgraph;
    bool ok = grx_graph_init(&subgraph, graph->vertex_count, kept, false, call->error);
    if (ok && call_has(call, "weighted"))
        ok = add_by_weight(record, graph, &subgraph, call);
    else if (ok)
        ok = add_by_edges(record, graph, &subgraph, call);
    grx_graph_clear(&subgraph);
    return ok;
}

/* The two files number their vertices apart, so edges are matched by their ends' names. */
static bool translate_edges(grx_edge_list *kept, const grx_dataset *whole, const grx_dataset *part,
                            const tool_call *call) {
    grx_name_table table = {0};
    grx_name_buffer buffers[2];
    bool ok = true;
    for (grx_vertex v = 0, added; ok && v < whole->names.count; v++)
        ok = grx_name_table_add(&added, &table, grx_span_of(grx_name(&whole->names, v, buffers)),
                                call->error);
    for (size_t i = 0; ok && i < part->graph.edge_count; i++) {
        const char *from = grx_name(&part->names, part->graph.edges[i].u, &buffers[0]);
        const char *to = grx_name(&part->names, part->graph.edges[i].v, &buffers[1]);
        const grx_vertex u = grx_name_table_find(&table, grx_span_of(from));
        const grx_vertex v = grx_name_table_find(&table, grx_span_of(to));
        if (u == GRX_NO_VERTEX || v == GRX_NO_VERTEX ||
            grx_find_arc(&whole->graph, u, v) == GRX_NO_ARC)
            ok = grx_fail(call->error, GRX_INVALID,
                          "%s is not a subgraph: its edge (%s, %s) is not in %s",
                          call_text(call, "subgraph"), from, to, call_text(call, "dataset"));
        else
            ok = grx_edge_list_add(kept, u, v, call->error);
    }
    grx_name_table_clear(&table);
    return ok;
}

/* The reading options are the graph's, so a message that offers one must say where it can go. */
static bool read_subgraph(grx_dataset *part, const tool_call *call) {
    const grx_read_options options = {
        .edges_only = true, .unweighted = true, .text_names = call_has(call, "text_names")};
    grx_error cause;
    if (grx_dataset_read(part, call_text(call, "subgraph"), &options, &cause))
        return true;
    return grx_fail(call->error, cause.status, "%.900s%s", cause.message,
                    strstr(cause.message, " --")
                        ? " (to 'graphrepro convert', and give its output as the subgraph)"
                        : "");
}

static bool run(tool_call *call) {
    const char *path = call_text(call, "subgraph");
    if (text_is(path, "-") && text_is(call_text(call, "dataset"), "-"))
        return grx_fail(call->error, GRX_INVALID,
                        "only one of the two graphs can come from standard input");
    grx_dataset whole, part = {0};
    grx_edge_list kept = {0};
    bool ok = call_load_graph(&whole, call, LOAD_WHOLE) && check_weights(&whole.graph, call) &&
              read_subgraph(&part, call) && translate_edges(&kept, &whole, &part, call);
    json_t *record = json_pack("{sI sI}", "edges", (json_int_t)kept.count, "input_edges",
                               (json_int_t)whole.graph.edge_count);
    ok = ok && add_stretch_fields(record, &whole.graph, &kept, call) &&
         call_emit(call, json_incref(record));
    json_decref(record);
    grx_edge_list_clear(&kept);
    grx_dataset_clear(&part);
    grx_dataset_clear(&whole);
    return ok;
}

const tool stretch_tool = {
    "stretch", "Measure exactly how far a subgraph stretches each edge of a graph",
    (const tool_param[]){
        PARAMS_DATASET,
        {"subgraph", PARAM_FILE, "a graph file with some of its edges", .required = true,
         .positional = true},
        {"weighted", PARAM_FLAG, .help = "measure by the graph's weights, and give the lightness"},
        PARAM_PLAIN("a whole search for each edge"),
        PARAM_THREADS,
        {0}},
    (const tool_field[]){{"edges", .help = "edges of the subgraph"},
                         {"input_edges", .help = "edges of the graph"},
                         STRETCH_FIELDS,
                         {0}},
    .run = run};
