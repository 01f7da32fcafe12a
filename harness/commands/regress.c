/* regress and baseline: our results against our own earlier results. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/commands/commands.h"
#include "harness/regress/baseline.h"
#include "harness/regress/tally.h"
#include "harness/report/junit.h"

#include <unistd.h>

static const char *baseline_folder(const tool_call *call) {
    const char *name = call_text(call, "profile");
    if (call_has(call, "baseline"))
        return call_text(call, "baseline");
    return path_join(project_folder(), text_is(name, DEFAULT_PROFILE)
                                           ? "ci/baseline"
                                           : text_format("ci/baseline-%s", name));
}

static const char *baseline_path(const tool_call *call, const char *id) {
    return text_format("%s/%s.txt", baseline_folder(call), id);
}

/* The baselines, among those of the papers selected, whose experiment is gone. */
static list orphans(const tool_call *call, const plan *selection) {
    list ids = {0}, found = {0};
    const list only = text_split(call_text(call, "only"), ',');
    LIST_EACH (const experiment, each, selection->experiments)
        list_add(&ids, each->id);
    LIST_EACH (const char, paper_name, folder_entries(baseline_folder(call)))
        LIST_EACH (const char, name,
                   !only.count || list_has_text(only, paper_name)
                       ? folder_entries(path_join(baseline_folder(call), paper_name))
                       : (list){0}) {
            const char *stem = text_before(name, ".txt"),
                       *id = text_format("%s/%s", paper_name, stem ? stem : "");
            if (stem && !list_has_text(ids, id) && baseline_read(baseline_path(call, id)))
                list_add(&found, id);
        }
    return found;
}

/* A key cannot cover what a wrapper script starts, and a stale result would pass. */
static run_settings distrustful_settings(const tool_call *call) {
    run_settings settings = settings_of(call);
    settings.outside_afresh = !call_has(call, "trust_store");
    return settings;
}

static void print_outcome(const tally *t, const char *folder, bool failed) {
    printf("\n%zu results compared with %s: %zu changed", t->gate.compared, folder, t->changed);
    if (t->gate.only_worse && t->gate.changes.count)
        printf(" (%s)", gate_counts(&t->gate));
    if (t->at_limits)
        printf(", %zu not compared at their limits", t->at_limits);
    if (t->skipped)
        printf(", and %zu skipped for want of a dataset here or there", t->skipped);
    puts(".");
    if (t->changed)
        printf("%s, 'make baseline' ('graphrepro baseline') records them.\n",
               failed ? "If the changes are meant" : "To guard the new results");
}

static bool run_regress(tool_call *call) {
    if (call_has(call, "against"))
        return run_against(call);
    if (call_has(call, "measure") || call_has(call, "effect"))
        return grx_fail(call->error, GRX_INVALID,
                        "--measure and --effect go with --against, since speed is compared between "
                        "two programs");
    const plan selection = built_plan(call);
    if (!folder_exists(baseline_folder(call)))
        return grx_fail(call->error, GRX_INVALID,
                        "there is no baseline in %s; 'graphrepro baseline' writes one, and "
                        "--against needs none",
                        baseline_folder(call));
    const char *summary = summary_file(call);
    const run_settings settings = distrustful_settings(call);
    const list jobs = run_plan(&selection, &settings);
    tally t = {.gate.only_worse = text_is(call_text(call, "fail_on"), "worse"),
               .gate.command = call_as_typed(call)};
    LIST_EACH (const experiment, each, selection.experiments)
        tally_runs(&t, each, baseline_read(baseline_path(call, each->id)), jobs);
    tally_figures(&t);
    LIST_EACH (const char, id, orphans(call, &selection))
        tally_vanished(&t, id);
    gate_add_checks(&t.gate, &selection);
    const char *path = path_join(settings.out, "regress.xml");
    junit_write(path, t.gate.cases);
    const bool failed = gate_stops(&t.gate, t.gate.changes);
    print_outcome(&t, baseline_folder(call), failed);
    printf("JUnit: %s\n", path);
    if (!t.gate.compared && !t.changed)
        warn_at(NULL, "nothing was compared");
    gate_summarise(&t.gate, summary, "Regression against the baseline", failed);
    call->status = failed ? EXIT_DIFFERENT : EXIT_FINE;
    return true;
}

static void add_results(json_t *baselines, const plan *selection, const run_settings *settings) {
    const list jobs = run_plan(selection, settings);
    LIST_EACH (const experiment, each, selection->experiments) {
        const stored_run *failed = first_failure(each);
        if (failed)
            die(EXIT_DIFFERENT, "the baseline is unchanged, because a run of %s failed: %s\n  %s",
                each->id, failed->message, result_command(failed, NULL));
        if (missing_program(each, jobs))
            continue;
        warn_if_nothing_to_compare(each, each->tolerances);
        json_object_update(json_ensure_object(baselines, each->id),
                           baseline_of_results(each, jobs, NULL));
    }
}

static bool run_baseline(tool_call *call) {
    const plan selection = built_plan(call);
    run_settings settings = distrustful_settings(call);
    json_t *baselines = arena_keep(json_object());
    /* First as a machine without datasets would run, then as this one does. */
    settings.without_datasets = true;
    add_results(baselines, &selection, &settings);
    settings.without_datasets = false;
    add_results(baselines, &selection, &settings);
    LIST_EACH (const char, id, json_keys(baselines)) {
        json_t *sections = json_object_get(baselines, id);
        const json_t *earlier = baseline_read(baseline_path(call, id));
        LIST_EACH (const char, name, json_keys(earlier))
            if (section_lacks_datasets(name))
                json_object_set(sections, name, json_object_get(earlier, name));
        baseline_write(baseline_path(call, id), sections);
    }
    LIST_EACH (const char, id, orphans(call, &selection))
        unlink(baseline_path(call, id));
    gate_add_checks(&(gate){0}, &selection);
    printf("Wrote the baselines of %s to %s\n",
           text_count(json_object_size(baselines), "experiment"), baseline_folder(call));
    return true;
}

#define PARAMS_BASELINE                                                                            \
    PARAMS_RUNNING,                                                                                \
        {"baseline", PARAM_TEXT, .help = "its folder (default: the project's ci/baseline)"}, {     \
        "trust_store", PARAM_FLAG, .help = "reuse the stored runs of outside programs too"         \
    }

const tool regress_command = {
    "regress", "Compare the results with the baseline, or with those of a git revision",
    (const tool_param[]){PARAMS_BASELINE,
                         {"against", PARAM_TEXT,
                          .help = "a git revision to build and run, in place of the baseline"},
                         {"fail_on", PARAM_CHOICE,
                          "what gives status 1; 'worse' lets improvements and additions pass",
                          "change", .choices = "change|worse"},
                         PARAMS_MEASURING,
                         PARAM_SUMMARY,
                         {0}},
    .run = run_regress};
const tool baseline_command = {"baseline", "Rewrite the baseline from today's results",
                               (const tool_param[]){PARAMS_BASELINE, {0}}, .run = run_baseline};
