#include "harness/check/judge.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/check/compare.h"
#include "harness/check/replay.h"
#include "harness/plan/match.h"

#include <math.h>
#include <string.h>

const char *verdict_name(verdict of) {
    static const char *const names[VERDICTS] = {"reproduced",    "consistent", "refuted", "differs",
                                                "informational", "not-run",    "failed"};
    return names[of];
}

typedef struct {
    const check *check;
    outcome *outcome;
    summary *values; /* by binding */
    size_t bound;
    list results, rows, reasons;
    const char *profile, *rebuilt;
    const char *unverified; /* a dataset whose copy may not be the paper's */
    const char *unavailable, *broken;
    bool lacks_dataset, has_larger_profile;
    value measured;
} trial;

static value variable(const void *context, const char *name) {
    const trial *t = context;
    for (size_t i = 0; i < t->bound; i++)
        if (text_is(((const binding *)t->check->bindings.items[i])->name, name))
            return t->values[i].value;
    if (text_is(name, "measured") || text_is(name, "expected"))
        return text_is(name, "measured") ? t->measured : value_of_text(t->check->expected);
    return value_of_json(json_object_get(t->check->keys, name));
}

static const char *shown_variable(const void *context, const char *name, int digits) {
    return value_format(variable(context, name), digits);
}

static const char *describe_failure(const stored_run *run) {
    return text_format("%s (%s): %s", run_status_name(run->status), json_describe(run->params),
                       run->message);
}

static summary take_from_runs(trial *t, query source, row_policy policy) {
    const list results = source.experiment ? select_results(&source, policy) : (list){0};
    if (source.experiment) {
        t->profile = source.experiment->stored_profile;
        t->has_larger_profile |=
            source.experiment->profiles.count > 1 && text_is(t->profile, DEFAULT_PROFILE);
    }
    list points = {0};
    LIST_EACH (const stored_run, run, results)
        list_add(&points, run->params);
    if (source.experiment && (!results.count || where_coverage(source.experiment, points,
                                                               source.where) < source.coverage))
        t->unavailable =
            text_is(source.profile, t->profile)
                ? "the stored results lack these runs; run 'graphrepro reproduce' again"
                : text_format("beyond the %s profile: run with PROFILE=%s", t->profile,
                              source.profile);
    LIST_EACH (const stored_run, run, results) {
        if (t->results.count > 1000 || !list_has(t->results, run))
            list_add(&t->results, run);
        t->outcome->stand_in |= run->stand_in;
        if (json_text_at(run->entry, "rebuilt"))
            t->rebuilt = json_text_at(run->entry, "rebuilt");
        if (json_text_at(run->entry, "unverified"))
            t->unverified = json_text_at(run->entry, "unverified");
    }
    if (t->check->kind == CHECK_BAND || (t->check->kind == CHECK_INFO && source.take == TAKE_SAME))
        source.take = TAKE_MEAN;
    query *kept = NEW(query);
    *kept = source;
    t->rows = select_rows(kept, policy);
    const summary taken = summarise(kept, NULL, t->rows);
    if (taken.unusable && taken.unusable->status == RUN_SKIPPED) {
        t->unavailable = taken.unusable->message;
        t->lacks_dataset = true;
    } else if (taken.unusable && !t->broken) {
        t->broken = describe_failure(taken.unusable);
        t->outcome->command = result_command(taken.unusable, NULL);
    }
    return taken;
}

static void evaluate_bindings(trial *t, row_policy policy) {
    t->values = arena_alloc(t->check->bindings.count, sizeof *t->values);
    LIST_EACH (const binding, each, t->check->bindings) {
        t->values[t->bound] =
            each->formula ? (summary){.value = expression_evaluate(each->formula, variable, t)}
                          : take_from_runs(t, each->query, policy);
        t->bound++;
    }
    for (size_t i = 0; i < t->bound && !t->unavailable && !t->broken; i++)
        if (t->values[i].value.kind == VALUE_MISSING)
            t->broken = t->values[i].value.text;
}

/* Unless the check says otherwise: the left side of its comparison, or its last value. */
static value measured_value(const trial *t) {
    const expression *holds = t->check->holds, *formula = t->check->measured;
    if (!formula && holds && holds->operation && !strchr("aon", holds->operation->name[0]))
        formula = holds->operands[0];
    return formula ? expression_evaluate(formula, variable, t) : t->values[t->bound - 1].value;
}

static const char *evidence(const trial *t) {
    list parts = {0};
    for (size_t i = 0; i < t->bound; i++)
        list_add(&parts,
                 text_format("%s = %s", ((const binding *)t->check->bindings.items[i])->name,
                             value_format(t->values[i].value, -1)));
    return text_join(parts, ", ");
}

/* One sample for each value of `over`; and seeds are 1..N, so that none can be picked. */
static const char *band_flaw(const trial *t) {
    const char *over = t->check->over;
    if (t->values[0].samples[0].kind != VALUE_NUMBER)
        return "a band needs numbers";
    if (group_rows(t->rows, list_of(over)).count != t->rows.count)
        return text_format(
            "the band has several samples for one value of '%s'; narrow it with 'where'", over);
    LIST_EACH (const row, each, text_is(over, "seed") ? t->rows : (list){0}) {
        const value seed = row_get(each, over);
        if (seed.low < 1 || seed.low > (double)t->rows.count || seed.low != floor(seed.low))
            return text_format("the seeds of a band are 1..N, and %s is not among 1..%zu",
                               value_format(seed, -1), t->rows.count);
    }
    return NULL;
}

static agreement test_condition(trial *t) {
    const value holds = expression_evaluate(t->check->holds, variable, t);
    if (holds.kind != VALUE_NUMBER || !holds.truth) {
        t->broken = holds.kind == VALUE_MISSING
                        ? holds.text
                        : text_format("'%s' is neither true nor false", t->check->holds->source);
        return UNDECIDED;
    }
    const agreement found = holds.censored ? UNDECIDED : holds.high > 0 ? AGREES : DISAGREES;
    const char *state = found == UNDECIDED   ? "is undecided"
                        : found == DISAGREES ? "is false"
                        : holds.low > 0      ? "holds"
                                             : "holds within the paper's rounding";
    list_add(&t->reasons, text_format("%s %s: %s", t->check->holds->source, state, evidence(t)));
    return found;
}

static agreement test(trial *t) {
    const check *c = t->check;
    if (c->kind == CHECK_HOLDS)
        return test_condition(t);
    if (c->kind == CHECK_BAND) {
        if ((t->broken = band_flaw(t)))
            return UNDECIDED;
        const band_result band =
            compare_with_band(&t->values[0], c->expected, c->over, c->exhaustive);
        list_add(&t->reasons, band.description);
        return band.agreement;
    }
    if (t->bound > 1)
        list_add(&t->reasons, evidence(t));
    if (t->measured.kind != VALUE_NUMBER &&
        value_of_printed(c->expected, false).kind == VALUE_NUMBER)
        t->broken = text_format("'%s' is not a number", t->outcome->measured);
    const agreement found = compare_with_printed(t->measured, c->expected);
    /* The paper agreeing with itself reproduces nothing. */
    return found == AGREES_EXACTLY && (!c->needs.count || t->outcome->stand_in) ? AGREES : found;
}

static const declaration *declared_for(const trial *t) {
    LIST_EACH (const declaration, each, t->check->declarations)
        if (!each->profile || !t->profile || text_is(each->profile, t->profile))
            return each;
    return NULL;
}

static verdict decide(trial *t, const char **explanation) {
    const check *c = t->check;
    const agreement found = c->kind == CHECK_INFO ? AGREES : test(t);
    const declaration *declared = declared_for(t);
    if ((*explanation = t->broken))
        return VERDICT_FAILED;
    if (c->kind == CHECK_INFO) {
        *explanation = c->note ? NULL : "measured on another machine than the paper's";
        return VERDICT_INFORMATIONAL;
    }
    if (found == UNDECIDED) {
        *explanation = t->has_larger_profile
                           ? "undecided within this profile's budget: run with PROFILE=full"
                           : "undecided within this profile's budget";
        return VERDICT_NOT_RUN;
    }
    /* A theorem holds on any graph, so another copy is no excuse for it. */
    const bool may_be_the_copy = t->unverified && !c->any_graph && !c->timing;
    if (found == DISAGREES && may_be_the_copy) {
        *explanation = text_format("this copy of %s is unverified: no digest of the paper's is "
                                   "known, so it may be another graph",
                                   t->unverified);
        if (declared)
            list_add(&t->reasons, template_fill(declared->reason, shown_variable, t));
        return VERDICT_DIFFERS;
    }
    if (found == DISAGREES && declared) {
        *explanation = template_fill(declared->reason, shown_variable, t);
        return declared->verdict;
    }
    if (found == DISAGREES) {
        *explanation = c->timing ? "not so on this machine; times never decide the exit status"
                                 : "an undeclared mismatch";
        return c->timing ? VERDICT_DIFFERS : VERDICT_FAILED;
    }
    if (declared && !c->timing && !may_be_the_copy) {
        *explanation = text_format("declared as '%s', but it now agrees with the paper",
                                   verdict_name(declared->verdict));
        return VERDICT_FAILED;
    }
    return found == AGREES_EXACTLY ? VERDICT_REPRODUCED : VERDICT_CONSISTENT;
}

/* With a digit more than the printed value, so that a mismatch shows. */
static const char *measured_text(value measured, const char *expected) {
    const int digits = (int)strspn(expected, "-.0123456789");
    const bool plain =
        measured.kind == VALUE_NUMBER && !measured.text && !measured.truth && !measured.censored;
    return plain && digits > 6 && strchr(expected, '.')
               ? text_format("%.*g", digits < 17 ? digits : 17, value_middle(measured))
               : value_format(measured, -1);
}

static void conclude(trial *t) {
    outcome *o = t->outcome;
    const check *c = t->check;
    if (!t->broken && !t->unavailable && (t->measured = measured_value(t)).kind == VALUE_MISSING)
        t->broken = t->measured.text;
    if (t->broken || t->unavailable) {
        o->verdict = t->broken ? VERDICT_FAILED : VERDICT_NOT_RUN;
        o->reason = t->broken ? t->broken : t->unavailable;
        return;
    }
    const char *explanation;
    o->measured = measured_text(t->measured, c->holds ? "" : c->expected);
    o->verdict = decide(t, &explanation);
    list parts = explanation ? list_of(explanation) : (list){0};
    list_add_all(&parts, t->reasons);
    if (c->note)
        list_add(&parts, o->note = template_fill(c->note, shown_variable, t));
    if (!c->needs.count)
        list_add(&parts, "computed from the paper's own numbers");
    if (o->stand_in)
        list_add(&parts, "checked on a generated stand-in, not on the paper's graph");
    if ((o->rebuilt = t->rebuilt != NULL))
        list_add(&parts, t->rebuilt);
    o->reason = text_join(parts, "; ");
    const bool as_foreseen = o->verdict == VERDICT_REFUTED ||
                             (c->finding && o->verdict <= VERDICT_CONSISTENT) ||
                             (c->finding && declared_for(t) && o->verdict == VERDICT_DIFFERS);
    if (as_foreseen && !o->stand_in)
        o->finding = c->finding ? template_fill(c->finding, shown_variable, t) : explanation;
}

static trial try_check(const check *c, row_policy policy) {
    trial t = {.check = c, .outcome = NEW(outcome)};
    *t.outcome = (outcome){.check = c,
                           .paper = c->file->paper,
                           .item = c->item,
                           .cell = c->cell,
                           .expected = c->expected,
                           .measured = ""};
    evaluate_bindings(&t, policy);
    conclude(&t);
    if (!t.outcome->command)
        t.outcome->command = replay_command(t.results, c->file);
    if (t.outcome->stand_in)
        t.outcome->cell = text_format("%s (stand-in)", c->cell);
    return t;
}

/* A crash must show even where no cell depends on the run. */
static void add_failed_runs(list *outcomes, const experiment *of) {
    list failed = {0};
    LIST_EACH (const stored_run, run, of->results)
        if (!run_has_values(run->status) && run->status != RUN_SKIPPED)
            list_add(&failed, run);
    if (!failed.count)
        return;
    const stored_run *first = failed.items[0];
    outcome *added = NEW(outcome);
    *added = (outcome){.paper = of->file->paper,
                       .item = of->file->name,
                       .cell = "runs",
                       .expected = "",
                       .measured = "",
                       .verdict = VERDICT_FAILED,
                       .reason = text_format("%zu of %s failed, the first with %s", failed.count,
                                             text_count(of->results.count, "run"),
                                             describe_failure(first)),
                       .command = result_command(first, NULL),
                       .stand_in = first->stand_in};
    list_add(outcomes, added);
}

list judge_plan(const plan *selection) {
    list outcomes = {0};
    LIST_EACH (const check, each, selection->checks) {
        const trial real = try_check(each, ROWS_FOR_THE_PAPER);
        list_add(&outcomes, real.outcome);
        if (each->any_graph && real.lacks_dataset) {
            const trial substitute = try_check(each, ROWS_WITH_STAND_INS);
            if (substitute.outcome->stand_in)
                list_add(&outcomes, substitute.outcome);
        }
    }
    LIST_EACH (const experiment, each, selection->experiments)
        add_failed_runs(&outcomes, each);
    return outcomes;
}

size_t count_outcomes(list outcomes, const paper *of, verdict wanted, bool on_stand_ins) {
    size_t count = 0;
    LIST_EACH (const outcome, each, outcomes)
        count += (!of || each->paper == of) && each->verdict == wanted &&
                 (each->stand_in && wanted != VERDICT_FAILED) == on_stand_ins;
    return count;
}

size_t count_failures(list outcomes) {
    return count_outcomes(outcomes, NULL, VERDICT_FAILED, false);
}
