#include "harness/regress/digest.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/rows.h"
#include "harness/plan/plan.h"
#include "harness/regress/measure.h"

#include <math.h>
#include <string.h>

enum { LONGEST_VALUE = 72 };

const char *short_digest(const char *text) {
    return text_format("#%.12s", digest_of_text(text));
}

static void print_stably(FILE *out, const json_t *item) {
    if (json_is_real(item)) {
        const double real = json_real_value(item);
        fprintf(out, real == floor(real) && fabs(real) < 1e15 ? "%.0f" : "%.9g", real);
    } else if (json_is_array(item)) {
        fputc('[', out);
        for (size_t i = 0; i < json_array_size(item); i++) {
            fputs(i ? "," : "", out);
            print_stably(out, json_array_get(item, i));
        }
        fputc(']', out);
    } else if (json_is_string(item)) {
        fputs(json_string_value(item), out);
    } else if (item) {
        json_dumpf(item, out, JSON_ENCODE_ANY | JSON_COMPACT);
    }
}

static const char *stable_field(const json_t *records, const char *name, bool in_full) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (size_t i = 0; i < json_array_size(records); i++) {
        fputs(i ? ";" : "", out);
        print_stably(out, json_object_get(json_array_get(records, i), name));
    }
    const char *text = text_end(&builder);
    return (!in_full && strlen(text) > LONGEST_VALUE) || strpbrk(text, "\t\n\r") ||
                   (*text && text[strlen(text) - 1] == ' ')
               ? short_digest(text)
               : text;
}

/* A lower bound on a time varies as the time does. */
bool is_timing(const char *name, list timing_fields) {
    LIST_EACH (const char, field, timing_fields)
        if (text_is(name, field) || text_is(text_after(name, field), "_at_least"))
            return true;
    return false;
}

static bool run_is_near_a_limit(const stored_run *run, const profile *limits) {
    const list expected = run->experiment->expected_endings;
    const bool slow = list_has_text(expected, "timeout") && limits->seconds > 0 &&
                      json_number_at(run->record, "seconds") > NEAR_LIMIT_SHARE * limits->seconds;
    const bool large =
        list_has_text(expected, "out-of-memory") && limits->memory &&
        json_number_at(run->record, "peak_bytes") > NEAR_LIMIT_SHARE * (double)limits->memory;
    return run_has_values(run->status) && (slow || large);
}

/* Output often holds times, so its size and digest are guarded only where `derive` names them. */
static void add_derived_outputs(json_t *values, const stored_run *run, list timing_fields) {
    const list outputs = text_split(RUN_OUTPUTS, '|');
    const row first = {&(query){.experiment = run->experiment}, run,
                       .record = json_array_get(json_object_get(run->record, "records"), 0)};
    for (size_t i = 0; i < run->experiment->derived_names.count; i++) {
        const char *name = run->experiment->derived_names.items[i];
        if (expression_mentions(run->experiment->derived_formulas.items[i], outputs) &&
            !is_timing(name, timing_fields) && !json_object_get(values, name))
            json_object_set_new(values, name, json_string(value_in_full(row_get(&first, name))));
    }
}

json_t *stable_values(const stored_run *run, list timing_fields, const json_t *tolerances) {
    json_t *values = arena_keep(json_object()), *record;
    /* How far a run got by its limit depends on the machine. */
    const json_t *records = run->out_of_limit ? NULL : json_object_get(run->record, "records"),
                 *item;
    if (run->status != RUN_OK)
        json_object_set_new(values, "(status)", json_string(run_status_name(run->status)));
    if (run->status == RUN_OK && json_number_at(run->record, "exit_code") != 0)
        json_object_set_new(values, "(exit code)",
                            json_string(json_as_text(json_object_get(run->record, "exit_code"))));
    if (json_array_size(records) != 1)
        json_object_set_new(values, "(records)", json_sprintf("%zu", json_array_size(records)));
    size_t position;
    const char *name;
    json_array_foreach (records, position, record)
        json_object_foreach (record, name, item)
            if (!json_object_get(values, name) &&
                (!is_timing(name, timing_fields) || json_object_get(tolerances, name)))
                json_object_set_new(
                    values, name,
                    json_string(stable_field(records, name, json_object_get(tolerances, name))));
    LIST_EACH (const char, measure, json_keys(tolerances))
        if (is_our_measure(measure) && !isnan(measure_of(run, measure)))
            json_object_set_new(values, measure,
                                json_string(measure_text(measure, measure_of(run, measure))));
    if (run->experiment && run_has_values(run->status))
        add_derived_outputs(values, run, timing_fields);
    return values;
}

json_t *values_with_limit_mark(const stored_run *run, const json_t *tolerances) {
    const experiment *of = run->experiment;
    json_t *values = stable_values(run, of->timing_fields, tolerances);
    if (run_is_near_a_limit(run, experiment_profile(of, of->stored_profile)))
        json_object_set_new(values, NEAR_LIMIT, json_string("yes"));
    return values;
}

list library_fields(const stored_run *run) {
    const experiment *of = run->experiment;
    list fields = {0};
    for (const tool_field *field = of->tool ? of->tool->fields : NULL; field && field->name;
         field++)
        if (field->varies_by_library && field->varies_by_library(run->params))
            list_add(&fields, field->name);
    return fields;
}

list with_derived_names(const experiment *of, list fields) {
    for (size_t i = 0; fields.count && i < of->derived_names.count; i++)
        if (expression_mentions(of->derived_formulas.items[i], fields))
            list_add(&fields, of->derived_names.items[i]);
    return fields;
}

bool has_stable_value(const json_t *values) {
    LIST_EACH (const char, name, json_keys(values))
        if (name[0] != '(' || text_is(name, "(exit code)"))
            return true;
    return false;
}
