#include "harness/run/worker.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/attempt.h"
#include "harness/run/provenance.h"
#include "harness/run/watch.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* Numbers come out in one form on every machine, unless `env` chooses a locale. */
static void choose_locale(json_t *environment) {
    static const char *const categories[] = {"LC_CTYPE", "LC_COLLATE", "LC_TIME", "LC_MESSAGES",
                                             "LC_MONETARY"};
    const char *ours = getenv("LC_ALL");
    json_t *wanted = arena_keep(json_pack("{sn}", "LC_ALL"));
    json_object_set_new(wanted, "LC_NUMERIC",
                        json_object_get(environment, "LANG") ? json_null() : json_string("C"));
    if (ours && *ours) {
        json_object_set_new(wanted, "LANG", json_string(ours));
        for (size_t i = 0; i < GRX_COUNT(categories); i++)
            json_object_set(wanted, categories[i], json_null());
    }
    json_object_update_missing(environment, wanted);
}

static process process_of(const json_t *order, bool tied_to_input) {
    process what = {.argv = json_to_texts(json_object_get(order, "argv")),
                    .program = json_text_at(order, "program"),
                    .input = json_text_at(order, "input"),
                    .folder = json_text_at(order, "folder"),
                    .environment = json_object_get(order, "environment"),
                    .seconds = json_number_at(order, "seconds"),
                    .grace = json_number_at(
                        json_object_get(json_object_get(order, "record"), "limits"), "grace"),
                    .memory = (uint64_t)json_number_at(order, "memory"),
                    .tied_to_input = tied_to_input};
    what.borrow_memory = json_number_at(order, "timed_runs") == 0 &&
                         (!what.memory || what.memory > PROCESS_BORROWED_BYTES);
    return what;
}

/* False if it was interrupted; then nothing is stored. */
static bool carry_out(json_t *order, json_t *machine, bool tied_to_input) {
    choose_locale(json_object_get(order, "environment"));
    const process what = process_of(order, tied_to_input);
    json_t *record = json_object_get(order, "record");
    if (!what.argv.count || !json_text_at(record, "key") || !json_text_at(order, "out"))
        die(EXIT_BAD_INPUT, "the worker got an order that it cannot read");
    char started[32];
    struct tm now;
    strftime(started, sizeof started, "%FT%TZ", gmtime_r(&(time_t){time(NULL)}, &now));
    json_object_update_new(record, json_pack("{ss sO}", "started", started, "machine", machine));
    const char *scratch = json_text_at(order, "scratch");
    if (scratch)
        folder_empty(scratch);
    const bool timed = json_number_at(order, "timed_runs") > 0;
    if (timed)
        json_object_set(record, "timed", json_true());
    const file_watch watch = watch_begin(json_object_get(order, "watched"));
    attempt_run(record, order, &what);
    if (timed && record_status(record) == RUN_OK)
        attempt_timing(record, order, what);
    watch_end(&watch, record);
    /* What a failed run left may tell why it failed. */
    const run_status status = record_status(record);
    if (scratch && status != RUN_ERROR && status != RUN_CRASH && status != RUN_BAD_OUTPUT)
        folder_remove(scratch);
    if (status == RUN_CANCELLED)
        return false;
    store_write_record(json_text_at(order, "out"), record);
    return true;
}

bool worker_serve(bool batch, double start_within) {
    char *line = NULL;
    size_t capacity = 0, stored = 0;
    json_t *machine = machine_description();
    const void *mark = arena_mark();
    const double start = seconds_now();
    bool going = true;
    while (going && getline(&line, &capacity, stdin) > 0) {
        json_t *order = json_loads(line, 0, NULL);
        going = order && carry_out(order, machine, !batch);
        stored += going;
        going = going && (batch || write(STDOUT_FILENO, "\n", 1) == 1);
        json_decref(order);
        arena_release(mark); /* to stay small */
        if (start_within > 0 && seconds_now() - start > start_within)
            break;
    }
    if (batch)
        printf(WORKER_FAREWELL "%zu\n", stored);
    free(line);
    json_decref(machine);
    return going;
}
