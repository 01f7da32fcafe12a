#include "harness/check/summary.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/expression/statistics.h"
#include "harness/plan/match.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

value log_log_slope(double *xs, double *ys, size_t count) {
    for (size_t i = 0; i < count; i++) {
        xs[i] = log(xs[i]);
        ys[i] = log(ys[i]);
    }
    double intercept, slope, unused[4];
    gsl_fit_linear(xs, 1, ys, 1, count, &intercept, &slope, &unused[0], &unused[1], &unused[2],
                   &unused[3]);
    return value_number(slope);
}

static value paired_value(const query *of, list rows, double *ys) {
    double *xs = arena_alloc(rows.count, sizeof *xs), statistic_value = 0;
    for (size_t i = 0; i < rows.count; i++) {
        const value x = row_evaluate(rows.items[i], of->x);
        if (x.kind != VALUE_NUMBER || !(x.low > 0))
            return x.kind == VALUE_MISSING ? x
                                           : value_missing(text_format(
                                                 "'%s' must be a positive number", of->x->source));
        xs[i] = value_middle(x);
        statistic_value += (ys[i] - xs[i]) * (ys[i] - xs[i]) / xs[i];
    }
    if (rows.count < 2)
        return value_missing("this statistic needs two rows or more");
    if (of->take == TAKE_CHI_SQUARE)
        return value_number(gsl_cdf_chisq_Q(statistic_value, (double)(rows.count - 1)));
    return log_log_slope(xs, ys, rows.count);
}

/* Runs that did not finish leave it open, unless the others disagree already. */
static value common_value(const summary *of, bool is_open) {
    enum { MOST_NAMED = 4 };
    list seen = {0};
    for (size_t i = 0; i < of->count && seen.count < MOST_NAMED; i++)
        if (!is_open || !of->samples[i].censored)
            list_intern_text(&seen, value_in_full(of->samples[i]));
    if (is_open && seen.count < 2)
        return value_at_least(-INFINITY);
    return value_missing(text_format("%zu rows give different values, such as %.200s; if they are "
                                     "meant to, narrow them with 'where', or say what to 'take'",
                                     of->count, text_join(seen, " and ")));
}

static value take_statistic(summary *s, const query *of, list rows) {
    static value (*const statistics[])(const value *,
                                       size_t) = {[TAKE_MEAN] = values_mean,
                                                  [TAKE_MEDIAN] = values_median,
                                                  [TAKE_GEOMEAN] = values_geometric_mean,
                                                  [TAKE_MIN] = values_min,
                                                  [TAKE_MAX] = values_max,
                                                  [TAKE_SUM] = values_sum};
    double *middles = arena_alloc(s->count, sizeof *middles);
    bool censored = false, numbers = true;
    for (size_t i = 0; i < s->count; i++) {
        middles[i] = value_middle(s->samples[i]);
        censored |= s->samples[i].censored;
        numbers &= s->samples[i].kind == VALUE_NUMBER;
    }
    const bool uniform = values_all_same(s->samples, s->count);
    gsl_stats_minmax(&s->least, &s->most, middles, 1, s->count);
    s->sd = uniform || censored ? 0 : values_sd(s->samples, s->count);
    if (uniform && of->take <= TAKE_MAX)
        return s->samples[0];
    if (of->take == TAKE_SAME || !numbers)
        return common_value(s, s->shortfall.unsolved && censored);
    if (of->take <= TAKE_SUM)
        return statistics[of->take](s->samples, s->count);
    if (censored)
        return value_at_least(-INFINITY);
    if (of->take == TAKE_SD)
        return s->count > 1 ? value_number(s->sd) : value_missing("one sample has no spread");
    return paired_value(of, rows, middles);
}

typedef struct {
    bool of_runs, of_records;
} mentions;

static void add_mentions(mentions *found, const expression *formula, const row *in) {
    const experiment *of = in->result->experiment;
    for (size_t i = 0; formula && i < MAX_OPERANDS; i++)
        add_mentions(found, formula->operands[i], in);
    const char *name = formula ? formula->name : NULL;
    if (!name || point_get(of, in->result->params, name))
        return;
    const size_t derived = list_index_of_text(of->derived_names, name);
    if (derived < of->derived_names.count)
        add_mentions(found, of->derived_formulas.items[derived], in);
    else if (is_run_measure(name) && !json_object_get(in->record, name))
        found->of_runs = true;
    else if (json_object_get(in->record, name) || !json_object_get(in->query->constants, name))
        found->of_records = true;
}

static list one_row_a_run(list rows) {
    list kept = {0};
    const row *previous = NULL;
    LIST_EACH (const row, each, rows) {
        if (!previous || !each->result || each->result != previous->result)
            list_add(&kept, each);
        previous = each;
    }
    return kept;
}

list rows_that_count(const query *of, const expression *formula, list rows) {
    if (rows.count < 2 || !of->experiment || of->bindings.count)
        return rows;
    mentions found = {0};
    add_mentions(&found, formula, rows.items[0]);
    if (of->take == TAKE_SLOPE || of->take == TAKE_CHI_SQUARE)
        add_mentions(&found, of->x, rows.items[0]);
    if (of->take == TAKE_SOLVED || (found.of_runs && !found.of_records))
        return one_row_a_run(rows);
    return of->pick ? pick_records(rows, of->pick) : rows;
}

/* Whether it uses a name that the experiment neither declares nor has in any record. */
static bool uses_unknown_field(const expression *formula, const row *in) {
    const experiment *of = in->result->experiment;
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        if (formula->operands[i] && uses_unknown_field(formula->operands[i], in))
            return true;
    if (!formula->name || row_get(in, formula->name).kind != VALUE_MISSING)
        return false;
    const size_t derived = list_index_of_text(of->derived_names, formula->name);
    if (derived < of->derived_names.count)
        return uses_unknown_field(of->derived_formulas.items[derived], in);
    return is_unknown_field(of, formula->name);
}

/* A run past its limit is not solved, and gave no value to count. */
static value count_rows(const query *of, const expression *formula, list rows) {
    size_t certain = 0, possible = 0;
    bool spelling_checked = !of->experiment || of->bindings.count, unknown = false;
    LIST_EACH (const row, each, rows) {
        const stored_run *run = each->result;
        const value own = formula ? row_sample(each, formula) : value_number(1);
        if (formula && own.kind == VALUE_MISSING && !spelling_checked) {
            unknown = uses_unknown_field(formula, each);
            spelling_checked = true;
        }
        if (unknown && !of->value_is_heading)
            return own;
        const bool lacks = of->take == TAKE_SOLVED
                               ? run && (run->status != RUN_OK || why_unsolved(run))
                               : own.kind == VALUE_MISSING && !unknown;
        if (lacks || (run && own.censored && why_unsolved(run)))
            continue;
        possible++;
        certain += !each->undecided;
    }
    return (value){VALUE_NUMBER, .low = (double)certain, .high = (double)possible,
                   .censored = certain < possible};
}

value statistic_of(value *values, size_t count, statistic take) {
    summary s = {.samples = values, .count = count};
    return take_statistic(&s, &(query){.take = take}, (list){0});
}

shortfall row_shortfall(const row *of) {
    const stored_run *run = of->result;
    if (of->let || !run)
        return of->let ? of->let->shortfall : (shortfall){0};
    const char *ending = why_unsolved(run);
    if (of->left_out)
        return (shortfall){
            .omitted = 1, .omits_unsolved = ending != NULL, .ending = ending ? ending : LEFT_OUT};
    if (ending)
        return (shortfall){.unsolved = 1, .ending = ending};
    return (shortfall){.unusable = run_has_values(run->status) ? NULL : run};
}

void add_shortfall(shortfall *to, shortfall more) {
    if (more.unusable && (!to->unusable || to->unusable->status == RUN_SKIPPED))
        to->unusable = more.unusable;
    if (!to->ending)
        to->ending = more.ending;
    else if (to->unsolved && more.unsolved && !text_is(to->ending, more.ending))
        to->ending = UNSOLVED;
    to->unsolved += more.unsolved;
    to->valueless += more.valueless;
    to->omitted += more.omitted;
    to->omits_unsolved |= more.omits_unsolved;
    to->omits_zero |= more.omits_zero;
}

summary summarise(const query *of, const expression *formula, list all_rows) {
    formula = formula ? formula : of->value;
    const list rows = rows_that_count(of, formula, all_rows);
    summary s = {.count = rows.count, .samples = arena_alloc(rows.count, sizeof(value))};
    const char *problem = NULL;
    bool undecided = false;
    LIST_EACH (const row, each, rows) {
        problem = problem ? problem : each->problem;
        undecided |= each->undecided;
        add_shortfall(&s.shortfall, row_shortfall(each));
    }
    const stored_run *unusable = s.shortfall.unusable;
    const bool counting = of->take == TAKE_COUNT || of->take == TAKE_SOLVED;
    if (unusable || problem || counting || undecided || !rows.count) {
        s.value = unusable    ? value_missing(unusable->message)
                  : problem   ? value_missing(problem)
                  : counting  ? count_rows(of, formula, rows)
                  : undecided ? value_at_least(-INFINITY)
                              : value_missing("no record matches");
        s.least = s.value.low;
        s.most = s.value.high;
        for (size_t i = 0; i < rows.count; i++)
            s.samples[i] = s.value;
        return s;
    }
    for (size_t i = 0; i < rows.count; i++) {
        s.samples[i] = row_sample(rows.items[i], formula);
        s.value = s.samples[i];
        if (s.value.kind == VALUE_MISSING)
            return s;
    }
    s.value = take_statistic(&s, of, rows);
    return s;
}
