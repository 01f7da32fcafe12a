#include "harness/regress/tally.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/regress/baseline.h"
#include "harness/regress/digest.h"
#include "harness/regress/measure.h"
#include "harness/report/junit.h"

typedef struct {
    const experiment *experiment;
    const json_t *baseline, *current;
    json_t *positions;
    list sections; /* the names that either has */
} matching;

const stored_run *first_failure(const experiment *of) {
    LIST_EACH (const stored_run, run, of->results)
        if (run_failed(run))
            return run;
    return NULL;
}

const char *missing_program(const experiment *of, list jobs) {
    LIST_EACH (const job, j, jobs)
        if (j->experiment == of && j->skipped && (!j->graph || j->graph->digest))
            return j->skipped;
    return NULL;
}

/* A baseline from before a time had a tolerance lacks that time. */
static void pass_over_new_timings(const experiment *of, const json_t *earlier, json_t *now) {
    LIST_EACH (const char, name, json_keys(of->tolerances))
        if (is_timing(name, of->timing_fields) && json_object_get(now, name) &&
            !json_object_get(earlier, name)) {
            json_object_set_new(now, name, json_null());
            warn_at(
                NULL,
                "the baseline of %s has no %s to compare with; 'graphrepro baseline' records it",
                of->id, name);
        }
}

static list line_changes(tally *t, const matching *m, const char *section, const char *identity) {
    const experiment *of = m->experiment;
    const json_t *earlier = json_object_get(json_object_get(m->baseline, section), identity);
    json_t *now = json_object_get(json_object_get(m->current, section), identity);
    const stored_run *run =
        item_by_key(of->results, m->positions, text_format("%s\t%s", section, identity));
    const change *at_a_limit = change_at_a_limit(of, earlier, now, t->gate.only_worse);
    list changes =
        list_of(at_a_limit ? at_a_limit : change_new(CHANGE_NEW, NULL, "not in the baseline"));
    if (earlier && !at_a_limit) {
        pass_over_new_timings(of, earlier, now);
        changes =
            value_changes(earlier, now, run, (field_rules){of->timing_fields, of->tolerances});
    }
    changes_placed(changes, of->id, identity,
                   run && changes.count ? result_command(run, NULL) : NULL);
    if (!at_a_limit || at_a_limit->kind != CHANGE_UNJUDGED) {
        t->gate.compared++;
        return changes;
    }
    printf("\nNOT COMPARED %s %s: %s\n", of->id, identity, at_a_limit->text);
    list_add(&t->gate.changes, at_a_limit);
    t->at_limits++;
    return (list){0};
}

static list section_changes(tally *t, const matching *m, const char *name) {
    const json_t *before = json_object_get(m->baseline, name),
                 *after = json_object_get(m->current, name);
    list changes = {0};
    LIST_EACH (const char, identity, json_keys(after))
        list_add_all(&changes, line_changes(t, m, name, identity));
    LIST_EACH (const char, identity, json_keys(before))
        if (!json_object_get(after, identity))
            list_add_all(&changes,
                         changes_placed(
                             list_of(change_new(CHANGE_WORSE, NULL, "no longer among the results")),
                             m->experiment->id, identity, NULL));
    return changes;
}

static bool is_figure(const char *section) {
    return text_after(section, "figure ") != NULL;
}

static bool draws_on_changed_runs(const tally *t, const experiment *of) {
    LIST_EACH (const experiment, needed, of->file->needs)
        if (list_has(t->changed_experiments, needed))
            return true;
    return false;
}

static void compare_section(tally *t, const matching *m, const char *name) {
    const experiment *of = m->experiment;
    const json_t *before = json_object_get(m->baseline, name),
                 *after = json_object_get(m->current, name);
    if (json_is_null(after) || (!after && section_is_superseded(name, m->current)))
        return;
    if ((!after && section_lacks_datasets(name)) ||
        (!before && m->baseline && section_needs_datasets(name))) {
        const char *why =
            after ? "the baseline was made without these datasets" : "the datasets are absent";
        junit_add(&t->gate.cases, (test_case){of->id, name, CASE_SKIPPED, .message = why});
        t->skipped += json_object_size(after ? after : before);
        return;
    }
    const list changes = section_changes(t, m, name);
    if (is_figure(name) && draws_on_changed_runs(t, of))
        LIST_EACH (change, each, changes)
            each->kind = CHANGE_FOLLOWING;
    if (!is_figure(name) && changes.count)
        list_add_once(&t->changed_experiments, of);
    t->changed += gate_add(&t->gate, of->id, name, changes);
    if (!of->tool)
        hint_at_timing_fields(changes, of->timing_fields);
}

static void add_worse(tally *t, const char *id, const char *name, const char *text,
                      const char *replay) {
    list_add_all(&t->gate.changes,
                 changes_placed(list_of(change_new(CHANGE_WORSE, NULL, text)), id, "", replay));
    junit_add(&t->gate.cases, (test_case){id, name, CASE_FAILED, text, replay});
    t->changed++;
}

void tally_runs(tally *t, const experiment *of, const json_t *baseline, list jobs) {
    const char *missing = missing_program(of, jobs);
    if (missing) {
        gate_skip(&t->gate, of->id, missing);
        list_add_all(
            &t->gate.changes,
            changes_placed(list_of(change_new(CHANGE_UNJUDGED, NULL, missing)), of->id, "", NULL));
        return;
    }
    warn_if_nothing_to_compare(of, of->tolerances);
    matching *m = NEW(matching);
    *m = (matching){of, baseline, .positions = arena_keep(json_object())};
    m->current = baseline_of_results(of, jobs, m->positions);
    m->sections = json_keys(m->current);
    LIST_EACH (const char, name, json_keys(baseline))
        list_intern_text(&m->sections, name);
    list_add(&t->matchings, m);
    LIST_EACH (const char, name, m->sections)
        if (!is_figure(name))
            compare_section(t, m, name);
    const stored_run *failed = first_failure(of);
    if (failed) {
        printf("\nFAILED %s: %s\n  %s\n", of->id, failed->message, result_command(failed, NULL));
        add_worse(t, of->id, "failed runs", failed->message, result_command(failed, NULL));
    }
}

void tally_figures(tally *t) {
    LIST_EACH (const matching, m, t->matchings)
        LIST_EACH (const char, name, m->sections)
            if (is_figure(name))
                compare_section(t, m, name);
}

void tally_vanished(tally *t, const char *id) {
    printf("\nCHANGED %s\n  the experiment is gone\n", id);
    add_worse(t, id, "runs", "the experiment is gone", "");
}
