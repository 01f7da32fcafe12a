#include "harness/check/judge.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/check/band.h"
#include "harness/check/replay.h"
#include "harness/check/vacuous.h"
#include "harness/expression/notation.h"

#include <math.h>
#include <string.h>

const char *verdict_name(verdict of) {
    static const char *const names[VERDICTS] = {"reproduced",    "consistent", "refuted", "differs",
                                                "informational", "not-run",    "failed"};
    return names[of];
}

const char *basis_name(basis of) {
    return text_split(BASIS_NAMES, '|').items[of];
}

const char *fit_name(fit of) {
    static const char *const names[] = {"", "equal", "close", "loose"};
    return names[of];
}

typedef struct {
    trial trial;
    outcome *outcome;
    list reasons;
} hearing;

static const char *evidence(const trial *t) {
    list parts = {0};
    for (size_t i = 0; i < t->bound; i++)
        list_add(&parts,
                 text_format("%s = %s", ((const binding *)t->check->bindings.items[i])->name,
                             value_format(t->values[i].value, -1)));
    return text_join(parts, ", ");
}

static agreement test_condition(hearing *h) {
    trial *t = &h->trial;
    const expression *condition = t->check->holds;
    const value holds = expression_evaluate(condition, trial_variable, t);
    if (holds.kind != VALUE_NUMBER || !holds.truth) {
        t->broken = holds.kind == VALUE_MISSING
                        ? holds.text
                        : text_format("'%s' is neither true nor false", condition->source);
        return UNDECIDED;
    }
    const agreement found = holds.censored ? UNDECIDED : holds.high > 0 ? AGREES : DISAGREES;
    const char *state = found == UNDECIDED   ? "is undecided"
                        : found == DISAGREES ? "is false"
                        : holds.low > 0      ? "holds"
                                             : "holds within the paper's rounding";
    h->outcome->numbers = evidence(t);
    list_add(&h->reasons, text_format("%s %s: %s", condition->source, state, h->outcome->numbers));
    if (found == AGREES && yaml_get(t->check->node, "expected"))
        warn_of_ignored_expectation(t->check, t->measured);
    return found;
}

/* One stopped run leaves the mean unknown, but "stopped" alone would deny the finished ones. */
static const char *band_centre_text(const summary *of, const char *mean) {
    size_t stopped = 0;
    for (size_t i = 0; i < of->count; i++)
        stopped += of->samples[i].censored;
    const bool unknown = of->value.censored && !isfinite(of->value.low);
    return unknown && stopped < of->count ? text_format("%s (%zu of %zu)", mean, stopped, of->count)
                                          : mean;
}

static agreement test_band(hearing *h) {
    const band_result band = compare_with_band(&h->trial, h->trial.check->expected);
    list_add(&h->reasons, band.description);
    h->outcome->band = band.extent;
    h->outcome->measured = band_centre_text(&h->trial.values[0], h->outcome->measured);
    return band.agreement;
}

static agreement test_equality(hearing *h) {
    trial *t = &h->trial;
    const check *c = t->check;
    if (t->bound > 1)
        list_add(&h->reasons, evidence(t));
    const agreement found = compare_with_printed(t->measured, c->expected);
    if (found == DISAGREES && t->measured.kind != VALUE_NUMBER &&
        value_of_printed(c->expected, false).kind == VALUE_NUMBER)
        t->broken = text_format("'%s' is not a number", h->outcome->measured);
    /* The paper agreeing with itself reproduces nothing. */
    return found == AGREES_EXACTLY && (!c->needs.count || t->stand_in) ? AGREES : found;
}

static agreement test(hearing *h) {
    switch (h->trial.check->kind) {
    case CHECK_HOLDS:
        return test_condition(h);
    case CHECK_BAND:
        return test_band(h);
    case CHECK_EQUAL:
        return test_equality(h);
    default:
        return AGREES;
    }
}

static const declaration *declared_for(const trial *t) {
    LIST_EACH (const declaration, each, t->check->declarations)
        if (!each->profile || !t->profile || text_is(each->profile, t->profile))
            return each;
    return NULL;
}

/* A theorem holds on any graph, so another copy is no excuse for it. */
static bool may_be_the_copy(const trial *t) {
    return t->unverified && !t->check->any_graph && !t->check->timing;
}

static verdict decide_mismatch(hearing *h, const declaration *declared, const char **explanation) {
    const trial *t = &h->trial;
    if (may_be_the_copy(t)) {
        *explanation = text_format("this copy of %s is unverified: no digest of the paper's is "
                                   "known, so it may be another graph",
                                   t->unverified);
        if (declared)
            list_add(&h->reasons, trial_sentence(t, declared->reason));
        return VERDICT_DIFFERS;
    }
    if (declared) {
        *explanation = trial_sentence(t, declared->reason);
        h->outcome->declared = declared;
        return declared->verdict;
    }
    *explanation = t->check->timing
                       ? "not so in these runs, whether for the machine or for the implementation; "
                         "times and memory never decide the exit status"
                       : "an undeclared mismatch";
    return t->check->timing ? VERDICT_DIFFERS : VERDICT_FAILED;
}

static verdict decide(hearing *h, const char **explanation) {
    const trial *t = &h->trial;
    const check *c = t->check;
    const agreement found = test(h);
    const declaration *declared = declared_for(t);
    *explanation = t->broken;
    if (t->broken)
        return VERDICT_FAILED;
    if (declared && declared->verdict == VERDICT_INFORMATIONAL) {
        *explanation = trial_sentence(t, declared->reason);
        return VERDICT_INFORMATIONAL;
    }
    if (c->kind == CHECK_INFO) {
        *explanation = c->note ? NULL : "measured on another machine than the paper's";
        return VERDICT_INFORMATIONAL;
    }
    *explanation =
        c->holds ? NULL : value_why_incomparable(t->measured, value_of_printed(c->expected, false));
    if (*explanation)
        return VERDICT_FAILED;
    if (found == TOO_RARE) {
        *explanation = "too rare to judge by a band";
        return VERDICT_INFORMATIONAL;
    }
    if (found == UNDECIDED) {
        *explanation = "undecided within this profile's budget";
        if (t->larger_profile) {
            *explanation = text_format("%s: run with PROFILE=%s", *explanation, t->larger_profile);
            h->outcome->profile = t->larger_profile;
            h->outcome->needs_other_runs = true;
        }
        return VERDICT_NOT_RUN;
    }
    if (found == DISAGREES)
        return decide_mismatch(h, declared, explanation);
    if (declared && !c->timing && !may_be_the_copy(t)) {
        *explanation = text_format("declared as '%s', but it now agrees with the paper",
                                   verdict_name(declared->verdict));
        return VERDICT_FAILED;
    }
    return found == AGREES_EXACTLY ? VERDICT_REPRODUCED : VERDICT_CONSISTENT;
}

/* With a digit more than the printed value, so that a mismatch shows. */
static const char *measured_text(value measured, const char *expected) {
    const char *printed = printed_number_of(expected).plain;
    const int digits = printed && strchr(printed, '.') ? (int)strspn(printed, "-.0123456789") : 0;
    const bool plain =
        measured.kind == VALUE_NUMBER && !measured.text && !measured.truth && !measured.censored;
    return plain && digits > 6
               ? text_format("%.*g", digits < 17 ? digits : 17, value_middle(measured))
               : value_format(measured, -1);
}

static agreement compare_with(const trial *t, const char *printed) {
    return t->check->kind == CHECK_BAND ? compare_with_band(t, printed).agreement
                                        : compare_with_printed(t->measured, printed);
}

static bool would_fail(const trial *t, double factor) {
    const char *moved = printed_times(t->check->expected, factor);
    return moved && compare_with(t, moved) == DISAGREES;
}

/* An agreement is worth what the check could have rejected. */
static fit fit_of(const trial *t) {
    const char *printed = t->check->expected;
    if (compare_with(t, printed) == AGREES_EXACTLY && !printed_number_of(printed).side)
        return FIT_EQUAL;
    return would_fail(t, 1.25) && would_fail(t, 1 / 1.25) ? FIT_CLOSE : FIT_LOOSE;
}

static void conclude(hearing *h) {
    outcome *o = h->outcome;
    const trial *t = &h->trial;
    const check *c = t->check;
    if (t->broken || t->unavailable) {
        o->verdict = t->broken ? VERDICT_FAILED : VERDICT_NOT_RUN;
        o->reason = t->broken ? t->broken : t->unavailable;
        o->explanation = o->reason;
        return;
    }
    const char *explanation;
    o->measured = measured_text(t->measured, c->holds ? "" : c->expected);
    o->verdict = decide(h, &explanation);
    o->explanation = explanation;
    o->fit = o->verdict <= VERDICT_CONSISTENT && !c->holds ? fit_of(t) : FIT_NONE;
    o->note = c->note ? trial_sentence(t, c->note) : NULL;
    o->rebuilt = t->rebuilt && !t->stand_in;
    list parts = explanation ? list_of(explanation) : (list){0};
    list_add_all(&parts, h->reasons);
    if (o->note)
        list_add(&parts, o->note);
    if (!c->needs.count)
        list_add(&parts, "computed from the paper's own numbers");
    if (o->stand_in)
        list_add(&parts, "checked on a generated stand-in, not on the paper's graph");
    if (o->rebuilt)
        list_add(&parts, t->rebuilt);
    o->reason = text_join(parts, "; ");
    const bool as_foreseen = o->verdict == VERDICT_REFUTED ||
                             (c->finding && (o->verdict <= VERDICT_CONSISTENT || o->declared));
    if (as_foreseen && !o->stand_in)
        o->finding = c->finding ? trial_sentence(t, c->finding) : explanation;
}

static basis basis_of(const trial *t) {
    if (t->stand_in)
        return BASIS_STAND_IN;
    return t->rebuilt && t->check->basis != BASIS_OURS ? BASIS_REBUILT : t->check->basis;
}

static outcome *judge(trial gathered) {
    const check *c = gathered.check;
    hearing h = {gathered, .outcome = NEW(outcome)};
    *h.outcome =
        (outcome){.check = c,
                  .paper = c->file->paper,
                  .item = c->item,
                  .cell = gathered.stand_in ? text_format("%s (stand-in)", c->cell) : c->cell,
                  .expected = c->expected,
                  .measured = "",
                  .command = gathered.failed_run ? result_command(gathered.failed_run, NULL)
                                                 : replay_command(gathered.results, c->file),
                  .profile = gathered.wanted_profile ? gathered.wanted_profile : gathered.profile,
                  .needs_other_runs = gathered.wanted_profile != NULL,
                  .basis = basis_of(&gathered),
                  .stand_in = gathered.stand_in};
    conclude(&h);
    return h.outcome;
}

/* A crash must show even where no cell depends on the run. */
static void add_failed_runs(list *outcomes, const experiment *of) {
    list failed = {0};
    LIST_EACH (const stored_run, run, of->results)
        if (run_failed(run))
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
                       .basis = BASIS_OURS,
                       .reason = text_format("%zu of %s failed, the first with %s", failed.count,
                                             text_count(of->results.count, "run"),
                                             describe_failure(first)),
                       .command = result_command(first, NULL),
                       .failed_run = first,
                       .stand_in = first->stand_in};
    list_add(outcomes, added);
}

list judge_plan(const plan *selection) {
    list outcomes = {0};
    LIST_EACH (const check, each, selection->checks) {
        const trial real = trial_gather(each, ROWS_FOR_THE_PAPER);
        list_add(&outcomes, judge(real));
        if (!each->any_graph || !real.lacks_dataset)
            continue;
        const trial substitute = trial_gather(each, ROWS_WITH_STAND_INS);
        if (substitute.stand_in)
            list_add(&outcomes, judge(substitute));
    }
    LIST_EACH (const experiment, each, selection->experiments)
        add_failed_runs(&outcomes, each);
    warn_of_vacuous_checks(selection);
    return outcomes;
}

size_t count_failures(list outcomes) {
    size_t count = 0;
    LIST_EACH (const outcome, each, outcomes)
        count += each->verdict == VERDICT_FAILED;
    return count;
}
