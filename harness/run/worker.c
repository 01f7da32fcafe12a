#include "harness/run/worker.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/provenance.h"
#include "harness/run/records.h"
#include "harness/run/store.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    run_status status;
    const char *message;
} ending;

static const char *with_errors(const char *message, const process_result *ran) {
    return *ran->errors ? text_format("%s: %s", message, ran->errors) : message;
}

static ending classify(const process *what, const process_result *ran) {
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
    if (ran->code == EXIT_FINE)
        return (ending){RUN_OK, NULL};
    if (strcasestr(ran->errors, "out of memory"))
        return (ending){RUN_OUT_OF_MEMORY, ran->errors};
    return (ending){ran->code == EXIT_LIMIT ? RUN_STOPPED : RUN_ERROR,
                    with_errors(text_format("it exited with status %d", ran->code), ran)};
}

static ending measure(json_t *record, const process *what) {
    const process_result ran = process_run(what);
    ending end = classify(what, &ran);
    json_t *records = NULL;
    const char *complaint;
    if (run_has_values(end.status) &&
        !(records = parse_records(&complaint, (grx_span){ran.output, ran.output_size})))
        end = (ending){RUN_BAD_OUTPUT, complaint};
    /* Status 3 means a budget only from a program that also said how far it got. */
    if (end.status == RUN_STOPPED && !json_array_size(records))
        end.status = RUN_ERROR;
    free(ran.output);
    json_object_update_new(record,
                           json_pack("{sf sf sI so}", "seconds", ran.seconds, "cpu_seconds",
                                     ran.cpu_seconds, "peak_bytes", (json_int_t)ran.peak_bytes,
                                     "records", records ? records : json_array()));
    return end;
}

static ending time_with_hyperfine(json_t *record, const json_t *order, process what) {
    const char *path = text_format("%s.timing.part", json_text_at(order, "path"));
    const json_t *runs = json_object_get(order, "timed_runs"),
                 *warmups = json_object_get(order, "warmup_runs");
    what.argv = words("hyperfine", "-N", "--style", "none", "--runs", json_as_text(runs),
                      "--warmup", json_as_text(warmups), "--export-json", path, "--",
                      text_shell_command(what.argv), NULL);
    what.seconds *= json_number_value(runs) + json_number_value(warmups);
    what.memory = 0; /* the first run showed that it fits, and watching would disturb the timing */
    const process_result ran = process_run(&what);
    free(ran.output);
    ending end = classify(&what, &ran);
    json_t *exported = end.status == RUN_OK ? json_load_file(path, 0, NULL) : NULL;
    json_t *times =
        json_object_get(json_array_get(json_object_get(exported, "results"), 0), "times");
    if (json_array_size(times))
        json_object_set(record, "samples", times);
    else if (run_has_values(end.status))
        end = (ending){RUN_ERROR, with_errors("hyperfine gave no times", &ran)};
    json_decref(exported);
    unlink(path);
    return end;
}

/* False if it was interrupted; then nothing is stored. */
static bool carry_out(json_t *order, json_t *machine, bool tied_to_input) {
    process what = {.argv = json_to_texts(json_object_get(order, "argv")),
                    .folder = json_text_at(order, "folder"),
                    .environment = json_object_get(order, "environment"),
                    .seconds = json_number_at(order, "seconds"),
                    .memory = (uint64_t)json_number_at(order, "memory"),
                    .tied_to_input = tied_to_input};
    what.borrow_memory = json_number_at(order, "timed_runs") == 0 &&
                         (!what.memory || what.memory > PROCESS_BORROWED_BYTES);
    json_t *record = json_object_get(order, "record");
    if (!what.argv.count || !record || !json_text_at(order, "path"))
        die(EXIT_BAD_INPUT, "the worker got an order that it cannot read");
    char started[32];
    struct tm now;
    strftime(started, sizeof started, "%FT%TZ", gmtime_r(&(time_t){time(NULL)}, &now));
    ending end = measure(record, &what);
    if (end.status == RUN_OK && json_number_at(order, "timed_runs") > 0)
        end = time_with_hyperfine(record, order, what);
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
    file_write_json(json_text_at(order, "path"), record);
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
