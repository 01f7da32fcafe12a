/* Between the planned jobs and the store: what has to run, and why. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/lasting.h"
#include "harness/base/text.h"
#include "harness/read/interpret.h"
#include "harness/run/costs.h"
#include "harness/run/watch.h"

static const char *run_identity(const json_t *params, bool stand_in) {
    return text_format("%d %s", stand_in, json_as_text(params));
}

/* The caller owns it. */
static json_t *earlier_runs(const char *out, const experiment *of) {
    json_t *by_identity = json_object(), *index = store_try_index(out, of->id), *entry;
    size_t position;
    json_array_foreach (json_object_get(index, "runs"), position, entry)
        if (json_text_at(entry, "key"))
            json_object_set(by_identity,
                            run_identity(json_object_get(entry, "params"),
                                         json_is_true(json_object_get(entry, "stand_in"))),
                            entry);
    json_decref(index);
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
    const char *changed = changed_input(record, NULL);
    if (changed)
        return text_format("%s changed while it ran", changed);
    if (record_is_fresh(record))
        return NULL;
    if (settings->again && run_filter_picks(settings->only, j->experiment, j->params, status))
        return "--again asks for it";
    if (settings->outside_afresh && !j->experiment->tool)
        return "an outside program runs afresh";
    const double grace = json_number_at(json_object_get(record, "limits"), "grace");
    if (status == RUN_TIMEOUT && j->profile->grace > grace)
        return "its grace was raised";
    if (out_of_limit)
        return limit_has_risen(j, record) ? "its limit was raised" : NULL;
    return passes_limits(j, record) ? "its limits were lowered" : NULL;
}

/* NULL if the record will do. One that only today's way of reading fails stays as it is stored,
 * since running it again would not help. */
static const char *reason_after_reading(const job *j, json_t *record,
                                        const run_settings *settings) {
    const char *as_stored = reason_to_repeat(j, record, settings);
    if (!interpret_again(record, settings->out, j->experiment->outside.reading))
        return as_stored;
    const char *as_read = reason_to_repeat(j, record, settings);
    if (!as_read && !settings->dry_run)
        store_write_record(settings->out, record);
    return as_stored || record_status(record) == RUN_LOST ? as_read : NULL;
}

/* This folder's own last run of the job knows the machine, so it comes before the project's. */
static run_cost expected_cost(const job *j, const json_t *record, const json_t *earlier,
                              const char *out) {
    json_t *older = earlier ? store_read_record(out, json_text_at(earlier, "key")) : NULL;
    const run_cost own = cost_of_record(j->experiment, record ? record : older);
    json_decref(older);
    return own.known ? own : cost_as_recorded(j);
}

static void decide(job *j, const json_t *earlier, bool *any_picked, const run_settings *settings) {
    json_t *record = store_read_record(settings->out, j->key);
    const json_t *entry =
        record ? NULL : json_object_get(earlier, run_identity(j->params, j->stand_in));
    j->why = lasting_text(record ? reason_after_reading(j, record, settings)
                                 : reason_for_absence(j, entry));
    if (j->why)
        j->cost = expected_cost(j, record, entry, settings->out);
    j->reused = !j->why && !record_is_fresh(record);
    *any_picked = *any_picked ||
                  run_filter_picks(settings->only, j->experiment, j->params, record_status(record));
    json_decref(record);
}

/* Here they take turns. A cluster's tasks cannot. */
static void keep_result_files_apart(list pending, const run_settings *settings) {
    json_t *first_writer = json_object();
    for (size_t i = 0; i < pending.count; i++) {
        job *j = pending.items[i];
        if (!j->result_file || (j->scratch && text_after(j->result_file, j->scratch)))
            continue;
        const char *file =
            path_join(path_real(path_folder(j->result_file)), path_base(j->result_file));
        job *first = item_by_key(pending, first_writer, file);
        if (first && settings->slurm)
            yaml_fail(j->experiment->outside.result_file,
                      "several runs would write %s at once; put it under {scratch}, or set folder: "
                      "\"{scratch}\"",
                      j->result_file);
        if (first) {
            first->shares_result_file = true;
            j->shares_result_file = true;
        } else {
            json_object_set_new_nocheck(first_writer, file, json_integer((json_int_t)i));
        }
    }
    json_decref(first_writer);
}

list pending_jobs(list jobs, const run_settings *settings) {
    list pending = {0};
    json_t *keys = json_object(), *earlier = NULL;
    const experiment *current = NULL;
    bool any_picked = !settings->only;
    LIST_EACH (job, j, jobs) {
        if (j->skipped || json_is_true(json_object_get(keys, j->key)))
            continue;
        const void *mark = arena_mark();
        if (!earlier || j->experiment != current) {
            current = j->experiment;
            json_decref(earlier);
            earlier = earlier_runs(settings->out, current);
        }
        decide(j, earlier, &any_picked, settings);
        arena_release(mark);
        j->reused &= !json_object_get(keys, j->key);
        if (j->why)
            list_add(&pending, j);
        json_object_set(keys, j->key, json_boolean(j->why));
    }
    json_decref(keys);
    json_decref(earlier);
    if (!any_picked)
        die(EXIT_BAD_INPUT, "no run has %s", settings->only->text);
    keep_result_files_apart(pending, settings);
    return pending;
}
