#include "harness/tools/walk/tools.h"

#include "algorithms/walk/pace.h"
#include "harness/base/announce.h"
#include "harness/base/json.h"

#include <stdlib.h>

const tool *const walk_tools[] = {&walk_connected_tool, &walk_hitting_tool, &walk_cover_tool,
                                  &walk_tail_tool,      &walk_run_tool,     &walk_trials_tool,
                                  &walk_theorems_tool,  &walk_survey_tool,  NULL};

/* Where --walk has no fallback, it is the paper's choice for the kind of graph. */
static grx_walk_rule rule_of(const tool_call *call, bool directed) {
    if (call_text(call, "walk"))
        return (grx_walk_rule)call_choice(call, "walk");
    return directed ? GRX_WALK_SIMPLE : GRX_WALK_METROPOLIS;
}

static bool load(grx_walk_task *task, grx_dataset *dataset, const tool_call *call) {
    *task = (grx_walk_task){.graph = &dataset->graph, .to = GRX_WALK_COVER};
    if (!call_load_graph(dataset, call, LOAD_WHOLE))
        return false;
    task->rule = rule_of(call, dataset->graph.directed);
    if (dataset->graph.vertex_count == 0)
        return grx_fail(call->error, GRX_INVALID, "the graph has no vertex to start from");
    return (!call_has(call, "from") || call_vertex(&task->from, call, &dataset->names, "from")) &&
           (!call_has(call, "to") || call_vertex(&task->to, call, &dataset->names, "to"));
}

bool walk_run_job(tool_call *call, bool (*work)(tool_call *call, const walk_job *job)) {
    walk_job job;
    const bool ok = load(&job.task, &job.dataset, call) && work(call, &job);
    grx_dataset_clear(&job.dataset);
    return ok;
}

typedef struct {
    const char *estimate, *options;
} wording;

static void announce(const void *context, const char *task, double seconds) {
    const wording *words = context;
    announce_if_long(task, words->estimate, seconds, words->options);
}

void walk_announce_long_jobs(const char *estimate, const char *options) {
    static wording words;
    words = (wording){estimate, options};
    grx_forecast_watch(announce, &words);
}

bool walk_check_pair(const tool_call *call) {
    return call_has(call, "from") == call_has(call, "to") ||
           grx_fail(call->error, GRX_INVALID, "give both --from and --to, or neither");
}

json_t *walk_real(double number) {
    char digits[32];
    snprintf(digits, sizeof digits, "%.9e", number);
    return json_any_real(strtod(digits, NULL));
}

json_t *walk_name(const walk_job *job, grx_vertex v) {
    grx_name_buffer buffer;
    return json_string(grx_name(&job->dataset.names, v, &buffer));
}
