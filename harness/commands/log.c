#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/run/output.h"

static void print_run(const stored_run *run, const char *out) {
    printf("=== %s%s: %s%s%s\n$ %s\n",
           json_object_size(run->params) ? json_describe(run->params) : run->experiment->id,
           run->stand_in ? " (stand-in)" : "", run_status_name(run->status),
           *run->message ? ", " : "", run->message, result_command(run, NULL));
    /* One of our tools prints just its records, so they are not kept twice. */
    const json_t *records = run->experiment->tool ? json_object_get(run->record, "records") : NULL;
    for (size_t i = 0; i < json_array_size(records); i++)
        printf("%s%s\n", i ? "" : "--- stdout\n", json_as_text(json_array_get(records, i)));
    const void *mark = arena_mark();
    fputs(output_log(out, run->key, true), stdout);
    arena_release(mark);
}

static bool run(tool_call *call) {
    const plan everything = selected_plan(call);
    experiment *source = experiment_named(&everything, call_text(call, "experiment"));
    const run_filter *filter = run_filter_parse(call_text(call, "where"), list_of(source));
    load_results_of(source, results_folder(call));
    size_t shown = 0;
    LIST_EACH (const stored_run, each, source->results)
        if (run_filter_picks(filter, source, each->params, each->status)) {
            fputs(shown++ ? "\n" : "", stdout);
            print_run(each, results_folder(call));
        }
    return shown || !filter ||
           grx_fail(call->error, GRX_INVALID, "no run of %s has %s", source->id, filter->text);
}

const tool log_command = {
    "log", "Print what the stored runs of an experiment wrote",
    (const tool_param[]){PARAM_EXPERIMENT,
                         {"where", PARAM_TEXT,
                          .help = "only the runs with NAME=VALUE,...; run_status is a name too"},
                         PARAM_PROJECT,
                         PARAM_OUT,
                         {0}},
    .run = run};
