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
    list stand_ins = {0};
    LIST_EACH (const row_group, group, groups)
        note_stand_in(&stand_ins, group->rows.items[0]);
    *to = (grid){.title = title_with_stand_ins(of->title, stand_ins),
                 .header = unlabelled_stand_ins ? list_of("graph") : (list){0}};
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
