#include "harness/run/store.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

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

static void check_format(const char *path, const json_t *stored) {
    if (json_number_at(stored, "format") > STORE_FORMAT)
        die(EXIT_BAD_INPUT,
            "%s has format %s, and this graphrepro reads up to %d; use a newer one, or another "
            "folder",
            path, json_as_text(json_object_get(stored, "format")), STORE_FORMAT);
}

static void remove_unfinished(const char *folder) {
    LIST_EACH (const char, name, folder_entries(folder))
        if (grx_span_ends(grx_span_of(name), ".part"))
            unlink(path_join(folder, name));
}

void store_lock(const char *out) {
    static bool held;
    if (held)
        return;
    held = true;
    folder_create(path_join(out, "runs/records"));
    file_lock(path_join(out, "runs/lock"), out);
    remove_unfinished(path_join(out, "runs/records"));
    remove_unfinished(path_join(out, "cache"));
}

const char *store_record_path(const char *out, const char *key) {
    return text_format("%s/runs/records/%s.json", out, key);
}

static json_t *read_json(const char *path) {
    json_t *stored = json_load_file(path, 0, NULL);
    check_format(path, stored);
    return stored;
}

json_t *store_read_record(const char *out, const char *key) {
    json_t *record = read_json(store_record_path(out, key));
    if (text_is(json_text_at(record, "key"), key) &&
        json_is_array(json_object_get(record, "records")))
        return record;
    json_decref(record);
    return NULL;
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
            if (grx_span_ends(grx_span_of(name), ".json"))
                list_add(&ids, text_format("%s/%.*s", paper_name,
                                           (int)(strlen(name) - strlen(".json")), name));
    if (!ids.count)
        die(EXIT_BAD_INPUT,
            "%s holds no results of a finished experiment; 'graphrepro reproduce' makes them", out);
    return ids;
}

list store_results(const char *out, const json_t *index, const experiment *of) {
    list results = {0};
    size_t position;
    const json_t *entry;
    json_array_foreach (json_object_get(index, "runs"), position, entry) {
        const char *key = json_text_at(entry, "key"), *skipped = json_text_at(entry, "skipped");
        json_t *record = key ? store_read_record(out, key) : NULL;
        stored_run *added = NEW(stored_run);
        *added = (stored_run){.experiment = of,
                              .entry = entry,
                              .params = json_object_get(entry, "params"),
                              .record = record ? arena_keep(record) : NULL,
                              .status = skipped ? RUN_SKIPPED : record_status(record),
                              .message = skipped ? skipped : json_text_at(record, "message"),
                              .stand_in = json_is_true(json_object_get(entry, "stand_in"))};
        if (!added->message)
            added->message =
                record ? "" : "its record is missing or damaged; run 'graphrepro reproduce' again";
        list_add(&results, added);
    }
    return results;
}

void store_load(const char *out, list experiments) {
    LIST_EACH (experiment, each, experiments) {
        const json_t *index = store_read_index(out, each->id);
        each->stored_profile = json_text_at(index, "profile");
        each->results = store_results(out, index, each);
    }
}

const char *result_command(const stored_run *of, const char *variable) {
    const list argv = json_to_texts(json_object_get(of->entry, "command"));
    const char *folder = json_text_at(of->entry, "folder");
    const json_t *places =
        json_object_get(json_object_get(of->entry, "places"), variable ? variable : "");
    list quoted = {0};
    for (size_t i = 0; i < argv.count; i++)
        list_add(&quoted, places && json_matches(places, arena_keep(json_integer((json_int_t)i)))
                              ? text_format("\"$%s\"", variable)
                              : text_shell_word(argv.items[i]));
    const char *command = text_join(quoted, " ");
    return folder && !text_is(folder, ".")
               ? text_format("(cd %s && %s)", text_shell_word(folder), command)
               : command;
}
