#include "harness/report/tables.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/summary.h"

#include <math.h>
#include <string.h>

static bool shows_spread(const table_column *column, const summary *s) {
    return column->query.take == TAKE_MEAN && s->value.kind == VALUE_NUMBER && s->sd > 0;
}

static const char *shown_cell(const table_column *column, const summary *s) {
    if (s->value.kind == VALUE_MISSING)
        return s->unusable ? run_status_name(s->unusable->status) : "";
    if (!shows_spread(column, s))
        return value_format(s->value, column->decimals);
    /* Two digits of the spread decide how many of the mean are worth showing. */
    const int decimals =
        column->decimals >= 0 ? column->decimals : (int)fmin(12, fmax(0, 1 - floor(log10(s->sd))));
    return text_format("%s ± %s", value_format(s->value, decimals), number_format(s->sd, decimals));
}

static const char *data_cell(const summary *s) {
    const value v = s->value;
    if (v.kind == VALUE_MISSING)
        return s->unusable ? run_status_name(s->unusable->status) : "";
    return v.kind != VALUE_NUMBER || v.text || v.truth || v.censored
               ? value_format(v, -1)
               : text_format("%.15g", value_middle(v));
}

/* A summary for each of `groups`, and whether any has a spread. */
static summary *summarise_column(bool *spread, const table_column *column, list keys, list groups) {
    summary *cells = arena_alloc(groups.count, sizeof *cells);
    json_t *positions = arena_keep(json_object());
    for (size_t g = 0; g < groups.count; g++)
        json_object_set_new_nocheck(positions, ((const row_group *)groups.items[g])->id,
                                    json_integer((json_int_t)g));
    *spread = false;
    LIST_EACH (const row_group, group,
               group_rows(select_rows(&column->query, ROWS_WITH_STAND_INS), keys)) {
        const json_t *position = json_object_get(positions, group->id);
        if (position) {
            cells[json_integer_value(position)] = summarise(&column->query, NULL, group->rows);
            *spread |= shows_spread(column, &cells[json_integer_value(position)]);
        }
    }
    return cells;
}

static void mention_if_blank(const table *in, const table_column *column, const summary *cells,
                             size_t count) {
    const char *why = NULL;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].value.kind != VALUE_MISSING || cells[i].unusable)
            return;
        why = why ? why : cells[i].value.text;
    }
    if (why)
        fprintf(stderr, "graphrepro: note: the column '%s' of the table %s is blank: %s\n",
                column->label, in->name, why);
}

static void add_key_columns(grid *to, const table *of, list groups) {
    bool unlabelled_stand_ins = false;
    LIST_EACH (const row_group, group, groups)
        unlabelled_stand_ins |=
            row_is_stand_in(group->rows.items[0]) && !list_has_text(of->keys, "dataset");
    *to = (grid){.title = of->title, .header = unlabelled_stand_ins ? list_of("graph") : (list){0}};
    list_add_all(&to->header, of->keys);
    to->key_columns = to->header.count;
    LIST_EACH (const row_group, group, groups) {
        list *cells = grid_add_row(to);
        if (unlabelled_stand_ins)
            list_add(cells, row_is_stand_in(group->rows.items[0]) ? "stand-in" : "real");
        list_add_all(cells, group->labels);
    }
}

table_forms tabulate(const table *of) {
    const list groups = group_rows(select_rows(&of->rows, ROWS_WITH_STAND_INS), of->keys);
    table_forms forms;
    add_key_columns(&forms.shown, of, groups);
    add_key_columns(&forms.data, of, groups);
    size_t fewest = SIZE_MAX, most = 0;
    LIST_EACH (const table_column, column, of->columns) {
        bool spread;
        const summary *cells = summarise_column(&spread, column, of->keys, groups);
        mention_if_blank(of, column, cells, groups.count);
        list_add(&forms.shown.header, column->label);
        list_add(&forms.data.header, column->label);
        if (spread)
            list_add(&forms.data.header, text_format("%s sd", column->label));
        for (size_t g = 0; g < groups.count; g++) {
            list_add(forms.shown.rows.items[g], shown_cell(column, &cells[g]));
            list_add(forms.data.rows.items[g], data_cell(&cells[g]));
            if (spread)
                list_add(forms.data.rows.items[g], cells[g].value.kind == VALUE_NUMBER
                                                       ? text_format("%.15g", cells[g].sd)
                                                       : "");
            if (shows_spread(column, &cells[g])) {
                fewest = cells[g].count < fewest ? cells[g].count : fewest;
                most = cells[g].count > most ? cells[g].count : most;
            }
        }
    }
    if (most)
        forms.shown.footnote =
            text_format("Mean ± standard deviation of %s%zu values.",
                        fewest < most ? text_format("%zu to ", fewest) : "", most);
    return forms;
}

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
    if (measured.kind != VALUE_NUMBER || measured.exact || measured.truth ||
        strpbrk(of->expected, "eE/") || value_of_text(of->expected).kind != VALUE_NUMBER)
        return of->measured;
    const char *point = strchr(of->expected, '.'),
               *rounded = number_format(measured.low, point ? (int)strlen(point + 1) : 0);
    return value_of_text(rounded).low == 0 && measured.low != 0 ? text_format("%.2g", measured.low)
                                                                : rounded;
}

table_forms tabulate_printed(const printed_table *of, list outcomes) {
    table_forms forms = {
        .shown = {.title = of->number ? text_format("%s: %s", of->number, of->title) : of->title,
                  .key_columns = of->keys.count,
                  .footnote = "Each cell: the paper's value → ours (verdict). Where ours varies, "
                              "it is the mean."}};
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
            list_add(shown, !judged
                                ? printed
                                : text_format("%s → %s (%s%s)", printed,
                                              *judged->measured ? measured_as_printed(judged) : "–",
                                              verdict_name(judged->verdict),
                                              judged->rebuilt ? ", rebuilt graph" : ""));
            list_add(data, printed);
            list_add(data, judged ? judged->measured : "");
            list_add(data, judged ? verdict_name(judged->verdict) : "");
        }
    }
    return forms;
}
