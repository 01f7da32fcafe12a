/* Every row of an experiment as one CSV, for pandas, R and the like. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/rows.h"
#include "harness/commands/commands.h"
#include "harness/report/escape.h"

static list column_names(const experiment *of) {
    json_t *names = arena_keep(json_object());
    bool any_stand_in = false;
    LIST_EACH (const stored_run, run, of->results) {
        json_object_update_missing(names, (json_t *)run->params);
        any_stand_in |= run->stand_in;
    }
    json_object_set(names, "run_status", json_true());
    if (any_stand_in)
        json_object_set(names, "stand_in", json_true());
    json_object_update_missing(names, of->fields_given);
    list columns = json_keys(names);
    LIST_EACH (const char, name, of->derived_names)
        list_intern_text(&columns, name);
    LIST_EACH (const char, name, text_split(RUN_FACTS "|" RUN_MEASURES "|" RUN_OUTPUTS, '|'))
        list_intern_text(&columns, name);
    return columns;
}

/* Empty for what is unknown or only bounded, which those programs read as missing. */
static const char *cell_text(const row *of, const char *name) {
    const json_t *parameter = json_object_get(of->result->params, name);
    const json_t *stored = parameter ? parameter : json_object_get(of->record, name);
    if (stored)
        return json_is_null(stored) ? "" : json_as_text(stored);
    const value found = row_own_value(of, of->result, name);
    if (found.kind == VALUE_MISSING || found.censored)
        return "";
    return found.kind == VALUE_NUMBER && !found.text && !found.truth
               ? json_as_text(arena_keep(json_any_real(found.low)))
               : value_format(found, -1);
}

static bool run(tool_call *call) {
    const plan everything = selected_plan(call);
    experiment *source = experiment_named(&everything, call_text(call, "experiment"));
    const run_filter *filter = run_filter_parse(call_text(call, "where"), list_of(source));
    load_results_of(source, results_folder(call));
    const list columns = column_names(source);
    for (size_t c = 0; c < columns.count; c++)
        printf("%s%c", quote_csv(columns.items[c]), c + 1 < columns.count ? ',' : '\n');
    const query all = {.experiment = source, .where = arena_keep(json_object())};
    LIST_EACH (const row, each, select_rows(&all, ROWS_WITH_STAND_INS))
        if (run_filter_picks(filter, source, each->result->params, each->result->status))
            for (size_t c = 0; c < columns.count; c++)
                printf("%s%c", quote_csv(cell_text(each, columns.items[c])),
                       c + 1 < columns.count ? ',' : '\n');
    return true;
}

const tool export_command = {
    "export", "Print every row of an experiment as CSV",
    (const tool_param[]){PARAM_EXPERIMENT,
                         {"where", PARAM_TEXT, .help = "only the runs with NAME=VALUE,..."},
                         PARAM_PROJECT,
                         PARAM_OUT,
                         {0}},
    .run = run};
