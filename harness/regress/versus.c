#include "harness/regress/versus.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/regress/digest.h"
#include "harness/regress/measure.h"

#include <math.h>

bool gave_a_result(const stored_run *run) {
    return run && (run_has_values(run->status) || run->out_of_limit);
}

const char *why_it_cannot_run(const showing *of) {
    const char *why = of->cannot_run;
    LIST_EACH (const stored_run, run, of->runs) {
        if (gave_a_result(run))
            return NULL;
        why = why ? why : run->message;
    }
    return why;
}

static list value_changes_between(const gate *g, const guard *by, const stored_run *before,
                                  const stored_run *after, const json_t *samples) {
    const char *label = run_label(after->params, after->stand_in);
    const json_t *was = values_with_limit_mark(before, by->tolerances);
    json_t *is = values_with_limit_mark(after, by->tolerances);
    const change *at_a_limit = change_at_a_limit(by->experiment, was, is, g->only_worse);
    if (at_a_limit)
        return list_of(at_a_limit);
    /* A single run is too noisy to judge, but it shows a measure that is new, lost or no number. */
    LIST_EACH (const char, name, by->paired) {
        const bool sampled = json_object_get(json_object_get(samples, label), name);
        const double sum = sampled ? median_sample(samples, label, name, 0) +
                                         median_sample(samples, label, name, 1)
                                   : measure_of(before, name) + measure_of(after, name);
        if (!isnan(sum))
            json_object_set_new(is, name, json_null());
    }
    return value_changes(was, is, after,
                         (field_rules){by->experiment->timing_fields, by->tolerances});
}

/* For two runs of which one gave no result. `before` may be NULL. */
static list change_of_standing(const stored_run *before, const stored_run *after) {
    if (run_failed(after) || (gave_a_result(before) && after->status == RUN_SKIPPED))
        return list_of(
            change_new(CHANGE_WORSE, "(status)",
                       text_format("it %s: %s", run_failed(after) ? "fails" : "no longer runs",
                                   after->message)));
    if (after->status == RUN_SKIPPED)
        return (list){0};
    return list_of(change_new(CHANGE_NEW, "(status)",
                              text_format("the earlier program cannot run it%s%s",
                                          before ? ": " : "", before ? before->message : "")));
}

list changes_between(gate *counting, speeds *seen, list earlier, const showing *later,
                     const json_t *samples) {
    const experiment *of = later->guard->experiment;
    const json_t *positions = run_positions(earlier);
    list changes = {0};
    LIST_EACH (const stored_run, after, later->runs) {
        const char *label = run_label(after->params, after->stand_in);
        const stored_run *before = item_by_key(earlier, positions, label);
        const bool comparable = gave_a_result(before) && gave_a_result(after);
        const list own = comparable
                             ? value_changes_between(counting, later->guard, before, after, samples)
                             : change_of_standing(before, after);
        counting->compared += comparable;
        if (comparable)
            speeds_add_counts(seen, before, after);
        if (own.count)
            list_add_all(&changes, changes_placed(own, of->id, label, result_command(after, NULL)));
    }
    if (!of->tool)
        hint_at_timing_fields(changes, of->timing_fields);
    list_add_all(&changes, speed_changes(seen, later->guard, samples, later->runs));
    return changes;
}
