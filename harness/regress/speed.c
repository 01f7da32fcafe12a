#include "harness/regress/speed.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/regress/measure.h"
#include "harness/regress/ratio.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* A measure of one run, or of all the runs of an experiment. */
typedef struct {
    ratio ratio;
    double before; /* the usual earlier value */
} estimate;

typedef struct {
    double *values, least; /* NaN unless every sample has a value */
    size_t count;
} side_samples;

static side_samples samples_of(const json_t *samples, const char *label, const char *name,
                               size_t side) {
    const json_t *array =
        json_array_get(json_object_get(json_object_get(samples, label), name), side);
    side_samples read = {.count = json_array_size(array)};
    read.values = arena_alloc(read.count, sizeof *read.values);
    for (size_t i = 0; i < read.count; i++) {
        const json_t *item = json_array_get(array, i);
        read.values[i] = json_is_number(item) ? json_number_value(item) : NAN;
    }
    read.least = read.count > 1 ? gsl_stats_min(read.values, 1, read.count) : NAN;
    return read;
}

double median_sample(const json_t *samples, const char *label, const char *name, size_t side) {
    const side_samples read = samples_of(samples, label, name, side);
    return isnan(read.least) ? NAN : gsl_stats_median(read.values, 1, read.count);
}

static const char *describe_ratio(ratio_interval of) {
    return text_format("%.2f times (95%% interval %.2f to %.2f)", of.middle, of.low, of.high);
}

/* It moved if the ratio is beyond the tolerance and its interval leaves out 1. */
static movement movement_of(estimate of, ratio_interval bounds, const json_t *rule) {
    const bool certain = bounds.low > 1 || bounds.high < 1;
    return certain ? number_movement(of.before, of.before * bounds.middle, rule) : MOVED_NOT;
}

/* Whether the interval allows a worsening of twice the tolerance. */
static bool is_too_wide(estimate of, ratio_interval bounds, const json_t *rule) {
    return number_movement(of.before, of.before * sqrt(bounds.high), rule) == MOVED_WORSE ||
           number_movement(of.before, of.before * sqrt(bounds.low), rule) == MOVED_WORSE;
}

/* The judging of one measure in one experiment. */
typedef struct {
    speeds *seen;
    const char *id, *name;
    const json_t *samples, *rule;
    ratio *ratios;
    size_t count, too_wide;
    double total; /* of the usual earlier values */
} judging;

static change *judge_run(judging *j, const char *label) {
    const side_samples earlier = samples_of(j->samples, label, j->name, 0),
                       later = samples_of(j->samples, label, j->name, 1);
    const double before = median_sample(j->samples, label, j->name, 0),
                 after = median_sample(j->samples, label, j->name, 1);
    if (isnan(before) || isnan(after) || earlier.count != later.count)
        return NULL; /* the values of the single runs are compared instead */
    const char *text = text_format("%s: %s -> %s", j->name, measure_text(j->name, before),
                                   measure_text(j->name, after));
    movement moved =
        number_movement(before, after, j->rule); /* all that can be said without a ratio */
    if (earlier.least > 0 && later.least > 0) {
        const estimate found = {ratio_of_pairs(earlier.values, later.values, later.count), before};
        const ratio_interval bounds = ratio_bounds(found.ratio, json_object_size(j->samples));
        moved = movement_of(found, bounds, j->rule);
        const bool too_wide = moved == MOVED_NOT && is_too_wide(found, bounds, j->rule);
        text = text_format("%s, %s%s", text, describe_ratio(bounds),
                           too_wide ? ", too scattered to tell" : "");
        j->too_wide += too_wide;
        j->total += before;
        j->ratios[j->count++] = found.ratio;
        if (text_is(j->name, CPU_SECONDS))
            list_add(&j->seen->ratios, &j->ratios[j->count - 1]);
    }
    list_add(&j->seen->lines, text_format("%s%s%s: %s", j->id, *label ? " " : "", label, text));
    return moved == MOVED_NOT ? NULL : change_new(kind_of_movement(moved), j->name, text);
}

/* Many runs together may show what none does alone. */
static change *judge_together(const judging *j) {
    const estimate found = {ratio_overall(j->ratios, j->count), j->total / (double)j->count};
    const ratio_interval bounds = ratio_bounds(found.ratio, 1);
    const movement moved = movement_of(found, bounds, j->rule);
    return moved == MOVED_NOT ? NULL
                              : change_new(kind_of_movement(moved), j->name,
                                           text_format("%s: %s", j->name, describe_ratio(bounds)));
}

static list placed_at(change *found, const char *id, const char *label, const stored_run *run) {
    return found ? changes_placed(list_of(found), id, label, run ? result_command(run, NULL) : NULL)
                 : (list){0};
}

static change *failed_repetition(const json_t *of) {
    const bool later = json_number_at(of, "side") > 0;
    if (!json_text_at(of, "failure"))
        return NULL;
    return change_new(later && !json_is_true(json_object_get(of, "expected")) ? CHANGE_WORSE
                                                                              : CHANGE_UNJUDGED,
                      NULL,
                      text_format("a timed repetition of the %s program failed: %s",
                                  later ? "later" : "earlier", json_text_at(of, "failure")));
}

list speed_changes(speeds *seen, const guard *by, const json_t *samples, list runs) {
    const char *id = by->experiment->id;
    const json_t *positions = run_positions(runs);
    const list labels = json_keys(samples);
    list changes = {0};
    LIST_EACH (const char, label, labels)
        list_add_all(&changes, placed_at(failed_repetition(json_object_get(samples, label)), id,
                                         label, item_by_key(runs, positions, label)));
    LIST_EACH (const char, name, by->paired) {
        judging j = {seen,
                     id,
                     name,
                     samples,
                     json_object_get(by->tolerances, name),
                     .ratios = arena_alloc(labels.count, sizeof(ratio))};
        const size_t before = changes.count;
        LIST_EACH (const char, label, labels)
            list_add_all(&changes, placed_at(judge_run(&j, label), id, label,
                                             item_by_key(runs, positions, label)));
        if (j.count > 1 && changes.count == before)
            list_add_all(&changes, placed_at(judge_together(&j), id, "(all runs together)",
                                             item_by_key(runs, positions, labels.items[0])));
        if (j.too_wide)
            warn_at(
                NULL,
                "the machine was too busy to tell whether %s of %s changed, in %zu of %s; raise "
                "'runs' under 'timing', or use --measure instructions",
                name, id, j.too_wide, text_count(j.count, "run"));
    }
    return changes;
}

void speeds_add_counts(speeds *seen, const stored_run *before, const stored_run *after) {
    const double was = measure_of(before, INSTRUCTIONS), is = measure_of(after, INSTRUCTIONS);
    if (isnan(was) || isnan(is))
        return;
    ratio *exact = NEW(ratio);
    *exact = (ratio){.logarithm = log(is / was), .freedom = 1};
    list_add(&seen->ratios, exact);
    seen->counted = true;
    const char *label = run_label(after->params, after->stand_in);
    list_add(&seen->lines,
             text_format("%s%s%s: " INSTRUCTIONS ": %.0f -> %.0f, %.3f times",
                         after->experiment->id, *label ? " " : "", label, was, is, is / was));
}

const char *speeds_overall(const speeds *of) {
    if (!of->ratios.count)
        return NULL;
    ratio *each = arena_alloc(of->ratios.count, sizeof *each);
    for (size_t i = 0; i < of->ratios.count; i++)
        each[i] = *(const ratio *)of->ratios.items[i];
    const ratio_interval bounds = ratio_bounds(ratio_overall(each, of->ratios.count), 1);
    return text_format(
        "Overall ratio of %s, over %s: %s.", of->counted ? "instructions" : "processor time",
        text_count(of->ratios.count, "run"),
        of->counted ? text_format("%.3f times", bounds.middle) : describe_ratio(bounds));
}
