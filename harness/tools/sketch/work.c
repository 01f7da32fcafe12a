/* sketch work: counts the steps of the paper's algorithms. */
#include "algorithms/sketch/work.h"

#include "harness/tools/sketch/tools.h"

static json_t *describe(const grx_sketch_work *work, const grx_graph *graph,
                        const grx_sketch *srs) {
    json_t *record = graph_record(graph);
    set_count(record, "shortcuts", grx_sketch_describe(srs).entries);
    set_count(record, "rounds", work->rounds);
    set_count(record, "retrieval", work->retrieval);
    set_count(record, "from_ads", work->from_ads);
    set_count(record, "from_ads_faster", work->from_ads_faster);
    set_count(record, "direct", work->direct);
    set_count(record, "direct_cached", work->direct_cached);
    set_count(record, "direct_words", work->direct_words);
    set_count(record, "direct_cached_words", work->direct_cached_words);
    return record;
}

static bool count_work(tool_call *call, const grx_dataset *dataset) {
    const grx_graph *graph = &dataset->graph;
    grx_sketch *ads = build_as_asked(graph, GRX_SKETCH_ADS, call);
    grx_sketch *srs = ads ? build_as_asked(graph, GRX_SKETCH_SRS, call) : NULL;
    grx_sketch_work work;
    const bool ok = srs && grx_sketch_count_work(&work, graph, ads, srs, call->error) &&
                    call_emit(call, describe(&work, graph, srs));
    grx_sketch_free(ads);
    grx_sketch_free(srs);
    return ok;
}

static bool run(tool_call *call) {
    return with_graph_to_sketch(call, count_work);
}

const tool sketch_work_tool = {
    "sketch work", "Count the steps and words of the paper's algorithms, on a small graph",
    (const tool_param[]){
        PARAMS_DATASET, PARAM_DIRECTED, PARAM_SKETCH_K, PARAM_BUILD_PLAINLY, PARAM_SEED, {0}},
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
