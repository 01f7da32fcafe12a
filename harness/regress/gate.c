#include "harness/regress/gate.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/pattern.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"

#include "harness/regress/digest.h"
#include "harness/regress/measure.h"
#include "harness/report/account.h"
#include "harness/report/escape.h"
#include "harness/report/junit.h"

enum { MOST_RUNS_SHOWN = 8, MOST_FIELDS_SHOWN = 30, MOST_CHECKS_WARNED_OF = 10 };

#define NAMED_LIKE_A_TIME                                                                          \
    "(?i)time(?!out|s)|second|elapsed|duration|latency|(?:^|_)(?:secs?|[mnu]?s|millis|cpu|wall)$"

static const struct {
    const char *word, *title;
} kinds[CHANGE_KINDS] = {{"worse", "Worse"},
                         {"better", "Better"},
                         {"new", "New"},
                         {"following from the runs", "Figures that follow from the runs"},
                         {"not judged", "Not judged"}};

static bool has_kind(list changes, change_kind kind) {
    LIST_EACH (const change, each, changes)
        if (each->kind == kind)
            return true;
    return false;
}

bool gate_stops(const gate *of, list changes) {
    LIST_EACH (const change, each, changes)
        if (each->kind == CHANGE_WORSE || (!of->only_worse && each->kind != CHANGE_UNJUDGED))
            return true;
    return false;
}

const char *change_word(const change *of) {
    return kinds[of->kind].word;
}

const char *change_in_full(const change *of) {
    return text_format("%s%s%.200s: %s", of->experiment, *of->run ? " " : "", of->run, of->text);
}

list worse_first(list changes) {
    list worse = {0}, others = {0};
    LIST_EACH (const change, each, changes)
        list_add(each->kind == CHANGE_WORSE ? &worse : &others, each);
    list_add_all(&worse, others);
    return worse;
}

static const char *change_line(const change *of) {
    return of->kind == CHANGE_WORSE ? of->text
                                    : text_format("%s (%s)", of->text, kinds[of->kind].word);
}

list change_lines(list changes) {
    list lines = {0};
    LIST_EACH (const change, each, worse_first(changes))
        if (lines.count < MOST_FIELDS_SHOWN)
            list_add(&lines, change_line(each));
    if (changes.count > lines.count)
        list_add(&lines, text_format("and %zu more", changes.count - lines.count));
    return lines;
}

/* A text for each run, whose changes stand together in the list. */
static list describe_runs(list changes) {
    list worse = {0}, others = {0};
    for (size_t next = 0; next < changes.count;) {
        const char *label = ((const change *)changes.items[next])->run;
        list own = {0}, lines = list_of(text_format("  %s", *label ? label : "(the only one)"));
        while (next < changes.count && text_is(((const change *)changes.items[next])->run, label)) {
            list_add(&own, changes.items[next]);
            next++;
        }
        list_add_all(&lines, change_lines(own));
        list_add(has_kind(own, CHANGE_WORSE) ? &worse : &others, text_join(lines, "\n      "));
    }
    list_add_all(&worse, others);
    return worse;
}

size_t gate_add(gate *to, const char *id, const char *section, list changes) {
    const list runs = describe_runs(changes);
    list_add_all(&to->changes, changes);
    if (runs.count)
        printf("\n%s %s [%s]\n", gate_stops(&(gate){0}, changes) ? "CHANGED" : "NOT COMPARED", id,
               section);
    for (size_t i = 0; i < runs.count && i < MOST_RUNS_SHOWN; i++)
        puts(runs.items[i]);
    if (runs.count > MOST_RUNS_SHOWN)
        printf("  and %zu more\n", runs.count - MOST_RUNS_SHOWN);
    junit_add(&to->cases, gate_stops(to, changes)
                              ? (test_case){id, section, CASE_FAILED,
                                            text_count(runs.count, "change"), text_join(runs, "\n")}
                              : (test_case){.suite = id, .name = section});
    return runs.count;
}

void gate_skip(gate *to, const char *id, const char *why) {
    printf("\nSKIPPED %s: %s\n", id, why);
    junit_add(&to->cases, (test_case){id, "runs", CASE_SKIPPED, .message = why});
}

void hint_at_timing_fields(list changes, list timing_fields) {
    list seen = {0};
    LIST_EACH (const change, each, changes) {
        if (!each->field || each->kind != CHANGE_WORSE || list_has_text(seen, each->field) ||
            is_timing(each->field, timing_fields) || is_our_measure(each->field))
            continue;
        list_add(&seen, each->field);
        grx_span found = {0};
        if (!pattern_last_match(&found, NAMED_LIKE_A_TIME, grx_span_of(each->field)) && found.start)
            warn_at(NULL,
                    "'%s' of %s looks like a time; if it varies from run to run, list it under "
                    "'timing_fields'",
                    each->field, each->experiment);
    }
}

void warn_if_nothing_to_compare(const experiment *of, const json_t *tolerances) {
    json_t *given = arena_keep(json_object());
    bool any_ran = false, any_values = false;
    LIST_EACH (const stored_run, run, of->results) {
        any_ran |= run->status != RUN_SKIPPED && !run_failed(run);
        any_values |= run->status == RUN_OK;
        json_object_update(given, stable_values(run, of->timing_fields, tolerances));
    }
    if (any_ran && !has_stable_value(given))
        warn_at(of->file->root,
                "no run of %s gave a value that a baseline can hold, so no change in its results "
                "will be noticed; see 'read' and 'parse'",
                of->id);
    LIST_EACH (const char, name, json_keys(tolerances))
        if (any_values && !json_object_get(given, name))
            warn_at(NULL,
                    "the tolerance for '%s' guards nothing, since no run of %s gave such a field",
                    name, of->id);
}

void gate_add_failed_check(gate *to, const char *text, const char *replay) {
    if (!to->only_worse) {
        warn_at(NULL, "a check of the paper tables fails: %s", text);
        return;
    }
    printf("\nFAILED %s\n  %s\n", text, replay);
    list_add_all(&to->changes, changes_placed(list_of(change_new(CHANGE_WORSE, NULL, text)),
                                              "A check fails", "", replay));
    junit_add(&to->cases, (test_case){"paper tables", text, CASE_FAILED, text, replay});
}

bool is_failed_check(const outcome *of) {
    return of->check && !of->check->timing && of->verdict == VERDICT_FAILED;
}

void gate_add_checks(gate *to, const plan *selection) {
    size_t failed = 0;
    LIST_EACH (const outcome, each, judge_plan(selection))
        if (is_failed_check(each) && (failed++ < MOST_CHECKS_WARNED_OF || to->only_worse))
            gate_add_failed_check(to, describe_failed_check(each), each->command);
    if (failed > MOST_CHECKS_WARNED_OF && !to->only_worse)
        warn_at(NULL, "%zu more checks fail; 'graphrepro reproduce' lists them",
                failed - MOST_CHECKS_WARNED_OF);
}

const char *gate_counts(const gate *of) {
    size_t counts[CHANGE_KINDS] = {0};
    LIST_EACH (const change, each, of->changes)
        counts[each->kind]++;
    list parts = {0};
    for (change_kind kind = 0; kind < CHANGE_KINDS; kind++)
        if (counts[kind])
            list_add(&parts, text_format("%zu %s", counts[kind], kinds[kind].word));
    return parts.count ? text_join(parts, ", ") : "no change";
}

void gate_summarise(const gate *of, const char *path, const char *title, bool failed) {
    if (!path)
        return;
    list items[CHANGE_KINDS] = {0};
    LIST_EACH (const change, each, of->changes)
        account_add(&items[each->kind], change_in_full(each),
                    each->kind <= CHANGE_BETTER ? each->replay : NULL);
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "### %s %s: %s (%s compared)\n\n", escape_markdown(title),
            failed ? "failed" : "passed", gate_counts(of), text_count(of->compared, "result"));
    if (of->speed)
        fprintf(out, "%s\n\n", of->speed);
    for (change_kind kind = 0; kind < CHANGE_KINDS; kind++)
        account_print(out, kinds[kind].title, items[kind]);
    account_print_warnings(out);
    if (of->changes.count) {
        fputs("To repeat the whole comparison:\n\n", out);
        account_print_command(out, of->command);
    }
    account_append(path, text_end(&builder));
}
