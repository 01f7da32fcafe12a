/* examples/programs: nauty and two SAT solvers, with no wrapper script. */
#include "tests/support/project.h"

Test(programs, the_example_runs_and_its_page_compiles) {
    const shell_result ran = sh("cp -r $SOURCE/examples/programs/. . && graphrepro reproduce");
    assert_ends(ran, 0, "past a limit");
    cr_assert_null(strstr(ran.err, "warning"), "%s", ran.err);
    cr_assert_str_eq(sh("grep -c '^geng,.*,reproduced,' results/checks.csv").out, "12\n");
    cr_assert_str_eq(sh("grep -c 'pigeons-do-not-fit.*,reproduced,' results/checks.csv").out,
                     "2\n");
    assert_contains(contents("results/tables/sat/speed-up.md"),
                    "pigeons-14.cnf | timeout | timeout |");
    assert_ends(sh("graphrepro baseline --only geng && graphrepro regress --only geng"), 0,
                "0 changed");

    assert_ends(sh("HOME=$PWD pdflatex -halt-on-error -interaction=nonstopmode page.tex"), 0,
                "Output written on page.pdf (1 page");
    cr_assert_null(strstr(contents("page.log"), "Overfull"));
    const char *page = sh("pdftotext page.pdf -").out;
    assert_contains(page, "geometric mean");
    assert_contains(page, "instances solved");
    assert_contains(page, "share of instances");
}
