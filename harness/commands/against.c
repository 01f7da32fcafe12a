/* regress --against: today's experiments on the working tree's programs and on a revision's. */
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/commands/commands.h"
#include "harness/regress/apart.h"
#include "harness/regress/git.h"
#include "harness/regress/samples.h"
#include "harness/regress/versus.h"
#include "harness/report/account.h"
#include "harness/report/escape.h"
#include "harness/report/junit.h"

static list run_side(const revision *on, list guards, const run_settings *settings,
                     const char *name) {
    const char *store = text_format("%s/against/%s", settings->out, name);
    list showings = {0};
    folder_remove(store);
    LIST_EACH (const guard, each, guards)
        list_add(&showings, showing_plan(on, each, settings));
    fprintf(stderr, "Running on %s\n",
            on->commit ? text_format("%.12s", on->commit) : "the working tree");
    showings_run(showings, settings, store);
    LIST_EACH (const showing, each, showings)
        attach_instructions(each, count_instructions(each, settings));
    return showings;
}

static void compare_showings(gate *g, speeds *seen, const showing *before, const showing *after,
                             const run_settings *settings) {
    const experiment *of = after->guard->experiment;
    const char *then = why_it_cannot_run(before), *now = why_it_cannot_run(after);
    const list changes =
        changes_between(g, seen, before->runs, after, sample_in_pairs(before, after, settings));
    warn_if_nothing_to_compare(of, after->guard->tolerances);
    if (then && !now)
        warn_at(NULL, "the earlier revision cannot run %s, so it counts as new: %s%s", of->id, then,
                before->cannot_run && !of->outside.build
                    ? "; if the program has to be built, say how under 'build'"
                    : "");
    if (now && !changes.count)
        gate_skip(g, of->id, now);
    else
        gate_add(g, of->id, "runs", changes);
}

static void build_or_die(revision *earlier, list guards, const char *title, const char *summary) {
    const char *complaint = revision_build(earlier, guards);
    if (!complaint)
        return;
    account_append(summary,
                   text_format("### %s could not be judged: that revision does not build\n",
                               escape_markdown(title)));
    die(EXIT_BAD_INPUT, "the revision %.12s does not build, so nothing was compared: %s",
        earlier->commit, complaint);
}

bool run_against(tool_call *call) {
    const run_settings settings = settings_of(call);
    if (settings.slurm || call_has(call, "baseline"))
        return grx_fail(call->error, GRX_INVALID,
                        "--against runs both programs on this machine, and takes neither "
                        "--baseline nor --backend slurm");
    private_folder();
    project_choose(call_text(call, "project"));
    const char *name = call_text(call, "against"), *summary = summary_file(call);
    revision earlier = {.commit = git_commit(name)};
    const char *against = text_after(earlier.commit, name)
                              ? text_format("%.12s", name)
                              : text_format("%s (%.12s)", name, earlier.commit);
    const char *title = text_format("Regression against %s", against);
    const plan selection = built_plan(call);
    const list guards = guards_of(&selection, call);
    const revision today = working_tree(guards);
    build_or_die(&earlier, guards, title, summary);
    store_lock(settings.out);
    /* Today's come last, so that they are the experiments' results when the checks are judged. */
    const list before = run_side(&earlier, guards, &settings, "before");
    const list after = run_side(&today, guards, &settings, "after");
    /* HEAD^ is another commit where the reader repeats it. */
    json_object_set_new(call->arguments, "against", json_stringn(earlier.commit, 12));
    gate g = {.only_worse = text_is(call_text(call, "fail_on"), "worse"),
              .command = call_as_typed(call)};
    speeds seen = {0};
    for (size_t i = 0; i < before.count; i++)
        compare_showings(&g, &seen, before.items[i], after.items[i], &settings);
    gate_add_checks(&g, &selection);
    g.speed = speeds_overall(&seen);
    if (seen.lines.count)
        printf("\n%s\n%s\n", text_join(seen.lines, "\n"), g.speed ? g.speed : "");
    if (!g.compared)
        warn_at(NULL, "nothing was compared");
    const char *path = path_join(settings.out, "regress.xml");
    junit_write(path, g.cases);
    printf("\n%s compared with %s: %s.\nJUnit: %s\n", text_count(g.compared, "result"), against,
           gate_counts(&g), path);
    const bool failed = gate_stops(&g, g.changes);
    gate_summarise(&g, summary, title, failed);
    call->status = failed ? EXIT_DIFFERENT : EXIT_FINE;
    return true;
}
