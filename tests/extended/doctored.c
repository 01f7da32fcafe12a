/* The spanner paper's own tables, with wrong values typed in, against real runs. */
#include "tests/support/project.h"

/* `edits` are arguments for sed. */
static const char *failures_after(const char *edits) {
    return sh("sed %s $SOURCE/paper-tables/spanner/results.yaml "
              ">paper-tables/spanner/results.yaml; "
              "GRAPHREPRO_DATA=data graphrepro reproduce --only spanner/results >/dev/null; "
              "grep ',failed,' results/checks.csv | cut -d, -f2,3 | sed 's/dataset=[^ ]* //'",
              edits)
        .out;
}

Test(doctored, spanner_tables_fail) {
    assert_ends(
        sh("mkdir data; ln -s %s data", text_shell_word(reference_file("soc-Slashdot0902.txt.gz"))),
        0, "");
    assert_ends(sh("mkdir experiments paper-tables; cp -r $SOURCE/experiments/spanner experiments; "
                   "cp -r $SOURCE/paper-tables/spanner paper-tables"),
                0, "");
    cr_assert_str_eq(failures_after("''"), "");
    assert_contains(
        failures_after("-E 's/(Slashdot0902, (7, 6|9, 6|9, 7),) +[0-9]+/\\1 999999999/'"),
        "histogram,stretch=7 k=6 edges\nhistogram,stretch=9 k=6 edges\n"
        "histogram,stretch=9 k=7 edges\n");
    /* Possible, and in a line too rare for a band of its own. */
    assert_contains(failures_after("-E 's/(Slashdot0902, 9, 8,) +0/\\1 5000/'"),
                    "tail-as-a-whole,stretch=9\n");
    /* A 5-spanner that removes no edge. */
    assert_contains(failures_after("'s/367259, 72.8,  8.9, 1.44/504230, 100.0, 12.3, 1.00/'"),
                    "results,stretch=5 edges\nresults,stretch=5 percent_kept\n"
                    "results,stretch=5 mean_degree\nresults,stretch=5 mean_stretch\n");
    /* Inside their bands, but not of the same run as the rest. */
    cr_assert_str_eq(failures_after("'s/72.8,/73.8,/; s/1.95]/1.85]/'"),
                     "mean-stretch-divided,stretch=7\nlisting-fits-its-size,stretch=5\n");
}
