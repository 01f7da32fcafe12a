/* From an index and its records to the runs that tables, figures and checks read. */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/lasting.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/plan.h"
#include "harness/read/interpret.h"
#include "harness/run/watch.h"

typedef struct {
    const char *out;
    const json_t *index;
    json_t *reading;
    list expected_endings;
} source;

/* A report on a million runs must not hold their logs, nor a million copies of one machine. */
static void slim_record(json_t *record) {
    static const char *const unread[] = {"format",  "key",         "invocation", "command",
                                         "program", "environment", "reading",    "message"};
    static const char *const common[] = {"machine", "provenance", "limits",
                                         "status",  "started",    "exit_code"};
    output_forget(record);
    for (size_t i = 0; i < GRX_COUNT(unread); i++)
        json_object_del(record, unread[i]);
    for (size_t i = 0; i < GRX_COUNT(common); i++)
        if (json_object_get(record, common[i]))
            json_object_set(record, common[i], lasting_json(json_object_get(record, common[i])));
}

static const char *message_of(const char *out, const json_t *record) {
    const char *message = json_text_at(record, "message");
    if (!record)
        return "its record is missing or damaged; run 'graphrepro reproduce' again";
    if (!json_object_get(record, "beside_a_good_record"))
        return message ? message : "";
    return text_format("%s; an earlier run succeeded, and counts again if you remove %s", message,
                       store_failure_path(out, json_text_at(record, "key")));
}

static void refuse_if_input_changed(json_t *record, const source *from) {
    const char *path = changed_input(record, json_object_get(from->index, "undeclared_outputs"));
    if (!path)
        return;
    record_set_ending(
        record, (run_ending){RUN_INPUT_CHANGED,
                             text_format("%s changed under it, so it gives no values; run "
                                         "again, or list it under 'outputs' if it is no input",
                                         path)});
}

/* The caller owns the record. */
static stored_run read_run(const source *from, const json_t *entry) {
    const char *key = json_text_at(entry, "key"), *skipped = json_text_at(entry, "skipped");
    json_t *record = key ? store_read_record(from->out, key) : NULL;
    interpret_again(record, from->out, from->reading);
    refuse_if_input_changed(record, from);
    const bool pending = key && !record && json_is_true(json_object_get(from->index, "unfinished"));
    if (pending)
        skipped = "its experiment is not finished; 'graphrepro reproduce' goes on with it";
    const stored_run run = {
        .key = lasting_text(key),
        .rebuilt = lasting_text(json_text_at(entry, "rebuilt")),
        .unverified = lasting_text(json_text_at(entry, "unverified")),
        .record = record,
        .status = skipped ? RUN_SKIPPED : record_status(record),
        .message = lasting_text(skipped ? skipped : message_of(from->out, record)),
        .stand_in = json_is_true(json_object_get(entry, "stand_in")),
        .pending = pending,
        .out_of_limit = record_ended_as_expected(record, from->expected_endings),
        .time_limit = json_number_at(from->index, "time_limit")};
    if (!run_has_values(run.status) && !run.out_of_limit)
        json_array_clear(json_object_get(record, "records"));
    slim_record(record);
    return run;
}

/* Of its entry, a run keeps the parameters, which are often the `planned` ones, and the rest as
 * text, which is smaller. */
static stored_run *take_run(const source *from, json_t *entry, const json_t *planned) {
    stored_run *run = NEW(stored_run);
    const void *mark = arena_mark();
    *run = read_run(from, entry);
    arena_release(mark);
    if (run->record)
        arena_keep((json_t *)run->record);
    json_t *params = json_object_get(entry, "params");
    run->params = json_equal(params, planned) ? planned : arena_keep(json_incref(params));
    static const char *const unread[] = {"params", "program", "input", "key"};
    for (size_t i = 0; i < GRX_COUNT(unread); i++)
        json_object_del(entry, unread[i]);
    run->replay = json_as_text(entry);
    return run;
}

list store_results(const char *out, json_t *index, const experiment *of) {
    const source from = {out, index, of ? of->outside.reading : json_object_get(index, "reading"),
                         of ? of->expected_endings
                            : json_to_texts(json_object_get(index, "expect"))};
    json_t *entries = json_object_get(index, "runs");
    const profile *today =
        of && index ? experiment_profile(of, json_text_at(index, "profile")) : NULL;
    list results = {0};
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *planned = today && i < today->points.count ? today->points.items[i] : NULL;
        stored_run *added = take_run(&from, json_array_get(entries, i), planned);
        json_array_set(entries, i, json_null());
        added->experiment = of;
        /* An index of an earlier release does not have it. */
        if (today && !json_object_get(index, "time_limit"))
            added->time_limit = today->seconds;
        list_add(&results, added);
    }
    return results;
}

static json_t *fields_given(list results) {
    json_t *fields = arena_keep(json_object());
    LIST_EACH (const stored_run, run, results) {
        const json_t *records = json_object_get(run->record, "records");
        for (size_t i = 0; i < json_array_size(records); i++)
            json_object_update_missing(fields, json_array_get(records, i));
    }
    return fields;
}

void store_load(const char *out, list experiments) {
    LIST_EACH (experiment, each, experiments) {
        json_t *index = store_read_index(out, each->id);
        each->stored_profile = json_text_at(index, "profile");
        each->results = store_results(out, index, each);
        each->fields_given = fields_given(each->results);
        each->unfinished = 0;
        LIST_EACH (const stored_run, run, each->results)
            each->unfinished += run->pending;
        if (each->unfinished)
            warn_at(NULL, "%s is only half finished: %zu of its %s have not run yet", each->id,
                    each->unfinished, text_count(each->results.count, "run"));
        LIST_EACH (const char, path, json_to_texts(json_object_get(index, "undeclared_outputs")))
            warn_at(each->file->root,
                    "%s changed during every run that names it, so they will run again next time; "
                    "if the program writes it, list it under 'outputs'",
                    path);
    }
}
