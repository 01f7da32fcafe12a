/* sketch build, show and sizes. */
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/sketch/tools.h"

#include <omp.h>

static json_t *graph_record(const grx_graph *graph) {
    return json_pack("{sI sI}", "vertices", (json_int_t)graph->vertex_count, "arcs",
                     (json_int_t)graph->offsets[graph->vertex_count]);
}

static bool report_build(tool_call *call, const grx_sketch *sketch, const grx_graph *graph,
                         double seconds) {
    const grx_sketch_info info = grx_sketch_describe(sketch);
    json_t *record = graph_record(graph);
    json_object_update_new(record,
                           json_pack("{sI sI sf}", "entries", (json_int_t)info.entries, "bytes",
                                     (json_int_t)info.bytes, "build_seconds", seconds));
    if (info.weighted)
        json_object_set_new(record, "distance_unit", json_real(grx_sketch_length(sketch, 1)));
    return call_emit(call, record);
}

static bool run_build(tool_call *call) {
    const grx_sketch_method method = (grx_sketch_method)call_choice(call, "method");
    if (call_has(call, "builder") && method != GRX_SKETCH_SRS && method != GRX_SKETCH_SRS_I)
        return grx_fail(call->error, GRX_INVALID, "--builder is for srs and srs-i, not for %s",
                        call_text(call, "method"));
    grx_dataset dataset;
    grx_sketch *sketch = NULL;
    bool ok = load_graph_to_sketch(&dataset, call);
    const double start = omp_get_wtime();
    ok = ok && (sketch = build_as_asked(&dataset.graph, method, call));
    const double seconds = omp_get_wtime() - start;
    ok = ok && (!call_has(call, "output") || save_sketch(sketch, &dataset, call)) &&
         report_build(call, sketch, &dataset.graph, seconds);
    grx_sketch_free(sketch);
    grx_dataset_clear(&dataset);
    return ok;
}

static bool uses_snappy(const json_t *arguments) {
    return text_is(json_text_at(arguments, "method"), "ads-c");
}

static bool always(const json_t *arguments) {
    (void)arguments;
    return true;
}

#define GRAPH_FIELDS                                                                               \
    {"vertices", .help = "vertices of the graph"}, {                                               \
        "arcs", .help = "its arcs, two for an undirected edge"                                     \
    }

const tool sketch_build_tool = {
    "sketch build", "Sketch the distances from every vertex",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         PARAM_SKETCH_K,
                         PARAM_SKETCH_METHOD,
                         {"builder", PARAM_CHOICE,
                          "for srs and srs-i: ours, Algorithm 2's faster form, or it as printed",
                          "fast", .choices = "fast|paper|literal"},
                         PARAM_SEED,
                         PARAM_THREADS,
                         {"output", PARAM_OUTPUT, .help = "save the sketch there"},
                         {0}},
    (const tool_field[]){GRAPH_FIELDS,
                         {"entries", .help = "(vertex, distance) pairs in the sketch"},
                         {"bytes", .help = "that they take, without the index, ranks and names",
                          .varies_by_library = uses_snappy},
                         {"build_seconds", "without reading and writing", .timing = true},
                         {"distance_unit", .help = "with weights: they are rounded to this"},
                         {0}},
    .run = run_build};

static json_t *json_of_ads(grx_ads ads, const grx_sketch_file *file) {
    const bool whole = grx_sketch_describe(file->sketch).decimals == 0;
    json_t *pairs = json_array();
    for (size_t i = 0; i < ads.count; i++) {
        const grx_sketch_entry entry = ads.entries[i];
        json_t *pair =
            json_pack("[oo]", json_of_vertex(&file->names, entry.vertex),
                      whole ? json_integer((json_int_t)entry.distance)
                            : json_real(grx_sketch_length(file->sketch, entry.distance)));
        if (json_array_append_new(pairs, pair) != 0) {
            json_decref(pairs);
            return NULL;
        }
    }
    return pairs;
}

static bool run_show(tool_call *call) {
    saved_sketch saved;
    grx_sketch_reader *reader = NULL;
    grx_vertex u;
    grx_ads ads;
    const bool ok =
        open_saved_sketch(&saved, call) && call_vertex(&u, call, &saved.file.names, "vertex") &&
        (reader = grx_sketch_reader_new(saved.file.sketch, &saved.dataset.graph, call->error)) &&
        grx_sketch_retrieve(&ads, reader, u, call->error) &&
        call_emit(call, json_pack("{so sI so}", "vertex", json_of_vertex(&saved.file.names, u), "k",
                                  (json_int_t)grx_sketch_describe(saved.file.sketch).k, "ads",
                                  json_of_ads(ads, &saved.file)));
    grx_sketch_reader_free(reader);
    close_saved_sketch(&saved);
    return ok;
}

const tool sketch_show_tool = {
    "sketch show", "List the all-distances sketch of one vertex",
    (const tool_param[]){
        PARAMS_SAVED_SKETCH, {"vertex", PARAM_TEXT, "its name", .required = true}, {0}},
    (const tool_field[]){{"vertex", .help = "as asked"},
                         {"k", .help = "of the sketch"},
                         {"ads", .help = "a list of [vertex, distance], nearest first"},
                         {0}},
    .run = run_show};

static void add_size(json_t *record, const char *prefix, const grx_sketch *sketch) {
    const grx_sketch_info info = grx_sketch_describe(sketch);
    if (info.method != GRX_SKETCH_ADS_C)
        json_object_set_new(record, text_format("%s_entries", prefix),
                            json_integer((json_int_t)info.entries));
    json_object_set_new(record, text_format("%s_bytes", prefix),
                        json_integer((json_int_t)info.bytes));
}

/* Adds the size of an ADS or an SRS, and of what it turns into. */
static bool add_sizes(json_t *record, const grx_graph *graph, grx_sketch_method method,
                      const tool_call *call) {
    const bool ads = method == GRX_SKETCH_ADS;
    grx_sketch *sketch = build_as_asked(graph, method, call);
    if (!sketch)
        return false;
    add_size(record, ads ? "ads" : "srs", sketch);
    const bool ok = ads ? grx_sketch_compress(sketch, call->error)
                        : grx_sketch_omit_edges(sketch, graph, call->error);
    if (ok)
        add_size(record, ads ? "ads_c" : "srs_i", sketch);
    grx_sketch_free(sketch);
    return ok;
}

static bool run_sizes(tool_call *call) {
    grx_dataset dataset;
    json_t *record = NULL;
    const bool ok = load_graph_to_sketch(&dataset, call) &&
                    (record = graph_record(&dataset.graph)) &&
                    add_sizes(record, &dataset.graph, GRX_SKETCH_ADS, call) &&
                    add_sizes(record, &dataset.graph, GRX_SKETCH_SRS, call) &&
                    call_emit(call, json_incref(record));
    json_decref(record);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool sketch_sizes_tool = {
    "sketch sizes", "Compare the sizes of the methods, under the same ranks",
    (const tool_param[]){
        PARAMS_DATASET, PARAM_DIRECTED, PARAM_SKETCH_K, PARAM_SEED, PARAM_THREADS, {0}},
    (const tool_field[]){GRAPH_FIELDS,
                         {"ads_entries", .help = "entries of the ADS"},
                         {"ads_bytes", .help = "its size, as 'sketch build' counts it"},
                         {"ads_c_bytes", .help = "after snappy", .varies_by_library = always},
                         {"srs_entries", .help = "entries of the SRS"},
                         {"srs_bytes", .help = "its size"},
                         {"srs_i_entries", .help = "those that are not edges"},
                         {"srs_i_bytes", .help = "their size"},
                         {0}},
    .run = run_sizes};
