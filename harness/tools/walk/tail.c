#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/tools/walk/tools.h"

static bool emit_exact(tool_call *call, const grx_walk_task *task, const uint64_t *steps,
                       size_t count) {
    walk_announce_long_jobs("at least", "--steps"); /* the numbers keep growing */
    mpq_t exact;
    mpq_init(exact);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = grx_walk_tail_exact(exact, steps[i], task, call->error) &&
             call_emit(call,
                       json_pack("{sI so so}", "time", (json_int_t)steps[i], "probability",
                                 walk_real(mpq_get_d(exact)), "fraction", json_of_fraction(exact)));
    mpq_clear(exact);
    return ok;
}

static bool emit_rounded(tool_call *call, const grx_walk_task *task, const uint64_t *steps,
                         size_t count) {
    walk_announce_long_jobs("up to", "--steps"); /* the tail may settle sooner */
    double *probabilities = arena_alloc(count, sizeof *probabilities);
    bool ok = grx_walk_tail(probabilities, steps, count, task, call->error);
    for (size_t i = 0; ok && i < count; i++)
        ok = call_emit(call, json_pack("{sI so}", "time", (json_int_t)steps[i], "probability",
                                       walk_real(probabilities[i])));
    return ok;
}

static bool report_tail(tool_call *call, const walk_job *job) {
    const uint64_t last = call_integer(call, "steps");
    const uint64_t asked = call_integer(call, "points");
    const size_t count = asked < last ? asked : last;
    uint64_t *steps = arena_alloc(count, sizeof *steps);
    for (size_t i = 0; i < count; i++)
        steps[i] = (uint64_t)((__uint128_t)last * (i + 1) / count);
    if (call_has(call, "exact"))
        return emit_exact(call, &job->task, steps, count);
    return emit_rounded(call, &job->task, steps, count);
}

static bool run(tool_call *call) {
    return walk_run_job(call, report_tail);
}

const tool walk_tail_tool = {
    "walk tail", "The chance that hitting a vertex, or covering the graph, takes at least so long",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_WALK,
        {"from", PARAM_TEXT, "the start", .required = true},
        {"to", PARAM_TEXT, .help = "the target (default: cover the graph)"},
        {"steps", PARAM_INTEGER, "how long", .least = 1, .most = 1e15, .required = true},
        {"points", PARAM_INTEGER, "give N evenly spaced times up to that", "1", .least = 1,
         .most = 1e6},
        {"exact", PARAM_FLAG, .help = "compute fractions; needs --to"},
        {0}},
    (const tool_field[]){{"time", .help = "a number of steps"},
                         {"probability", .help = "that the walk needs at least that many"},
                         {"fraction", .help = "with --exact: the same as \"p/q\""},
                         {0}},
    .run = run};
