#include "harness/report/tables/sheet.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/tables/cells.h"

const char *name_shown(const table *in, const char *label) {
    return yaml_text_or(yaml_get(in->names, label), label);
}

list keys_shown(const table *in, const row_group *of) {
    list shown = {0};
    for (size_t i = 0; i < of->labels.count; i++) {
        const char *key = in->keys.items[i], *label = of->labels.items[i];
        const row *first = of->rows.items[0];
        const bool is_derived =
            first->result && list_has_text(first->result->experiment->derived_names, key);
        list_add(&shown, !*label && is_derived ? text_format("no %s", key) : name_shown(in, label));
    }
    return shown;
}

bool is_whole_number(const sheet_column *in, size_t row_index) {
    const summary *cell = &in->cells[row_index].taken;
    return cell_is_plain(cell) && (!cell->shortfall.omitted || in->source->query.take == TAKE_MIN);
}

bool counts_solved(const sheet *in, size_t row_index) {
    return row_index == in->groups.count + list_index_of_text(in->summaries, "solved");
}

/* Conditions may choose the rows, but a row does not go for being unsolved. */
static void find_rows(sheet *in) {
    const table *of = in->table;
    LIST_EACH (const row_group, group,
               group_rows(shown_rows(&of->rows, of->keys, NULL), of->keys)) {
        bool shown = false;
        LIST_EACH (const row, each, group->rows)
            shown |= !each->left_out || row_shortfall(each).omits_unsolved;
        if (shown)
            list_add(&in->groups, group);
        else
            in->unshown += group->rows.count;
    }
}

static sheet_column *add_column(sheet *to, const table_column *source, list rows) {
    sheet_column *added = NEW(sheet_column);
    *added = (sheet_column){
        source, source->label,
        .cells = arena_alloc(to->groups.count + to->summaries.count, sizeof(account))};
    const list own = group_rows(rows, to->table->keys);
    const json_t *positions = group_positions(own);
    for (size_t g = 0; g < to->groups.count; g++) {
        const row_group *wanted = to->groups.items[g];
        const row_group *group = item_by_key(own, positions, wanted->id);
        if (group || takes_count(&source->query))
            added->cells[g] = account_for(&source->query, NULL, group ? group->rows : (list){0});
    }
    list_add(&to->columns, added);
    return added;
}

static size_t count_across(const table *in) {
    size_t count = 0;
    LIST_EACH (const table_column, column, in->columns)
        count += column->across != NULL;
    return count;
}

static void add_columns_across(sheet *to, const table_column *source, const instance_set *only) {
    list keys = list_of(source->across), values = {0};
    list_add_all(&keys, to->table->keys);
    const list all = shown_rows(&source->query, keys, NULL),
               rows = only ? shown_rows(&source->query, keys, only) : all;
    LIST_EACH (const row, each, all)
        list_intern_text(&values, row_label(each, source->across));
    LIST_EACH (const char, label, values) {
        list own = {0};
        LIST_EACH (const row, each, rows)
            if (text_is(row_label(each, source->across), label))
                list_add(&own, each);
        sheet_column *added = add_column(to, source, own);
        added->across = label;
        added->label = *label ? name_shown(to->table, label) : text_format("no %s", source->across);
        if (count_across(to->table) > 1)
            added->label = text_format("%s %s", added->label, source->label);
    }
}

/* A condition on a field that leaves every cell as many runs has only chosen among them. */
static void forget_even_omissions(const sheet *in) {
    size_t most = 0;
    LIST_EACH (const sheet_column, column, in->columns)
        for (size_t g = 0; g < in->groups.count && !takes_count(&column->source->query); g++)
            most = column->cells[g].runs > most ? column->cells[g].runs : most;
    LIST_EACH (const sheet_column, column, in->columns)
        for (account *cell = column->cells; cell < column->cells + in->groups.count; cell++) {
            shortfall *lack = &cell->taken.shortfall;
            if (cell->runs == most && !lack->omits_unsolved && !lack->omits_zero)
                lack->omitted = 0;
        }
}

static void mention_if_blank(const sheet *in, const sheet_column *column) {
    const char *why = NULL;
    for (size_t g = 0; g < in->groups.count; g++) {
        const summary *cell = &column->cells[g].taken;
        if (cell->value.kind != VALUE_MISSING || cell->shortfall.unusable)
            return;
        why = why ? why : cell->value.text;
    }
    if (why)
        fprintf(stderr, "graphrepro: note: the column '%s' of the table %s is blank: %s\n",
                column->label, in->table->name, why);
}

sheet fill_sheet(const table *of) {
    sheet made = {of, .common = commonly_solved(of)};
    find_rows(&made);
    LIST_EACH (const table_column, column, of->columns)
        LIST_EACH (const char, name, column->summaries)
            list_intern_text(&made.summaries, name);
    LIST_EACH (const table_column, column, of->columns) {
        const instance_set *only = column->common ? made.common : NULL;
        if (column->across)
            add_columns_across(&made, column, only);
        else
            add_column(&made, column, shown_rows(&column->query, of->keys, only));
    }
    forget_even_omissions(&made);
    LIST_EACH (const sheet_column, column, made.columns)
        mention_if_blank(&made, column);
    if (of->sort)
        sort_sheet(&made);
    return made;
}
