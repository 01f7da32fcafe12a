/* sketch retrieval: times the retrieval of sketches, and compares them with the stored ADS. */
#include "algorithms/core/progress.h"
#include "harness/tools/sketch/tools.h"

#include <omp.h>

typedef bool retrieval(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error);

typedef struct {
    grx_sketch *sketch;
    grx_sketch_reader *reader;
} source;

typedef struct {
    retrieval *retrieve;
    source tested, stored;
    uint32_t sample, vertex_count;
    uint64_t entries, mismatches;
    double microseconds;
    grx_error *error;
} trial;

static bool source_init(source *s, const grx_graph *graph, grx_sketch_method method,
                        const tool_call *call) {
    s->sketch = build_as_asked(graph, method, call);
    s->reader = s->sketch ? grx_sketch_reader_new(s->sketch, graph, call->error) : NULL;
    return s->reader != NULL;
}

static void source_clear(source *s) {
    grx_sketch_reader_free(s->reader);
    grx_sketch_free(s->sketch);
}

/* Steps through the sample by a large prime, so that one retrieval does not warm the cache for
 * the next. */
static bool time_retrieval(trial *t) {
    const double start = omp_get_wtime();
    for (uint64_t i = 0; i < t->sample; i++) {
        const uint32_t turn = (uint32_t)(i * 2654435761U % t->sample);
        const grx_vertex u = spread_vertex(turn, t->sample, t->vertex_count);
        grx_ads ads;
        if (!t->retrieve(&ads, t->tested.reader, u, t->error))
            return false;
    }
    t->microseconds = t->sample ? 1e6 * (omp_get_wtime() - start) / t->sample : 0;
    return true;
}

static bool same_ads(grx_ads a, grx_ads b) {
    for (size_t i = 0; i < a.count && i < b.count; i++)
        if (a.entries[i].vertex != b.entries[i].vertex ||
            a.entries[i].distance != b.entries[i].distance)
            return false;
    return a.count == b.count;
}

static bool compare_with_stored(trial *t) {
    for (uint32_t i = 0; i < t->sample; i++) {
        const grx_vertex u = spread_vertex(i, t->sample, t->vertex_count);
        grx_ads got;
        grx_ads wanted;
        if (!t->retrieve(&got, t->tested.reader, u, t->error) ||
            !grx_sketch_retrieve(&wanted, t->stored.reader, u, t->error))
            return false;
        t->entries += got.count;
        t->mismatches += !same_ads(got, wanted);
        grx_progress_report("checking the retrieved sketches", i + 1, t->sample);
    }
    return true;
}

static json_t *record_of(const trial *t) {
    json_t *record = json_object();
    set_count(record, "vertices", t->vertex_count);
    set_count(record, "retrieved", t->sample);
    set_count(record, "entries", t->entries);
    set_count(record, "mismatches", t->mismatches);
    json_object_set_new(record, "microseconds", json_real(t->microseconds));
    return record;
}

static bool try_retrieval(tool_call *call, const grx_dataset *dataset) {
    const grx_graph *graph = &dataset->graph;
    const bool literal = call_has(call, "literal");
    trial t = {.retrieve = literal ? grx_sketch_retrieve_literally : grx_sketch_retrieve,
               .sample = sample_size(call, graph->vertex_count),
               .vertex_count = graph->vertex_count,
               .error = call->error};
    const bool ok = source_init(&t.tested, graph, method_asked(call), call) && time_retrieval(&t) &&
                    source_init(&t.stored, graph, GRX_SKETCH_ADS, call) &&
                    compare_with_stored(&t) && call_emit(call, record_of(&t));
    if (t.mismatches)
        call->status = EXIT_DIFFERENT;
    source_clear(&t.tested);
    source_clear(&t.stored);
    return ok;
}

static bool run(tool_call *call) {
    return with_graph_to_sketch(call, try_retrieval);
}

const tool sketch_retrieval_tool = {
    "sketch retrieval", "Time the retrieval of sketches, and check each against the stored ADS",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_SKETCH_K,
        PARAM_SKETCH_METHOD,
        {"literal", PARAM_FLAG, .help = "use Algorithm 1 as printed"},
        PARAM_BUILD_PLAINLY,
        {"sample", PARAM_INTEGER, "this many vertices, evenly spread (default: all)", .least = 1},
        PARAM_SEED,
        PARAM_THREADS,
        {0}},
    (const tool_field[]){{"vertices", .help = "vertices of the graph"},
                         {"retrieved", .help = "how many of their sketches were retrieved"},
                         {"entries", .help = "in those sketches"},
                         {"mismatches", .help = "sketches unlike the ADS; any gives status 1"},
                         {"microseconds", "for one retrieval, on one thread", .timing = true},
                         {0}},
    .run = run};
