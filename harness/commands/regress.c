/* regress and baseline: our results against our own earlier results. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/commands/commands.h"
#include "harness/regress/baseline.h"
#include "harness/regress/digest.h"
#include "harness/report/junit.h"

#include <unistd.h>

enum { MOST_CHANGES_SHOWN = 8 };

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

typedef struct {
    list cases;
    size_t compared, changed, skipped, at_limits;
} tally;

/* Whether a run ends in time depends on the machine, unless it used to have plenty to spare. */
static bool turns_on_the_machine(const experiment *of, const json_t *before, const json_t *after) {
    const char *was = json_text_at(before, "(status)"), *is = json_text_at(after, "(status)");
    const bool was_past = was && list_has_text(of->expected_endings, was),
               is_past = is && list_has_text(of->expected_endings, is);
    if (text_is(was, is))
        return false;
    return was_past ? is_past || !is : is_past && json_object_get(before, NEAR_LIMIT);
}

static list line_changes(tally *t, const experiment *of, const json_t *before,
                         const json_t *after) {
    list changes = {0};
    LIST_EACH (const char, identity, json_keys(after)) {
        const json_t *earlier = json_object_get(before, identity),
                     *now = json_object_get(after, identity);
        if (turns_on_the_machine(of, earlier, now)) {
            printf("\nNOT COMPARED %s %s: it %s its limit now\n", of->id, identity,
                   json_object_get(now, "(status)") ? "passes" : "ends within");
            t->at_limits++;
            continue;
        }
        t->compared++;
        const list changed =
            earlier ? value_changes(earlier, now, of->tolerances) : list_of("not in the baseline");
        if (changed.count)
            list_add(&changes,
                     text_format("  %s\n      %s", identity, text_join(changed, "\n      ")));
    }
    LIST_EACH (const char, identity, json_keys(before))
        if (!json_object_get(after, identity))
            list_add(&changes, text_format("  %s\n      no longer among the results", identity));
    return changes;
}

static void compare_section(tally *t, const experiment *of, const char *name,
                            const json_t *baseline, const json_t *current) {
    const json_t *before = json_object_get(baseline, name), *after = json_object_get(current, name);
    test_case outcome = {.suite = of->id, .name = name};
    if (json_is_null(after) || (!after && section_is_superseded(name, current)))
        return;
    if ((!after && section_lacks_datasets(name)) ||
        (!before && baseline && section_needs_datasets(name))) {
        outcome.state = CASE_SKIPPED;
        outcome.message =
            after ? "the baseline was made without these datasets" : "the datasets are absent";
        t->skipped += json_object_size(after ? after : before);
    } else {
        const list changes = line_changes(t, of, before, after);
        t->changed += changes.count;
        if (changes.count) {
            outcome = (test_case){of->id, name, CASE_FAILED, text_count(changes.count, "change"),
                                  text_join(changes, "\n")};
            const list shown = {
                changes.items,
                changes.count < MOST_CHANGES_SHOWN ? changes.count : MOST_CHANGES_SHOWN, 0};
            printf("\nCHANGED %s [%s]\n%s\n", of->id, name, text_join(shown, "\n"));
            if (shown.count < changes.count)
                printf("  and %zu more\n", changes.count - shown.count);
        }
    }
    junit_add(&t->cases, outcome);
}

static const stored_run *first_failure(const experiment *of) {
    LIST_EACH (const stored_run, run, of->results)
        if (run_failed(run))
            return run;
    return NULL;
}

/* A baseline of nothing would always pass. */
static void warn_if_nothing_to_compare(const experiment *of) {
    bool any_ran = false;
    LIST_EACH (const stored_run, run, of->results) {
        any_ran |= run->status != RUN_SKIPPED && !run_failed(run);
        if (has_stable_value(stable_values(run, of->timing_fields, NULL)))
            return;
    }
    if (any_ran)
        warn_at(of->file->root,
                "no run of %s gave a value that a baseline can hold, so no change in its results "
                "will be noticed; see 'read' and 'parse'",
                of->id);
}

/* Why the experiment could not run at all here, or NULL. */
static const char *missing_program(const experiment *of, list jobs) {
    LIST_EACH (const job, j, jobs)
        if (j->experiment == of && j->skipped && (!j->graph || j->graph->digest))
            return j->skipped;
    return NULL;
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

static void compare_experiment(tally *t, const experiment *of, const json_t *baseline, list jobs) {
    if (missing_program(of, jobs)) {
        printf("\nSKIPPED %s: %s\n", of->id, missing_program(of, jobs));
        junit_add(&t->cases,
                  (test_case){of->id, "runs", CASE_SKIPPED, .message = missing_program(of, jobs)});
        return;
    }
    warn_if_nothing_to_compare(of);
    const json_t *current = baseline_of_results(of, jobs);
    list names = json_keys(current);
    LIST_EACH (const char, name, json_keys(baseline))
        list_intern_text(&names, name);
    LIST_EACH (const char, name, names)
        compare_section(t, of, name, baseline, current);
    const stored_run *failed = first_failure(of);
    if (failed) {
        printf("\nFAILED %s: %s\n  %s\n", of->id, failed->message, result_command(failed, NULL));
        junit_add(&t->cases, (test_case){of->id, "failed runs", CASE_FAILED, failed->message,
                                         result_command(failed, NULL)});
        t->changed++;
    }
}

/* A key cannot cover what a wrapper script starts, and a stale result would pass. */
static run_settings distrustful_settings(const tool_call *call) {
    run_settings settings = settings_of(call);
    settings.outside_afresh = !call_has(call, "trust_store");
    return settings;
}

static bool run_regress(tool_call *call) {
    const plan selection = built_plan(call);
    if (!folder_exists(baseline_folder(call)))
        return grx_fail(call->error, GRX_INVALID,
                        "there is no baseline in %s; 'graphrepro baseline' writes one",
                        baseline_folder(call));
    const run_settings settings = distrustful_settings(call);
    const list jobs = run_plan(&selection, &settings);
    tally t = {0};
    LIST_EACH (const experiment, each, selection.experiments)
        compare_experiment(&t, each, baseline_read(baseline_path(call, each->id)), jobs);
    LIST_EACH (const char, id, orphans(call, &selection)) {
        printf("\nCHANGED %s\n  the experiment is gone\n", id);
        junit_add(&t.cases, (test_case){id, "runs", CASE_FAILED, "the experiment is gone", ""});
        t.changed++;
    }
    const char *path = path_join(settings.out, "regress.xml");
    junit_write(path, t.cases);
    printf("\n%zu results compared with %s: %zu changed", t.compared, baseline_folder(call),
           t.changed);
    if (t.at_limits)
        printf(", %zu not compared at their limits", t.at_limits);
    printf("%s.\n%sJUnit: %s\n",
           t.skipped
               ? text_format(", and %zu skipped for want of a dataset here or there", t.skipped)
               : "",
           t.changed
               ? "If the changes are meant, 'make baseline' ('graphrepro baseline') records them.\n"
               : "",
           path);
    if (!t.compared && !t.changed)
        warn_at(NULL, "nothing was compared");
    call->status = t.changed ? EXIT_DIFFERENT : EXIT_FINE;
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
        warn_if_nothing_to_compare(each);
        if (!json_object_get(baselines, each->id))
            json_object_set_new(baselines, each->id, json_object());
        json_object_update(json_object_get(baselines, each->id), baseline_of_results(each, jobs));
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
    printf("Wrote the baselines of %s to %s\n",
           text_count(json_object_size(baselines), "experiment"), baseline_folder(call));
    return true;
}

static const tool_param params[] = {
    PARAMS_RUNNING,
    {"baseline", PARAM_TEXT, .help = "its folder (default: the project's ci/baseline)"},
    {"trust_store", PARAM_FLAG, .help = "reuse the stored runs of outside programs too"},
    {0}};

const tool regress_command = {"regress", "Compare every deterministic result with the baseline",
                              params, .run = run_regress};
const tool baseline_command = {"baseline", "Rewrite the baseline from today's results", params,
                               .run = run_baseline};
