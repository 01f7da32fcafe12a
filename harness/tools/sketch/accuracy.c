/* sketch accuracy: the errors of the estimates for a sample of vertices, over many seeds. The
 * vertices of one sketch share their ranks and err together, so a seed is one observation. */
#include "algorithms/core/memory.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/sketch/tools.h"

#include <math.h>
#include <stdlib.h>

enum { STATISTICS = 4 };

static const char *const statistic_names[STATISTICS] = {"reachable", "harmonic", "mean_distance",
                                                        "effective_diameter"};

typedef struct {
    grx_estimate of[STATISTICS];
} statistics;

/* Means over the sample, relative to the exact values. */
enum { ERROR, SQUARED_ERROR, SQUARED_STATED_ERROR, MOMENTS };

typedef struct {
    const grx_graph *graph;
    uint32_t sample, seeds, counted; /* `counted` leaves out the vertices that reach nothing */
    statistics *exact;               /* by vertex of the sample */
    double *moments;                 /* by statistic, moment and seed */
    grx_error *error;
} study;

static double *series(const study *s, size_t statistic, size_t moment) {
    return s->moments + (statistic * MOMENTS + moment) * s->seeds;
}

/* Exact if `sketch` is NULL. */
static bool measure(statistics *result, const study *s, const grx_sketch *sketch, uint32_t i) {
    const grx_distance_query query = {.vertex =
                                          spread_vertex(i, s->sample, s->graph->vertex_count)};
    grx_distances d;
    if (sketch ? !grx_distances_estimate(&d, sketch, NULL, query, s->error)
               : !grx_distances_exact(&d, s->graph, query, s->error))
        return false;
    *result = (statistics){{d.summary.reachable, d.summary.harmonic, d.summary.mean_distance,
                            d.summary.effective_diameter}};
    grx_distances_clear(&d);
    return true;
}

static bool observe(const study *s, const grx_sketch *sketch, uint32_t observation) {
    for (uint32_t i = 0; i < s->sample; i++) {
        statistics estimated;
        if (s->exact[i].of[0].value == 0)
            continue;
        if (!measure(&estimated, s, sketch, i))
            return false;
        for (size_t j = 0; j < STATISTICS; j++) {
            const double exact = s->exact[i].of[j].value, error = estimated.of[j].value / exact - 1,
                         stated = estimated.of[j].error / exact;
            series(s, j, ERROR)[observation] += error / s->counted;
            series(s, j, SQUARED_ERROR)[observation] += error * error / s->counted;
            series(s, j, SQUARED_STATED_ERROR)[observation] += stated * stated / s->counted;
        }
    }
    return true;
}

/* In doubles: GSL's long double sums differ from one processor to another. */
static grx_estimate mean_over_seeds(const study *s, size_t statistic, size_t moment) {
    const double *observed = series(s, statistic, moment), count = s->seeds;
    double mean = 0, squares = 0;
    for (uint32_t i = 0; i < s->seeds; i++)
        mean += observed[i] / count;
    for (uint32_t i = 0; i < s->seeds; i++)
        squares += (observed[i] - mean) * (observed[i] - mean);
    return (grx_estimate){mean, sqrt(squares / (count - 1) / count)};
}

static json_t *record_of(const study *s, size_t statistic, uint32_t k) {
    const grx_estimate bias = mean_over_seeds(s, statistic, ERROR),
                       squared = mean_over_seeds(s, statistic, SQUARED_ERROR),
                       stated = mean_over_seeds(s, statistic, SQUARED_STATED_ERROR);
    const double rms = sqrt(squared.value);
    return json_pack("{ss sf sf sf sf sf so}", "statistic", statistic_names[statistic], "rms_error",
                     rms, "rms_error_se", rms > 0 ? squared.error / (2 * rms) : 0, "stated_error",
                     sqrt(stated.value), "bias", bias.value, "bias_se", bias.error, "error_bound",
                     json_any_real(grx_hip_error_bound(k)));
}

static bool conduct(study *s, tool_call *call) {
    grx_sketch_options options = {GRX_SKETCH_ADS, .k = (uint32_t)call_integer(call, "k")};
    for (uint32_t i = 0; i < s->sample; i++) {
        if (!measure(&s->exact[i], s, NULL, i))
            return false;
        s->counted += s->exact[i].of[0].value > 0;
    }
    bool ok = s->counted || grx_fail(s->error, GRX_INVALID, "no sampled vertex reaches another");
    for (options.seed = 1; ok && options.seed <= s->seeds; options.seed++) {
        grx_sketch *sketch = grx_sketch_build(s->graph, &options, s->error);
        ok = sketch && observe(s, sketch, (uint32_t)options.seed - 1);
        grx_sketch_free(sketch);
    }
    for (size_t statistic = 0; ok && statistic < STATISTICS; statistic++)
        ok = call_emit(call, record_of(s, statistic, options.k));
    return ok;
}

static bool run(tool_call *call) {
    grx_dataset dataset;
    bool ok = load_graph_to_sketch(&dataset, call);
    study s = {.graph = &dataset.graph,
               .sample = sample_size(call, dataset.graph.vertex_count),
               .seeds = (uint32_t)call_integer(call, "seeds"),
               .error = call->error};
    ok = ok && (s.exact = grx_alloc(s.sample, sizeof *s.exact, s.error)) &&
         (s.moments = grx_alloc_zero(s.seeds, sizeof(double[STATISTICS][MOMENTS]), s.error)) &&
         conduct(&s, call);
    free(s.exact);
    free(s.moments);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool sketch_accuracy_tool = {
    "sketch accuracy", "Measure the error of the estimates against exact values",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_SKETCH_K,
        {"seeds", PARAM_INTEGER, "build a sketch with each seed 1..N", "30", .least = 2,
         .most = 1e6},
        {"sample", PARAM_INTEGER, "compare this many vertices, evenly spread", "200", .least = 1},
        PARAM_THREADS,
        {0}},
    (const tool_field[]){{"statistic", .help = "a record for each field of 'sketch estimate'"},
                         {"rms_error", .help = "the root mean square of the relative error"},
                         {"rms_error_se", .help = "its standard error over the seeds"},
                         {"stated_error", .help = "the same of what 'sketch estimate' states"},
                         {"bias", .help = "the mean relative error"},
                         {"bias_se", .help = "its standard error over the seeds"},
                         {"error_bound", .help = "1/sqrt(2(k-1)), for reachable and harmonic"},
                         {0}},
    .run = run};
