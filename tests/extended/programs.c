/* examples/programs: nauty and three SAT solvers, with no wrapper script. */
#include "tests/support/project.h"

Test(programs, the_example_runs_and_its_page_compiles) {
    const shell_result ran = sh("cp -r $SOURCE/examples/programs/. . && graphrepro reproduce");
    assert_ends(ran, 0, "past a limit");
    cr_assert_null(strstr(ran.err, "warning"), "%s", ran.err);
    cr_assert_str_eq(sh("grep -c '^geng,.*,reproduced,' results/checks.csv").out, "12\n");
    cr_assert_str_eq(sh("grep -c 'pigeons-do-not-fit.*,reproduced,' results/checks.csv").out,
                     "3\n");
    assert_contains(contents("results/tables/sat/instances.md"),
                    "pigeons-14 | timeout | timeout | timeout |");
    assert_contains(sh("grep solvers-agree.*pigeons-14 results/checks.csv").out, ",not-run,");
    assert_ends(sh("graphrepro baseline --only geng && graphrepro regress --only geng"), 0,
                "0 changed");

    assert_ends(sh("HOME=$PWD pdflatex -halt-on-error -interaction=nonstopmode page.tex"), 0,
                "Output written on page.pdf (1 page");
    cr_assert_null(strstr(contents("page.log"), "Overfull"));
    const char *page = sh("pdftotext page.pdf - | tr '\\n' ' '").out;
    assert_contains(page, "geometric mean");
    assert_contains(page, "instances solved");
    assert_contains(page, "share of instances");
    assert_contains(page, "of the 16 instances");

    cr_assert_eq(sh("sed -i '/PicoSAT: /a\\      Plain: [cadical, -n, --plain]' "
                    "experiments/sat/solvers.yaml && graphrepro reproduce")
                     .status,
                 0);
    LIST_EACH (const char, file,
               text_split("tables/sat/instances.md tables/sat/families.md "
                          "plots/sat/cactus.svg checks.csv",
                          ' '))
        assert_contains(contents(text_format("results/%s", file)), "Plain");
}
