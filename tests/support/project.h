/* A throw-away project in the sandbox, with one paper named "p". */
#ifndef GRX_TESTS_SUPPORT_PROJECT_H
#define GRX_TESTS_SUPPORT_PROJECT_H

#include "tests/support/sandbox.h"

/* experiments/p/e.yaml, and paper-tables/p/t.yaml unless `printed` is NULL. */
void put_project(const char *experiment, const char *printed);

/* An executable shell script. */
void put_program(const char *path, const char *body);

/* Uses every key for outside programs at once, and `more`. Its table t must come out so: */
void put_plugged_in_project(const char *more);
#define PLUGGED_IN_TABLE                                                                           \
    "instance,config,lines,words,tag,said,run_exit_code\n"                                         \
    "in/a {b}.txt,plain,1,0,x-plain,7,10\nin/a {b}.txt,tuned,1,2,x-tuned,7,10\n"                   \
    "in/c.txt,plain,2,0,x-plain,7,10\nin/c.txt,tuned,2,2,x-tuned,7,10\n"

#define AWKWARD "='a' \"b\" `touch ran` $(touch ran) x_1^2 & 5%d <script> {} \\n @a 東京"

/* Has AWKWARD wherever a user's text can go: a table t, a chart f, a diagram d and a claim. */
void put_awkward_project(void);

/* Reproduces a project with a run for each "SOLVER I OUTPUT" of `runs`, which are separated by ";".
 * The output SLOW runs past the limit of a second. `more` is added to the experiment. */
shell_result run_solvers(const char *runs, const char *more);

/* Some columns of a data file, with ";" between lines and the series' names before theirs. */
const char *plotted(const char *stem, const char *columns);

/* The line of results/checks.csv that starts with "p," and `item_and_cell`. */
const char *check_row(const char *item_and_cell);

/* The words of the lines of results/report.html that a sed address selects. */
const char *page_text(const char *address);

#define assert_verdict(item_and_cell, verdict)                                                     \
    assert_contains(check_row(item_and_cell), "," verdict ",")

#endif
