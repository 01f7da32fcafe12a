/* Between the planned jobs and the store: what has to run, and what it needs. */
#include "datasets/formats/writers.h"
#include "datasets/snapshot.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/run/costs.h"
#include "harness/run/job.h"

#include <sys/stat.h>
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

static const char *reason_for_absence(const job *j, const json_t *earlier) {
    if (!earlier)
        return "it is new";
    if (!text_is(json_text_at(earlier, "program"), j->program_digest))
        return "the program changed";
    if (!text_is(json_text_at(earlier, "input"), j->input_digest))
        return "an input changed";
    return text_is(json_text_at(earlier, "key"), j->key)
               ? "it has not run yet, or its record is damaged"
               : "the command changed";
}

/* A stored run that passes today's limits would not have finished under them. */
static bool passes_limits(const job *j, const json_t *record) {
    return (j->profile->seconds > 0 && json_number_at(record, "seconds") > j->profile->seconds) ||
           (j->profile->memory &&
            json_number_at(record, "peak_bytes") > (double)j->profile->memory);
}

/* Records of earlier releases do not state their limits, but reached them. 0 is no limit. */
static bool limit_has_risen(const job *j, const json_t *record) {
    const bool time = record_status(record) == RUN_TIMEOUT;
    const json_t *stated =
        json_object_get(json_object_get(record, "limits"), time ? "seconds" : "memory");
    const double then = stated ? json_number_value(stated)
                               : json_number_at(record, time ? "seconds" : "peak_bytes");
    const double now = time ? j->profile->seconds : (double)j->profile->memory;
    return then > 0 && (now == 0 || now > then);
}

/* NULL if the record will do. */
static const char *reason_to_repeat(const job *j, const json_t *record,
                                    const run_settings *settings) {
    const run_status status = record_status(record);
    const bool out_of_limit = record_ended_as_expected(record, j->experiment->expected_endings);
    if (!run_has_values(status) && !out_of_limit)
        return text_format("the last attempt ended as %s", run_status_name(status));
    if (json_text_at(record, "changed_meanwhile"))
        return text_format("%s changed while it ran", json_text_at(record, "changed_meanwhile"));
    if (record_is_fresh(record))
        return NULL;
    if (settings->again && run_filter_picks(settings->only, j->experiment, j->params, status))
        return "--again asks for it";
    if (settings->outside_afresh && !j->experiment->tool)
        return "an outside program runs afresh";
    if (out_of_limit)
        return limit_has_risen(j, record) ? "its limit was raised" : NULL;
    return passes_limits(j, record) ? "its limits were lowered" : NULL;
}

static bool changed_since(const char *path, const char *started) {
    struct stat status;
    struct tm then = {0};
    return !started || !strptime(started, "%FT%TZ", &then) || stat(path, &status) != 0 ||
           status.st_ctime >= timegm(&then);
}

/* Earlier releases left the programs in the arguments out of the key. Such a record is still good
 * if none of them has been touched since it was made. */
static json_t *inherit_record(const job *j, const run_settings *settings) {
    json_t *record = j->earlier_key ? store_read_record(settings->out, j->earlier_key) : NULL;
    bool good = record && !json_object_get(record, "invocation");
    LIST_EACH (const char, path, j->named_programs)
        good = good && !changed_since(path, json_text_at(record, "started"));
    if (!good) {
        json_decref(record);
        return NULL;
    }
    json_object_set_new(record, "key", json_string(j->key));
    if (!settings->dry_run)
        store_write_record(store_record_path(settings->out, j->key), record);
    return record;
}

/* This folder's own last run of the job knows the machine, so it comes before the project's. */
static run_cost expected_cost(const job *j, const json_t *record, const json_t *earlier,
                              const char *out) {
    json_t *older = earlier ? store_read_record(out, json_text_at(earlier, "key")) : NULL;
    const run_cost own = cost_of_record(j->experiment, record ? record : older);
    json_decref(older);
    return own.known ? own : cost_as_recorded(j);
}

list pending_jobs(list jobs, const run_settings *settings) {
    list pending = {0};
    json_t *keys = arena_keep(json_object());
    const experiment *current = NULL;
    const json_t *earlier = NULL;
    bool any_picked = !settings->only;
    LIST_EACH (job, j, jobs) {
        if (j->skipped || (json_object_get(keys, j->key) && !settings->only))
            continue;
        json_t *record = store_read_record(settings->out, j->key);
        record = record ? record : inherit_record(j, settings);
        if (!record && j->experiment != current) {
            current = j->experiment;
            earlier = earlier_runs(settings->out, current);
        }
        const json_t *entry =
            record ? NULL : json_object_get(earlier, run_identity(j->params, j->stand_in));
        j->why = record ? reason_to_repeat(j, record, settings) : reason_for_absence(j, entry);
        if (j->why)
            j->cost = expected_cost(j, record, entry, settings->out);
        j->reused = !j->why && !record_is_fresh(record);
        any_picked = any_picked || run_filter_picks(settings->only, j->experiment, j->params,
                                                    record_status(record));
        json_decref(record);
        if (j->why && !json_is_true(json_object_get(keys, j->key)))
            list_add(&pending, j);
        if (j->why || !json_object_get(keys, j->key))
            json_object_set(keys, j->key, json_boolean(j->why));
    }
    if (!any_picked)
        die(EXIT_BAD_INPUT, "no run has %s", settings->only->text);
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
        /* Bare rows, since other people's programs may not know comments. */
        (!lacks_text ||
         grx_write_file(graph->edge_list, grx_write_edge_rows, &dataset.graph, NULL, &error));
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
