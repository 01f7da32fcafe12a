/* The value of a name in one row. */
#include "harness/check/rows.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/match.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

static value run_time(const stored_run *of, const char *name) {
    const json_t *samples = json_object_get(of->record, "samples");
    const size_t count = json_array_size(samples);
    const double limit = json_number_at(json_object_get(of->record, "limits"), "seconds");
    double *times = arena_alloc(count + 1, sizeof *times);
    times[0] = json_number_at(of->record, "seconds");
    for (size_t i = 0; i < count; i++)
        times[i] = json_number_value(json_array_get(samples, i));
    if (text_is(name, "run_seconds_sd") && of->out_of_limit)
        return value_at_least(-INFINITY);
    if (text_is(name, "run_seconds_sd"))
        return count > 1 ? value_number(gsl_stats_sd(times, 1, count))
                         : value_missing("one sample has no spread");
    if (of->status == RUN_TIMEOUT)
        return value_at_least(limit > 0 ? limit : fmin(times[0], of->time_limit));
    const double seconds = (text_is(name, "run_seconds_min") ? gsl_stats_min : gsl_stats_mean)(
        times, 1, count ? count : 1);
    return of->status == RUN_OK ? value_number(seconds) : value_at_least(seconds);
}

static value as_typed(const json_t *item) {
    return json_is_string(item) ? (value){VALUE_TEXT, .text = json_string_value(item)}
                                : value_of_json(item);
}

static value output_measure(const stored_run *of, const char *name) {
    const json_t *stored = json_object_get(of->record, name);
    return stored             ? as_typed(stored)
           : of->out_of_limit ? value_at_least(-INFINITY)
                              : value_missing("an earlier release did not measure its output");
}

static value run_measure(const stored_run *of, const char *name, bool unsolved) {
    const bool has_limit = of->time_limit > 0;
    if (text_is(name, "run_time_limit"))
        return value_number(has_limit ? of->time_limit : INFINITY);
    if (text_is(name, "run_par2") && (of->status != RUN_OK || unsolved))
        return has_limit ? value_number(2 * of->time_limit)
                         : value_missing("PAR-2 needs a time limit");
    if (text_is(name, "run_exit_code"))
        return of->out_of_limit ? value_at_least(-INFINITY)
               : json_object_get(of->record, "exit_code")
                   ? value_number(json_number_at(of->record, "exit_code"))
                   : value_number(of->status == RUN_OK ? EXIT_FINE : EXIT_LIMIT);
    if (text_after(name, "run_output_"))
        return output_measure(of, text_after(name, "run_"));
    if (!text_is(name, "run_peak_bytes") && !text_is(name, "run_cpu_seconds"))
        return run_time(of, name);
    const value used = value_of_json(json_object_get(of->record, text_after(name, "run_")));
    return of->out_of_limit ? value_at_least(used.low) : used;
}

bool is_run_measure(const char *name) {
    return text_after(name, "run_") &&
           strstr("|" RUN_MEASURES "|" RUN_FACTS "|" RUN_OUTPUTS "|", text_format("|%s|", name));
}

value run_solved(const stored_run *run) {
    const json_t *records = json_object_get(run->record, "records");
    const query all = {.experiment = run->experiment};
    row candidate = {&all, run, .deciding = true};
    for (size_t after = json_array_size(records);; after--) {
        candidate.record = after ? json_array_get(records, after - 1) : NULL;
        const value found = row_evaluate(&candidate, run->experiment->solved);
        if (found.kind == VALUE_NUMBER || after <= 1)
            return found;
    }
}

static bool ended_unsolved(const stored_run *run) {
    if (run->status != RUN_OK || !run->experiment || !run->experiment->solved)
        return false;
    const value solved = run_solved(run);
    return solved.kind != VALUE_NUMBER || solved.low == 0;
}

const char *why_unsolved(const stored_run *run) {
    return run->out_of_limit ? run_status_name(run->status) : ended_unsolved(run) ? UNSOLVED : NULL;
}

static value unknown_since(const char *ending) {
    value unknown = value_at_least(-INFINITY);
    unknown.text = ending;
    return unknown;
}

static value printed_value(const row *of, const char *name) {
    const json_t *cell = json_object_get(of->record, name);
    LIST_EACH (const printed_column, column, of->query->printed->columns)
        if (text_is(column->name, name))
            return cell ? value_of_printed(json_string_value(cell), column->rounded)
                        : value_missing(text_format("no '%s' is printed", name));
    return value_of_json(cell ? cell : json_object_get(of->query->constants, name));
}

value row_own_value(const row *of, const stored_run *run, const char *name) {
    const json_t *parameter = point_get(run->experiment, run->params, name),
                 *field = json_object_get(of->record, name);
    if (parameter && field && !run->experiment->tool && value_of_json(field).kind == VALUE_NUMBER &&
        !json_matches(parameter, field))
        return value_missing(
            text_format("'%s' is both a parameter (%s) and a printed field (%s); rename one", name,
                        json_as_text(parameter), json_as_text(field)));
    if (!parameter && field && list_has_text(run->experiment->text_fields, name))
        return as_typed(field);
    if (parameter || field)
        return value_of_json(parameter ? parameter : field);
    if (of->position && text_is(name, "position"))
        return value_number((double)of->position);
    if (of->position && text_is(name, "element"))
        return value_of_json(
            json_array_get(json_object_get(of->record, of->query->unfold), of->position - 1));
    if (text_is(name, "stand_in") || text_is(name, "stopped"))
        return value_of_json(
            json_boolean(text_is(name, "stopped") ? run->status == RUN_STOPPED : run->stand_in));
    const size_t derived = list_index_of_text(run->experiment->derived_names, name);
    if (derived < run->experiment->derived_names.count)
        return row_evaluate(of, run->experiment->derived_formulas.items[derived]);
    if (of->left_out)
        return unknown_since(why_unsolved(run) ? why_unsolved(run) : LEFT_OUT);
    const bool unsolved = !of->deciding && text_after(name, "run_") && ended_unsolved(run);
    if (text_is(name, "run_status"))
        return value_of_text(unsolved ? UNSOLVED : run_status_name(run->status));
    if (!run_has_values(run->status) && !run->out_of_limit)
        return value_missing(run_status_name(run->status));
    if (is_run_measure(name))
        return run_measure(run, name, unsolved);
    if (run->out_of_limit && !json_object_get(of->query->constants, name))
        return unknown_since(run_status_name(run->status));
    if (run->status == RUN_STOPPED) {
        const value bound =
            value_of_json(json_object_get(of->record, text_format("%s_at_least", name)));
        if (bound.kind == VALUE_NUMBER || !json_object_get(of->query->constants, name))
            return value_at_least(bound.kind == VALUE_NUMBER ? bound.low : -INFINITY);
    }
    return value_missing(NULL);
}

/* An unsolved run would have needed at least the time and memory that it took. */
static value without_numbers(const row *of, const char *name, value own) {
    if (own.kind == VALUE_MISSING)
        return own.text || json_object_get(of->query->constants, name) ? own
                                                                       : unknown_since(UNSOLVED);
    if (own.kind == VALUE_TEXT || own.truth ||
        point_get(of->result->experiment, of->result->params, name))
        return own;
    if (json_object_get(of->record, name) || text_is(name, "element"))
        return unknown_since(UNSOLVED);
    const bool is_cost =
        !text_is(name, "run_par2") && list_has_text(text_split(RUN_MEASURES, '|'), name);
    return is_cost ? value_at_least(own.low) : own;
}

bool is_unknown_field(const experiment *of, const char *name) {
    return !json_object_get(of->fields_given, name) && !list_has_text(of->names, name);
}

value row_get(const row *of, const char *name) {
    for (size_t i = 0; of->let && i < of->query->bindings.count; i++)
        if (text_is(((const binding *)of->query->bindings.items[i])->name, name))
            return of->let->values[i];
    if (!of->result)
        return printed_value(of, name);
    const value given = row_own_value(of, of->result, name);
    const value own = of->hides_numbers ? without_numbers(of, name, given) : given;
    if (own.kind != VALUE_MISSING || own.text)
        return own;
    if (json_object_get(of->query->constants, name))
        return value_of_json(json_object_get(of->query->constants, name));
    if (is_unknown_field(of->result->experiment, name))
        warn_at(of->result->experiment->file->root,
                "no run of %s has the field '%s'; 'graphrepro export %s' shows those they have",
                of->result->experiment->id, name, of->result->experiment->id);
    return value_missing(json_object_size(of->record)
                             ? text_format("in a record of the run with %s: %s",
                                           json_describe(of->result->params),
                                           text_unknown("field", name, json_keys(of->record)))
                             : NOTHING_PRINTED);
}

static value look_up(const void *context, const char *name) {
    return row_get(context, name);
}

value row_evaluate(const row *of, const expression *formula) {
    return expression_evaluate(formula, look_up, of);
}

value row_sample(const row *of, const expression *formula) {
    row seen = *of;
    seen.hides_numbers = !of->let && of->result && ended_unsolved(of->result) &&
                         !json_object_get(of->query->where, "run_status");
    return row_evaluate(&seen, formula);
}

bool row_is_stand_in(const row *of) {
    return of->result && of->result->stand_in;
}

void note_stand_in(list *datasets, const row *shown) {
    if (row_is_stand_in(shown))
        list_intern_text(datasets, json_as_text(json_object_get(shown->result->params, "dataset")));
}

const char *title_with_stand_ins(const char *title, list datasets) {
    enum { MOST_NAMED = 3 };
    if (!datasets.count)
        return title;
    return text_format("%s%s(showing %s for %s)", title, *title ? " " : "",
                       datasets.count == 1 ? "a generated stand-in" : "generated stand-ins",
                       datasets.count <= MOST_NAMED ? text_join(datasets, ", ")
                                                    : text_count(datasets.count, "graph"));
}

const char *row_label(const row *of, const char *name) {
    const json_t *parameter = of->result ? json_object_get(of->result->params, name) : NULL;
    const char *label = value_in_full(parameter ? value_of_json(parameter) : row_get(of, name));
    if (!of->result || !text_is(name, "dataset"))
        return label;
    return of->result->stand_in  ? text_format("%s (stand-in)", label)
           : of->result->rebuilt ? text_format("%s (rebuilt)", label)
                                 : label;
}
