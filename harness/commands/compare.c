#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/commands/commands.h"
#include "harness/regress/digest.h"
#include "harness/regress/timing.h"

enum { MOST_RUNS_SHOWN = 10 };

typedef struct {
    const char *folders[2];
    double effect;
    list machines[2];
    size_t common, timed, changed, only_faster, failed, unmatched[2];
} comparison;

static const char *identity_of(const stored_run *run) {
    return text_format("%s%s", json_describe(run->params), run->stand_in ? " (stand-in)" : "");
}

/* What either folder's index says of an experiment's fields. */
typedef struct {
    list timing_fields;
    json_t *tolerances;
} field_rules;

static list runs_of(comparison *c, size_t side, const char *id, field_rules *rules) {
    const json_t *index = store_read_index(c->folders[side], id);
    list runs = {0};
    list_add_all(&rules->timing_fields, json_to_texts(json_object_get(index, "timing_fields")));
    json_object_update(rules->tolerances, json_object_get(index, "tolerance"));
    if (json_is_true(json_object_get(index, "unfinished")))
        warn_at(NULL, "%s is only half finished in %s", id, c->folders[side]);
    LIST_EACH (const stored_run, run, store_results(c->folders[side], index, NULL)) {
        if (run->status != RUN_SKIPPED)
            list_add(&runs, run);
        if (json_object_get(run->record, "machine"))
            list_intern_text(&c->machines[side],
                             json_describe(json_object_get(run->record, "machine")));
    }
    c->unmatched[side] += runs.count;
    return runs;
}

/* What to say of the pair; nothing if they agree. */
static list compare_runs(comparison *c, const stored_run *before, const stored_run *after,
                         const field_rules *rules) {
    c->common++;
    if (run_failed(before) && run_failed(after)) {
        c->failed++;
        return list_of(text_format("it failed in both: %s", after->message));
    }
    const bool finishes_now = before->out_of_limit && after->status == RUN_OK;
    list changes =
        finishes_now ? list_of(text_format("(status): %s -> ok", run_status_name(before->status)))
                     : value_changes(stable_values(before, rules->timing_fields, rules->tolerances),
                                     stable_values(after, rules->timing_fields, rules->tolerances),
                                     rules->tolerances);
    bool slower;
    const char *timing = timing_change(before, after, c->effect, &slower);
    c->only_faster += finishes_now || (timing && !slower && !changes.count);
    if (timing)
        list_add(&changes, timing);
    c->timed +=
        json_object_get(before->record, "samples") && json_object_get(after->record, "samples");
    c->changed += changes.count > 0;
    return changes;
}

static void compare_experiment(comparison *c, const char *id) {
    field_rules rules = {.tolerances = arena_keep(json_object())};
    const list before = runs_of(c, 0, id, &rules), after = runs_of(c, 1, id, &rules);
    json_t *positions = arena_keep(json_object());
    for (size_t i = 0; i < before.count; i++)
        json_object_set_new(positions, identity_of(before.items[i]), json_integer((json_int_t)i));
    size_t told = 0;
    LIST_EACH (const stored_run, run, after) {
        const json_t *position = json_object_get(positions, identity_of(run));
        if (!position || !before.count)
            continue;
        const stored_run *earlier = before.items[json_integer_value(position)];
        const list remarks = compare_runs(c, earlier, run, &rules);
        if (remarks.count && told++ < MOST_RUNS_SHOWN)
            printf("%s %s %s\n    %s\n",
                   run_failed(earlier) && run_failed(run) ? "FAILED" : "CHANGED", id,
                   identity_of(run), text_join(remarks, "\n    "));
    }
    if (told > MOST_RUNS_SHOWN)
        printf("and %zu more runs of %s\n", told - MOST_RUNS_SHOWN, id);
}

static const char *describe_outcome(const comparison *c) {
    if (c->failed == c->common)
        return "every run failed, so nothing could be compared";
    list parts = c->changed ? list_of(text_format("%zu changed", c->changed)) : (list){0};
    if (c->only_faster)
        list_add(&parts, text_format("%zu of them only faster", c->only_faster));
    if (c->failed)
        list_add(&parts, text_format("%zu failed in both", c->failed));
    return parts.count ? text_join(parts, ", ") : "no differences";
}

static bool run(tool_call *call) {
    comparison c = {.folders = {call_text(call, "before"), call_text(call, "after")},
                    .effect = call_real(call, "effect")};
    list ids = store_experiment_ids(c.folders[0]);
    LIST_EACH (const char, id, store_experiment_ids(c.folders[1]))
        list_intern_text(&ids, id);
    LIST_EACH (const char, id, ids)
        compare_experiment(&c, id);
    if (!c.common)
        return grx_fail(call->error, GRX_INVALID, "%s and %s have no run in common", c.folders[0],
                        c.folders[1]);
    const char *const machines[] = {text_join(c.machines[0], "; "), text_join(c.machines[1], "; ")};
    if (!text_is(machines[0], machines[1]))
        printf("warning: the machines differ, so times say little\n  %s: %s\n  %s: %s\n",
               c.folders[0], machines[0], c.folders[1], machines[1]);
    for (size_t side = 0; side < 2; side++)
        if (c.unmatched[side] > c.common)
            printf("Only in %s: %s.\n", c.folders[side],
                   text_count(c.unmatched[side] - c.common, "run"));
    printf("%s in common, %zu of them timed: %s.\n", text_count(c.common, "run"), c.timed,
           describe_outcome(&c));
    if (!c.timed)
        puts("No timings were compared: only experiments with 'timing' have them.");
    const size_t forgiven = text_is(call_text(call, "fail_on"), "slower") ? c.only_faster : 0;
    call->status = c.changed > forgiven || c.failed ? EXIT_DIFFERENT : EXIT_FINE;
    return true;
}

const tool compare_command = {
    "compare", "Compare the values and timings of two results folders",
    (const tool_param[]){
        {"before", PARAM_TEXT, "a results folder", .required = true, .positional = true},
        {"after", PARAM_TEXT, "another", .required = true, .positional = true},
        {"effect", PARAM_REAL, "the least relative change of a time that counts",
         .fallback = "0.2"},
        {"fail_on", PARAM_CHOICE,
         "the changes of time that give status 1; a changed value always does", "change",
         .choices = "change|slower"},
        {0}},
    .run = run};
