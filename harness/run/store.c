#include "harness/run/store.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/run/output.h"

#include <string.h>
#include <unistd.h>

const char *run_status_name(run_status status) {
    static const char *const names[RUN_STATUSES] = {
        "ok",         "stopped",   "not-run",       "error", "crash", "timeout", "out-of-memory",
        "bad-output", "cancelled", "input-changed", "lost"};
    return names[status];
}

run_status record_status(const json_t *record) {
    run_status status = RUN_OK;
    while (status < RUN_LOST && !text_is(run_status_name(status), json_text_at(record, "status")))
        status++;
    return status;
}

void record_set_ending(json_t *record, run_ending end) {
    json_object_set_new(record, "status", json_string(run_status_name(end.status)));
    if (end.message)
        json_object_set_new(record, "message", json_string(end.message));
    else
        json_object_del(record, "message");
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
    remove_unfinished(path_join(out, "runs/outputs"));
    remove_unfinished(path_join(out, "cache"));
}

bool record_ended_as_expected(const json_t *record, list expected_endings) {
    return json_object_get(record, "seconds") &&
           list_has_text(expected_endings, run_status_name(record_status(record)));
}

const char *store_record_path(const char *out, const char *key) {
    return text_format("%s/runs/records/%s.json", out, key);
}

const char *store_failure_path(const char *out, const char *key) {
    return text_format("%s/runs/records/%s.failed.json", out, key);
}

json_t *store_read_json(const char *path) {
    json_t *stored = json_load_file(path, 0, NULL);
    check_format(path, stored);
    return stored;
}

void store_write_record(const char *out, json_t *record) {
    const char *key = json_text_at(record, "key"), *path = store_record_path(out, key),
               *failure_path = store_failure_path(out, key);
    json_t *earlier = store_read_json(path), *failure = store_read_json(failure_path);
    const bool beside =
        !run_has_values(record_status(record)) && run_has_values(record_status(earlier));
    if (beside)
        json_object_set_new(record, "beside_a_good_record", json_true());
    else
        json_object_del(record, "beside_a_good_record");
    file_write_json(beside ? failure_path : path, record);
    if (!beside)
        unlink(failure_path);
    const json_t *const kept[] = {record, beside ? earlier : NULL};
    output_remove(earlier, kept, out);
    output_remove(failure, kept, out);
    json_decref(earlier);
    json_decref(failure);
}

json_t *store_read_record(const char *out, const char *key) {
    const char *failure = store_failure_path(out, key);
    json_t *record = store_read_json(file_exists(failure) ? failure : store_record_path(out, key));
    if (text_is(json_text_at(record, "key"), key) &&
        json_is_array(json_object_get(record, "records")))
        return record;
    json_decref(record);
    return NULL;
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
    json_t *entry = json_loads(of->replay, 0, NULL);
    const char *folder = json_text_at(entry, "folder"), *scratch = json_text_at(entry, "scratch");
    const char *command = shell_line(entry, variable);
    if (folder && !text_is(folder, "."))
        command = text_format("(cd %s && %s)", text_shell_word(folder), command);
    if (scratch)
        command = text_format("mkdir -p %s && %s", text_shell_word(scratch), command);
    json_decref(entry);
    return command;
}
