/* What is written down of a job: the worker's order, and its line in the index. */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/plan/plan.h"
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
        id = text_format("%ld-%d-%.0f", (long)time(NULL), getpid(), seconds_now() * 1e6);
    return id;
}

bool record_is_fresh(const json_t *record) {
    return text_is(json_text_at(record, "invocation"), invocation_id());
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
    json_t *order = json_pack(
        "{so sO so so sO* sf sI sI sI}", "record", record, "watched", of->watched, "argv", argv,
        "environment", job_environment(of), "reading", source->outside.reading, "seconds",
        of->profile->seconds, "memory", (json_int_t)of->profile->memory, "timed_runs",
        (json_int_t)source->timed_runs, "warmup_runs", (json_int_t)source->warmup_runs);
    const char *const paths[][2] = {
        {"path", store_record_path(path_absolute(settings->out), of->key)},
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

static json_t *index_entry(const job *of) {
    const catalogue_entry *entry = of->graph ? of->graph->source.entry : NULL;
    return json_pack("{sO sb so sO ss ss* ss* ss ss ss* ss* sO* ss* ss*}", "params", of->params,
                     "stand_in", of->stand_in, "command", json_of_texts(of->command), "places",
                     of->places, "folder", of->folder, "key", of->skipped ? NULL : of->key,
                     "skipped", of->skipped, "program", of->program_digest, "input",
                     of->input_digest, "rebuilt", entry ? entry->rebuilt : NULL, "unverified",
                     entry && catalogue_is_unverifiable(entry) ? entry->name : NULL, "environment",
                     of->environment, "stdin", of->input, "scratch", of->scratch);
}

void write_indexes(list experiments, list jobs, const run_settings *settings, bool unfinished) {
    LIST_EACH (const experiment, each, experiments) {
        list own = {0};
        bool any_pending = false;
        LIST_EACH (const job, j, jobs)
            if (j->experiment == each) {
                list_add(&own, j);
                any_pending |= j->why != NULL;
            }
        if (unfinished && !any_pending)
            continue;
        json_t *runs = json_array();
        LIST_EACH (const job, j, own)
            json_array_append_new(runs, index_entry(j));
        json_t *index = json_pack(
            "{ss sb sf so sO so so}", "profile", settings->profile, "unfinished", unfinished,
            "time_limit", experiment_profile(each, settings->profile)->seconds, "expect",
            json_of_texts(each->expected_endings), "tolerance", each->tolerances, "timing_fields",
            json_of_texts(each->timing_fields), "runs", runs);
        store_write_index(settings->out, each->id, index);
        json_decref(index);
    }
}
