#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/graph/tools.h"

#include <string.h>

static bool count_undirected_edges(size_t *count, const grx_graph *graph, grx_error *error) {
    *count = graph->edge_count;
    if (!graph->directed)
        return true;
    grx_graph undirected;
    const bool ok = grx_graph_init_copy(&undirected, graph->vertex_count, graph->edges, NULL,
                                        graph->edge_count, false, error);
    *count = undirected.edge_count;
    grx_graph_clear(&undirected);
    return ok;
}

static json_t *describe(const grx_dataset *dataset, size_t edges, bool with_isolated) {
    const grx_graph *graph = &dataset->graph;
    const grx_read_report *report = &dataset->report;
    json_t *record = json_pack("{ss sI sI}", "format", report->format, "vertices",
                               (json_int_t)graph->vertex_count, "edges", (json_int_t)edges);
    json_object_update_new(record, graph_size_record(graph));
    json_object_update_new(
        record,
        json_pack(
            "{sf sb sI sI sI sI sI ss ss ss* so}", "mean_degree",
            graph->vertex_count ? 2.0 * (double)edges / graph->vertex_count : 0.0, "weighted",
            graph->weights != NULL, "records", (json_int_t)report->records, "loops",
            (json_int_t)report->loops, "repeats", (json_int_t)report->repeats, "header_lines",
            (json_int_t)report->header_lines, "comment_lines", (json_int_t)report->comment_lines,
            "compression", report->compression, "encoding", report->encoding, "edge_digest",
            report->edge_digest[0] ? report->edge_digest : NULL, "notes",
            json_of_texts(text_split(text_printable(report->notes, strlen(report->notes)), '\n'))));
    if (with_isolated)
        json_object_set_new(record, "isolated", json_integer((json_int_t)report->isolated));
    return record;
}

static bool run_info(tool_call *call) {
    grx_dataset dataset;
    size_t edges;
    const bool ok = call_load_graph(&dataset, call, LOAD_EDGES_ONLY | LOAD_USES_WEIGHTS) &&
                    count_undirected_edges(&edges, &dataset.graph, call->error) &&
                    call_emit(call, describe(&dataset, edges, call_has(call, "count_isolated")));
    grx_dataset_clear(&dataset);
    return ok;
}

const tool info_tool = {
    "info", "Say how a graph file was read, and what it holds",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         {"digest", PARAM_FLAG, .help = "compute the edge digest"},
                         {"count_isolated", PARAM_FLAG, .help = "count the isolated vertices"},
                         {0}},
    (const tool_field[]){
        {"format", .help = "the format it was read as"},
        GRAPH_SIZE_FIELDS,
        {"mean_degree", .help = "twice the edges over the vertices"},
        {"weighted", .help = "whether weights were read"},
        {"records", .help = "edges as the file lists them"},
        {"loops", .help = "records dropped as loops"},
        {"repeats", .help = "records dropped as repeats"},
        {"header_lines", .help = "title and header lines skipped"},
        {"comment_lines", .help = "comment lines skipped"},
        {"compression", .help = "how the file was packed"},
        {"encoding", .help = "the encoding of its text"},
        {"edge_digest", .help = "SHA-256 of the records as 'u v' lines"},
        {"isolated", .help = "with --count-isolated: vertices without an edge or a loop"},
        {"notes", .help = "what else the reader decided"},
        {0}},
    .run = run_info};
