/* Between the planned jobs and the store: what has to run, and what it needs. */
#include "datasets/snapshot.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/job.h"
#include "harness/run/provenance.h"

#include <time.h>
#include <unistd.h>

static const char *run_identity(const json_t *params, bool stand_in) {
    return text_format("%d %s", stand_in, json_as_text(params));
}

static const json_t *earlier_runs(const char *out, const experiment *of) {
    json_t *by_identity = arena_keep(json_object()), *entry;
    size_t position;
    const json_t *runs = json_object_get(store_read_index(out, of->id), "runs");
    json_array_foreach (runs, position, entry)
        if (json_text_at(entry, "key"))
            json_object_set(by_identity,
                            run_identity(json_object_get(entry, "params"),
                                         json_is_true(json_object_get(entry, "stand_in"))),
                            entry);
    return by_identity;
}

static const char *reason_to_run(const job *j, const json_t *record, const json_t *earlier) {
    if (record)
        return text_format("the last attempt ended as %s", run_status_name(record_status(record)));
    if (!earlier)
        return "it is new";
    if (!text_is(json_text_at(earlier, "program"), j->program_digest))
        return "the program changed";
    if (!text_is(json_text_at(earlier, "input"), j->input_digest))
        return "an input changed";
    return text_is(json_text_at(earlier, "key"), j->key) ? "its record is missing or damaged"
                                                         : "the command changed";
}

/* A stored run that passes today's limits would not have finished under them. */
static bool passes_limits(const job *j, const json_t *record) {
    return (j->profile->seconds > 0 && json_number_at(record, "seconds") > j->profile->seconds) ||
           (j->profile->memory &&
            json_number_at(record, "peak_bytes") > (double)j->profile->memory);
}

list pending_jobs(list jobs, const run_settings *settings) {
    list pending = {0};
    json_t *keys = arena_keep(json_object());
    const experiment *current = NULL;
    const json_t *earlier = NULL;
    LIST_EACH (job, j, jobs) {
        if (j->skipped || json_object_get(keys, j->key))
            continue;
        json_object_set(keys, j->key, json_true());
        json_t *record = store_read_record(settings->out, j->key);
        if (!run_has_values(record_status(record))) {
            if (j->experiment != current)
                earlier = earlier_runs(settings->out, current = j->experiment);
            j->why = reason_to_run(j, record,
                                   json_object_get(earlier, run_identity(j->params, j->stand_in)));
        } else if (json_text_at(record, "changed_meanwhile")) {
            j->why =
                text_format("%s changed while it ran", json_text_at(record, "changed_meanwhile"));
        } else if (settings->again) {
            j->why = "--again asks for it";
        } else if (passes_limits(j, record)) {
            j->why = "its limits were lowered";
        }
        json_decref(record);
        if (j->why)
            list_add(&pending, j);
    }
    return pending;
}

static bool has_snapshot(const shared_graph *graph) {
    grx_dataset dataset;
    if (!grx_snapshot_map(&dataset, graph->snapshot, graph->label))
        return false;
    grx_dataset_clear(&dataset);
    return true;
}

static void prepare_graph(shared_graph *graph) {
    if (graph->source.recipe && graph->pending_runs < 2)
        graph->snapshot = NULL;
    const bool lacks_snapshot = graph->snapshot && !has_snapshot(graph),
               lacks_text = graph->edge_list && !file_exists(graph->edge_list);
    const bool unverified = graph->source.entry && !graph->snapshot && !graph->edge_list;
    if (!lacks_snapshot && !lacks_text && !unverified)
        return;
    grx_dataset dataset;
    grx_error error;
    if (!unverified)
        folder_create(path_folder(lacks_snapshot ? graph->snapshot : graph->edge_list));
    const bool ok =
        graph_source_load(&dataset, &graph->source, graph->options, &error) &&
        (!lacks_snapshot || grx_snapshot_write(graph->snapshot, graph->label, &dataset, &error)) &&
        (!lacks_text || grx_graph_write(graph->edge_list, "edgelist", &dataset.graph,
                                        &(grx_names){.count = dataset.names.count}, &error));
    grx_dataset_clear(&dataset);
    if (!ok)
        die_of(&error);
}

void prepare_graphs(list pending, const run_settings *settings) {
    const char *cache = path_join(settings->out, "cache");
    LIST_EACH (const char, name, folder_entries(cache))
        if (grx_span_ends(grx_span_of(name), ".snapshot") && !text_after(name, snapshot_prefix()))
            unlink(path_join(cache, name));
    list graphs = {0};
    LIST_EACH (const job, j, pending)
        if (j->graph && j->graph->pending_runs++ == 0)
            list_add(&graphs, j->graph);
    LIST_EACH (shared_graph, graph, graphs)
        prepare_graph(graph);
}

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
    json_t *record = json_pack("{si ss ss so ss ss* sO}", "format", STORE_FORMAT, "key", of->key,
                               "invocation", invocation_id(), "command", json_of_texts(of->command),
                               "program", of->program_digest, "dataset_digest",
                               of->graph ? of->graph->digest : NULL, "provenance", provenance());
    return json_pack(
        "{so sO sO so sO so sf sI sI sI}", "record", record, "watched", of->watched, "path",
        arena_keep(json_string(store_record_path(path_absolute(settings->out), of->key))), "argv",
        argv, "folder", arena_keep(json_string(path_absolute(of->folder))), "environment",
        job_environment(of), "seconds", of->profile->seconds, "memory",
        (json_int_t)of->profile->memory, "timed_runs", (json_int_t)of->experiment->timed_runs,
        "warmup_runs", (json_int_t)of->experiment->warmup_runs);
}

static json_t *index_entry(const job *of) {
    const catalogue_entry *entry = of->graph ? of->graph->source.entry : NULL;
    return json_pack("{sO sb so sO ss ss* ss* ss ss ss* ss*}", "params", of->params, "stand_in",
                     of->stand_in, "command", json_of_texts(of->command), "places", of->places,
                     "folder", of->folder, "key", of->skipped ? NULL : of->key, "skipped",
                     of->skipped, "program", of->program_digest, "input", of->input_digest,
                     "rebuilt", entry ? entry->rebuilt : NULL, "unverified",
                     entry && catalogue_is_unverifiable(entry) ? entry->name : NULL);
}

void write_indexes(list experiments, list jobs, const run_settings *settings) {
    LIST_EACH (const experiment, each, experiments) {
        json_t *runs = json_array();
        LIST_EACH (const job, j, jobs)
            if (j->experiment == each)
                json_array_append_new(runs, index_entry(j));
        json_t *index = json_pack("{ss so so}", "profile", settings->profile, "timing_fields",
                                  json_of_texts(each->timing_fields), "runs", runs);
        store_write_index(settings->out, each->id, index);
        json_decref(index);
    }
}
