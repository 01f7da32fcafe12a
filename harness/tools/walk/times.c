/* walk hitting and walk cover. */
#include "harness/base/json.h"
#include "harness/tools/walk/tools.h"

#include <inttypes.h>
#include <math.h>

enum { USUAL_SAMPLES = 1000 };

static bool add_exact(json_t *record, const grx_walk_task *task, grx_error *error) {
    walk_announce_long_jobs("at least", "--exact");
    mpq_t steps;
    mpq_init(steps);
    bool finite;
    const bool ok = grx_walk_time_exact(steps, &finite, task, error);
    if (ok)
        json_object_set_new(record, "steps",
                            finite ? json_of_fraction(steps) : walk_real(INFINITY));
    mpq_clear(steps);
    return ok;
}

static bool add_solved(json_t *record, const grx_walk_task *task, grx_error *error) {
    double steps;
    if (!grx_walk_time(&steps, task, error))
        return false;
    json_object_set_new(record, "steps", walk_real(steps));
    return true;
}

static bool add_simulated(json_t *record, uint64_t *stopped, const grx_walk_task *task,
                          const tool_call *call) {
    const grx_walk_sampling sampling = {
        .samples = call_has(call, "samples") ? call_integer(call, "samples") : USUAL_SAMPLES,
        .seed = call_integer(call, "seed"),
        .max_steps = call_integer(call, "max_steps"),
        .confidence = call_real(call, "confidence")};
    grx_walk_estimate found;
    walk_announce_long_jobs("at least", "--samples and --max-steps");
    if (!(call_has(call, "plain") ? grx_walk_simulate_plainly
                                  : grx_walk_simulate)(&found, task, &sampling, call->error))
        return false;
    *stopped = found.stopped;
    json_object_set_new(record, found.stopped ? "steps_at_least" : "steps", walk_real(found.mean));
    if (!found.stopped && isfinite(found.mean))
        json_object_update_new(record, json_pack("{so so so so sI}", "low", walk_real(found.low),
                                                 "high", walk_real(found.high), "standard_error",
                                                 walk_real(found.standard_error), "confidence",
                                                 walk_real(sampling.confidence), "samples",
                                                 (json_int_t)sampling.samples));
    return true;
}

/* Solving comes first: it may refuse the graph, and should before a long simulation. */
static bool add_both(json_t *record, uint64_t *stopped, const grx_walk_task *task,
                     const tool_call *call) {
    double solved;
    if (!grx_walk_time(&solved, task, call->error) || !add_simulated(record, stopped, task, call))
        return false;
    json_object_set_new(record, "solved_steps", walk_real(solved));
    return true;
}

static bool is_solvable(const grx_walk_task *task) {
    const uint32_t most = task->to == GRX_WALK_COVER ? GRX_WALK_MAX_COVER : GRX_WALK_MAX_HITTING;
    return task->graph->vertex_count <= most;
}

/* Adds the time and the method. Without --from, it first moves the task to the slowest ends. */
static bool add_time(json_t *record, uint64_t *stopped, grx_walk_task *task,
                     const tool_call *call) {
    const bool covering = task->to == GRX_WALK_COVER;
    const bool search = !call_has(call, "from") && (is_solvable(task) || !covering);
    double worst = 0;
    if (search && !grx_walk_worst(&worst, task, call->error))
        return false;

    const char *method = "solved";
    bool ok = true;
    if (call_has(call, "exact")) {
        method = "exact";
        ok = add_exact(record, task, call->error);
    } else if (call_has(call, "compare")) {
        method = "simulated";
        ok = add_both(record, stopped, task, call);
    } else if (call_has(call, "samples") || !is_solvable(task)) {
        method = "simulated";
        ok = add_simulated(record, stopped, task, call);
    } else if (search) {
        json_object_set_new(record, "steps", walk_real(worst));
    } else {
        ok = add_solved(record, task, call->error);
    }
    json_object_set_new(record, "method", json_string(method));
    return ok;
}

static bool report_time(tool_call *call, const walk_job *job) {
    const bool compare = call_has(call, "compare");
    if (call_has(call, "exact") && (call_has(call, "samples") || compare))
        return grx_fail(call->error, GRX_INVALID, "--exact does not simulate; leave out --%s",
                        compare ? "compare" : "samples");
    const bool hitting = call->tool == &walk_hitting_tool;
    grx_walk_task task = job->task;
    if (hitting && !call_has(call, "to"))
        task.to = task.from;

    json_t *record = json_object();
    uint64_t stopped = 0;
    if (!add_time(record, &stopped, &task, call)) {
        json_decref(record);
        return false;
    }
    json_object_set_new(record, "source", walk_name(job, task.from));
    if (hitting)
        json_object_set_new(record, "target", walk_name(job, task.to));
    if (!call_emit(call, record))
        return false;
    if (stopped)
        return grx_fail(call->error, GRX_LIMIT,
                        "%" PRIu64 " walks had not finished at --max-steps %s", stopped,
                        call_text(call, "max_steps"));
    return true;
}

static bool run_hitting(tool_call *call) {
    return walk_check_pair(call) && walk_run_job(call, report_time);
}

static bool run_cover(tool_call *call) {
    return walk_run_job(call, report_time);
}

#define PARAMS_METHOD                                                                              \
    {"exact", PARAM_FLAG, .help = "compute a fraction"},                                           \
        {"samples", PARAM_INTEGER, "simulate N walks (1000 if the graph is too large to solve)",   \
         .least = 2, .most = 1e15},                                                                \
        {"confidence", PARAM_REAL, "of a simulation's interval", "0.99", .most = 1},               \
        {"max_steps", PARAM_INTEGER, "stop a simulated walk there", .least = 1},                   \
        {"compare", PARAM_FLAG, .help = "both simulate and solve"}, PARAM_WALK_PLAINLY,            \
        PARAM_SEED, PARAM_THREADS

static const tool_field time_fields[] = {
    {"steps", .help = "the mean; \"p/q\" with --exact; \"inf\" if the walk may never finish"},
    {"low", .help = "of a simulation's interval"},
    {"high", .help = "its other end"},
    {"standard_error", .help = "of the simulated mean"},
    {"confidence", .help = "of the interval"},
    {"samples", .help = "walks simulated"},
    {"solved_steps", .help = "with --compare: the mean by linear algebra"},
    {"method", .help = "exact, solved or simulated"},
    {"source", .help = "where the walk starts"},
    {"target", .help = "of a hitting time: where it ends"},
    {0}};

const tool walk_hitting_tool = {
    "walk hitting", "The mean time a random walk takes from one vertex to another",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         PARAM_WALK,
                         {"from", PARAM_TEXT, .help = "the start (default: the slowest pair)"},
                         {"to", PARAM_TEXT, .help = "the target; the start gives its return time"},
                         PARAMS_METHOD,
                         {0}},
    time_fields, .run = run_hitting};

const tool walk_cover_tool = {
    "walk cover", "The mean time a random walk takes to visit every vertex",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_WALK,
        {"from", PARAM_TEXT,
         .help =
             "the start (default: the slowest, or the first if the graph is too large to solve)"},
        PARAMS_METHOD,
        {0}},
    time_fields, .run = run_cover};
