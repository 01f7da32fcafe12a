/* What a worker is told of a job. */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/lasting.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/job.h"
#include "harness/run/provenance.h"

#include <time.h>
#include <unistd.h>

static json_t *job_environment(const job *of) {
    json_t *environment = json_object();
    json_object_set(environment, "GRAPHREPRO_PROJECT",
                    arena_keep(json_string(path_absolute(project_folder()))));
    /* The pool already fills the cores. */
    if (!of->experiment->alone)
        json_object_set_new(environment, "OMP_NUM_THREADS", json_string("1"));
    /* A timed run reads its input as it would for a person. */
    if (of->graph && of->graph->snapshot && of->experiment->tool && !of->experiment->timed_runs)
        json_object_set_new(environment, SNAPSHOT_VARIABLE, json_string(of->graph->snapshot));
    if (of->environment)
        json_object_update(environment, of->environment);
    return environment;
}

static const char *invocation_id(void) {
    static const char *id;
    if (!id)
        id = lasting_text(
            text_format("%ld-%d-%.0f", (long)time(NULL), getpid(), seconds_now() * 1e6));
    return id;
}

bool record_is_fresh(const json_t *record) {
    return text_is(json_text_at(record, "invocation"), invocation_id());
}

static json_t *watched_files(const job *of) {
    json_t *watched = json_object();
    json_object_update(watched, of->watched_by_all);
    LIST_EACH (const char, path, json_keys(of->watched))
        if (!json_is_false(json_object_get(json_object_get(watched, path), "presumed")))
            json_object_set(watched, path, json_object_get(of->watched, path));
    if (of->graph && of->graph->edge_list_watch)
        json_object_set(watched, of->graph->edge_list_path, of->graph->edge_list_watch);
    return watched;
}

json_t *job_order(const job *of, const run_settings *settings) {
    json_t *argv = json_of_texts(of->command);
    if (of->experiment->tool)
        json_array_set(argv, 0, arena_keep(json_string(program_path())));
    const experiment *source = of->experiment;
    json_t *record =
        json_pack("{si ss ss so sO* ss ss* s{sf sI} sO}", "format", STORE_FORMAT, "key", of->key,
                  "invocation", invocation_id(), "command", json_of_texts(of->command),
                  "environment", of->environment, "program", of->program_digest, "dataset_digest",
                  of->graph ? of->graph->digest : NULL, "limits", "seconds", of->profile->seconds,
                  "memory", (json_int_t)of->profile->memory, "provenance", provenance());
    if (of->profile->grace > 0)
        json_object_set_new(json_object_get(record, "limits"), "grace",
                            json_real(of->profile->grace));
    json_t *order = json_pack(
        "{so so so so sO* sf sI sI sI}", "record", record, "watched", watched_files(of), "argv",
        argv, "environment", job_environment(of), "reading", source->outside.reading, "seconds",
        of->profile->seconds, "memory", (json_int_t)of->profile->memory, "timed_runs",
        (json_int_t)source->timed_runs, "warmup_runs", (json_int_t)source->warmup_runs);
    const char *const paths[][2] = {{"out", path_absolute(settings->out)},
                                    {"folder", path_absolute(of->folder)},
                                    {"program", of->program},
                                    {"input", of->input},
                                    {"result_file", of->result_file},
                                    {"scratch", of->scratch}};
    for (size_t i = 0; i < GRX_COUNT(paths); i++)
        if (paths[i][1])
            json_object_set(order, paths[i][0], arena_keep(json_string(paths[i][1])));
    return order;
}
