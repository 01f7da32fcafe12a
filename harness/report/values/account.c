#include "harness/report/values/account.h"

#include <math.h>

bool takes_count(const query *of) {
    return of->take == TAKE_COUNT || of->take == TAKE_SOLVED;
}

list rows_kept(list rows) {
    list kept = {0};
    LIST_EACH (const row, each, rows)
        if (!each->left_out)
            list_add(&kept, each);
    return kept;
}

bool row_is_valueless(const row *of, const expression *formula) {
    const shortfall found = row_shortfall(of);
    if (!of->result || of->left_out || found.unusable || found.unsolved ||
        (of->let && of->let->absent))
        return false;
    return of->problem || row_sample(of, formula).kind != VALUE_NUMBER;
}

static size_t count_runs(list rows) {
    size_t count = 0;
    const stored_run *previous = NULL;
    LIST_EACH (const row, each, rows) {
        count += each->let ? each->let->runs : !each->result || each->result != previous;
        previous = each->result;
    }
    return count;
}

/* A text is a value too, unless it stands among numbers. */
static size_t count_valueless(list rows, const expression *formula) {
    size_t missing = 0, texts = 0, numbers = 0;
    LIST_EACH (const row, each, rows) {
        const value own = row_sample(each, formula);
        const bool is_text = own.kind == VALUE_TEXT || own.kind == VALUE_LIST;
        numbers += own.kind == VALUE_NUMBER && !own.censored;
        texts += is_text;
        missing += !is_text && row_is_valueless(each, formula);
    }
    return missing + (numbers ? texts : 0);
}

static bool has_solved(const row *of, const expression *formula) {
    const shortfall found = row_shortfall(of);
    return !found.unusable && !found.unsolved && !of->problem &&
           row_sample(of, formula).kind == VALUE_NUMBER;
}

static bool is_above_zero(const row *of, const expression *formula) {
    const value own = row_sample(of, formula);
    return own.kind != VALUE_NUMBER || own.censored || own.low > 0;
}

static list rows_where(list rows, bool (*test)(const row *, const expression *),
                       const expression *formula) {
    list passing = {0};
    LIST_EACH (const row, each, rows)
        if (test(each, formula))
            list_add(&passing, each);
    return passing;
}

static bool is_certain(value of) {
    return of.kind != VALUE_MISSING && !of.censored;
}

static account plain_account(const query *of, const expression *formula, list rows) {
    account made = {summarise(of, formula, rows), .runs = count_runs(rows)};
    shortfall *lack = &made.taken.shortfall;
    if (made.taken.value.kind == VALUE_MISSING && formula && !takes_count(of))
        lack->valueless = count_valueless(rows, formula);
    if (lack->valueless && !lack->ending)
        lack->ending = NO_VALUE;
    /* PAR-2 is a number even for a run past its limit. With `let`, the formula decides. */
    made.solved = is_certain(made.taken.value) &&
                  (of->bindings.count || !(lack->unsolved || lack->omits_unsolved));
    return made;
}

/* The virtual best solver has solved what any solver has. */
static account least_account(const query *of, const expression *formula, list rows) {
    account all = plain_account(of, formula, rows);
    const list solved = rows_where(rows, has_solved, formula);
    const stored_run *unusable = all.taken.shortfall.unusable;
    if (!solved.count || solved.count == rows.count ||
        (unusable && unusable->status == RUN_SKIPPED))
        return all;
    if (is_certain(all.taken.value)) {
        all.solved = true;
        return all;
    }
    account best = plain_account(of, formula, solved);
    best.taken.shortfall.omitted = all.runs - best.runs;
    best.taken.shortfall.omits_unsolved = true;
    best.taken.shortfall.ending =
        unusable ? run_status_name(unusable->status) : all.taken.shortfall.ending;
    return best;
}

static account geometric_account(const query *of, const expression *formula, list rows) {
    const list positive = rows_where(rows, is_above_zero, formula);
    if (!positive.count || positive.count == rows.count)
        return plain_account(of, formula, rows);
    account made = plain_account(of, formula, positive);
    made.runs = positive.count;
    add_shortfall(&made.taken.shortfall, (shortfall){.omitted = rows.count - positive.count,
                                                     .omits_zero = true,
                                                     .ending = "not above 0"});
    return made;
}

account account_for(const query *of, const expression *formula, list rows) {
    formula = formula ? formula : of->value;
    const list kept = rows_that_count(of, formula, rows_kept(rows));
    account made = of->take == TAKE_MIN       ? least_account(of, formula, kept)
                   : of->take == TAKE_GEOMEAN ? geometric_account(of, formula, kept)
                                              : plain_account(of, formula, kept);
    shortfall *lack = &made.taken.shortfall;
    LIST_EACH (const row, each, takes_count(of) ? (list){0} : rows)
        if (each->left_out)
            add_shortfall(lack, row_shortfall(each));
    if (!kept.count && lack->omitted) {
        made.taken.value = value_at_least(-INFINITY);
        made.taken.value.text = lack->ending;
    }
    made.solved &= of->take == TAKE_MIN || of->bindings.count || !lack->omits_unsolved;
    return made;
}
