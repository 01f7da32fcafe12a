/* walk theorems and walk survey: the same record for one graph, or the worst of all small ones. */
#include "algorithms/walk/theorems.h"

#include "harness/tools/walk/tools.h"

#include <math.h>

typedef struct {
    grx_walk_rule rule;
    grx_walk_extras extras;
    uint64_t graphs;
    grx_walk_extremes last;
    double hitting, hitting_per_dn, peak_per_dn, theorem3_share;
    double cover_per_nm, cover_peak_per_nm;
} survey;

static void keep_largest(double *largest, double value) {
    *largest = fmax(*largest, value);
}

static bool include(void *context, const grx_graph *graph, grx_error *error) {
    survey *s = context;
    const grx_walk_extremes *found = &s->last;
    if (!grx_walk_measure(&s->last, graph, s->rule, s->extras, error))
        return false;
    const double n = graph->vertex_count;
    const double m = (double)graph->edge_count;
    const double d = found->diameter;
    const double out = found->max_out_degree;
    const double in = found->max_in_degree;
    s->graphs++;
    keep_largest(&s->hitting, found->hitting);
    keep_largest(&s->hitting_per_dn, found->hitting / (d * n));
    keep_largest(&s->peak_per_dn, found->hitting_peak / (d * n));
    keep_largest(&s->theorem3_share, found->hitting / (n * n * out * pow(out * in, d)));
    keep_largest(&s->cover_per_nm, found->cover / (n * m));
    keep_largest(&s->cover_peak_per_nm, found->cover_peak / (n * m));
    return true;
}

static survey survey_of(const tool_call *call) {
    return (survey){.rule = (grx_walk_rule)call_choice(call, "walk"),
                    .extras = {call_has(call, "peak"), call_has(call, "cover")}};
}

static json_t *record_of(const survey *s) {
    json_t *record =
        json_pack("{sI so so}", "graphs", (json_int_t)s->graphs, "hitting", walk_real(s->hitting),
                  "hitting_per_dn", walk_real(s->hitting_per_dn));
    if (s->extras.hitting_peak)
        json_object_set_new(record, "peak_per_dn", walk_real(s->peak_per_dn));
    if (s->rule == GRX_WALK_SIMPLE)
        json_object_set_new(record, "theorem3_share", walk_real(s->theorem3_share));
    if (s->extras.cover) {
        json_object_set_new(record, "cover_per_nm", walk_real(s->cover_per_nm));
        json_object_set_new(record, "cover_peak_per_nm", walk_real(s->cover_peak_per_nm));
    }
    return record;
}

static bool measure_one(tool_call *call, const walk_job *job) {
    survey s = survey_of(call);
    if (!include(&s, job->task.graph, call->error))
        return false;
    json_t *record = record_of(&s);
    json_object_set_new(record, "diameter", json_integer(s.last.diameter));
    return call_emit(call, record);
}

static bool run_theorems(tool_call *call) {
    walk_announce_long_jobs("at least", "--peak and --cover");
    return walk_run_job(call, measure_one);
}

static bool run_survey(tool_call *call) {
    survey s = survey_of(call);
    return grx_each_connected_graph((uint32_t)call_integer(call, "n"), call_has(call, "directed"),
                                    include, &s, call->error) &&
           call_emit(call, record_of(&s));
}

#define PARAMS_MEASURE                                                                             \
    PARAM_WALK, {"peak", PARAM_FLAG, .help = "follow the tail of the slowest target"}, {           \
        "cover", PARAM_FLAG, .help = "measure covering too; for tiny graphs"                       \
    }

static const tool_field fields[] = {
    {"graphs", .help = "how many were measured; each field below is the largest over them"},
    {"hitting", .help = "H, the largest mean hitting or return time"},
    {"hitting_per_dn", .help = "H / (D n); below 6, Theorem 2 holds"},
    {"peak_per_dn", .help = "with --peak: r P(hitting >= r D n); from 6 on, Theorem 2 fails"},
    {"theorem3_share", .help = "H / (n^2 out (out in)^D); below 1, Theorem 3 holds"},
    {"cover_per_nm", .help = "with --cover: the mean cover time / (n m)"},
    {"cover_peak_per_nm", .help = "r P(covering >= r n m); above 1, Theorem 1 fails"},
    {"diameter", .help = "D, of a single graph"},
    {0}};

const tool walk_theorems_tool = {
    "walk theorems", "Measure a graph against the bounds of the random-walk paper",
    (const tool_param[]){PARAMS_DATASET, PARAM_DIRECTED, PARAMS_MEASURE, {0}}, fields,
    .run = run_theorems};

const tool walk_survey_tool = {
    "walk survey", "Measure all connected graphs of a size against those bounds",
    (const tool_param[]){{"n", PARAM_INTEGER, "the number of vertices; up to 6 for digraphs",
                          .least = 2, .most = GRX_SMALL_GRAPHS_MAX, .required = true},
                         {"directed", PARAM_FLAG, .help = "strongly connected digraphs"},
                         PARAMS_MEASURE,
                         {0}},
    fields, .run = run_survey};
