/* sketch work: counts the steps of the paper's algorithms. */
#include "algorithms/sketch/work.h"

#include "harness/tools/sketch/tools.h"

static json_t *describe(const grx_sketch_work *work, const grx_graph *graph,
                        const grx_sketch *srs) {
    return json_pack(
        "{sI sI sI sI sI sI sI sI sI sI sI}", "vertices", (json_int_t)graph->vertex_count, "arcs",
        (json_int_t)graph->offsets[graph->vertex_count], "shortcuts",
        (json_int_t)grx_sketch_describe(srs).entries, "rounds", (json_int_t)work->rounds,
        "retrieval", (json_int_t)work->retrieval, "from_ads", (json_int_t)work->from_ads,
        "from_ads_faster", (json_int_t)work->from_ads_faster, "direct", (json_int_t)work->direct,
        "direct_cached", (json_int_t)work->direct_cached, "direct_words",
        (json_int_t)work->direct_words, "direct_cached_words",
        (json_int_t)work->direct_cached_words);
}

static bool run(tool_call *call) {
    grx_dataset dataset;
    if (!load_graph_to_sketch(&dataset, call)) {
        grx_dataset_clear(&dataset);
        return false;
    }
    const grx_graph *graph = &dataset.graph;
    grx_sketch *ads = build_as_asked(graph, GRX_SKETCH_ADS, call);
    grx_sketch *srs = ads ? build_as_asked(graph, GRX_SKETCH_SRS, call) : NULL;
    grx_sketch_work work;
    const bool ok = srs && grx_sketch_count_work(&work, graph, ads, srs, call->error) &&
                    call_emit(call, describe(&work, graph, srs));
    grx_sketch_free(ads);
    grx_sketch_free(srs);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool sketch_work_tool = {
    "sketch work", "Count the steps and words of the paper's algorithms, on a small graph",
    (const tool_param[]){PARAMS_DATASET, PARAM_DIRECTED, PARAM_SKETCH_K, PARAM_SEED, {0}},
    (const tool_field[]){
        {"vertices", .help = "vertices of the graph"},
        {"arcs", .help = "its arcs, two for an undirected edge"},
        {"shortcuts", .help = "entries of the SRS"},
        {"rounds", .help = "of Algorithm 3, at most the diameter plus one"},
        {"retrieval", .help = "steps of Algorithm 1, over all vertices"},
        {"from_ads", .help = "steps of Algorithm 2"},
        {"from_ads_faster", .help = "steps of its faster form"},
        {"direct", .help = "steps of Algorithm 3"},
        {"direct_cached", .help = "the same with its cache"},
        {"direct_words", .help = "the most entries that Algorithm 3 holds, with the graph"},
        {"direct_cached_words", .help = "the same with its cache"},
        {0}},
    .run = run};
