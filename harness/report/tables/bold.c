/* Which cells of a table are the best. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/tables/sheet.h"

#include <math.h>

typedef struct {
    const sheet_column *column;
    size_t row;
    const char *text;
    bool *bold;
} entry;

/* Cells that read the same tie. A bound that might be better denies the prize, and so does a mean
 * that lacks its zeros; a run that gave nothing does not. */
static bool beats(const entry *rival, const entry *of, bool most) {
    const summary *other = &rival->column->cells[rival->row].taken;
    const value theirs = other->value, cell = of->column->cells[of->row].taken.value,
                own = cell.exact ? cell : value_number(value_middle(cell));
    if (theirs.kind != VALUE_NUMBER || text_is(rival->text, of->text))
        return false;
    /* Its bound is on what solving would have taken. */
    if (theirs.censored &&
        ((isinf(theirs.low) && isinf(theirs.high)) || text_is(rival->text, UNSOLVED)))
        return false;
    return most ? value_order_of_ends(theirs, END_HIGH, own, END_HIGH) > 0
                : other->shortfall.omits_zero ||
                      value_order_of_ends(theirs, END_LOW, own, END_LOW) < 0;
}

static void hold_contest(list entries, bool most) {
    LIST_EACH (const entry, each, entries) {
        bool wins = is_whole_number(each->column, each->row);
        for (size_t i = 0; wins && i < entries.count; i++)
            wins = !beats(entries.items[i], each, most);
        *each->bold |= wins;
    }
}

static bool takes_part(const sheet *in, const sheet_column *column, const contest *among) {
    return list_has_text(among->labels, column->source->label) ||
           (column->across &&
            (list_has_text(among->labels, column->across) ||
             list_has_text(among->labels, name_shown(in->table, column->across))));
}

static bool runs_down(const sheet *in, const contest *among) {
    LIST_EACH (const table_column, column, in->table->columns)
        if (column->across && list_has_text(among->labels, column->label))
            return false;
    return among->labels.count == 1;
}

const bool *find_winners(const sheet *in, list rows, size_t keys) {
    const size_t width = keys + in->columns.count;
    bool *bold = arena_alloc(rows.count, width * sizeof *bold);
    LIST_EACH (const contest, among, in->table->contests) {
        const bool down = runs_down(in, among);
        list *contests = arena_alloc(down ? in->columns.count : rows.count, sizeof *contests);
        for (size_t r = 0; r < (down ? in->groups.count : rows.count); r++)
            for (size_t c = 0; c < in->columns.count; c++) {
                if (!takes_part(in, in->columns.items[c], among))
                    continue;
                entry *added = NEW(entry);
                *added =
                    (entry){in->columns.items[c], r, ((const list *)rows.items[r])->items[keys + c],
                            &bold[r * width + keys + c]};
                list_add(&contests[down ? c : r], added);
            }
        for (size_t i = 0; i < (down ? in->columns.count : rows.count); i++)
            hold_contest(contests[i], among->most || (!down && counts_solved(in, i)));
    }
    return bold;
}
