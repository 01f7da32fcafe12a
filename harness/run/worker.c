#include "harness/run/worker.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/output.h"
#include "harness/run/provenance.h"
#include "harness/run/store.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { HYPERFINE_SECONDS = 2 }; /* for its own work */

typedef struct {
    run_status status;
    const char *message;
} ending;

static const char *with_errors(const char *message, const process_result *ran) {
    return *ran->errors ? text_format("%s: %s", message, ran->errors) : message;
}

/* `fine_codes` is NULL for the usual 0. */
static bool is_fine(json_int_t code, const json_t *fine_codes) {
    for (size_t i = 0; i < json_array_size(fine_codes); i++)
        if (json_integer_value(json_array_get(fine_codes, i)) == code)
            return true;
    return !fine_codes && code == EXIT_FINE;
}

static ending classify(const process *what, const process_result *ran, const json_t *fine_codes) {
    switch (ran->ending) {
    case PROCESS_TIMED_OUT:
        return (ending){RUN_TIMEOUT,
                        text_format("it passed the time limit of %g s", what->seconds)};
    case PROCESS_OVER_MEMORY:
        return (ending){RUN_OUT_OF_MEMORY, text_format("it passed the memory limit of %s",
                                                       text_of_bytes((double)what->memory))};
    case PROCESS_FLOODED:
        return (ending){RUN_BAD_OUTPUT,
                        text_format("it printed more than %s", text_of_bytes(PROCESS_MAX_OUTPUT))};
    case PROCESS_INTERRUPTED:
        return (ending){RUN_CANCELLED, "it was interrupted"};
    case PROCESS_SIGNALLED:
        return (ending){
            RUN_CRASH,
            with_errors(text_format("it died of signal %d (%s)%s", ran->code, strsignal(ran->code),
                                    ran->code == SIGKILL ? ", perhaps for want of memory" : ""),
                        ran)};
    case PROCESS_EXITED:
        break;
    }
    if (is_fine(ran->code, fine_codes))
        return (ending){RUN_OK, NULL};
    if (strcasestr(ran->errors, "out of memory"))
        return (ending){RUN_OUT_OF_MEMORY, ran->errors};
    return (ending){ran->code == EXIT_LIMIT ? RUN_STOPPED : RUN_ERROR,
                    with_errors(text_format("it exited with status %d", ran->code), ran)};
}

static const json_t *fine_codes_of(const json_t *order) {
    return json_object_get(json_object_get(order, "reading"), "exit_codes");
}

static ending measure(json_t *record, const json_t *order, const process *what) {
    const char *result_file = json_text_at(order, "result_file"), *complaint;
    const char *stamp_before = result_file ? file_stamp_now(result_file) : NULL;
    process_result ran = process_run(what);
    ending end = classify(what, &ran, fine_codes_of(order));
    /* What an earlier run left there must not pass for this one's. */
    if (end.status == RUN_OK && result_file && text_is(file_stamp_now(result_file), stamp_before))
        end = (ending){RUN_BAD_OUTPUT,
                       with_errors(text_format("it did not write %s", result_file), &ran)};
    json_t *records = NULL;
    if (run_has_values(end.status)) {
        records = read_records(&complaint, &ran, json_object_get(order, "reading"), result_file);
        end = records ? end : (ending){RUN_BAD_OUTPUT, complaint};
    }
    /* Status 3 means a budget only from a program that also said how far it got. */
    if (end.status == RUN_STOPPED && !json_array_size(records))
        end.status = RUN_ERROR;
    json_object_update_new(record,
                           json_pack("{sf sf sI so}", "seconds", ran.seconds, "cpu_seconds",
                                     ran.cpu_seconds, "peak_bytes", (json_int_t)ran.peak_bytes,
                                     "records", records ? records : json_array()));
    if (ran.ending == PROCESS_EXITED)
        json_object_set_new(record, "exit_code", json_integer(ran.code));
    /* One of our tools prints just its records. */
    add_log(record, &ran, json_object_get(order, "reading") || !run_has_values(end.status));
    process_result_clear(&ran);
    return end;
}

static list hyperfine_command(const json_t *order, const process *what, const char *export) {
    list argv =
        words("hyperfine", "-N", "--style", "none", "--runs",
              json_as_text(json_object_get(order, "timed_runs")), "--warmup",
              json_as_text(json_object_get(order, "warmup_runs")), "--export-json", export, NULL);
    if (fine_codes_of(order))
        list_add(&argv, "--ignore-failure");
    if (json_text_at(order, "scratch")) {
        const list empty_it =
            words("find", json_text_at(order, "scratch"), "-mindepth", "1", "-delete", NULL);
        list_add_all(&argv, words("--prepare", text_shell_command(empty_it), NULL));
    }
    /* hyperfine has no --input before 1.16. */
    list timed =
        what->input ? words("/bin/sh", "-c", "exec \"$@\" <\"$0\"", what->input, NULL) : (list){0};
    list_add_all(&timed, what->argv);
    list_add_all(&argv, words("--", text_shell_command(timed), NULL));
    return argv;
}

static ending read_times(json_t *record, const char *export, const json_t *fine_codes) {
    json_t *exported = json_load_file(export, 0, NULL);
    const json_t *result = json_array_get(json_object_get(exported, "results"), 0), *code;
    json_t *times = json_object_get(result, "times");
    ending end = json_array_size(times) ? (ending){RUN_OK, NULL}
                                        : (ending){RUN_ERROR, "hyperfine gave no times"};
    size_t position;
    json_array_foreach (json_object_get(result, "exit_codes"), position, code)
        if (!json_is_integer(code) || !is_fine(json_integer_value(code), fine_codes))
            end = (ending){RUN_ERROR, text_format("a timed repetition ended with status %s",
                                                  json_as_text(code))};
    if (end.status == RUN_OK)
        json_object_set(record, "samples", times);
    json_decref(exported);
    return end;
}

static ending time_with_hyperfine(json_t *record, const json_t *order, process what) {
    const char *export = text_format("%s.timing.part", json_text_at(order, "path"));
    what.argv = hyperfine_command(order, &what, export);
    what.program = program_find("hyperfine", ".");
    what.input = NULL;
    what.seconds *= json_number_at(order, "timed_runs") + json_number_at(order, "warmup_runs");
    what.seconds += what.seconds > 0 ? HYPERFINE_SECONDS : 0;
    what.memory = 0; /* the first run showed that it fits, and watching would disturb the timing */
    process_result ran = process_run(&what);
    process_result_clear(&ran);
    ending end = classify(&what, &ran, NULL);
    if (end.status == RUN_STOPPED)
        end.status = RUN_ERROR;
    if (end.status == RUN_OK)
        end = read_times(record, export, fine_codes_of(order));
    unlink(export);
    return end;
}

static process process_of(const json_t *order, bool tied_to_input) {
    process what = {.argv = json_to_texts(json_object_get(order, "argv")),
                    .program = json_text_at(order, "program"),
                    .input = json_text_at(order, "input"),
                    .folder = json_text_at(order, "folder"),
                    .environment = json_object_get(order, "environment"),
                    .seconds = json_number_at(order, "seconds"),
                    .memory = (uint64_t)json_number_at(order, "memory"),
                    .tied_to_input = tied_to_input};
    what.borrow_memory = json_number_at(order, "timed_runs") == 0 &&
                         (!what.memory || what.memory > PROCESS_BORROWED_BYTES);
    return what;
}

/* False if it was interrupted; then nothing is stored. */
static bool carry_out(json_t *order, json_t *machine, bool tied_to_input) {
    const process what = process_of(order, tied_to_input);
    json_t *record = json_object_get(order, "record");
    if (!what.argv.count || !record || !json_text_at(order, "path"))
        die(EXIT_BAD_INPUT, "the worker got an order that it cannot read");
    char started[32];
    struct tm now;
    strftime(started, sizeof started, "%FT%TZ", gmtime_r(&(time_t){time(NULL)}, &now));
    const char *scratch = json_text_at(order, "scratch");
    if (scratch)
        folder_empty(scratch);
    ending end = measure(record, order, &what);
    if (end.status == RUN_OK && json_number_at(order, "timed_runs") > 0)
        end = time_with_hyperfine(record, order, what);
    /* What a failed run left may tell why it failed. */
    const bool failed =
        end.status == RUN_ERROR || end.status == RUN_CRASH || end.status == RUN_BAD_OUTPUT;
    if (scratch && !failed)
        folder_remove(scratch);
    if (end.status == RUN_CANCELLED)
        return false;
    json_object_update_new(record, json_pack("{ss ss* ss sO}", "status",
                                             run_status_name(end.status), "message", end.message,
                                             "started", started, "machine", machine));
    const json_t *watched = json_object_get(order, "watched");
    LIST_EACH (const char, path, json_keys(watched))
        if (!text_is(file_stamp_now(path), json_text_at(watched, path)))
            json_object_set_new(record, "changed_meanwhile",
                                json_string(path)); /* so it is not reused */
    if (!run_has_values(end.status))
        json_array_clear(json_object_get(record, "records"));
    store_write_record(json_text_at(order, "path"), record);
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
