#include "algorithms/core/memory.h"
#include "harness/tools/digest.h"
#include "harness/tools/walk/tools.h"

#include <omp.h>
#include <stdlib.h>

static json_t *names_of(const walk_job *job, const grx_vertex *vertices, size_t count) {
    json_t *names = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(names, walk_name(job, vertices[i]));
    return names;
}

static json_t *json_of_end_digest(const grx_vertex *walkers, size_t count) {
    SHA2_CTX digest;
    SHA256Init(&digest);
    for (size_t i = 0; i < count; i++)
        digest_add_number(&digest, walkers[i]);
    return json_of_digest(&digest);
}

static bool wander(tool_call *call, const walk_job *job) {
    const grx_walk_task *task = &job->task;
    const size_t count = call_integer(call, "walkers");
    grx_vertex *walkers = grx_alloc(count, sizeof *walkers, call->error);
    if (!walkers)
        return false;
    for (size_t i = 0; i < count; i++)
        walkers[i] = task->from;
    double mean_degree;
    const double started = omp_get_wtime();
    bool ok = (call_has(call, "plain") ? grx_walk_wander_plainly : grx_walk_wander)(
        walkers, &mean_degree, count, call_integer(call, "steps"), task->graph, task->rule,
        call_integer(call, "seed"), call->error);
    const double seconds = omp_get_wtime() - started;
    if (ok) {
        json_t *record =
            json_pack("{so sf}", "mean_degree", walk_real(mean_degree), "walk_seconds", seconds);
        if (call_has(call, "ends"))
            json_object_set_new(record, "end_vertices", names_of(job, walkers, count));
        if (call_has(call, "digest"))
            json_object_set_new(record, "end_digest", json_of_end_digest(walkers, count));
        ok = call_emit(call, record);
    }
    free(walkers);
    return ok;
}

static bool run(tool_call *call) {
    walk_announce_long_jobs("about", "--steps and --walkers");
    return walk_run_job(call, wander);
}

const tool walk_run_tool = {
    "walk run", "Walk a fixed number of steps, with one walker or many",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAM_DIRECTED,
        PARAM_WALK,
        {"from", PARAM_TEXT, .help = "the start (default: the first vertex)"},
        {"steps", PARAM_INTEGER, "of each walker", .least = 1, .required = true},
        {"walkers", PARAM_INTEGER, "how many independent walkers", "1", .least = 1},
        {"ends", PARAM_FLAG, .help = "list where they end"},
        PARAM_WALK_PLAINLY,
        PARAM_DIGEST("where they end"),
        PARAM_SEED,
        PARAM_THREADS,
        {0}},
    (const tool_field[]){{"mean_degree", .help = "of the vertices visited, counting repeats"},
                         {"walk_seconds", "the time spent walking", .timing = true},
                         {"end_vertices", .help = "with --ends: a vertex for each walker"},
                         {"end_digest", .help = "with --digest: of those vertices"},
                         {0}},
    .run = run};
