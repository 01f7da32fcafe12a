#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/data/download.h"
#include "harness/report/report.h"
#include "harness/run/backend.h"

#define PARAM_LIST                                                                                 \
    { "list", PARAM_FLAG, .help = "print every check, not only failures" }

plan selected_plan(const tool_call *call) {
    project_choose(call_text(call, "project"));
    const plan selection = plan_load(call_text(call, "only"));
    if (call_has(call, "profile"))
        plan_check_profile(&selection, call_text(call, "profile"));
    return selection;
}

run_settings settings_of(const tool_call *call) {
    return (run_settings){.out = call_text(call, "out"),
                          .profile = call_text(call, "profile"),
                          .jobs = call_integer(call, "jobs"),
                          .again = call_has(call, "again"),
                          .slurm = text_is(call_text(call, "backend"), "slurm"),
                          .partition = call_text(call, "partition"),
                          .account = call_text(call, "account"),
                          .sbatch_options = text_split(call_text(call, "sbatch_options"), ' '),
                          .runs_per_task = call_integer(call, "runs_per_task"),
                          .max_queued = call_integer(call, "max_queued"),
                          .file_lag = call_real(call, "file_lag")};
}

static const char *describe_work(list jobs, list pending) {
    size_t skipped = 0;
    LIST_EACH (const job, j, jobs)
        skipped += j->skipped != NULL;
    return text_format("%s to do, %zu already done%s", text_count(pending.count, "run"),
                       jobs.count - skipped - pending.count,
                       skipped ? text_format(", %zu lacking an input", skipped) : "");
}

list run_plan(const plan *selection, const run_settings *settings) {
    const list jobs = plan_jobs(selection->experiments, settings);
    store_lock(settings->out);
    const list pending = pending_jobs(jobs, settings);
    fprintf(stderr, "%s\n", describe_work(jobs, pending));
    prepare_graphs(pending, settings);
    if (pending.count)
        (settings->slurm ? run_on_slurm : run_locally)(pending, settings);
    write_indexes(selection->experiments, jobs, settings);
    store_load(settings->out, selection->experiments);
    return jobs;
}

static void print_dry_run(const plan *selection, const tool_call *call) {
    const run_settings settings = settings_of(call);
    const list jobs = plan_jobs(selection->experiments, &settings),
               pending = pending_jobs(jobs, &settings);
    LIST_EACH (const job, j, pending)
        printf("%s  # %s: %s\n", text_shell_command(j->command), j->experiment->id, j->why);
    printf("# %s\n", describe_work(jobs, pending));
}

static void require_gnuplot(const plan *selection) {
    LIST_EACH (const plan_file, file, selection->files)
        if (file->figures.count && !program_find("gnuplot", "."))
            die(EXIT_BAD_INPUT,
                "the figures need gnuplot, which is not on the PATH; 'make setup' installs it");
}

static bool run_reproduce(tool_call *call) {
    const plan selection = selected_plan(call);
    if (call_has(call, "dry_run")) {
        print_dry_run(&selection, call);
        return true;
    }
    require_gnuplot(&selection);
    const run_settings settings = settings_of(call);
    const list missing = call_has(call, "download")
                             ? download_missing(datasets_needed(&selection, settings.profile))
                             : (list){0};
    run_plan(&selection, &settings);
    call->status = report_write(&selection, settings.out,
                                (report_options){.list_checks = call_has(call, "list")});
    if (missing.count)
        printf("\nStill missing, since the download failed:\n  %s\n", text_join(missing, "\n  "));
    return true;
}

const tool reproduce_command = {
    "reproduce", "Run the experiments, check them against the papers, and report",
    (const tool_param[]){
        PARAMS_RUNNING,
        PARAM_LIST,
        {"download", PARAM_FLAG, .help = "first fetch the absent datasets that can be had"},
        {"dry_run", PARAM_FLAG, .help = "say what would run, and why"},
        {0}},
    .run = run_reproduce};

static bool run_report(tool_call *call) {
    plan selection = selected_plan(call);
    const char *out = call_text(call, "out");
    store_experiment_ids(out);
    store_lock(out);
    store_load(out, selection.experiments);
    plan_keep_stored(&selection);
    if (!selection.experiments.count)
        return grx_fail(call->error, GRX_INVALID, "%s holds no results of the experiments selected",
                        out);
    require_gnuplot(&selection);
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
