#include "algorithms/core/memory.h"
#include "algorithms/sketch/plain.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/tools/sketch/tools.h"

#include <math.h>

static bool check_weights(const grx_dataset *dataset, const tool_call *call) {
    const grx_graph *graph = &dataset->graph;
    for (size_t i = 0; graph->weights && i < graph->edge_count; i++) {
        grx_name_buffer u, v;
        if (!(graph->weights[i] > 0) || isinf(graph->weights[i]))
            return grx_fail(call->error, GRX_INVALID,
                            "the edge (%s, %s) has the weight %g, but weights must be positive and "
                            "finite; --unweighted ignores them",
                            grx_name(&dataset->names, graph->edges[i].u, &u),
                            grx_name(&dataset->names, graph->edges[i].v, &v), graph->weights[i]);
    }
    return true;
}

bool with_graph_to_sketch(tool_call *call, bool (*work)(tool_call *, const grx_dataset *)) {
    grx_dataset dataset;
    const bool ok = call_load_graph(&dataset, call, LOAD_WHOLE | LOAD_USES_WEIGHTS) &&
                    check_weights(&dataset, call) && work(call, &dataset);
    grx_dataset_clear(&dataset);
    return ok;
}

grx_sketch_method method_asked(const tool_call *call) {
    return (grx_sketch_method)call_choice(call, "method");
}

void set_count(json_t *record, const char *name, uint64_t count) {
    json_object_set_new(record, name, json_integer((json_int_t)count));
}

json_t *graph_record(const grx_graph *graph) {
    json_t *record = json_object();
    set_count(record, "vertices", graph->vertex_count);
    set_count(record, "arcs", graph->offsets[graph->vertex_count]);
    return record;
}

grx_sketch *build_sketch(const grx_graph *graph, const grx_sketch_options *options,
                         const tool_call *call) {
    if (call_has(call, "plain"))
        return grx_sketch_build_plainly(graph, options, call->error);
    return grx_sketch_build(graph, options, call->error);
}

grx_sketch *build_as_asked(const grx_graph *graph, grx_sketch_method method,
                           const tool_call *call) {
    const grx_sketch_options options = {
        .method = method,
        .builder = call_has(call, "builder") ? (grx_srs_builder)call_choice(call, "builder")
                                             : GRX_SRS_FAST,
        .k = (uint32_t)call_integer(call, "k"),
        .seed = call_integer(call, "seed")};
    return build_sketch(graph, &options, call);
}

bool save_sketch(const grx_sketch *sketch, const grx_dataset *dataset, const tool_call *call) {
    json_t *reading = arena_keep(json_object());
    for (const tool_param *param = call->tool->params; param->name; param++)
        if (param->reading && call_has(call, param->name))
            json_object_set(reading, param->name, json_object_get(call->arguments, param->name));
    return grx_sketch_write(call_text(call, "output"), sketch, &dataset->graph, &dataset->names,
                            json_as_text(reading), call->error);
}

/* Reads --graph as 'sketch build' read it, but for the options in `changes`; null drops one. */
static bool load_own_graph(saved_sketch *saved, const tool_call *call, const char *changes) {
    tool_call as_built = {
        .tool = &sketch_build_tool, .arguments = arena_keep(json_object()), .error = call->error};
    json_object_update_new(as_built.arguments, json_loads(saved->file.note, 0, NULL));
    json_object_update_new(as_built.arguments, json_loads(changes, 0, NULL));
    if (json_is_null(json_object_get(as_built.arguments, "columns")))
        json_object_del(as_built.arguments, "columns");
    json_object_set(as_built.arguments, "dataset", json_object_get(call->arguments, "graph"));
    if (grx_sketch_describe(saved->file.sketch).directed)
        json_object_set_new(as_built.arguments, "directed", json_true());
    grx_dataset_clear(&saved->dataset);
    return call_load_graph(&saved->dataset, &as_built, LOAD_WHOLE | LOAD_USES_WEIGHTS) &&
           (grx_sketch_file_matches(&saved->file, &saved->dataset.graph, &saved->dataset.names) ||
            grx_fail(call->error, GRX_INVALID,
                     "--graph: %s is not the graph that %s was built from: its vertices, edges or "
                     "weights differ",
                     call_text(call, "graph"), call_text(call, "sketch")));
}

/* Earlier releases ignored --columns in GraphML and GML, and asked fewer questions of a table.
 * The sketch's digest of its graph tells which reading it had. */
static bool find_own_graph(saved_sketch *saved, const tool_call *call) {
    static const char *const earlier[] = {"{\"columns\": null}", "{\"format\": \"edgelist\"}",
                                          "{\"header\": \"no\"}", "{\"columns\": \"1,2,3\"}",
                                          "{\"columns\": \"1,2\"}"};
    if (load_own_graph(saved, call, "{}"))
        return true;
    tool_call retry = *call;
    retry.error = &(grx_error){0};
    for (size_t i = 0; i < GRX_COUNT(earlier) && file_exists(call_text(call, "graph")); i++)
        if (load_own_graph(saved, &retry, earlier[i]))
            return true;
    return false;
}

bool open_saved_sketch(saved_sketch *saved, const tool_call *call) {
    const char *path = call_text(call, "sketch");
    *saved = (saved_sketch){0};
    if (!grx_sketch_file_read(&saved->file, path, call->error))
        return false;
    saved->file.sketch->plain = call_has(call, "plain");
    if (grx_sketch_describe(saved->file.sketch).method != GRX_SKETCH_SRS_I)
        return true;
    if (!call_has(call, "graph"))
        return grx_fail(call->error, GRX_INVALID,
                        "%s is an srs-i sketch, which leaves out the graph's edges; "
                        "give the graph with --graph",
                        path);
    return find_own_graph(saved, call);
}

void close_saved_sketch(saved_sketch *saved) {
    grx_sketch_file_clear(&saved->file);
    grx_dataset_clear(&saved->dataset);
}

json_t *json_of_vertex(const grx_names *names, grx_vertex v) {
    grx_name_buffer buffer;
    if (names->text)
        return json_string(grx_name(names, v, &buffer));
    return json_integer(names->numbers ? names->numbers[v] : names->first + v);
}

uint32_t sample_size(const tool_call *call, uint32_t vertex_count) {
    const uint64_t wanted = call_integer(call, "sample");
    return wanted && wanted < vertex_count ? (uint32_t)wanted : vertex_count;
}
