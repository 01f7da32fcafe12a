/* A paper's tables, with our values beside its own. */
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/expression/notation.h"
#include "harness/report/tables/tables.h"

#include <string.h>

const outcome *cell_outcome(const printed_table *of, size_t row_index, size_t column,
                            list outcomes) {
    const check *wanted = of->checks[row_index * of->columns.count + column];
    LIST_EACH (const outcome, each, wanted ? outcomes : (list){0})
        if (each->check == wanted)
            return each;
    return NULL;
}

bool printed_table_is_shown(const printed_table *of, list outcomes) {
    LIST_EACH (const outcome, each, outcomes)
        if (each->check && each->check->table == of)
            return true;
    for (size_t i = 0; i < of->rows.count * of->columns.count; i++)
        if (of->checks[i])
            return false;
    return true;
}

const char *measured_as_printed(const outcome *of) {
    const char *bound = text_after(of->measured, "≥ ");
    if (bound)
        return text_format(
            "≥ %s", measured_as_printed(&(outcome){.expected = of->expected, .measured = bound}));
    const value measured = value_of_text(of->measured);
    const printed_number printed = printed_number_of(of->expected);
    if (measured.kind != VALUE_NUMBER || measured.exact || measured.truth || !printed.plain ||
        printed.side || strchr(printed.plain, 'e'))
        return of->measured;
    const char *point = strchr(printed.plain, '.'),
               *rounded = number_format(measured.low, point ? (int)strlen(point + 1) : 0);
    return value_of_text(rounded).low == 0 && measured.low != 0 ? text_format("%.2g", measured.low)
                                                                : rounded;
}

const char *recorded_as_printed(const outcome *of) {
    const outcome *then = of->recorded;
    const char *measured = of->check->table ? measured_as_printed(then) : then->measured;
    const char *band = then->band ? text_format(" [%s]", then->band) : "";
    const char *closeness = then->fit ? text_format(", %s", fit_name(then->fit)) : "";
    return text_format("recorded: %s%s, %s%s", measured, band, verdict_name(then->verdict),
                       closeness);
}

static const char *printed_beside_ours(const char *printed, const outcome *judged) {
    if (!judged)
        return printed;
    return text_format(
        "%s → %s%s (%s%s%s%s)", printed, *judged->measured ? measured_as_printed(judged) : "–",
        judged->band ? text_format(" [%s]", judged->band) : "", verdict_name(judged->verdict),
        judged->fit ? text_format(", %s", fit_name(judged->fit)) : "",
        judged->rebuilt ? ", rebuilt graph" : "",
        judged->recorded ? text_format("; %s", recorded_as_printed(judged)) : "");
}

/* After all the others, which scripts may know by their places. */
static void add_band_columns(grid *data, const printed_table *of, list outcomes) {
    for (size_t c = 0; c < of->columns.count; c++) {
        list bands = {0};
        bool any = false;
        for (size_t r = 0; r < of->rows.count; r++) {
            const outcome *judged = cell_outcome(of, r, c, outcomes);
            any |= judged && judged->band;
            list_add(&bands, judged && judged->band ? judged->band : "");
        }
        if (any)
            list_add(&data->header,
                     text_format("%s band", ((const printed_column *)of->columns.items[c])->name));
        for (size_t r = 0; any && r < bands.count; r++)
            list_add(data->rows.items[r], bands.items[r]);
    }
}

table_forms tabulate_printed(const printed_table *of, list outcomes) {
    table_forms forms = {
        .shown = {.title = of->number ? text_format("%s: %s", of->number, of->title) : of->title,
                  .key_columns = of->keys.count,
                  .footnote = "Each cell: the paper's value → ours [band] (verdict). Where ours "
                              "varies, it is the mean. An agreement is close if a value a quarter "
                              "off would have failed, and loose if not."}};
    list_add_all(&forms.shown.header, of->keys);
    list_add_all(&forms.data.header, of->keys);
    LIST_EACH (const printed_column, column, of->columns) {
        list_add(&forms.shown.header, column->label);
        LIST_EACH (const char, part, text_split("paper|ours|verdict", '|'))
            list_add(&forms.data.header, text_format("%s %s", column->name, part));
    }
    for (size_t r = 0; r < of->rows.count; r++) {
        list *shown = grid_add_row(&forms.shown), *data = grid_add_row(&forms.data);
        LIST_EACH (const char, key, of->keys)
            list_add(shown, json_as_text(json_object_get(of->rows.items[r], key)));
        list_add_all(data, *shown);
        for (size_t c = 0; c < of->columns.count; c++) {
            const char *printed = json_as_text(json_object_get(
                of->rows.items[r], ((const printed_column *)of->columns.items[c])->name));
            const outcome *judged = cell_outcome(of, r, c, outcomes);
            list_add(shown, printed_beside_ours(printed, judged));
            list_add(data, printed);
            list_add(data, judged ? judged->measured : "");
            list_add(data, judged ? verdict_name(judged->verdict) : "");
        }
    }
    add_band_columns(&forms.data, of, outcomes);
    return forms;
}
