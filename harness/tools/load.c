#include "datasets/snapshot.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/data/graph_source.h"
#include "harness/tools/tool.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char *option(const json_t *arguments, const char *name) {
    const json_t *given = json_object_get(arguments, name);
    return given ? json_as_text(given) : NULL;
}

grx_read_options read_options_of(const json_t *arguments) {
    return (grx_read_options){
        .format = option(arguments, "format"),
        .encoding = option(arguments, "encoding"),
        .member = option(arguments, "member"),
        .delimiter = option(arguments, "delimiter"),
        .columns = option(arguments, "columns"),
        .header = option(arguments, "header"),
        .comments = option(arguments, "comments"),
        .decimal = option(arguments, "decimal"),
        .nth = option(arguments, "nth") ? (uint64_t)strtod(option(arguments, "nth"), NULL) : 0,
        .text_names = text_is(option(arguments, "text_names"), "true"),
        .directed = text_is(option(arguments, "directed"), "true"),
        .unweighted = text_is(option(arguments, "unweighted"), "true")};
}

const char *no_edge_of(const json_t *arguments) {
    return option(arguments, "no_edge");
}

static void say(const char *kind, const tool_call *call, const char *text) {
    const char *line = text_format("%s: %s", call_text(call, "dataset"), text);
    fprintf(stderr, "graphrepro: %s: %s\n", kind, text_printable(line, strlen(line)));
}

static void mention_assumptions(const tool_call *call, const grx_read_report *report,
                                bool has_weights, bool uses_weights) {
    if (report->unused_options[0])
        say("warning", call,
            text_format("the format %s ignores %s", report->format, report->unused_options));
    list clauses = {0};
    if (report->assumed[0])
        list_add(&clauses, report->assumed);
    if (report->directions_dropped)
        list_add(&clauses, text_format("the file is directed, and was read as undirected%s",
                                       tool_param_named(call->tool, "directed")
                                           ? " (--directed keeps the arcs)"
                                           : ""));
    if (report->parallel_edges)
        list_add(&clauses,
                 text_format("%" PRIu64 " repeated or parallel %s dropped", report->parallel_edges,
                             report->parallel_edges == 1 ? "edge was" : "edges were"));
    if (report->loops)
        list_add(&clauses, text_format("%" PRIu64 " %s dropped", report->loops,
                                       report->loops == 1 ? "loop was" : "loops were"));
    if (has_weights && !uses_weights)
        list_add(&clauses, tool_param_named(call->tool, "weighted")
                               ? "the weights are ignored (--weighted uses them)"
                               : "the weights are ignored");
    if (report->assumed_of_weights[0] && uses_weights)
        list_add(&clauses, report->assumed_of_weights);
    if (clauses.count)
        say("note", call, text_join(clauses, "; "));
}

static bool load(grx_dataset *dataset, const tool_call *call, graph_need need) {
    const char *spec = call_text(call, "dataset"), *snapshot = getenv(SNAPSHOT_VARIABLE);
    grx_read_options options = read_options_of(call->arguments);
    options.edges_only = need & LOAD_EDGES_ONLY;
    options.digest = call_has(call, "digest");
    options.count_isolated = call_has(call, "count_isolated");
    *dataset = (grx_dataset){0};
    if (snapshot && !options.digest && !options.count_isolated &&
        grx_snapshot_map(dataset, snapshot,
                         snapshot_label(spec, &options, no_edge_of(call->arguments))))
        return true;
    graph_source source;
    if (!graph_source_resolve(&source, spec, call->error))
        return false;
    source.no_edge = no_edge_of(call->arguments);
    return graph_source_load(dataset, &source, options, call->error);
}

bool call_load_graph(grx_dataset *dataset, const tool_call *call, graph_need need) {
    if (!load(dataset, call, need))
        return false;
    mention_assumptions(call, &dataset->report, dataset->graph.weights != NULL,
                        need & LOAD_USES_WEIGHTS || call_has(call, "weighted"));
    return true;
}

bool call_stream_edges(const tool_call *call, uint32_t vertex_count, grx_edge_handler *handle,
                       void *context) {
    const grx_read_options options = read_options_of(call->arguments);
    const grx_read_extras extras = {sizeof extras, no_edge_of(call->arguments)};
    grx_read_report report;
    if (!grx_stream_edges_with(&report, call_text(call, "dataset"), &options, &extras, vertex_count,
                               handle, context, call->error))
        return false;
    mention_assumptions(call, &report, false, false);
    return true;
}

bool call_vertex(grx_vertex *vertex, const tool_call *call, const grx_names *names,
                 const char *name) {
    const char *wanted = call_text(call, name),
               *flag = param_option(tool_param_named(call->tool, name));
    if (!wanted)
        return grx_fail(call->error, GRX_INVALID, "%s is needed", flag);
    *vertex = grx_names_find(names, wanted);
    if (*vertex != GRX_NO_VERTEX)
        return true;
    grx_name_buffer buffer;
    return grx_fail(
        call->error, GRX_INVALID, "%s: the graph has no vertex named '%s'%s", flag, wanted,
        names->count ? text_format(" (its first is '%s')", grx_name(names, 0, &buffer)) : "");
}
