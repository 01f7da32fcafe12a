#include "harness/report/tables/tables.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/let.h"
#include "harness/report/tables/cells.h"

#include <math.h>

/* A table's values: for each column, a summary for each row and then for each summary row. */
typedef struct {
    const table *table;
    list groups, summaries;
    summary **cells;
} sheet;

static summary *summarise_column(const sheet *in, const table_column *column,
                                 const json_t *positions) {
    summary *cells = arena_alloc(in->groups.count + in->summaries.count, sizeof *cells);
    LIST_EACH (const row_group, group, group_rows(shown_rows(&column->query), in->table->keys)) {
        const json_t *position = json_object_get(positions, group->id);
        if (position)
            cells[json_integer_value(position)] = summarise(&column->query, NULL, group->rows);
    }
    return cells;
}

static void mention_if_blank(const table *in, const table_column *column, const summary *cells,
                             size_t count) {
    const char *why = NULL;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].value.kind != VALUE_MISSING || cells[i].shortfall.unusable)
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

static bool summarises(const sheet *in, size_t column, const char *name) {
    return list_has_text(((const table_column *)in->table->columns.items[column])->summaries, name);
}

static bool is_complete(const sheet *in, size_t row_index, const char *name) {
    for (size_t c = 0; c < in->table->columns.count; c++)
        if (summarises(in, c, name) && !cell_is_plain(&in->cells[c][row_index]))
            return false;
    return true;
}

/* All columns are summarised over the same rows, so that they can be compared. Returns how many. */
static size_t summarise_rows(const sheet *in, size_t position) {
    const char *name = in->summaries.items[position];
    const statistic take = (statistic)list_index_of_text(text_split(STATISTIC_NAMES, '|'), name);
    value *values = arena_alloc(in->groups.count, sizeof *values);
    size_t counted = 0;
    for (size_t c = 0; c < in->table->columns.count; c++) {
        if (!summarises(in, c, name))
            continue;
        counted = 0;
        for (size_t g = 0; g < in->groups.count; g++) {
            const summary *cell = &in->cells[c][g];
            const bool solved = cell->value.kind != VALUE_MISSING && !cell->value.censored &&
                                !cell->shortfall.out_of_limit;
            if (take == TAKE_SOLVED ? solved : is_complete(in, g, name))
                values[counted++] = cell->value;
        }
        if (take == TAKE_SOLVED || counted)
            in->cells[c][in->groups.count + position].value =
                take == TAKE_SOLVED ? value_number((double)counted)
                                    : statistic_of(values, counted, take);
    }
    return take == TAKE_SOLVED ? in->groups.count : counted;
}

static void add_summary_row(grid *to, const char *name, size_t counted, size_t rows) {
    const char *label = text_is(name, "geomean") ? "geometric mean" : name;
    list *cells = grid_add_row(to);
    list_add(cells, counted < rows ? text_format("%s (%zu of %zu)", label, counted, rows) : label);
    while (cells->count < to->key_columns)
        list_add(cells, "");
    to->summary_rows++;
}

static bool counts_solved(const sheet *in, size_t row_index) {
    return row_index == in->groups.count + list_index_of_text(in->summaries, "solved");
}

static void add_shown_column(grid *to, const sheet *from, size_t c) {
    const table_column *column = from->table->columns.items[c];
    const table_column counts = {.style = {.decimals = 0, .thousands = column->style.thousands}};
    list_add(&to->header, column->label);
    for (size_t r = 0; r < to->rows.count; r++)
        list_add(to->rows.items[r],
                 cell_shown(counts_solved(from, r) ? &counts : column, &from->cells[c][r]));
}

static void add_data_column(grid *to, const sheet *from, size_t c) {
    const table_column *column = from->table->columns.items[c];
    const summary *cells = from->cells[c];
    bool spread = false;
    for (size_t g = 0; g < from->groups.count; g++)
        spread |= cell_has_spread(column, &cells[g]);
    list_add(&to->header, column->label);
    if (spread)
        list_add(&to->header, text_format("%s sd", column->label));
    for (size_t r = 0; r < to->rows.count; r++) {
        list_add(to->rows.items[r], cell_data(&cells[r]));
        if (spread)
            list_add(to->rows.items[r], cell_is_plain(&cells[r]) && r < from->groups.count
                                            ? text_format("%.15g", cells[r].sd)
                                            : "");
    }
}

/* Cells that read the same tie. A bound that might be better denies the prize; a run that gave
 * nothing does not. */
static bool wins(const sheet *in, const grid *shown, const contest *among, size_t r, size_t c) {
    const bool most = among->most || counts_solved(in, r);
    const list *texts = shown->rows.items[r];
    const value cell = in->cells[c][r].value,
                own = cell.exact ? cell : value_number(value_middle(cell));
    for (size_t other = 0; other < in->table->columns.count; other++) {
        const value rival = in->cells[other][r].value;
        if (!list_has(among->columns, in->table->columns.items[other]) ||
            rival.kind != VALUE_NUMBER || (isinf(rival.low) && isinf(rival.high) && rival.censored))
            continue;
        const bool beaten = most ? value_order_of_ends(rival, END_HIGH, own, END_HIGH) > 0
                                 : value_order_of_ends(rival, END_LOW, own, END_LOW) < 0;
        if (beaten && !text_is(texts->items[shown->key_columns + other],
                               texts->items[shown->key_columns + c]))
            return false;
    }
    return cell_is_plain(&in->cells[c][r]);
}

static const bool *find_winners(const sheet *in, const grid *shown) {
    bool *bold = arena_alloc(shown->rows.count, shown->header.count * sizeof *bold);
    LIST_EACH (const contest, among, in->table->contests)
        for (size_t c = 0; c < in->table->columns.count; c++)
            for (size_t r = 0;
                 list_has(among->columns, in->table->columns.items[c]) && r < shown->rows.count;
                 r++)
                bold[r * shown->header.count + shown->key_columns + c] |=
                    wins(in, shown, among, r, c);
    return bold;
}

static const char *footnote(const sheet *of, bool rows_left_out) {
    size_t fewest = SIZE_MAX, most = 0;
    for (size_t c = 0; c < of->table->columns.count; c++)
        for (const summary *cell = of->cells[c]; cell < of->cells[c] + of->groups.count; cell++)
            if (cell_has_spread(of->table->columns.items[c], cell)) {
                fewest = cell->count < fewest ? cell->count : fewest;
                most = cell->count > most ? cell->count : most;
            }
    list parts = {0};
    if (most)
        list_add(&parts, text_format("Mean ± standard deviation of %s%zu values.",
                                     fewest < most ? text_format("%zu to ", fewest) : "", most));
    if (rows_left_out)
        list_add(&parts, "A summary takes the rows in which all its columns have a number.");
    return parts.count ? text_join(parts, " ") : NULL;
}

static sheet fill_sheet(const table *of) {
    sheet made = {of, group_rows(select_rows(&of->rows, ROWS_WITH_STAND_INS), of->keys),
                  .cells = arena_alloc(of->columns.count, sizeof *made.cells)};
    const json_t *positions = group_positions(made.groups);
    LIST_EACH (const table_column, column, of->columns)
        LIST_EACH (const char, name, column->summaries)
            list_intern_text(&made.summaries, name);
    for (size_t c = 0; c < of->columns.count; c++) {
        made.cells[c] = summarise_column(&made, of->columns.items[c], positions);
        mention_if_blank(of, of->columns.items[c], made.cells[c], made.groups.count);
    }
    return made;
}

table_forms tabulate(const table *of) {
    const sheet values = fill_sheet(of);
    table_forms forms;
    add_key_columns(&forms.shown, of, values.groups);
    add_key_columns(&forms.data, of, values.groups);
    bool rows_left_out = false;
    for (size_t i = 0; i < values.summaries.count; i++) {
        const size_t counted = summarise_rows(&values, i);
        rows_left_out |= counted < values.groups.count;
        add_summary_row(&forms.shown, values.summaries.items[i], counted, values.groups.count);
        add_summary_row(&forms.data, values.summaries.items[i], counted, values.groups.count);
    }
    for (size_t c = 0; c < of->columns.count; c++) {
        add_shown_column(&forms.shown, &values, c);
        add_data_column(&forms.data, &values, c);
    }
    forms.shown.bold = of->contests.count ? find_winners(&values, &forms.shown) : NULL;
    forms.shown.footnote = footnote(&values, rows_left_out);
    return forms;
}
