#include "harness/check/trial.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/check/compare.h"
#include "harness/data/graph_source.h"
#include "harness/plan/match.h"
#include "harness/plan/plan.h"

#include <math.h>
#include <string.h>

value trial_variable(const void *context, const char *name) {
    const trial *t = context;
    for (size_t i = 0; i < t->bound; i++)
        if (text_is(((const binding *)t->check->bindings.items[i])->name, name))
            return t->values[i].value;
    if (text_is(name, "measured") || text_is(name, "expected"))
        return text_is(name, "measured") ? t->measured : value_of_text(t->check->expected);
    return value_of_json(json_object_get(t->check->keys, name));
}

static const char *shown_variable(const void *context, const char *name, int digits) {
    return value_format(trial_variable(context, name), digits);
}

const char *trial_sentence(const trial *of, const char *template) {
    return template_fill(template, shown_variable, of);
}

const char *describe_failure(const stored_run *run) {
    const char *status = run_status_name(run->status), *params = json_describe(run->params);
    return *params ? text_format("%s (%s): %s", status, params, run->message)
                   : text_format("%s: %s", status, run->message);
}

/* "full" if it has that, or else its first after the default; NULL if it has none. */
static const char *larger_profile_of(const experiment *of) {
    if (text_is(experiment_profile(of, "full")->name, "full"))
        return "full";
    return of->profiles.count > 1 ? ((const profile *)of->profiles.items[1])->name : NULL;
}

static bool nobody_solved(list results) {
    LIST_EACH (const stored_run, run, results)
        if (!why_unsolved(run))
            return false;
    return results.count > 0;
}

/* For a case that was not typed out, where the same conditions find rows in other cases. */
static bool is_only_empty_here(const check *c, query source, row_policy policy) {
    const list each = c->table ? (list){0} : yaml_items(yaml_get(c->node, "each"));
    if (!each.count || ((const yaml *)each.items[0])->kind != YAML_SCALAR)
        return false;
    source.where = arena_keep(json_copy(source.where));
    LIST_EACH (const yaml, name, each)
        json_object_del(source.where, name->text);
    LIST_EACH (const row, other, select_rows(&source, policy))
        if (!other->problem && !other->undecided)
            return true;
    return false;
}

static summary take_from_runs(trial *t, query source, row_policy policy) {
    const list results = source.experiment ? select_results(&source, policy) : (list){0};
    if (source.experiment) {
        t->profile = source.experiment->stored_profile;
        if (text_is(t->profile, DEFAULT_PROFILE) && !t->larger_profile)
            t->larger_profile = larger_profile_of(source.experiment);
    }
    list points = {0};
    LIST_EACH (const stored_run, run, results)
        list_add(&points, run->params);
    if (source.experiment && (!results.count || where_coverage(source.experiment, points,
                                                               source.where) < source.coverage)) {
        t->wanted_profile = source.profile;
        t->unavailable =
            text_is(source.profile, t->profile)
                ? "the stored results lack these runs; run 'graphrepro reproduce' again"
                : text_format("beyond the %s profile: run with PROFILE=%s", t->profile,
                              source.profile);
    }
    LIST_EACH (const stored_run, run, results) {
        if (t->results.count > 1000 || !list_has(t->results, run))
            list_add(&t->results, run);
        t->stand_in |= run->stand_in;
        if (run->rebuilt)
            t->rebuilt = run->rebuilt;
        if (run->unverified)
            t->unverified = run->unverified;
    }
    if (t->check->kind == CHECK_BAND || (t->check->kind == CHECK_INFO && source.take == TAKE_SAME))
        source.take = TAKE_MEAN;
    query *kept = NEW(query);
    *kept = source;
    t->rows = pick_records(select_rows(kept, policy), kept->pick);
    const summary taken = summarise(kept, NULL, t->rows);
    const stored_run *unusable = taken.shortfall.unusable;
    if (unusable && unusable->status == RUN_SKIPPED) {
        t->unavailable = unusable->message;
        t->lacks_dataset = true;
    } else if (unusable && !t->broken) {
        t->broken = describe_failure(unusable);
        t->failed_run = unusable;
    }
    if (t->rows.count || taken.value.kind != VALUE_MISSING || t->unavailable)
        return taken;
    if (nobody_solved(results))
        t->unavailable = "no run solved it";
    else if (is_only_empty_here(t->check, source, policy))
        t->unavailable = "no run of this case meets the claim's 'where' and 'filter'";
    return taken;
}

static void evaluate_bindings(trial *t, row_policy policy) {
    t->values = arena_alloc(t->check->bindings.count, sizeof *t->values);
    LIST_EACH (const binding, each, t->check->bindings) {
        t->values[t->bound] =
            each->formula
                ? (summary){.value = expression_evaluate(each->formula, trial_variable, t)}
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
    return formula ? expression_evaluate(formula, trial_variable, t)
                   : t->values[t->bound - 1].value;
}

/* One sample for each choice under `over`; and seeds are 1..N, so that none can be picked. */
static const char *band_flaw(const trial *t) {
    const list over = t->check->over;
    if (t->values[0].samples[0].kind != VALUE_NUMBER)
        return "a band needs numbers";
    if (group_rows(t->rows, over).count != t->rows.count)
        return text_format(
            "the band has several samples for one value of '%s'; narrow it with 'where'",
            text_join(over, ", "));
    const list by_seed =
        list_has_text(over, "seed") ? group_rows(t->rows, list_of("seed")) : (list){0};
    LIST_EACH (const row_group, group, by_seed) {
        const value seed = row_get(group->rows.items[0], "seed");
        if (seed.low < 1 || seed.low > (double)by_seed.count || seed.low != floor(seed.low))
            return text_format("the seeds of a band are 1..N, and %s is not among 1..%zu",
                               value_format(seed, -1), by_seed.count);
    }
    return NULL;
}

/* Widens what is possible to what it is for this run. Returns the fault, or NULL. */
static const char *add_possible(trial *t, const row *run, value sample) {
    const expression *const *formulas = t->check->possible;
    const value least = formulas[0] ? row_evaluate(run, formulas[0]) : value_number(-INFINITY),
                most = formulas[1] ? row_evaluate(run, formulas[1]) : value_number(INFINITY);
    if (least.kind != VALUE_NUMBER || most.kind != VALUE_NUMBER)
        return text_format("'possible' needs numbers: %s",
                           (least.kind != VALUE_NUMBER ? least : most).text);
    if (is_below(sample, least) || is_below(most, sample))
        return text_format("one of our runs gives %s, which 'possible' rules out",
                           value_format(sample, -1));
    t->possible.least = value_apply("min", t->possible.least, least);
    t->possible.most = value_apply("max", t->possible.most, most);
    return NULL;
}

static const char *find_possible(trial *t) {
    const query *source = &((const binding *)t->check->bindings.items[0])->query;
    const char *fault = NULL;
    t->possible = (interval){value_number(INFINITY), value_number(-INFINITY)};
    LIST_EACH (const row, run, t->rows)
        fault = fault ? fault : add_possible(t, run, row_evaluate(run, source->value));
    return fault;
}

trial trial_gather(const check *of, row_policy policy) {
    /* The catalogue knows this even where the profile has no run. */
    const catalogue_entry *entry = catalogue_entry_of(json_text_at(of->keys, "dataset"));
    trial t = {.check = of, .rebuilt = entry && of->needs.count ? entry->rebuilt : NULL};
    evaluate_bindings(&t, policy);
    if (t.broken || t.unavailable)
        return t;
    t.measured = measured_value(&t);
    if (t.measured.kind == VALUE_MISSING)
        t.broken = t.measured.text;
    else if (of->kind == CHECK_BAND)
        t.broken = band_flaw(&t);
    if (of->kind == CHECK_BAND && !t.broken)
        t.broken = find_possible(&t);
    return t;
}
