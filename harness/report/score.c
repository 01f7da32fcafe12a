#include "harness/report/score.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/tables/tables.h"

static bool is_scored(const outcome *o, const paper *of) {
    return o->paper == of && o->check && !o->stand_in;
}

static footing footing_of(const outcome *o) {
    if (o->basis == BASIS_OURS)
        return ON_OUR_CHECK;
    if (o->check->timing)
        return ON_TIME;
    if (o->basis == BASIS_PAPER_ONLY)
        return ON_ITSELF;
    return o->basis == BASIS_REBUILT ? ON_REBUILT : ON_OWN_INPUT;
}

static const standing by_verdict[VERDICTS] = {
    [VERDICT_REPRODUCED] = STANDS_HOLDS,    [VERDICT_CONSISTENT] = STANDS_HOLDS,
    [VERDICT_REFUTED] = STANDS_WRONG,       [VERDICT_DIFFERS] = STANDS_DIFFERS,
    [VERDICT_INFORMATIONAL] = STANDS_SHOWN, [VERDICT_NOT_RUN] = STANDS_NOT_RUN,
    [VERDICT_FAILED] = STANDS_FAILED};

/* A restated value adds nothing by agreeing, but a miss counts wherever it is. */
static standing standing_of_value(const outcome *o) {
    static const standing by_fit[] = {
        [FIT_EQUAL] = STANDS_EQUAL, [FIT_CLOSE] = STANDS_CLOSE, [FIT_LOOSE] = STANDS_LOOSE};
    const standing given = o->fit ? by_fit[o->fit] : by_verdict[o->verdict];
    const bool missed = given == STANDS_WRONG || given == STANDS_DIFFERS || given == STANDS_FAILED;
    return o->check->restated && !missed ? STANDS_RESTATED : given;
}

/* How the cases of one claim came out. */
typedef struct {
    size_t cases[STANDINGS], all;
    footing weakest;
} claim_tally;

static claim_tally tally_claim(const outcome *member, list outcomes) {
    claim_tally tally = {0};
    LIST_EACH (const outcome, o, outcomes) {
        if (!is_scored(o, member->paper) || !text_is(o->check->counts_as, member->check->counts_as))
            continue;
        tally.cases[by_verdict[o->verdict]]++;
        tally.all++;
        tally.weakest = footing_of(o) > tally.weakest ? footing_of(o) : tally.weakest;
    }
    return tally;
}

static size_t untested_cases(const claim_tally *of) {
    return of->cases[STANDS_NOT_RUN] + of->cases[STANDS_SHOWN];
}

/* A claim stands as its worst tested case does. */
static standing standing_of_claim(const claim_tally *of) {
    if (of->cases[STANDS_FAILED])
        return STANDS_FAILED;
    if (of->cases[STANDS_WRONG])
        return STANDS_WRONG;
    if (of->cases[STANDS_DIFFERS])
        return STANDS_DIFFERS;
    if (of->cases[STANDS_HOLDS])
        return untested_cases(of) ? STANDS_HOLDS_WHERE_RUN : STANDS_HOLDS;
    return of->cases[STANDS_SHOWN] ? STANDS_SHOWN : STANDS_NOT_RUN;
}

const char *claim_coverage(const outcome *of, list outcomes) {
    if (!of->check || of->check->table)
        return "";
    const claim_tally tally = tally_claim(of, outcomes);
    const size_t tested = tally.all - untested_cases(&tally);
    return tested && tested < tally.all
               ? text_format(" Tested in %zu of its %zu cases.", tested, tally.all)
               : "";
}

/* Those of `check: none`, which have no outcome. */
static size_t count_unchecked(const printed_table *of) {
    size_t count = 0;
    for (size_t i = 0; i < of->rows.count * of->columns.count; i++) {
        const printed_column *column = of->columns.items[i % of->columns.count];
        count +=
            !of->checks[i] && json_text_at(of->rows.items[i / of->columns.count], column->name);
    }
    return count;
}

score score_of(const paper *of, const plan *selection, list outcomes) {
    score counted = {0};
    list claims = {0};
    LIST_EACH (const outcome, o, outcomes) {
        if (!is_scored(o, of))
            continue;
        if (o->check->table) {
            counted.values[footing_of(o)][standing_of_value(o)]++;
        } else if (!list_has_text(claims, o->check->counts_as)) {
            list_add(&claims, o->check->counts_as);
            const claim_tally tally = tally_claim(o, outcomes);
            counted.claims[tally.weakest][standing_of_claim(&tally)]++;
        }
    }
    LIST_EACH (const plan_file, file, selection->files)
        LIST_EACH (const printed_table, each, file->printed)
            if (file->paper == of && printed_table_is_shown(each, outcomes))
                counted.values[ON_OWN_INPUT][STANDS_SHOWN] += count_unchecked(each);
    return counted;
}
