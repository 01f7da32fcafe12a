#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/data/download.h"
#include "harness/report/report.h"
#include "harness/run/backend.h"
#include "harness/run/costs.h"

#define PARAM_LIST                                                                                 \
    { "list", PARAM_FLAG, .help = "print every check, not only failures" }

static run_settings narrowed_settings(const plan *selection, const tool_call *call) {
    if (call_has(call, "where") && !call_has(call, "again"))
        die(EXIT_BAD_INPUT, "--where picks the runs that --again repeats; give both");
    run_settings settings = settings_of(call);
    settings.only = run_filter_parse(call_text(call, "where"), selection->experiments);
    settings.dry_run = call_has(call, "dry_run");
    return settings;
}

static void print_dry_run(const plan *selection, const tool_call *call) {
    const run_settings settings = narrowed_settings(selection, call);
    LIST_EACH (const experiment, each, selection->experiments)
        if (each->outside.build)
            printf("%s  # %s: its build, which %s\n",
                   text_shell_command(yaml_texts(each->outside.build)), each->id,
                   each->outside.awaits_build ? "must make its files before its runs can be listed"
                                              : "may change what has to run");
    const list jobs = plan_jobs(selection->experiments, &settings),
               pending = pending_jobs(jobs, &settings);
    LIST_EACH (const job, j, pending)
        printf("%s  # %s: %s\n", text_shell_command(j->command), j->experiment->id, j->why);
    printf("# %s", describe_work(jobs, pending));
    if (pending.count)
        printf(". %s", costs_forecast(pending, local_width(&settings)));
    putchar('\n');
}

/* A key cannot cover all that an outside program reads, so its user should know. */
static void print_reuse(list jobs) {
    size_t reused = 0, outside = 0;
    LIST_EACH (const job, j, jobs) {
        reused += j->reused;
        outside += j->reused && !j->experiment->tool;
    }
    if (reused)
        printf("Reused %s%s.\n", text_count(reused, "stored run"),
               outside ? text_format(", %zu of outside programs; if something that they start has "
                                     "changed, use --again",
                                     outside)
                       : "");
}

static bool run_reproduce(tool_call *call) {
    const plan selection = call_has(call, "dry_run") ? selected_plan(call) : built_plan(call);
    if (call_has(call, "dry_run")) {
        print_dry_run(&selection, call);
        return true;
    }
    const char *summary = summary_file(call);
    const run_settings settings = narrowed_settings(&selection, call);
    const list missing = call_has(call, "download")
                             ? download_missing(datasets_needed(&selection, settings.profile))
                             : (list){0};
    const list jobs = run_plan(&selection, &settings);
    call->status =
        report_write(&selection, settings.out,
                     (report_options){.list_checks = call_has(call, "list"), .summary = summary});
    print_reuse(jobs);
    if (missing.count)
        printf("\nStill missing, since the download failed:\n  %s\n", text_join(missing, "\n  "));
    return true;
}

const tool reproduce_command = {
    "reproduce", "Run the experiments, check them against the papers, and report",
    (const tool_param[]){
        PARAMS_RUNNING,
        PARAM_LIST,
        PARAM_SUMMARY,
        {"where", PARAM_TEXT, .help = "with --again: only the runs with NAME=VALUE,..."},
        {"download", PARAM_FLAG, .help = "first fetch the absent datasets that can be had"},
        {"dry_run", PARAM_FLAG, .help = "say what would run and why, and what it should cost"},
        {0}},
    .run = run_reproduce};

static bool run_report(tool_call *call) {
    plan selection = selected_plan(call);
    const char *out = results_folder(call);
    store_experiment_ids(out);
    if (!store_try_lock(out))
        fprintf(stderr, "Another graphrepro is using %s; this shows what it has stored so far\n",
                out);
    store_load(out, selection.experiments);
    plan_keep_stored(&selection);
    if (!selection.experiments.count)
        return grx_fail(call->error, GRX_INVALID, "%s holds no results of the experiments selected",
                        out);
    fputs(
        "From stored results; 'graphrepro reproduce --dry-run' says whether they are up to date\n",
        stderr);
    call->status = report_write(
        &selection, out, (report_options){.redraw = true, .list_checks = call_has(call, "list")});
    return true;
}

const tool report_command = {
    "report", "Check and redraw everything from stored results, running nothing",
    (const tool_param[]){PARAM_PROJECT, PARAM_ONLY, PARAM_OUT, PARAM_LIST, {0}}, .run = run_report};
