/* sketch retrieval: times the retrieval of sketches, and compares them with the plain ADS. */
#include "harness/tools/sketch/tools.h"

#include <omp.h>

typedef bool retrieval(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error);

typedef struct {
    grx_sketch_reader *tested, *plain;
    uint32_t sample, vertex_count;
    uint64_t entries, mismatches;
    grx_error *error;
} trial;

/* Steps through the sample by a large prime, so that one retrieval does not warm the cache for
 * the next. */
static bool time_retrieval(double *microseconds, const trial *t, retrieval *retrieve) {
    const double start = omp_get_wtime();
    for (uint64_t i = 0; i < t->sample; i++) {
        grx_ads ads;
        const uint32_t turn = (uint32_t)(i * 2654435761U % t->sample);
        if (!retrieve(&ads, t->tested, spread_vertex(turn, t->sample, t->vertex_count), t->error))
            return false;
    }
    *microseconds = t->sample ? 1e6 * (omp_get_wtime() - start) / t->sample : 0;
    return true;
}

static bool compare_with_plain(trial *t, retrieval *retrieve) {
    for (uint32_t i = 0; i < t->sample; i++) {
        const grx_vertex u = spread_vertex(i, t->sample, t->vertex_count);
        grx_ads got, wanted;
        if (!retrieve(&got, t->tested, u, t->error) ||
            !grx_sketch_retrieve(&wanted, t->plain, u, t->error))
            return false;
        bool same = got.count == wanted.count;
        for (size_t j = 0; same && j < got.count; j++)
            same = got.entries[j].vertex == wanted.entries[j].vertex &&
                   got.entries[j].distance == wanted.entries[j].distance;
        t->entries += got.count;
        t->mismatches += !same;
    }
    return true;
}

static bool run(tool_call *call) {
    retrieval *retrieve =
        call_has(call, "literal") ? grx_sketch_retrieve_literally : grx_sketch_retrieve;
    grx_dataset dataset;
    const grx_graph *graph = &dataset.graph;
    grx_sketch *tested = NULL, *plain = NULL;
    double microseconds;
    bool ok = load_graph_to_sketch(&dataset, call);
    trial t = {.sample = sample_size(call, graph->vertex_count),
               .vertex_count = graph->vertex_count,
               .error = call->error};
    ok = ok &&
         (tested = build_as_asked(graph, (grx_sketch_method)call_choice(call, "method"), call)) &&
         (t.tested = grx_sketch_reader_new(tested, graph, call->error)) &&
         time_retrieval(&microseconds, &t, retrieve) &&
         (plain = build_as_asked(graph, GRX_SKETCH_ADS, call)) &&
         (t.plain = grx_sketch_reader_new(plain, NULL, call->error)) &&
         compare_with_plain(&t, retrieve) &&
         call_emit(call,
                   json_pack("{sI sI sI sI sf}", "vertices", (json_int_t)t.vertex_count,
                             "retrieved", (json_int_t)t.sample, "entries", (json_int_t)t.entries,
                             "mismatches", (json_int_t)t.mismatches, "microseconds", microseconds));
    if (t.mismatches)
        call->status = EXIT_DIFFERENT;
    grx_sketch_reader_free(t.tested);
    grx_sketch_reader_free(t.plain);
    grx_sketch_free(tested);
    grx_sketch_free(plain);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool sketch_retrieval_tool = {
    "sketch retrieval", "Time the retrieval of sketches, and check each against the plain ADS",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_SKETCH_K,
        PARAM_SKETCH_METHOD,
        {"literal", PARAM_FLAG, .help = "use Algorithm 1 as printed"},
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
