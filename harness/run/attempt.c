#include "harness/run/attempt.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/read/interpret.h"
#include "harness/run/result_file.h"
#include "harness/run/store.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { HYPERFINE_SECONDS = 2 }; /* for its own work */

static grx_span errors_of(const process_result *ran) {
    return (grx_span){ran->error_output, ran->error_size};
}

/* An exit counts as fine only once it has been interpreted. */
static run_ending ending_of(const process *what, const process_result *ran) {
    switch (ran->ending) {
    case PROCESS_TIMED_OUT:
        return (run_ending){RUN_TIMEOUT,
                            text_format("it passed the time limit of %g s", what->seconds)};
    case PROCESS_OVER_MEMORY:
        return (run_ending){RUN_OUT_OF_MEMORY, text_format("it passed the memory limit of %s",
                                                           text_of_bytes((double)what->memory))};
    case PROCESS_FLOODED:
        return (run_ending){RUN_BAD_OUTPUT, text_format("it printed more than %s",
                                                        text_of_bytes(PROCESS_MAX_OUTPUT))};
    case PROCESS_INTERRUPTED:
        return (run_ending){RUN_CANCELLED, "it was interrupted"};
    case PROCESS_SIGNALLED: {
        const char *cause =
            text_format("it died of signal %d (%s)%s", ran->code, strsignal(ran->code),
                        ran->code == SIGKILL ? ", perhaps for want of memory" : "");
        return (run_ending){RUN_CRASH, with_last_words(cause, errors_of(ran))};
    }
    case PROCESS_EXITED:
        break;
    }
    return (run_ending){
        RUN_ERROR,
        with_last_words(text_format("it exited with status %d", ran->code), errors_of(ran))};
}

static void note_process(json_t *record, const process *what, const process_result *ran) {
    json_object_update_new(record, json_pack("{sf sf sI s[]}", "seconds", ran->seconds,
                                             "cpu_seconds", ran->cpu_seconds, "peak_bytes",
                                             (json_int_t)ran->peak_bytes, "records"));
    record_set_ending(record, ending_of(what, ran));
    if (ran->ending == PROCESS_EXITED)
        json_object_set_new(record, "exit_code", json_integer(ran->code));
    if (ran->cut_short)
        json_object_set(record, "cut_short", json_true());
    if (ran->errors_dropped)
        json_object_set_new(record, "stderr_dropped",
                            json_integer((json_int_t)ran->errors_dropped));
}

void attempt_run(json_t *record, const json_t *order, const process *what) {
    const char *result_file = json_text_at(order, "result_file");
    json_t *reading = json_object_get(order, "reading");
    result_of_run result = {0};
    process_result ran =
        result_file ? run_for_result(&result, what, result_file) : process_run(what);
    note_process(record, what, &ran);
    json_object_update_new(
        record, json_pack("{ss* ss*}", "result_file", result_file, "no_result", result.complaint));
    run_output wrote = {{{ran.output, ran.output_size}, errors_of(&ran), result.text}};
    if (record_is_readable(record)) {
        const grx_span product = wrote.streams[result_file ? STREAM_RESULT : STREAM_OUT];
        json_object_update_new(record, json_pack("{sI ss}", "output_bytes",
                                                 (json_int_t)product.length, "output_digest",
                                                 digest_of_bytes(product.start, product.length)));
        interpret(record, &wrote, reading);
    }
    /* One of our tools prints just its records. */
    if (!reading && run_has_values(record_status(record)))
        wrote.streams[STREAM_OUT].length = 0;
    if (ran.ending != PROCESS_INTERRUPTED)
        output_keep(record, &wrote, json_text_at(order, "out"));
    process_result_clear(&ran);
}

/* Every program is named by its path, since the run may have a PATH of its own. */
static list hyperfine_command(const json_t *order, const process *what, const char *export) {
    list argv =
        words("hyperfine", "-N", "--style", "none", "--ignore-failure", "--runs",
              json_as_text(json_object_get(order, "timed_runs")), "--warmup",
              json_as_text(json_object_get(order, "warmup_runs")), "--export-json", export, NULL);
    if (json_text_at(order, "scratch")) {
        const char *find = program_find("find", ".");
        const list empty_it =
            words(find ? path_absolute(find) : "/usr/bin/find", json_text_at(order, "scratch"),
                  "-mindepth", "1", "-delete", NULL);
        list_add_all(&argv, words("--prepare", text_shell_command(empty_it), NULL));
    }
    /* hyperfine has no --input before 1.16. */
    list timed =
        what->input ? words("/bin/sh", "-c", "exec \"$@\" <\"$0\"", what->input, NULL) : (list){0};
    list_add(&timed, what->program ? what->program : what->argv.items[0]);
    list_add_all(&timed, list_after(what->argv, 1));
    list_add_all(&argv, words("--", text_shell_command(timed), NULL));
    return argv;
}

static run_ending read_times(json_t *record, const char *export, const json_t *reading) {
    json_t *exported = json_load_file(export, 0, NULL);
    const json_t *result = json_array_get(json_object_get(exported, "results"), 0), *code;
    json_t *times = json_object_get(result, "times");
    run_ending end = json_array_size(times) ? (run_ending){RUN_OK, NULL}
                                            : (run_ending){RUN_ERROR, "hyperfine gave no times"};
    size_t position;
    json_array_foreach (json_object_get(result, "exit_codes"), position, code)
        if (!json_is_integer(code) || !exit_code_is_fine(json_integer_value(code), reading))
            end = (run_ending){RUN_ERROR, text_format("a timed repetition ended with status %s",
                                                      json_as_text(code))};
    if (end.status == RUN_OK)
        json_object_set(record, "samples", times);
    json_decref(exported);
    return end;
}

void attempt_timing(json_t *record, const json_t *order, process what) {
    const char *export =
        text_format("%s.timing.part",
                    store_record_path(json_text_at(order, "out"), json_text_at(record, "key")));
    what.argv = hyperfine_command(order, &what, export);
    what.program = program_find("hyperfine", ".");
    what.input = NULL;
    what.seconds *= json_number_at(order, "timed_runs") + json_number_at(order, "warmup_runs");
    what.seconds += what.seconds > 0 ? HYPERFINE_SECONDS : 0;
    what.grace = 0;
    what.memory = 0; /* the first run showed that it fits, and watching would disturb the timing */
    process_result ran = process_run(&what);
    const run_ending end = ran.ending == PROCESS_EXITED && ran.code == 0
                               ? read_times(record, export, json_object_get(order, "reading"))
                               : ending_of(&what, &ran);
    process_result_clear(&ran);
    unlink(export);
    record_set_ending(record, end);
    if (end.status != RUN_OK)
        json_array_clear(json_object_get(record, "records"));
}
