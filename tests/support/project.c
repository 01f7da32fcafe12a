#include "tests/support/project.h"

void put_project(const char *experiment, const char *printed) {
    put("experiments/p/e.yaml", experiment);
    if (printed)
        put("paper-tables/p/t.yaml", printed);
}

const char *check_row(const char *item_and_cell) {
    const char *checks = contents("results/checks.csv");
    LIST_EACH (const char, line, text_split(checks, '\n'))
        if (text_after(line, text_format("p,%s,", item_and_cell)))
            return line;
    cr_assert_fail("no row for %s in:\n%s", item_and_cell, checks);
    return "";
}
