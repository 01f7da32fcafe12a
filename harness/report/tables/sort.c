/* The order of a table's rows: numbers, then texts, then rows whose value is not known. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/tables/sheet.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const sheet *sheet;
    size_t index;
    const row_group *group;
    value key;
} ranked_row;

/* A key of the row, or else a column's label, or else the mean over the row's runs. */
static value look_up(const void *context, const char *name) {
    const ranked_row *of = context;
    const table *in = of->sheet->table;
    if (list_has_text(in->keys, name))
        return row_get(of->group->rows.items[0], name);
    LIST_EACH (const sheet_column, column, of->sheet->columns)
        if (text_is(column->label, name) || text_is(column->across, name))
            return column->cells[of->index].taken.value;
    query mean = in->rows;
    mean.take = TAKE_MEAN;
    return account_for(&mean, &(expression){.name = name}, of->group->rows).taken.value;
}

enum { RANK_NUMBER, RANK_TEXT, RANK_UNKNOWN };

static int rank_of(value key) {
    return key.kind == VALUE_TEXT                      ? RANK_TEXT
           : key.kind == VALUE_NUMBER && !key.censored ? RANK_NUMBER
                                                       : RANK_UNKNOWN;
}

static int compare_rows(const void *left, const void *right) {
    const ranked_row *a = left, *b = right;
    int order = rank_of(a->key) - rank_of(b->key);
    if (!order && rank_of(a->key) == RANK_NUMBER)
        order = value_order_of_ends(a->key, END_LOW, b->key, END_LOW);
    else if (!order && rank_of(a->key) == RANK_TEXT)
        order = strverscmp(a->key.text, b->key.text);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

void sort_sheet(sheet *of) {
    const size_t count = of->groups.count;
    ranked_row *rows = arena_alloc(count, sizeof *rows);
    size_t missing = 0;
    for (size_t g = 0; g < count; g++) {
        rows[g] = (ranked_row){of, g, .group = of->groups.items[g]};
        rows[g].key = expression_evaluate(of->table->sort, look_up, &rows[g]);
        missing += rows[g].key.kind == VALUE_MISSING;
    }
    if (count && missing == count)
        warn_at(NULL, "the table %s cannot be sorted by '%s': %s", of->table->name,
                of->table->sort->source, rows[0].key.text ? rows[0].key.text : "no row has it");
    qsort(rows, count, sizeof *rows, compare_rows);
    of->groups = (list){0};
    for (size_t g = 0; g < count; g++)
        list_add(&of->groups, rows[g].group);
    LIST_EACH (sheet_column, column, of->columns) {
        account *cells = arena_alloc(count + of->summaries.count, sizeof *cells);
        for (size_t g = 0; g < count; g++)
            cells[g] = column->cells[rows[g].index];
        column->cells = cells;
    }
}
