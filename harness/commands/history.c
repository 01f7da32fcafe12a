/* history: today's experiments on each commit of a range. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/regress/apart.h"
#include "harness/regress/archive.h"
#include "harness/regress/chronicle.h"
#include "harness/regress/digest.h"
#include "harness/regress/git.h"
#include "harness/regress/measure.h"
#include "harness/regress/versus.h"

#include <math.h>

enum { MOST_CHANGES_SHOWN = 20 };

/* What the next commit of one experiment is compared with. */
typedef struct {
    archived_commit *commit; /* the last that could run it, or NULL */
    size_t position;         /* of that commit */
    list runs;               /* each as it last gave a result, so that a crash hides no change */
    json_t *failing;         /* the labels of the runs that failed at the commit before */
    bool unable;             /* it could not run at all there */
} precedent;

static void add_values(chronicle *to, size_t commit, const showing *of) {
    const guard *by = of->guard;
    LIST_EACH (const stored_run, run, of->runs) {
        const json_t *values = stable_values(run, by->experiment->timing_fields, by->tolerances);
        LIST_EACH (const char, name, run->status == RUN_SKIPPED ? (list){0} : json_keys(values))
            chronicle_series(to, by->experiment->id, run_label(run->params, run->stand_in), name)
                ->values[commit] = json_text_at(values, name);
    }
}

/* They say more than the single run that add_values saw. */
static void add_medians(chronicle *to, size_t commit, const guard *by, const json_t *samples,
                        size_t side) {
    LIST_EACH (const char, label, json_keys(samples))
        LIST_EACH (const char, name, by->paired) {
            const double median = median_sample(samples, label, name, side);
            if (!isnan(median))
                chronicle_series(to, by->experiment->id, label, name)->values[commit] =
                    measure_text(name, median);
        }
}

/* A failure is named where it starts, and where it ends. */
static list with_failures_once(list changes, const precedent *last, const showing *now) {
    list kept = {0};
    LIST_EACH (const change, each, changes)
        if (!text_is(each->field, "(status)") || !json_object_get(last->failing, each->run))
            list_add(&kept, each);
    LIST_EACH (const stored_run, run, now->runs) {
        const char *label = run_label(run->params, run->stand_in);
        if (gave_a_result(run) && json_object_get(last->failing, label))
            list_add_all(&kept, changes_placed(list_of(change_new(CHANGE_BETTER, "(status)",
                                                                  "it no longer fails")),
                                               now->guard->experiment->id, label, NULL));
    }
    return kept;
}

static void remember(precedent *last, const showing *now) {
    const json_t *positions = run_positions(last->runs);
    list runs = {0};
    last->failing = arena_keep(json_object());
    LIST_EACH (const stored_run, run, now->runs) {
        const char *label = run_label(run->params, run->stand_in);
        const stored_run *earlier = item_by_key(last->runs, positions, label);
        list_add(&runs, gave_a_result(run) || !earlier ? run : earlier);
        if (run_failed(run))
            json_object_set_new(last->failing, label, json_true());
    }
    last->runs = runs;
}

static void follow_experiment(chronicle *c, size_t commit, archived_commit *at, size_t position,
                              precedent *last) {
    const showing *now = at->showings.items[position];
    const char *id = now->guard->experiment->id, *why = why_it_cannot_run(now);
    add_values(c, commit, now);
    if (why && !last->unable)
        chronicle_add_changes(
            c, commit,
            changes_placed(list_of(change_new(last->commit ? CHANGE_WORSE : CHANGE_UNJUDGED, NULL,
                                              text_format("it cannot run: %s", why))),
                           id, "", NULL));
    if (!why && last->unable)
        chronicle_add_changes(
            c, commit,
            changes_placed(list_of(change_new(last->commit ? CHANGE_BETTER : CHANGE_NEW, NULL,
                                              "it runs from here on")),
                           id, "", NULL));
    last->unable = why != NULL;
    if (why)
        return;
    if (last->commit) {
        const json_t *samples = archive_samples(last->commit, at, position);
        const list changes =
            changes_between(&(gate){.only_worse = true}, &(speeds){0}, last->runs, now, samples);
        chronicle_add_changes(c, commit, with_failures_once(changes, last, now));
        add_medians(c, commit, now->guard, samples, 1);
        if (!last->position)
            add_medians(c, 0, now->guard, samples, 0);
    }
    remember(last, now);
    last->commit = at;
    last->position = commit;
}

static bool has_its_runs(const check *of, const archived_commit *at) {
    LIST_EACH (const showing, each, at->showings)
        if (list_has(of->needs, each->guard->experiment) && why_it_cannot_run(each))
            return false;
    return true;
}

/* Names the checks that begin to fail. Those that fail at the first commit are not its doing. */
static void follow_checks(chronicle *c, size_t commit, const archived_commit *at,
                          const plan *selection, json_t *failing) {
    LIST_EACH (const outcome, each, selection->checks.count ? judge_plan(selection) : (list){0}) {
        if (!each->check || !has_its_runs(each->check, at))
            continue;
        const char *id = text_format("%s/%s", each->paper->name, each->item);
        const char *label = run_label(NULL, each->stand_in),
                   *key = text_format("%s %s%s", id, each->cell, label);
        const json_t *before = json_object_get(failing, key);
        const bool fails = is_failed_check(each);
        if (fails && !json_is_true(before)) {
            const change *found = change_new(before ? CHANGE_WORSE : CHANGE_UNJUDGED, "(check)",
                                             text_format("the check fails: %s", each->reason));
            chronicle_add_changes(
                c, commit,
                changes_placed(list_of(found), id, text_format("%s%s", each->cell, label), NULL));
        }
        json_object_set_new(failing, key, json_boolean(fails));
    }
}

static void print_commit(const chronicle_commit *of) {
    if (of->unbuilt)
        printf("%s\n    It does not build, and is passed over: %s\n", commit_title(of),
               of->unbuilt);
    else if (of->changes.count)
        puts(commit_title(of));
    const list changes = worse_first(of->changes);
    for (size_t i = 0; i < changes.count && i < MOST_CHANGES_SHOWN; i++)
        printf("    %s: %s\n", change_word(changes.items[i]), change_in_full(changes.items[i]));
    if (changes.count > MOST_CHANGES_SHOWN)
        printf("    and %zu more\n", changes.count - MOST_CHANGES_SHOWN);
}

/* Removes the checked-out commits that nothing will be compared with, and returns the others. */
static list remove_unneeded(list opened, const precedent *precedents, size_t count) {
    list kept = {0};
    LIST_EACH (const archived_commit, each, opened) {
        bool needed = false;
        for (size_t i = 0; i < count; i++)
            needed |= precedents[i].commit == each;
        if (needed)
            list_add(&kept, each);
        else
            revision_remove(&each->revision);
    }
    return kept;
}

/* The working tree is built only if that makes the instances; it may be the broken one. */
static plan plan_with_instances(const tool_call *call) {
    const plan selection = selected_plan(call);
    LIST_EACH (const experiment, each, selection.experiments)
        if (each->outside.awaits_build)
            return built_plan(call);
    return selection;
}

static bool run(tool_call *call) {
    private_folder();
    project_choose(call_text(call, "project"));
    chronicle c = chronicle_begin(git_range(call_text(call, "range")));
    const plan selection = plan_with_instances(call);
    const list guards = guards_of(&selection, call);
    const run_settings settings = settings_of(call);
    store_lock(settings.out);
    precedent *precedents = arena_alloc(guards.count, sizeof *precedents);
    json_t *failing_checks = arena_keep(json_object());
    list opened = {0};
    size_t ran = 0, unbuilt = 0;
    for (size_t i = 0; i < c.commits.count; i++) {
        chronicle_commit *commit = c.commits.items[i];
        archived_commit *at = archive_open(commit->id, guards, &settings);
        commit->unbuilt = at->unbuilt;
        ran += at->ran;
        unbuilt += at->unbuilt != NULL;
        for (size_t position = 0; !at->unbuilt && position < guards.count; position++)
            follow_experiment(&c, i, at, position, &precedents[position]);
        if (!at->unbuilt)
            follow_checks(&c, i, at, &selection, failing_checks);
        list_add(&opened, at);
        opened = remove_unneeded(opened, precedents, guards.count);
    }
    LIST_EACH (const chronicle_commit, each, c.commits)
        print_commit(each);
    const char *csv = path_join(settings.out, "history.csv"),
               *page = path_join(settings.out, "history.html");
    chronicle_write_csv(&c, csv);
    chronicle_write_page(&c, page);
    printf("\n%s: %zu run now, %zu kept from before%s.\nValues: %s\nCharts: %s\n",
           text_count(c.commits.count, "commit"), ran, c.commits.count - ran - unbuilt,
           unbuilt ? text_format(", %zu without a build", unbuilt) : "", csv, page);
    return unbuilt < c.commits.count ||
           grx_fail(call->error, GRX_INVALID, "none of the commits builds");
}

const tool history_command = {
    "history", "Run the experiments on each commit of a range, and name those that changed a value",
    (const tool_param[]){
        {"range", PARAM_TEXT, "A..B: the commit A, and each first-parent commit after it up to B",
         .required = true, .positional = true},
        PARAM_PROJECT,
        PARAM_ONLY,
        PARAM_PROFILE,
        PARAM_OUT,
        {"jobs", PARAM_INTEGER, "runs at a time (default: one a core)", .least = 1, .most = 4096},
        {"again", PARAM_FLAG, .help = "measure even the commits that are kept"},
        PARAMS_MEASURING,
        {0}},
    .run = run};
