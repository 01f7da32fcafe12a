#include "harness/report/tables/numbers.h"

#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/escape.h"
#include "harness/report/tables/cells.h"
#include "harness/report/values/let.h"

#include <unistd.h>

#define HEADING "% Written by graphrepro from the experiments' numbers.\n"

/* A sentence gets the mean alone, but never a number that hides what it lacks. */
static const char *number_shown(const table *of) {
    const table_column *column = of->columns.items[0];
    const list rows = shown_rows(&column->query, (list){0}, NULL);
    account found = account_for(&column->query, NULL, rows);
    found.taken.sd = 0;
    const value result = found.taken.value;
    /* The least is the best that was found, and conditions that choose among solved runs are what
     * the sentence is about. */
    if (column->query.take == TAKE_MIN ||
        (!found.taken.shortfall.omits_unsolved && !found.taken.shortfall.omits_zero))
        found.taken.shortfall.omitted = 0;
    const char *text = cell_shown(column, &found);
    bool stand_in = false;
    LIST_EACH (const row, each, rows)
        stand_in |= row_is_stand_in(each);
    if (result.kind == VALUE_MISSING)
        warn_at(NULL, "the number %s has no value: %s", of->name, result.text ? result.text : text);
    else if (result.censored || found.taken.shortfall.omitted)
        warn_at(NULL, "the number %s lacks some of its runs, and reads '%s'", of->name, text);
    return text_format("%s%s", *text ? text : "??", stand_in ? " (stand-in)" : "");
}

void write_numbers(const char *folder, const paper *of, list selected) {
    const char *path = path_join(folder, "numbers.tex"), *before = file_read(path, NULL);
    const char *old_lines = before ? text_after(before, HEADING) : NULL;
    list lines = {0};
    LIST_EACH (const plan_file, file, of->files)
        LIST_EACH (const table, each, file->numbers) {
            const char *start = text_format("\\newcommand{\\%s}{", each->name);
            if (list_has(selected, file)) {
                list_add(&lines, text_format("%s%s}", start, escape_latex(number_shown(each))));
                continue;
            }
            LIST_EACH (const char, line, text_split(old_lines, '\n'))
                if (text_after(line, start))
                    list_add(&lines, line);
        }
    if (lines.count)
        file_update(path, text_format("%s%s\n", HEADING, text_join(lines, "\n")));
    else if (old_lines)
        unlink(path);
}
