/* What several commands do alike. */
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/plan/build.h"
#include "harness/report/account.h"
#include "harness/run/backend.h"
#include "harness/run/graph_cache.h"

plan selected_plan(const tool_call *call) {
    project_choose(call_text(call, "project"));
    const plan selection = plan_load(call_text(call, "only"));
    if (call_has(call, "profile"))
        plan_check_profile(&selection, call_text(call, "profile"));
    return selection;
}

plan built_plan(const tool_call *call) {
    const plan before = selected_plan(call);
    return run_builds(before.experiments) ? selected_plan(call) : before;
}

experiment *experiment_named(const plan *in, const char *id) {
    list ids = {0};
    LIST_EACH (experiment, each, in->experiments) {
        if (text_is(each->id, id))
            return each;
        list_add(&ids, each->id);
    }
    die(EXIT_BAD_INPUT, "%s", text_unknown("experiment", id, ids));
}

void load_results_of(experiment *of, const char *out) {
    store_load(out, list_of(of));
    if (!of->stored_profile)
        die(EXIT_BAD_INPUT,
            "%s holds no results of %s; 'graphrepro reproduce --only %s' makes them", out, of->id,
            of->id);
}

const char *results_folder(const tool_call *call) {
    return call_has(call, "out") ? call_text(call, "out") : usual_results_folder();
}

run_settings settings_of(const tool_call *call) {
    return (run_settings){.out = results_folder(call),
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

const char *summary_file(const tool_call *call) {
    account_append(call_text(call, "summary"), "");
    return call_text(call, "summary");
}

const char *call_as_typed(const tool_call *call) {
    list typed = words("graphrepro", call->tool->name, NULL);
    for (const tool_param *param = call->tool->params; param->name; param++) {
        if (!call_has(call, param->name) || text_is(param->name, "summary"))
            continue;
        if (!param->positional)
            list_add(&typed, param_option(param));
        if (param->type != PARAM_FLAG)
            list_add(&typed, call_text(call, param->name));
    }
    return text_shell_command(typed);
}

const char *describe_work(list jobs, list pending) {
    size_t skipped = 0;
    /* Experiments may share a run. */
    json_t *keys = json_object();
    LIST_EACH (const job, j, jobs)
        if (j->skipped)
            skipped++;
        else
            json_object_set(keys, j->key, json_true());
    const size_t distinct = json_object_size(keys);
    json_decref(keys);
    return text_format("%s to do, %zu already done%s", text_count(pending.count, "run"),
                       distinct - pending.count,
                       skipped ? text_format(", %zu lacking an input", skipped) : "");
}

list run_plan(const plan *selection, const run_settings *settings) {
    const list jobs = plan_jobs(selection->experiments, settings);
    store_lock(settings->out);
    const list pending = pending_jobs(jobs, settings);
    fprintf(stderr, "%s\n", describe_work(jobs, pending));
    prepare_graphs(pending, settings);
    write_indexes(selection->experiments, jobs, settings, true);
    if (pending.count)
        (settings->slurm ? run_on_slurm : run_locally)(pending, settings);
    write_indexes(selection->experiments, jobs, settings, false);
    store_load(settings->out, selection->experiments);
    return jobs;
}
