#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/commands/commands.h"
#include "harness/read/interpret.h"
#include "harness/regress/digest.h"
#include "harness/regress/gate.h"
#include "harness/regress/measure.h"
#include "harness/regress/timing.h"

#include <math.h>

enum { MOST_RUNS_SHOWN = 10 };

/* A reported time that moves by less is not worth a line. */
static const double least_shown = 0.005;

typedef struct {
    const char *folders[2];
    double effect;
    gate gate;
    list machines[2];
    size_t timed, changed, only_faster, failed, unguarded, unmatched[2];
} comparison;

/* Adds what the folder's index says of the experiment's fields. */
static list runs_of(comparison *c, size_t side, const char *id, list *timing_fields,
                    json_t *tolerances) {
    json_t *index = store_read_index(c->folders[side], id);
    list runs = {0};
    LIST_EACH (const char, name, json_to_texts(json_object_get(index, "timing_fields")))
        list_intern_text(timing_fields, name);
    json_object_update(tolerances, json_object_get(index, "tolerance"));
    if (json_is_true(json_object_get(index, "unfinished")))
        warn_at(NULL, "%s is only half finished in %s", id, c->folders[side]);
    LIST_EACH (const stored_run, run, store_results(c->folders[side], index, NULL)) {
        if (run->status != RUN_SKIPPED)
            list_add(&runs, run);
        if (json_object_get(run->record, "machine"))
            list_intern_text(&c->machines[side],
                             json_describe(json_object_get(run->record, "machine")));
    }
    return runs;
}

/* The peak memory and the program's own times, where they moved and have no tolerance. */
static list unguarded_changes(const comparison *c, const stored_run *before,
                              const stored_run *after, field_rules rules) {
    list changes = {0};
    LIST_EACH (const char, name, rules.timing_fields) {
        if (json_object_get(rules.tolerances, name) ||
            (is_our_measure(name) && !text_is(name, PEAK_BYTES)))
            continue;
        const double was = measure_of(before, name), is = measure_of(after, name);
        if (fabs(is - was) >= fmax(least_shown, c->effect * fmin(fabs(was), fabs(is))))
            list_add(&changes, change_new(CHANGE_UNJUDGED, name,
                                          text_format("%s: %s -> %s", name, measure_text(name, was),
                                                      measure_text(name, is))));
    }
    return changes;
}

static list compare_runs(comparison *c, const stored_run *before, const stored_run *after,
                         field_rules rules) {
    c->gate.compared++;
    if (run_failed(before) && run_failed(after)) {
        c->failed++;
        return list_of(
            change_new(CHANGE_WORSE, NULL, text_format("it failed in both: %s", after->message)));
    }
    const bool finishes_now = before->out_of_limit && after->status == RUN_OK;
    list changes = finishes_now
                       ? list_of(change_new(
                             CHANGE_BETTER, NULL,
                             text_format("(status): %s -> ok", run_status_name(before->status))))
                       : value_changes(stable_values(before, rules.timing_fields, rules.tolerances),
                                       stable_values(after, rules.timing_fields, rules.tolerances),
                                       after, rules);
    bool slower;
    const char *timing = timing_change(before, after, c->effect, &slower);
    if (timing)
        list_add(&changes, change_new(slower ? CHANGE_WORSE : CHANGE_BETTER, NULL, timing));
    bool only_faster = changes.count > 0;
    LIST_EACH (const change, each, changes)
        only_faster &= each->kind == CHANGE_BETTER &&
                       (!each->field || is_timing(each->field, rules.timing_fields));
    c->only_faster += only_faster;
    c->timed +=
        json_object_get(before->record, "samples") && json_object_get(after->record, "samples");
    c->changed += changes.count > 0;
    const list unguarded = unguarded_changes(c, before, after, rules);
    c->unguarded += unguarded.count > 0;
    list_add_all(&changes, unguarded);
    return changes;
}

static const char *describe_run(list changes, bool failed_in_both) {
    const change *first = changes.items[0];
    const char *heading = failed_in_both                   ? "FAILED"
                          : first->kind == CHANGE_UNJUDGED ? "MEASURED"
                                                           : "CHANGED";
    list lines = list_of(text_format("%s %s %s", heading, first->experiment, first->run));
    list_add_all(&lines, change_lines(changes));
    return text_join(lines, "\n    ");
}

/* The runs that only one folder has. They decide the status only under --fail-on worse. */
static void add_unmatched(comparison *c, size_t side, const char *id, list own, list others) {
    const json_t *positions = run_positions(others);
    LIST_EACH (const stored_run, run, own) {
        const char *label = run_label(run->params, run->stand_in);
        if (item_by_key(others, positions, label))
            continue;
        c->unmatched[side]++;
        const bool worse = side == 0 || run_failed(run);
        const char *text = text_format("only in %s%s", c->folders[side],
                                       run_failed(run) ? ", where it failed" : "");
        const change *found = change_new(!c->gate.only_worse ? CHANGE_UNJUDGED
                                         : worse             ? CHANGE_WORSE
                                                             : CHANGE_NEW,
                                         NULL, text);
        list_add_all(&c->gate.changes,
                     changes_placed(list_of(found), id, label, result_command(run, NULL)));
        if (c->gate.only_worse && c->unmatched[side] <= MOST_RUNS_SHOWN)
            puts(describe_run(list_of(found), false));
    }
}

static void compare_experiment(comparison *c, const char *id) {
    json_t *tolerances = arena_keep(json_object());
    field_rules rules = {.tolerances = tolerances};
    const list before = runs_of(c, 0, id, &rules.timing_fields, tolerances);
    const list after = runs_of(c, 1, id, &rules.timing_fields, tolerances);
    const json_t *positions = run_positions(before);
    list failing = {0}, others = {0}, all = {0};
    LIST_EACH (const stored_run, run, after) {
        const char *label = run_label(run->params, run->stand_in);
        const stored_run *earlier = item_by_key(before, positions, label);
        const list changes = earlier ? compare_runs(c, earlier, run, rules) : (list){0};
        if (!changes.count)
            continue;
        list_add_all(&all, changes_placed(changes, id, label, result_command(run, NULL)));
        list_add(gate_stops(&c->gate, changes) ? &failing : &others,
                 describe_run(changes, run_failed(earlier) && run_failed(run)));
    }
    list_add_all(&failing, others);
    for (size_t i = 0; i < failing.count && i < MOST_RUNS_SHOWN; i++)
        puts(failing.items[i]);
    if (failing.count > MOST_RUNS_SHOWN)
        printf("and %zu more runs of %s\n", failing.count - MOST_RUNS_SHOWN, id);
    list_add_all(&c->gate.changes, all);
    hint_at_timing_fields(all, rules.timing_fields);
    add_unmatched(c, 0, id, before, after);
    add_unmatched(c, 1, id, after, before);
}

static const char *cell_of(const json_t *row, const char *column) {
    return json_as_text(json_object_get(row, column));
}

/* As the later folder's last report judged them. */
static void add_failed_checks(comparison *c) {
    const char *path = path_join(c->folders[1], "checks.csv"), *text = file_read(path, NULL),
               *complaint = "it is missing";
    json_t *rows = text ? records_in(&complaint, grx_span_of(text), "csv") : NULL, *row;
    if (!rows) {
        warn_at(NULL,
                "the checks of the paper tables were not looked at, since %s cannot be read: %s",
                path, complaint);
        return;
    }
    size_t position;
    json_array_foreach (arena_keep(rows), position, row)
        if (text_is(cell_of(row, "verdict"), "failed") && !text_is(cell_of(row, "cell"), "runs"))
            gate_add_failed_check(&c->gate,
                                  text_format("%s/%s: %s: %s", cell_of(row, "paper"),
                                              cell_of(row, "item"), cell_of(row, "cell"),
                                              cell_of(row, "reason")),
                                  cell_of(row, "command"));
}

static const char *describe_outcome(const comparison *c) {
    if (c->failed == c->gate.compared)
        return "every run failed, so nothing could be compared";
    list parts = c->changed ? list_of(text_format("%zu changed", c->changed)) : (list){0};
    if (c->only_faster)
        list_add(&parts, text_format("%zu of them only faster", c->only_faster));
    if (c->failed)
        list_add(&parts, text_format("%zu failed in both", c->failed));
    if (c->unguarded)
        list_add(&parts,
                 text_format("%zu with other times or memory, which only a 'tolerance' would judge",
                             c->unguarded));
    return parts.count ? text_join(parts, ", ") : "no differences";
}

static void print_outcome(const comparison *c) {
    const char *const machines[] = {text_join(c->machines[0], "; "),
                                    text_join(c->machines[1], "; ")};
    if (!text_is(machines[0], machines[1]))
        printf("warning: the machines differ, so times say little\n  %s: %s\n  %s: %s\n",
               c->folders[0], machines[0], c->folders[1], machines[1]);
    for (size_t side = 0; side < 2; side++)
        if (c->unmatched[side])
            printf("Only in %s: %s.\n", c->folders[side], text_count(c->unmatched[side], "run"));
    printf("%s in common, %zu of them timed: %s.\n", text_count(c->gate.compared, "run"), c->timed,
           describe_outcome(c));
    if (c->gate.only_worse)
        printf("In all: %s.\n", gate_counts(&c->gate));
    if (!c->timed)
        puts("No timings were compared: only experiments with 'timing' have them.");
}

static bool run(tool_call *call) {
    const char *fail_on = call_text(call, "fail_on"), *summary = summary_file(call);
    comparison c = {.folders = {call_text(call, "before"), call_text(call, "after")},
                    .effect = call_real(call, "effect"),
                    .gate.only_worse = text_is(fail_on, "worse"),
                    .gate.command = call_as_typed(call)};
    list ids = store_experiment_ids(c.folders[0]);
    LIST_EACH (const char, id, store_experiment_ids(c.folders[1]))
        list_intern_text(&ids, id);
    LIST_EACH (const char, id, ids)
        compare_experiment(&c, id);
    if (!c.gate.compared)
        return grx_fail(call->error, GRX_INVALID, "%s and %s have no run in common", c.folders[0],
                        c.folders[1]);
    if (c.gate.only_worse)
        add_failed_checks(&c);
    print_outcome(&c);
    const bool failed = text_is(fail_on, "slower") ? c.changed > c.only_faster || c.failed
                                                   : gate_stops(&c.gate, c.gate.changes);
    gate_summarise(&c.gate, summary,
                   text_format("Comparison of %s with %s", c.folders[1], c.folders[0]), failed);
    call->status = failed ? EXIT_DIFFERENT : EXIT_FINE;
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
         "what gives status 1; 'slower' lets speed-ups pass, and 'worse' all improvements and "
         "additions",
         "change", .choices = "change|slower|worse"},
        PARAM_SUMMARY,
        {0}},
    .run = run};
