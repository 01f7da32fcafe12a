/* walk connected, and walk trials, which counts its mistakes. */
#include "algorithms/walk/connected.h"

#include "algorithms/walk/reach.h"
#include "algorithms/walk/theorems.h"
#include "harness/base/meter.h"
#include "harness/base/text.h"
#include "harness/tools/walk/tools.h"

#include <gsl/gsl_cdf.h>
#include <inttypes.h>
#include <math.h>

/* Powers of ten of steps: minutes of walking, and months. */
enum { LOG10_LONG = 10, LOG10_HOPELESS = 15 };
enum { HOPELESS_TRY = 100000000 };

static bool make_plan(grx_walk_plan *plan, const grx_walk_task *task, uint64_t max_steps,
                      const tool_call *call) {
    if (call_has(call, "distance") && !task->graph->directed)
        return grx_fail(call->error, GRX_INVALID,
                        "--distance is for digraphs; the undirected bounds do not use it");
    grx_walk_sizes sizes = grx_walk_sizes_of(task->graph);
    sizes.distance = (double)call_integer(call, "distance");
    return grx_walk_plan_init(plan, task->rule, task->graph->directed, sizes,
                              call_real(call, "error"), max_steps, call->error);
}

static uint64_t step_cap(const tool_call *call) {
    return call_has(call, "max_steps") ? call_integer(call, "max_steps") : INT64_MAX;
}

static uint64_t step_limit(const grx_walk_plan *plan) {
    return plan->rounds * plan->round_steps;
}

/* Returns whether it did. */
static bool warn_of_length(const grx_walk_plan *plan, bool directed, const tool_call *call) {
    if (plan->log10_needed < LOG10_LONG)
        return false;
    meter_erase();
    fprintf(stderr, "graphrepro: ruling out a path with error %s takes 10^%.1f steps%s. ",
            call_text(call, "error"), plan->log10_needed,
            plan->log10_needed >= LOG10_HOPELESS ? ", an astronomically large number" : "");
    if (plan->capped)
        fprintf(stderr, "Walking at most %" PRIu64 ", for an error of at most %.3g",
                step_limit(plan), plan->error);
    else
        fputs("Walking until the target is found", stderr);
    fprintf(stderr, " (see --max-steps%s).\n", directed ? " and --distance" : "");
    return true;
}

static const char *in_words(grx_walk_answer answer, const tool_call *call) {
    if (answer.connected)
        return "connected";
    const char *proviso =
        call_has(call, "distance") && answer.steps
            ? text_format(" if a path has at most %s arcs", call_text(call, "distance"))
            : "";
    if (answer.error <= call_real(call, "error"))
        return text_format("not reached, error at most %s%s",
                           answer.error > 0 ? call_text(call, "error") : "0", proviso);
    /* Rounded up, so that the words promise no more than the bound. */
    return text_format("not reached within the step cap, error at most %.3g%s",
                       fmin(1, answer.error * 1.005), proviso);
}

static bool test_pair(tool_call *call, const walk_job *job) {
    const grx_walk_task *task = &job->task;
    grx_walk_plan plan;
    if (!make_plan(&plan, task, step_cap(call), call))
        return false;
    /* A path may still turn up at once, so a test that could never end is tried, not refused. */
    const bool hopeless = !call_has(call, "max_steps") && plan.log10_needed >= LOG10_HOPELESS;
    if (hopeless && !make_plan(&plan, task, HOPELESS_TRY, call))
        return false;
    warn_of_length(&plan, task->graph->directed, call);
    grx_rng rng;
    grx_rng_init(&rng, call_integer(call, "seed"), 0);
    const grx_walk_view view = grx_walk_view_of(task->graph);
    const grx_walk_answer answer = grx_walk_connected(&view, &plan, task->from, task->to, &rng);
    const bool met = answer.error <= call_real(call, "error");
    json_t *record = json_pack("{ss sb sI so sb sI so}", "answer", in_words(answer, call),
                               "connected", answer.connected, "steps", (json_int_t)answer.steps,
                               "error_bound", walk_real(answer.error), "guarantee_met", met,
                               "step_limit", (json_int_t)step_limit(&plan), "log10_steps_needed",
                               walk_real(plan.log10_needed));
    if (!call_emit(call, record))
        return false;
    if (hopeless && !met)
        return grx_fail(
            call->error, GRX_LIMIT,
            "gave up far short of the error asked for; --max-steps sets how long to try");
    return true;
}

/* What Theorem 2 would allow: r D n steps, with 6/r the error. */
static bool trust_theorem2(grx_walk_plan *plan, const grx_walk_task *task, const tool_call *call) {
    grx_walk_extremes found;
    if (task->rule != GRX_WALK_METROPOLIS)
        return grx_fail(call->error, GRX_INVALID, "Theorem 2 is about the metropolis walk");
    if (!grx_walk_measure(&found, task->graph, task->rule, (grx_walk_extras){0}, call->error))
        return false;
    plan->error = call_real(call, "error");
    const double steps = ceil(6 / plan->error * found.diameter * task->graph->vertex_count);
    plan->log10_needed = log10(steps);
    plan->capped = steps >= (double)step_cap(call);
    plan->round_steps = plan->capped ? step_cap(call) : (uint64_t)steps;
    plan->error = fmin(1, plan->error * steps / (double)plan->round_steps);
    return true;
}

typedef struct {
    uint64_t reachable, missed, invented, steps;
} tally;

static bool run_each_trial(tally *sum, const grx_walk_task *task, const grx_walk_plan *plan,
                           const tool_call *call) {
    const grx_graph *graph = task->graph;
    const grx_walk_view view = grx_walk_view_of(graph);
    const uint64_t trials = call_integer(call, "trials");
    const uint64_t seed = call_integer(call, "seed");
    const bool any_pair = !call_has(call, "from");
    const uint64_t trial_work = GRX_STEP_WORK + (any_pair ? graph->edge_count : 0);
    grx_region truth;
    const bool ok = grx_region_init(&truth, graph->vertex_count, call->error);
    grx_pace pace = {.task = "repeating the test", .total = (double)trials};
    for (uint64_t trial = 0; ok && trial < trials; trial++) {
        pace.at_best += 1; /* the trial under way may end at any step */
        grx_rng rng;
        grx_rng_init(&rng, seed, trial);
        grx_vertex from = task->from;
        grx_vertex to = task->to;
        if (any_pair) {
            from = (grx_vertex)grx_rng_below(&rng, graph->vertex_count);
            to = (grx_vertex)grx_rng_below(&rng, graph->vertex_count - 1);
            to += to >= from;
        }
        if (any_pair || trial == 0)
            grx_region_search(&truth, graph, from, GRX_NO_VERTEX);
        const bool reachable = grx_region_has(&truth, to);
        const grx_walk_answer answer = grx_walk_test(&view, plan, from, to, &rng, &pace, trial);
        sum->reachable += reachable;
        sum->missed += reachable && !answer.connected;
        sum->invented += !reachable && answer.connected;
        sum->steps += answer.steps;
        if (grx_pace_due(&pace, trial_work + answer.steps * GRX_STEP_WORK))
            grx_pace_report(&pace, pace.at_best);
    }
    grx_pace_end(&pace);
    grx_region_clear(&truth);
    return ok;
}

/* With Wilson's 99% interval, which stays sound at a count of zero. */
static json_t *rate_fields(double count, double total) {
    const double z = gsl_cdf_ugaussian_Qinv(0.005);
    const double centre = count + z * z / 2;
    const double margin = z * sqrt(count * (total - count) / total + z * z / 4);
    return json_pack("{so so so}", "error_rate", walk_real(count / total), "low",
                     walk_real(count > 0 ? (centre - margin) / (total + z * z) : 0), "high",
                     walk_real((centre + margin) / (total + z * z)));
}

static bool count_mistakes(tool_call *call, const walk_job *job) {
    const grx_walk_task *task = &job->task;
    if (!call_has(call, "from") && task->graph->vertex_count < 2)
        return grx_fail(call->error, GRX_INVALID, "random pairs need two vertices or more");
    grx_walk_plan plan;
    if (!make_plan(&plan, task, step_cap(call), call))
        return false;
    if (text_is(call_text(call, "bound"), "theorem2") && !trust_theorem2(&plan, task, call))
        return false;
    if (!warn_of_length(&plan, task->graph->directed, call))
        walk_announce_long_jobs("about", "--trials and --max-steps");
    tally sum = {0};
    if (!run_each_trial(&sum, task, &plan, call))
        return false;
    json_t *record =
        json_pack("{sI sI sI so sI so}", "reachable", (json_int_t)sum.reachable, "missed",
                  (json_int_t)sum.missed, "false_connections", (json_int_t)sum.invented,
                  "error_bound", walk_real(plan.error), "step_limit", (json_int_t)step_limit(&plan),
                  "mean_steps", walk_real((double)sum.steps / call_real(call, "trials")));
    if (sum.reachable)
        json_object_update_new(record, rate_fields((double)sum.missed, (double)sum.reachable));
    return call_emit(call, record);
}

static bool run_connected(tool_call *call) {
    return walk_run_job(call, test_pair);
}

static bool run_trials(tool_call *call) {
    return walk_check_pair(call) && walk_run_job(call, count_mistakes);
}

#define PARAMS_TEST                                                                                \
    {"walk", PARAM_CHOICE, "how the walker moves (default: metropolis; simple on a digraph)",      \
     .choices = WALK_RULES},                                                                       \
        {"error", PARAM_REAL, "the chance allowed of missing a path", "1e-6", .most = 1},          \
        {"distance", PARAM_INTEGER, "on a digraph: look for paths of at most N arcs", .least = 1}, \
        {"max_steps", PARAM_INTEGER, "stop there, with the guarantee that allows", .least = 1,     \
         .most = 1e18},                                                                            \
        PARAM_SEED

const tool walk_connected_tool = {
    "walk connected", "Test for a path between two vertices, with a walker of O(1) words",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         {"from", PARAM_TEXT, "the source", .required = true},
                         {"to", PARAM_TEXT, "the target", .required = true},
                         PARAMS_TEST,
                         {0}},
    (const tool_field[]){
        {"answer", .help = "in words"},
        {"connected", .help = "whether the walk reached the target; true is never wrong"},
        {"steps", .help = "the steps taken"},
        {"error_bound", .help = "a path is missed with at most this chance; 0 when certain"},
        {"guarantee_met", .help = "false if a step cap left that above --error"},
        {"step_limit", .help = "the most steps it would have taken"},
        {"log10_steps_needed", .help = "for --error, as a power of ten"},
        {0}},
    .run = run_connected};

const tool walk_trials_tool = {
    "walk trials", "Repeat the connectivity test, and count its mistakes against a search",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        {"from", PARAM_TEXT, .help = "the source (default: a random pair each time)"},
        {"to", PARAM_TEXT, .help = "the target"},
        {"trials", PARAM_INTEGER, "how many tests", "1000", .least = 1, .most = 1e15},
        {"bound", PARAM_CHOICE, "the steps to walk: proven, or by the paper's false Theorem 2",
         "proven", .choices = "proven|theorem2"},
        PARAMS_TEST,
        {0}},
    (const tool_field[]){{"reachable", .help = "trials in which a path exists"},
                         {"missed", .help = "those in which the walk did not find it"},
                         {"false_connections", .help = "other trials that answered connected"},
                         {"error_bound", .help = "the error rate promised"},
                         {"step_limit", .help = "of one trial"},
                         {"mean_steps", .help = "taken in a trial"},
                         {"error_rate", .help = "missed / reachable"},
                         {"low", .help = "of its 99% interval"},
                         {"high", .help = "the other end"},
                         {0}},
    .run = run_trials};
