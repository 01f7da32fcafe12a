/* sketch accuracy: the errors of the estimates for a sample of vertices, over many seeds. The
 * vertices of one sketch share their ranks and err together, so a seed is one observation. */
#include "algorithms/core/progress.h"
#include "algorithms/sketch/study.h"
#include "harness/base/json.h"
#include "harness/tools/sketch/tools.h"

#include <math.h>
#include <stdlib.h>

enum { STATISTICS = 4 };

static const char *const statistic_names[STATISTICS] = {"reachable", "harmonic", "mean_distance",
                                                        "effective_diameter"};

static grx_estimate statistic_of(const grx_distance_summary *summary, size_t statistic) {
    const grx_estimate all[STATISTICS] = {summary->reachable, summary->harmonic,
                                          summary->mean_distance, summary->effective_diameter};
    return all[statistic];
}

/* Means over the sample, relative to the exact values. */
enum { ERROR, SQUARED_ERROR, SQUARED_STATED_ERROR, MOMENTS };

/* A build costs about as much as picking this many single sketches for each unit of k. */
enum { VERTICES_PER_BUILD = 100, SEEDS_AT_ONCE = 32 };

typedef struct {
    const grx_graph *graph;
    uint32_t k, sample, seeds;
    uint32_t counted;            /* the sample, less the vertices that reach nothing */
    grx_distance_summary *exact; /* by vertex of the sample */
    double *moments;             /* by statistic, moment and seed */
    const tool_call *call;
    grx_error *error;
} study;

static double *series(const study *s, size_t statistic, size_t moment) {
    return s->moments + (statistic * MOMENTS + moment) * s->seeds;
}

static grx_vertex sampled_vertex(const study *s, uint32_t i) {
    return spread_vertex(i, s->sample, s->graph->vertex_count);
}

static bool measure_exactly(study *s) {
    for (uint32_t i = 0; i < s->sample; i++) {
        const grx_distance_query query = {.vertex = sampled_vertex(s, i)};
        grx_distances d;
        if (!grx_distances_exact(&d, s->graph, query, s->error))
            return false;
        s->exact[i] = d.summary;
        s->counted += d.summary.reachable.value > 0;
        grx_distances_clear(&d);
        grx_progress_report("searching from the sample", i + 1, s->sample);
    }
    return s->counted || grx_fail(s->error, GRX_INVALID, "no sampled vertex reaches another");
}

static void observe(const study *s, uint32_t seed, uint32_t i, const grx_distance_summary *found) {
    if (s->exact[i].reachable.value == 0)
        return;
    for (size_t j = 0; j < STATISTICS; j++) {
        const double exact = statistic_of(&s->exact[i], j).value;
        const double error = statistic_of(found, j).value / exact - 1;
        const double stated = statistic_of(found, j).error / exact;
        series(s, j, ERROR)[seed - 1] += error / s->counted;
        series(s, j, SQUARED_ERROR)[seed - 1] += error * error / s->counted;
        series(s, j, SQUARED_STATED_ERROR)[seed - 1] += stated * stated / s->counted;
    }
}

static bool observe_built(const study *s, uint32_t seed) {
    const grx_sketch_options options = {GRX_SKETCH_ADS, .k = s->k, .seed = seed};
    grx_sketch *sketch = build_sketch(s->graph, &options, s->call);
    bool ok = sketch != NULL;
    for (uint32_t i = 0; ok && i < s->sample; i++) {
        const grx_distance_query query = {.vertex = sampled_vertex(s, i)};
        grx_distances d;
        ok = grx_distances_estimate(&d, sketch, NULL, query, s->error);
        if (ok)
            observe(s, seed, i, &d.summary);
        grx_distances_clear(&d);
    }
    grx_sketch_free(sketch);
    return ok;
}

static bool observe_picked(const study *s, const grx_draft *drafts, uint32_t count, uint32_t i) {
    grx_entry_array reached = {0};
    const grx_unit unit = drafts[0].sketch->unit;
    bool ok = grx_list_reached(&reached, s->graph, unit, sampled_vertex(s, i), s->error);
    for (uint32_t j = 0; ok && j < count; j++) {
        grx_distance_summary found;
        ok = grx_estimate_by_definition(&found, &drafts[j], &reached, s->error);
        if (ok)
            observe(s, (uint32_t)drafts[j].sketch->info.seed, i, &found);
    }
    free(reached.items);
    return ok;
}

/* The same observations, from the sampled vertices' sketches alone. */
static bool observe_by_definition(const study *s, uint32_t first_seed, uint32_t count) {
    grx_draft drafts[SEEDS_AT_ONCE] = {0};
    bool ok = true;
    for (uint32_t j = 0; ok && j < count; j++) {
        const grx_sketch_options options = {GRX_SKETCH_ADS, .k = s->k, .seed = first_seed + j};
        ok = grx_draft_init(&drafts[j], s->graph, &options, s->error);
    }
    for (uint32_t i = 0; ok && i < s->sample; i++) {
        ok = observe_picked(s, drafts, count, i);
        grx_progress_report("estimating", first_seed - 1 + count * (i + 1.0) / s->sample, s->seeds);
    }
    for (uint32_t j = 0; j < count; j++)
        grx_draft_clear(&drafts[j]);
    return ok;
}

static bool observe_seeds(const study *s) {
    const bool builds = s->sample / VERTICES_PER_BUILD > s->k;
    const uint32_t step = builds ? 1 : SEEDS_AT_ONCE;
    bool ok = true;
    for (uint32_t done = 0; ok && done < s->seeds; done += step) {
        const uint32_t count = s->seeds - done < step ? s->seeds - done : step;
        ok = builds ? observe_built(s, done + 1) : observe_by_definition(s, done + 1, count);
    }
    return ok;
}

/* In doubles: GSL's long double sums differ from one processor to another. */
static grx_estimate mean_over_seeds(const study *s, size_t statistic, size_t moment) {
    const double *observed = series(s, statistic, moment);
    const double count = s->seeds;
    double mean = 0;
    for (uint32_t i = 0; i < s->seeds; i++)
        mean += observed[i] / count;
    double squares = 0;
    for (uint32_t i = 0; i < s->seeds; i++)
        squares += (observed[i] - mean) * (observed[i] - mean);
    return (grx_estimate){mean, sqrt(squares / (count - 1) / count)};
}

static json_t *record_of(const study *s, size_t statistic) {
    const grx_estimate bias = mean_over_seeds(s, statistic, ERROR);
    const grx_estimate squared = mean_over_seeds(s, statistic, SQUARED_ERROR);
    const grx_estimate stated = mean_over_seeds(s, statistic, SQUARED_STATED_ERROR);
    const double rms = sqrt(squared.value);
    const double rms_se = rms > 0 ? squared.error / (2 * rms) : 0;
    return json_pack("{ss sf sf so sf sf so}", "statistic", statistic_names[statistic], "rms_error",
                     rms, "rms_error_se", rms_se, "stated_error", json_any_real(sqrt(stated.value)),
                     "bias", bias.value, "bias_se", bias.error, "error_bound",
                     json_any_real(grx_hip_error_bound(s->k)));
}

static bool conduct(tool_call *call, const grx_dataset *dataset) {
    study s = {.graph = &dataset->graph,
               .k = (uint32_t)call_integer(call, "k"),
               .sample = sample_size(call, dataset->graph.vertex_count),
               .seeds = (uint32_t)call_integer(call, "seeds"),
               .call = call,
               .error = call->error};
    s.exact = grx_alloc(s.sample, sizeof *s.exact, s.error);
    s.moments = grx_alloc_zero(s.seeds, sizeof(double[STATISTICS][MOMENTS]), s.error);
    bool ok = s.exact && s.moments && measure_exactly(&s) && observe_seeds(&s);
    for (size_t statistic = 0; ok && statistic < STATISTICS; statistic++)
        ok = call_emit(call, record_of(&s, statistic));
    free(s.exact);
    free(s.moments);
    return ok;
}

static bool run(tool_call *call) {
    return with_graph_to_sketch(call, conduct);
}

const tool sketch_accuracy_tool = {
    "sketch accuracy", "Measure the error of the estimates against exact values",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_SKETCH_K,
        {"seeds", PARAM_INTEGER, "draw the ranks with each seed 1..N", "30", .least = 2,
         .most = 1e6},
        {"sample", PARAM_INTEGER, "compare this many vertices, evenly spread", "200", .least = 1},
        PARAM_BUILD_PLAINLY,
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
