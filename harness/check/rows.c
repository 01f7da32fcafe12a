#include "harness/check/rows.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/match.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define NOTHING_PRINTED "the program printed no JSON and no key=value"

static value run_measure(const stored_run *of, const char *name) {
    const json_t *samples = json_object_get(of->record, "samples");
    const size_t count = json_array_size(samples);
    if (text_is(name, "run_peak_bytes") || text_is(name, "run_cpu_seconds"))
        return value_of_json(json_object_get(of->record, text_after(name, "run_")));
    double *times = arena_alloc(count + 1, sizeof *times);
    times[0] = json_number_at(of->record, "seconds");
    for (size_t i = 0; i < count; i++)
        times[i] = json_number_value(json_array_get(samples, i));
    if (text_is(name, "run_seconds_sd"))
        return count > 1 ? value_number(gsl_stats_sd(times, 1, count))
                         : value_missing("one sample has no spread");
    const double seconds = (text_is(name, "run_seconds_min") ? gsl_stats_min : gsl_stats_mean)(
        times, 1, count ? count : 1);
    return of->status == RUN_STOPPED ? value_at_least(seconds) : value_number(seconds);
}

static value printed_value(const row *of, const char *name) {
    const json_t *cell = json_object_get(of->record, name);
    LIST_EACH (const printed_column, column, of->query->printed->columns)
        if (text_is(column->name, name))
            return cell ? value_of_printed(json_string_value(cell), column->rounded)
                        : value_missing(text_format("no '%s' is printed", name));
    return value_of_json(cell ? cell : json_object_get(of->query->constants, name));
}

static value own_value(const row *of, const stored_run *run, const char *name) {
    const json_t *parameter = point_get(run->experiment, run->params, name),
                 *field = json_object_get(of->record, name);
    if (parameter && field && !run->experiment->tool && value_of_json(field).kind == VALUE_NUMBER &&
        !json_matches(parameter, field))
        return value_missing(
            text_format("'%s' is both a parameter (%s) and a printed field (%s); rename one", name,
                        json_as_text(parameter), json_as_text(field)));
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
    if (!run_has_values(run->status))
        return value_missing(run_status_name(run->status));
    if (text_after(name, "run_") && list_has_text(run->experiment->timing_fields, name))
        return run_measure(run, name);
    if (run->status == RUN_STOPPED) {
        const value bound =
            value_of_json(json_object_get(of->record, text_format("%s_at_least", name)));
        if (bound.kind == VALUE_NUMBER || !json_object_get(of->query->constants, name))
            return value_at_least(bound.kind == VALUE_NUMBER ? bound.low : -INFINITY);
    }
    return value_missing(NULL);
}

value row_get(const row *of, const char *name) {
    if (!of->result)
        return printed_value(of, name);
    const value own = own_value(of, of->result, name);
    if (own.kind != VALUE_MISSING || own.text)
        return own;
    if (json_object_get(of->query->constants, name))
        return value_of_json(json_object_get(of->query->constants, name));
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
    const value found = parameter ? value_of_json(parameter) : row_get(of, name);
    const bool plain_number =
        found.kind == VALUE_NUMBER && !found.text && !found.truth && !found.censored;
    const char *label = plain_number ? text_format("%.15g", found.low) : value_format(found, -1);
    if (!of->result || !text_is(name, "dataset"))
        return label;
    return of->result->stand_in                         ? text_format("%s (stand-in)", label)
           : json_text_at(of->result->entry, "rebuilt") ? text_format("%s (rebuilt)", label)
                                                        : label;
}

list select_results(const query *of, row_policy policy) {
    list selected = {0};
    const list all = of->experiment->results;
    for (size_t i = 0; i < all.count; i++) {
        const stored_run *run = all.items[i], *next = i + 1 < all.count ? all.items[i + 1] : NULL;
        const bool replaced = run->status == RUN_SKIPPED && next && next->stand_in;
        if (!(policy == ROWS_FOR_THE_PAPER ? run->stand_in : replaced) &&
            point_matches(of->experiment, run->params, of->where))
            list_add(&selected, run);
    }
    return selected;
}

/* Adds `name` to `seen` if the row has it at all. */
static bool meets(row *candidate, const char *name, const json_t *wanted, list *seen) {
    const stored_run *run = candidate->result;
    const json_t *actual = run ? point_get(run->experiment, run->params, name) : NULL;
    if (actual || (actual = json_object_get(candidate->record, name)) || !run) {
        list_add_once(seen, name);
        return json_matches(wanted, actual);
    }
    const value computed = own_value(candidate, run, name);
    if (computed.kind == VALUE_MISSING && !list_has_text(candidate->query->optional, name))
        return false;
    list_add_once(seen, name);
    candidate->undecided |= computed.censored;
    return computed.kind == VALUE_MISSING || computed.censored ||
           json_matches(wanted, arena_keep(json_string(row_label(candidate, name))));
}

static bool is_wanted(row *candidate, list *seen) {
    const query *of = candidate->query;
    const char *name;
    const json_t *wanted;
    bool meets_all = true;
    json_object_foreach (of->where, name, wanted)
        meets_all &= meets(candidate, name, wanted, seen);
    if (!meets_all)
        return false;
    const value passes = of->filter ? row_evaluate(candidate, of->filter) : value_number(1);
    if (passes.kind != VALUE_NUMBER)
        candidate->problem =
            passes.kind == VALUE_MISSING ? passes.text : "the filter is no condition";
    candidate->undecided |= passes.censored;
    return candidate->problem || passes.high > 0;
}

static void keep_row(list *rows, row kept) {
    row *added = NEW(row);
    *added = kept;
    list_add(rows, added);
}

static void offer_row(list *rows, row candidate, list *seen) {
    if (is_wanted(&candidate, seen))
        keep_row(rows, candidate);
}

static void offer_records(list *rows, const query *of, const stored_run *run, list *seen) {
    const json_t *records = json_object_get(run->record, "records");
    bool has_list = !of->unfold || of->positions;
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *record = json_array_get(records, i),
                     *items = of->unfold ? json_object_get(record, of->unfold) : NULL;
        has_list |= json_is_array(items);
        if (!of->unfold)
            offer_row(rows, (row){of, run, .record = record}, seen);
        for (size_t position = 1;
             position <= (of->positions ? of->positions : json_array_size(items)); position++)
            offer_row(rows, (row){of, run, record, .position = position}, seen);
    }
    if (!has_list && run->status == RUN_STOPPED)
        keep_row(rows, (row){of, run, .undecided = true});
    else if (!has_list)
        keep_row(rows, (row){of, run,
                             .problem = text_format("the run with %s gave no list '%s'",
                                                    json_describe(run->params), of->unfold)});
    if (json_array_size(records) || !has_list)
        return;
    /* A silent program still has its times; but it must not pass for one that found nothing. */
    const size_t before = rows->count;
    offer_row(rows, (row){of, .result = run}, seen);
    if (rows->count == before && !of->filter)
        keep_row(rows, (row){of, run, .problem = NOTHING_PRINTED});
}

list select_rows(const query *of, row_policy policy) {
    list rows = {0}, seen = {0};
    LIST_EACH (const json_t, printed, of->printed ? of->printed->rows : (list){0})
        offer_row(&rows, (row){.query = of, .record = printed}, &seen);
    const stored_run *offered = NULL;
    LIST_EACH (const stored_run, run, of->printed ? (list){0} : select_results(of, policy))
        if (run_has_values(run->status))
            offer_records(&rows, of, offered = run, &seen);
        else
            keep_row(&rows, (row){of, .result = run});
    LIST_EACH (const char, name, offered && !rows.count ? json_keys(of->where) : (list){0})
        if (!list_has(seen, name))
            keep_row(
                &rows,
                (row){
                    of, offered,
                    .problem = text_format(
                        "no record has '%s'; a key that only names its row belongs under 'labels'",
                        name)});
    return rows;
}

list group_rows(list rows, list keys) {
    list groups = {0};
    json_t *index_by_id = json_object();
    LIST_EACH (const row, each, rows) {
        list labels = {0};
        LIST_EACH (const char, key, keys)
            list_add(&labels, row_label(each, key));
        const char *id =
            text_format("%s%s", text_join(labels, "\n"), row_is_stand_in(each) ? "\nstand-in" : "");
        const json_t *known = json_object_get(index_by_id, id);
        row_group *group =
            known && groups.count ? groups.items[json_integer_value(known)] : NEW(row_group);
        if (!known) {
            *group = (row_group){.id = id, .labels = labels};
            json_object_set_new_nocheck(index_by_id, id, json_integer((json_int_t)groups.count));
            list_add(&groups, group);
        }
        list_add(&group->rows, each);
    }
    json_decref(index_by_id);
    return groups;
}
