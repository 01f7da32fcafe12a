/* The tables that referees ask for, and numbers for the text. */
#include "tests/support/project.h"

#define TABLE contents("results/tables/p/t.md")

/* C looks best on what it solved, and is worst on what all solved. */
#define FIELD                                                                                      \
    "B x/road-10.gr.gz t=2;B x/road-2.gr.gz t=4;B x/web-1.gr t=90;B x/web-2.gr t=3;"               \
    "A x/road-10.gr.gz t=1;A x/road-2.gr.gz t=5;A x/web-1.gr t=60;A x/web-2.gr t=9;"               \
    "C x/road-10.gr.gz t=6;C x/road-2.gr.gz t=8;C x/web-1.gr SLOW;C x/web-2.gr t=10"
#define DERIVE "derive: {name: stem(i), family: \"match(i, '/([a-z]+)-')\"}\n"

Test(referee, across_gives_a_column_for_each_solver_in_the_matrixs_order) {
    run_solvers(FIELD, DERIVE "tables: [{name: t, rows: name, sort: name, names: {C: Sea, web-2: "
                              "last}, summary: [sum, solved],"
                              " bold: {least: t}, columns: [{value: t, across: solver}]}]");
    assert_contains(TABLE, "| name | B | A | Sea |\n|:--|--:|--:|--:|\n"
                           "| road-2 | **4** | 5 | 8 |\n| road-10 | 2 | **1** | 6 |\n"
                           "| web-1 | 90 | **60** | timeout |\n| last | **3** | 9 | 10 |\n"
                           "| sum (3 of 4) | **9** | 15 | 24 |\n| solved | **4** | **4** | 3 |\n");
}

Test(referee, common_takes_the_instances_that_all_solved) {
    run_solvers(FIELD, DERIVE "tables: [{name: t, rows: solver, over: i, common: true, sort: -t, "
                              "bold: {least: t}, columns: [t]},"
                              " {name: u, rows: family, over: i, common: true, columns: [{value: "
                              "t, across: solver, take: sum}]}]");
    assert_contains(TABLE, "| C | 8.0 ± 2.0 |\n| A | 5.0 ± 4.0 |\n| B | **3.0 ± 1.0** |\n");
    assert_contains(TABLE, "Over the 3 of 4 values of i that all solved.");
    cr_assert_str_eq(contents("results/tables/p/u.csv"), "family,B,A,C\nroad,6,6,14\nweb,3,9,10\n");
    assert_contains(
        contents("results/tables/p/u.tex"),
        "{\\footnotesize Over the 3 of 4 values of i that all solved (road: 2 of 2; web: 1 of 2).");
}

Test(referee, stem_and_match_take_a_path_apart) {
    run_solvers("A a/b.cnf.gz t=1;A p-0.5 t=1;A d.x/c.tar.txt t=1",
                "derive: {name: stem(i), folder: \"match(i, '^(.*)/')\"}\n"
                "tables: [{name: t, rows: [name, folder], columns: [t]}]");
    cr_assert_str_eq(contents("results/tables/p/t.csv"),
                     "name,folder,t\nb,a,1\np-0.5,no folder,1\nc.tar,d.x,1\n");
}

Test(referee, bold_with_one_label_compares_down_its_column) {
    run_solvers(
        "A 1 t=3;A 2 t=1;B 1 t=2;B 2 t=5;C 1 t=4;C 2 t=4",
        "tables: [{name: t, rows: solver, bold: [{least: [one]}, {least: [two]}], columns:"
        " [{label: one, value: t, where: {i: 1}}, {label: two, value: t, where: {i: 2}}]}]");
    assert_contains(TABLE, "| A | 3 | **1** |\n| B | **2** | 5 |\n| C | 4 | 4 |\n");
}

Test(referee, a_count_of_no_rows_is_zero_and_no_zero_has_a_sign) {
    run_solvers("A 1 gap=-0.001;B 1 gap=-900",
                "tables: [{name: t, rows: solver, columns: [{value: gap, decimals: 2},"
                " {label: late, take: count, where: {run_status: timeout}}, {label: far, take: "
                "count, filter: gap < -100}]}]");
    assert_contains(TABLE, "| A | 0.00 | 0 | 0 |\n| B | -900.00 | 0 | 1 |\n");
}

Test(referee, solvers_must_agree_on_each_instance_that_any_solved) {
    put("paper-tables/p/t.yaml", "experiment: e\nclaims: [{name: agree, says: s, each: [i], where: "
                                 "{run_status: ok}, value: cut, holds: value > 0}]\n");
    const shell_result ran = run_solvers(
        "A 1 s=1 cut=7;B 1 s=1 cut=7;C 1 s=0 cut=9;A 2 s=1 cut=7;B 2 s=1 cut=8;C 2 SLOW;"
        "A 3 s=0 cut=1;B 3 SLOW;C 3 SLOW;A 4 s=1 cut=2;B 4 s=1 cut=2;C 4 gave up",
        "solved: s == 1");
    assert_ends(ran, 1, "such as 7 and 8");
    assert_verdict("agree,i=1", "consistent");
    assert_verdict("agree,i=2", "failed");
    assert_verdict("agree,i=3", "not-run");
    assert_verdict("agree,i=4", "consistent");
}

Test(referee, numbers_become_macros_that_hide_no_missing_run) {
    put("experiments/p/other.yaml", "command: [echo, v=1234.5]\nnumbers: [{name: big, value: v, "
                                    "thousands: true, decimals: 1}]\n");
    const shell_result ran = run_solvers(
        FIELD, "numbers: [{name: best, value: t, take: min}, {name: meanB, value: t, over: i, "
               "where: {solver: B}, decimals: 2},"
               " {name: meanC, value: t, over: i, where: {solver: C, run_status: ok}}]");
    assert_ends(ran, 0, "the number meanC lacks some of its runs");
    const char *macros = "\\newcommand{\\best}{1}\n\\newcommand{\\meanB}{24.75}\n\\newcommand{"
                         "\\meanC}{8 (3 of 4)}\n\\newcommand{\\big}{1,234.5}\n";
    assert_contains(contents("results/tables/p/numbers.tex"), macros);
    cr_assert_eq(sh("graphrepro report --only p/other").status, 0);
    assert_contains(contents("results/tables/p/numbers.tex"), macros);
}

Test(referee, mistakes_are_named) {
    static const char *const cases[][2] = {
        {"tables: [{name: t, rows: solver, common: true, columns: [{value: t, take: sum}]}]",
         "'common' needs 'over'"},
        {"tables: [{name: t, rows: solver, columns: [{value: t, across: solver}]}]",
         "already tells the rows apart"},
        {"tables: [{name: t, rows: i, bold: {least: Z}, columns: [{value: t, across: solver}]}]",
         "unknown column 'Z'"},
        {"derive: {f: \"match(i, '(')\"}", "is no regular expression"},
        {"numbers: [{name: top10, value: t}]", "its name has only letters"},
        {"numbers: [{name: n, value: t}]\ntables: [{name: numbers, columns: [t]}]",
         "give this table another name"},
        {"solved: 1", "'solved' takes a condition"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_ends(run_solvers("A 1 t=1", cases[i][0]), 2, cases[i][1]);
}

Test(referee, a_figure_is_redrawn_with_some_keys_changed) {
    put("experiments/p/other.yaml", "command: [echo, t=7]\ntags: i\nmatrix: {i: [1, 2]}\n");
    run_solvers("A 1 t=1;A 2 t=2", "figures: [{name: f, x: i, y: t, y_label: Kept, layers: "
                                   "[{label: own}, {experiment: other, label: theirs}]}]");
    const shell_result ran =
        sh("graphrepro plot p/e --figure f --width 4.5 --height 1.5 --font-size 14 -o slide");
    assert_ends(ran, 0, "no room in a height of 1.5 inches, which grew to");
    cr_assert_str_eq(plotted("slide", "1,2"), "# own;1 1;2 2;# theirs;1 7;2 7;");
    assert_contains(contents("slide.svg"), "viewBox=\"0 0 432 ");
    assert_contains(contents("slide.svg"), ">Kept<");
    assert_ends(sh("graphrepro plot p/e --figure g"), 2, "unknown figure 'g'");
}
