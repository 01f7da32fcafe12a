#include "datasets/snapshot.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/data/graph_source.h"
#include "harness/tools/tool.h"

#include <stdlib.h>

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

bool call_load_graph(grx_dataset *dataset, const tool_call *call, graph_need need) {
    const char *spec = call_text(call, "dataset"), *snapshot = getenv(SNAPSHOT_VARIABLE);
    grx_read_options options = read_options_of(call->arguments);
    options.edges_only = need == LOAD_EDGES_ONLY;
    options.digest = call_has(call, "digest");
    options.count_isolated = call_has(call, "count_isolated");
    *dataset = (grx_dataset){0};
    if (snapshot && !options.digest && !options.count_isolated &&
        grx_snapshot_map(dataset, snapshot, snapshot_label(spec, &options)))
        return true;
    graph_source source;
    return graph_source_resolve(&source, spec, call->error) &&
           graph_source_load(dataset, &source, options, call->error);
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
