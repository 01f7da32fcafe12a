#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/regress/digest.h"
#include "harness/regress/timing.h"

enum { MOST_RUNS_SHOWN = 10 };

typedef struct {
    const char *folders[2];
    double effect;
    list machines[2];
    size_t common, timed, changed, unmatched[2];
} comparison;

static const char *identity_of(const stored_run *run) {
    return text_format("%s%s", json_describe(run->params), run->stand_in ? " (stand-in)" : "");
}

static list runs_of(comparison *c, size_t side, const char *id, list *timing_fields) {
    const json_t *index = store_read_index(c->folders[side], id);
    list runs = {0};
    list_add_all(timing_fields, json_to_texts(json_object_get(index, "timing_fields")));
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

static void compare_experiment(comparison *c, const char *id) {
    list timing_fields = {0};
    const list before = runs_of(c, 0, id, &timing_fields),
               after = runs_of(c, 1, id, &timing_fields);
    json_t *positions = arena_keep(json_object());
    for (size_t i = 0; i < before.count; i++)
        json_object_set_new(positions, identity_of(before.items[i]), json_integer((json_int_t)i));
    size_t changed = 0;
    LIST_EACH (const stored_run, run, after) {
        const json_t *position = json_object_get(positions, identity_of(run));
        if (!position || !before.count)
            continue;
        const stored_run *earlier = before.items[json_integer_value(position)];
        list changes =
            value_changes(stable_values(earlier, timing_fields), stable_values(run, timing_fields));
        const char *timing = timing_change(earlier, run, c->effect);
        if (timing)
            list_add(&changes, timing);
        c->common++;
        c->timed +=
            json_object_get(earlier->record, "samples") && json_object_get(run->record, "samples");
        if (changes.count && changed++ < MOST_RUNS_SHOWN)
            printf("CHANGED %s %s\n    %s\n", id, identity_of(run), text_join(changes, "\n    "));
    }
    if (changed > MOST_RUNS_SHOWN)
        printf("and %zu more runs of %s\n", changed - MOST_RUNS_SHOWN, id);
    c->changed += changed;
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
           c.changed ? text_format("%zu changed", c.changed) : "no differences");
    call->status = c.changed ? EXIT_DIFFERENT : EXIT_FINE;
    return true;
}

const tool compare_command = {
    "compare", "Compare the values and timings of two results folders",
    (const tool_param[]){
        {"before", PARAM_TEXT, "a results folder", .required = true, .positional = true},
        {"after", PARAM_TEXT, "another", .required = true, .positional = true},
        {"effect", PARAM_REAL, "the least relative change of a time that counts",
         .fallback = "0.2"},
        {0}},
    .run = run};
