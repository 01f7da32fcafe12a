#include "harness/run/store.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/plan.h"

#include <string.h>
#include <unistd.h>

const char *run_status_name(run_status status) {
    static const char *const names[RUN_STATUSES] = {
        "ok",      "stopped",       "not-run",    "error",     "crash",
        "timeout", "out-of-memory", "bad-output", "cancelled", "lost"};
    return names[status];
}

run_status record_status(const json_t *record) {
    run_status status = RUN_OK;
    while (status < RUN_LOST && !text_is(run_status_name(status), json_text_at(record, "status")))
        status++;
    return status;
}

static void check_format(const char *path, json_t *stored) {
    if (json_number_at(stored, "format") > STORE_FORMAT)
        die(EXIT_BAD_INPUT,
            "%s has format %s, and this graphrepro reads up to %d; use a newer one, or another "
            "folder",
            path, json_as_text(json_object_get(arena_keep(stored), "format")), STORE_FORMAT);
}

static void remove_unfinished(const char *folder) {
    LIST_EACH (const char, name, folder_entries(folder))
        if (grx_span_ends(grx_span_of(name), ".part"))
            unlink(path_join(folder, name));
}

static bool held;

bool store_try_lock(const char *out) {
    held = held || file_try_lock(path_join(out, "runs/lock"));
    return held;
}

void store_lock(const char *out) {
    if (held)
        return;
    held = true;
    folder_create(path_join(out, "runs/records"));
    file_lock(path_join(out, "runs/lock"), out);
    remove_unfinished(path_join(out, "runs/records"));
    remove_unfinished(path_join(out, "cache"));
}

bool record_ended_as_expected(const json_t *record, list expected_endings) {
    return json_object_get(record, "seconds") &&
           list_has_text(expected_endings, run_status_name(record_status(record)));
}

const char *store_record_path(const char *out, const char *key) {
    return text_format("%s/runs/records/%s.json", out, key);
}

static json_t *read_json(const char *path) {
    json_t *stored = json_load_file(path, 0, NULL);
    check_format(path, stored);
    return stored;
}

static const char *failure_path(const char *record_path) {
    return text_format("%s.failed.json", text_before(record_path, ".json"));
}

void store_write_record(const char *path, json_t *record) {
    json_t *earlier = run_has_values(record_status(record)) ? NULL : read_json(path);
    const bool beside = run_has_values(record_status(earlier));
    json_decref(earlier);
    if (beside)
        json_object_set_new(record, "beside_a_good_record", json_true());
    file_write_json(beside ? failure_path(path) : path, record);
    if (!beside)
        unlink(failure_path(path));
}

json_t *store_read_record(const char *out, const char *key) {
    const char *path = store_record_path(out, key), *failure = failure_path(path);
    json_t *record = read_json(file_exists(failure) ? failure : path);
    if (text_is(json_text_at(record, "key"), key) &&
        json_is_array(json_object_get(record, "records")))
        return record;
    json_decref(record);
    return NULL;
}

const char *store_read_log(const char *out, const stored_run *run) {
    const char *key = json_text_at(run->entry, "key");
    json_t *record = key ? store_read_record(out, key) : NULL;
    text_builder builder;
    FILE *log = text_begin(&builder);
    LIST_EACH (const char, stream, text_split("stdout stderr", ' ')) {
        const char *text = json_text_at(record, stream);
        if (text)
            fprintf(log, "--- %s\n%s%s", stream, text,
                    grx_span_ends(grx_span_of(text), "\n") ? "" : "\n");
    }
    json_decref(record);
    return text_end(&builder);
}

static const char *index_path(const char *out, const char *id) {
    return text_format("%s/runs/experiments/%s.json", out, id);
}

const json_t *store_read_index(const char *out, const char *id) {
    json_t *index = read_json(index_path(out, id));
    return index && json_is_array(json_object_get(arena_keep(index), "runs")) &&
                   json_text_at(index, "profile")
               ? index
               : NULL;
}

void store_write_index(const char *out, const char *id, json_t *index) {
    json_object_set_new(index, "format", json_integer(STORE_FORMAT));
    file_write_json(index_path(out, id), index);
}

list store_experiment_ids(const char *out) {
    const char *folder = path_join(out, "runs/experiments");
    list ids = {0};
    LIST_EACH (const char, paper_name, folder_entries(folder))
        LIST_EACH (const char, name, folder_entries(path_join(folder, paper_name)))
            if (text_before(name, ".json"))
                list_add(&ids, text_format("%s/%s", paper_name, text_before(name, ".json")));
    if (!ids.count)
        die(EXIT_BAD_INPUT, "%s holds no results; 'graphrepro reproduce' makes them", out);
    return ids;
}

static const char *message_of(const char *out, const json_t *record) {
    const char *message = json_text_at(record, "message");
    if (!record)
        return "its record is missing or damaged; run 'graphrepro reproduce' again";
    if (!json_object_get(record, "beside_a_good_record"))
        return message ? message : "";
    return text_format("%s; an earlier run succeeded, and counts again if you remove %s", message,
                       failure_path(store_record_path(out, json_text_at(record, "key"))));
}

static stored_run read_run(const char *out, const json_t *index, const json_t *entry,
                           list expected_endings) {
    const char *key = json_text_at(entry, "key"), *skipped = json_text_at(entry, "skipped");
    json_t *record = key ? store_read_record(out, key) : NULL;
    json_object_del(record, "stdout"); /* a report on many runs must not hold all their logs */
    json_object_del(record, "stderr");
    const bool pending = key && !record && json_is_true(json_object_get(index, "unfinished"));
    if (pending)
        skipped = "its experiment is not finished; 'graphrepro reproduce' goes on with it";
    return (stored_run){.entry = entry,
                        .params = json_object_get(entry, "params"),
                        .record = record ? arena_keep(record) : NULL,
                        .status = skipped ? RUN_SKIPPED : record_status(record),
                        .message = skipped ? skipped : message_of(out, record),
                        .stand_in = json_is_true(json_object_get(entry, "stand_in")),
                        .pending = pending,
                        .out_of_limit = record_ended_as_expected(record, expected_endings),
                        .time_limit = json_number_at(index, "time_limit")};
}

list store_results(const char *out, const json_t *index, const experiment *of) {
    const list expected_endings =
        of ? of->expected_endings : json_to_texts(json_object_get(index, "expect"));
    list results = {0};
    size_t position;
    const json_t *entry;
    json_array_foreach (json_object_get(index, "runs"), position, entry) {
        stored_run *added = NEW(stored_run);
        *added = read_run(out, index, entry, expected_endings);
        added->experiment = of;
        /* An index of an earlier release does not have it. */
        if (of && !json_object_get(index, "time_limit"))
            added->time_limit = experiment_profile(of, json_text_at(index, "profile"))->seconds;
        list_add(&results, added);
    }
    return results;
}

void store_load(const char *out, list experiments) {
    LIST_EACH (experiment, each, experiments) {
        const json_t *index = store_read_index(out, each->id);
        each->stored_profile = json_text_at(index, "profile");
        each->results = store_results(out, index, each);
        each->unfinished = 0;
        LIST_EACH (const stored_run, run, each->results)
            each->unfinished += run->pending;
        if (each->unfinished)
            warn_at(NULL, "%s is only half finished: %zu of its %s have not run yet", each->id,
                    each->unfinished, text_count(each->results.count, "run"));
    }
}

static const char *shell_line(const json_t *entry, const char *variable) {
    const list argv = json_to_texts(json_object_get(entry, "command"));
    const json_t *environment = json_object_get(entry, "environment");
    const json_t *places =
        json_object_get(json_object_get(entry, "places"), variable ? variable : "");
    list quoted = json_object_size(environment) ? list_of("env") : (list){0};
    LIST_EACH (const char, name, json_keys(environment))
        list_add(&quoted,
                 text_shell_word(text_format("%s=%s", name, json_text_at(environment, name))));
    for (size_t i = 0; i < argv.count; i++)
        list_add(&quoted, places && json_matches(places, arena_keep(json_integer((json_int_t)i)))
                              ? text_format("\"$%s\"", variable)
                              : text_shell_word(argv.items[i]));
    if (json_text_at(entry, "stdin"))
        list_add(&quoted, text_format("< %s", text_shell_word(json_text_at(entry, "stdin"))));
    return text_join(quoted, " ");
}

const char *result_command(const stored_run *of, const char *variable) {
    const char *folder = json_text_at(of->entry, "folder"),
               *scratch = json_text_at(of->entry, "scratch");
    const char *command = shell_line(of->entry, variable);
    if (folder && !text_is(folder, "."))
        command = text_format("(cd %s && %s)", text_shell_word(folder), command);
    return scratch ? text_format("mkdir -p %s && %s", text_shell_word(scratch), command) : command;
}
