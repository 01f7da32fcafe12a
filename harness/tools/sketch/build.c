/* sketch build, show and sizes. */
#include "algorithms/sketch/study.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/digest.h"
#include "harness/tools/sketch/tools.h"

#include <omp.h>

static void digest_add_entry(SHA2_CTX *digest, grx_sketch_entry entry) {
    digest_add_number(digest, entry.distance);
    digest_add_number(digest, entry.vertex);
}

static void digest_add_shortcuts(SHA2_CTX *digest, const grx_lists *shortcuts, grx_vertex u) {
    digest_add_number(digest, grx_list_length(shortcuts, u));
    for (size_t i = shortcuts->offsets[u]; i < shortcuts->offsets[u + 1]; i++)
        digest_add_entry(digest, grx_entry_at(shortcuts->entries, i));
}

/* The retrieved sketches count too, so that the digest also tells how they were retrieved. */
static bool add_digest(json_t *record, const grx_sketch *sketch, const grx_graph *graph,
                       grx_error *error) {
    SHA2_CTX digest;
    SHA256Init(&digest);
    grx_sketch_reader *reader = grx_sketch_reader_new(sketch, graph, error);
    bool ok = reader != NULL;
    for (grx_vertex u = 0; ok && u < graph->vertex_count; u++) {
        if (grx_has_shortcuts(sketch))
            digest_add_shortcuts(&digest, &sketch->lists, u);
        grx_ads ads = {0};
        ok = grx_sketch_retrieve(&ads, reader, u, error);
        digest_add_number(&digest, ads.count);
        for (size_t i = 0; i < ads.count; i++)
            digest_add_entry(&digest, ads.entries[i]);
    }
    grx_sketch_reader_free(reader);
    json_object_set_new(record, "sketch_digest", json_of_digest(&digest));
    return ok;
}

static bool report_build(tool_call *call, const grx_sketch *sketch, const grx_graph *graph,
                         double seconds) {
    const grx_sketch_info info = grx_sketch_describe(sketch);
    json_t *record = graph_record(graph);
    set_count(record, "entries", info.entries);
    set_count(record, "bytes", info.bytes);
    json_object_set_new(record, "build_seconds", json_real(seconds));
    if (info.weighted)
        json_object_set_new(record, "distance_unit", json_real(grx_sketch_length(sketch, 1)));
    const bool ok = (!call_has(call, "digest") || add_digest(record, sketch, graph, call->error)) &&
                    call_emit(call, json_incref(record));
    json_decref(record);
    return ok;
}

static bool build_and_save(tool_call *call, const grx_dataset *dataset) {
    const double start = omp_get_wtime();
    grx_sketch *sketch = build_as_asked(&dataset->graph, method_asked(call), call);
    const double seconds = omp_get_wtime() - start;
    bool ok = sketch != NULL;
    if (ok && call_has(call, "output"))
        ok = save_sketch(sketch, dataset, call);
    ok = ok && report_build(call, sketch, &dataset->graph, seconds);
    grx_sketch_free(sketch);
    return ok;
}

static bool run_build(tool_call *call) {
    const grx_sketch_method method = method_asked(call);
    if (call_has(call, "builder") && method != GRX_SKETCH_SRS && method != GRX_SKETCH_SRS_I)
        return grx_fail(call->error, GRX_INVALID, "--builder is for srs and srs-i, not for %s",
                        call_text(call, "method"));
    if (call_has(call, "builder") && call_has(call, "plain"))
        return grx_fail(call->error, GRX_INVALID,
                        "--plain builds by Algorithm 2 as printed; leave out --builder");
    return with_graph_to_sketch(call, build_and_save);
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
                         PARAM_BUILD_PLAINLY,
                         PARAM_DIGEST("the sketch"),
                         PARAM_SEED,
                         PARAM_THREADS,
                         {"output", PARAM_OUTPUT, .help = "save the sketch there"},
                         {0}},
    (const tool_field[]){
        GRAPH_FIELDS,
        {"entries", .help = "(vertex, distance) pairs in the sketch"},
        {"bytes", .help = "that they take, without the index, ranks and names",
         .varies_by_library = uses_snappy},
        {"build_seconds", "without reading and writing", .timing = true},
        {"distance_unit", .help = "with weights: they are rounded to this"},
        {"sketch_digest", .help = "with --digest: of the shortcuts and of each ADS"},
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

static bool show_vertex(tool_call *call, const saved_sketch *saved, grx_vertex u) {
    const grx_sketch_file *file = &saved->file;
    const json_int_t k = grx_sketch_describe(file->sketch).k;
    grx_sketch_reader *reader =
        grx_sketch_reader_new(file->sketch, &saved->dataset.graph, call->error);
    grx_ads ads;
    bool ok = reader && grx_sketch_retrieve(&ads, reader, u, call->error);
    if (ok)
        ok = call_emit(call, json_pack("{so sI so}", "vertex", json_of_vertex(&file->names, u), "k",
                                       k, "ads", json_of_ads(ads, file)));
    grx_sketch_reader_free(reader);
    return ok;
}

static bool run_show(tool_call *call) {
    saved_sketch saved;
    grx_vertex u;
    const bool ok = open_saved_sketch(&saved, call) &&
                    call_vertex(&u, call, &saved.file.names, "vertex") &&
                    show_vertex(call, &saved, u);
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

static bool size_of_built(grx_sketch_size *size, const grx_graph *graph, grx_sketch_method method,
                          const tool_call *call) {
    grx_sketch *sketch = build_as_asked(graph, method, call);
    if (!sketch)
        return false;
    *size = (grx_sketch_size){sketch->info.entries, sketch->info.bytes};
    grx_sketch_free(sketch);
    return true;
}

static bool find_sizes(grx_sketch_sizes *sizes, const grx_graph *graph, const tool_call *call) {
    if (!call_has(call, "plain"))
        return grx_sketch_measure_sizes(sizes, graph, (uint32_t)call_integer(call, "k"),
                                        call_integer(call, "seed"), call->error);
    return size_of_built(&sizes->ads, graph, GRX_SKETCH_ADS, call) &&
           size_of_built(&sizes->ads_c, graph, GRX_SKETCH_ADS_C, call) &&
           size_of_built(&sizes->srs, graph, GRX_SKETCH_SRS, call) &&
           size_of_built(&sizes->srs_i, graph, GRX_SKETCH_SRS_I, call);
}

static bool measure_sizes(tool_call *call, const grx_dataset *dataset) {
    grx_sketch_sizes sizes;
    if (!find_sizes(&sizes, &dataset->graph, call))
        return false;
    json_t *record = graph_record(&dataset->graph);
    set_count(record, "ads_entries", sizes.ads.entries);
    set_count(record, "ads_bytes", sizes.ads.bytes);
    set_count(record, "ads_c_bytes", sizes.ads_c.bytes);
    set_count(record, "srs_entries", sizes.srs.entries);
    set_count(record, "srs_bytes", sizes.srs.bytes);
    set_count(record, "srs_i_entries", sizes.srs_i.entries);
    set_count(record, "srs_i_bytes", sizes.srs_i.bytes);
    return call_emit(call, record);
}

static bool run_sizes(tool_call *call) {
    return with_graph_to_sketch(call, measure_sizes);
}

const tool sketch_sizes_tool = {
    "sketch sizes", "Compare the sizes of the methods, under the same ranks",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         PARAM_SKETCH_K,
                         PARAM_BUILD_PLAINLY,
                         PARAM_SEED,
                         PARAM_THREADS,
                         {0}},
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
