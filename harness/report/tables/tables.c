#include "harness/report/tables/tables.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/tables/cells.h"
#include "harness/report/tables/sheet.h"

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
        list_add_all(cells, keys_shown(of, group));
    }
}

typedef struct {
    size_t counted;
    bool lacks_number, has_zero; /* why other rows were not */
} summary_basis;

static bool summarises(const sheet_column *column, const char *name) {
    return list_has_text(column->source->summaries, name);
}

/* All columns are summarised over the same rows, so that they can be compared. */
static bool is_summarised(summary_basis *reasons, const sheet *in, size_t row_index,
                          const char *name) {
    bool whole = true, positive = true;
    LIST_EACH (const sheet_column, column, in->columns)
        if (summarises(column, name)) {
            whole &= is_whole_number(column, row_index);
            positive &= !text_is(name, "geomean") || column->cells[row_index].taken.value.low > 0;
        }
    reasons->lacks_number |= !whole;
    reasons->has_zero |= whole && !positive;
    return whole && positive;
}

static void count_solved(const sheet *in, size_t position) {
    LIST_EACH (const sheet_column, column, in->columns) {
        size_t solved = 0, not_run = 0;
        for (size_t g = 0; g < in->groups.count; g++) {
            const stored_run *unusable = column->cells[g].taken.shortfall.unusable;
            solved += column->cells[g].solved;
            not_run += unusable && unusable->status == RUN_SKIPPED;
        }
        if (summarises(column, "solved") && not_run < in->groups.count)
            column->cells[in->groups.count + position].taken.value = value_number((double)solved);
    }
}

/* Sets how many rows it took, and adds why it did not take the others. */
static void summarise_rows(summary_basis *basis_so_far, const sheet *in, size_t position) {
    const char *name = in->summaries.items[position];
    const statistic take = (statistic)list_index_of_text(text_split(STATISTIC_NAMES, '|'), name);
    if (take == TAKE_SOLVED) {
        count_solved(in, position);
        basis_so_far->counted = in->groups.count;
        return;
    }
    size_t *taken = arena_alloc(in->groups.count, sizeof *taken), count = 0;
    for (size_t g = 0; g < in->groups.count; g++)
        if (is_summarised(basis_so_far, in, g, name))
            taken[count++] = g;
    value *values = arena_alloc(count, sizeof *values);
    LIST_EACH (const sheet_column, column, in->columns) {
        for (size_t i = 0; i < count; i++)
            values[i] = column->cells[taken[i]].taken.value;
        if (count && summarises(column, name))
            column->cells[in->groups.count + position].taken.value =
                statistic_of(values, count, take);
    }
    basis_so_far->counted = count;
}

static void add_summary_row(grid *to, const char *name, size_t counted, size_t rows) {
    const char *label = text_is(name, "geomean") ? "geometric mean" : name;
    list *cells = grid_add_row(to);
    list_add(cells, counted < rows ? text_format("%s (%zu of %zu)", label, counted, rows) : label);
    while (cells->count < to->key_columns)
        list_add(cells, "");
    to->summary_rows++;
}

static void add_shown_column(grid *to, const sheet *from, const sheet_column *column) {
    const table_column counts = {
        .style = {.decimals = 0, .thousands = column->source->style.thousands}};
    list_add(&to->header, column->label);
    for (size_t r = 0; r < to->rows.count; r++) {
        const account *cell = &column->cells[r];
        const char *text = cell_shown(counts_solved(from, r) ? &counts : column->source, cell);
        list_add(to->rows.items[r],
                 cell->taken.value.kind == VALUE_TEXT ? name_shown(from->table, text) : text);
    }
}

static void add_data_column(grid *to, const sheet *from, const sheet_column *column) {
    bool spread = false;
    for (size_t g = 0; g < from->groups.count; g++)
        spread |= cell_has_spread(column->source, &column->cells[g].taken);
    list_add(&to->header, column->label);
    if (spread)
        list_add(&to->header, text_format("%s sd", column->label));
    for (size_t r = 0; r < to->rows.count; r++) {
        const summary *cell = &column->cells[r].taken;
        list_add(to->rows.items[r], cell_data(cell));
        if (spread)
            list_add(to->rows.items[r], cell_is_plain(cell) && r < from->groups.count
                                            ? text_format("%.15g", cell->sd)
                                            : "");
    }
}

static const char *describe_spread(const sheet *of) {
    size_t fewest = SIZE_MAX, most = 0;
    LIST_EACH (const sheet_column, column, of->columns)
        for (size_t g = 0; g < of->groups.count; g++) {
            const summary *cell = &column->cells[g].taken;
            if (cell_has_spread(column->source, cell)) {
                fewest = cell->count < fewest ? cell->count : fewest;
                most = cell->count > most ? cell->count : most;
            }
        }
    return most ? text_format("Mean ± standard deviation of %s%zu values.",
                              fewest < most ? text_format("%zu to ", fewest) : "", most)
                : NULL;
}

/* Sets `uneven` if some value lacks runs that the reader would not expect it to lack. */
static list notices_of(bool *uneven, const sheet *of, bool summary_has_zero) {
    bool partial = false, zero = false;
    LIST_EACH (const sheet_column, column, of->columns)
        for (size_t g = 0; g < of->groups.count; g++) {
            const summary *cell = &column->cells[g].taken;
            partial |= cell->shortfall.omitted && cell_is_plain(cell);
            zero |= cell->shortfall.omits_zero;
            *uneven |=
                cell->shortfall.valueless || (cell_is_plain(cell) && !is_whole_number(column, g));
        }
    *uneven |= summary_has_zero;
    list notices = of->common ? list_of(describe_common(of)) : (list){0};
    if (partial)
        list_add(&notices, "A number with (k of n) rests on only k of its n runs.");
    if (zero)
        list_add(&notices, "A geometric mean leaves out values that are zero or less.");
    if (summary_has_zero)
        list_add(&notices,
                 "The geometric mean leaves out each row with a value that is zero or less.");
    if (of->unshown)
        list_add(&notices,
                 text_format("Left out for what they gave: %s.", text_count(of->unshown, "run")));
    return notices;
}

static void add_notes(table_forms *to, const sheet *of, summary_basis summaries) {
    const list notices = notices_of(&to->uneven, of, summaries.has_zero);
    const char *spread = describe_spread(of);
    list all = spread ? list_of(spread) : (list){0};
    if (summaries.lacks_number)
        list_add(&all, "A summary takes the rows in which all its columns have a number.");
    list_add_all(&all, notices);
    to->shown.footnote = all.count ? text_join(all, " ") : NULL;
    to->shown.notice = notices.count ? text_join(notices, " ") : NULL;
}

table_forms tabulate(const table *of) {
    const sheet values = fill_sheet(of);
    table_forms forms = {0};
    add_key_columns(&forms.shown, of, values.groups);
    add_key_columns(&forms.data, of, values.groups);
    summary_basis summaries = {0};
    for (size_t i = 0; i < values.summaries.count; i++) {
        summarise_rows(&summaries, &values, i);
        add_summary_row(&forms.shown, values.summaries.items[i], summaries.counted,
                        values.groups.count);
        add_summary_row(&forms.data, values.summaries.items[i], summaries.counted,
                        values.groups.count);
    }
    LIST_EACH (const sheet_column, column, values.columns) {
        add_shown_column(&forms.shown, &values, column);
        add_data_column(&forms.data, &values, column);
    }
    if (of->contests.count)
        forms.shown.bold = find_winners(&values, forms.shown.rows, forms.shown.key_columns);
    add_notes(&forms, &values, summaries);
    return forms;
}
