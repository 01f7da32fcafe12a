#include "tests/support/project.h"

/*          1     2  3
 *     A  2000   10  timeout
 *     B   500   10  7        */
static void tabulate(const char *table) {
    put_program("s", "case $1$2 in A1) t=2000 ;; B1) t=500 ;; ?2) t=10 ;; B3) t=7 ;; "
                     "*) exec sleep 60 ;; esac; echo t=$t");
    put_project(text_format("command: [./s, '{solver}', '{i}']\n"
                            "matrix: {solver: [A, B], i: [1, 2, 3]}\n"
                            "limits: {seconds: 1}\nexpect: timeout\ntables: [{name: t, %s}]\n",
                            table),
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
}

#define A "{value: t, where: {solver: A}"
#define B "{value: t, where: {solver: B}"

Test(tables, a_speed_up_with_its_summaries_reads_alike_in_every_form) {
    tabulate("rows: i, thousands: true, digits: 3, summary: [geomean, sum, solved], "
             "bold: {least: [A, B]}, columns: [" A ", label: A}, " B ", label: B}, "
             "{label: ratio, let: {a: " A "}, b: " B "}}, value: a / b, summary: geomean}]");
    /* Means and sums are over the rows that every such column solved: 141 is sqrt(2000 * 10). */
    assert_contains(contents("results/tables/p/t.md"),
                    "| 1 | 2,000 | **500** | 4.00 |\n"
                    "| 2 | **10.0** | **10.0** | 1.00 |\n"
                    "| 3 | timeout | **7.00** | timeout |\n"
                    "| geometric mean (2 of 3) | 141 | **70.7** | 2.00 |\n"
                    "| sum (2 of 3) | 2,010 | **510** |  |\n"
                    "| solved | 2 | **3** |  |\n");
    assert_contains(contents("results/tables/p/t.csv"),
                    "i,A,B,ratio\n1,2000,500,4\n2,10,10,1\n3,,7,\n");
    assert_contains(contents("results/tables/p/t.tex"), "1 & 2,000 & \\textbf{500} & 4.00");
    assert_contains(contents("results/tables/p/t.tex"), "\\midrule\ngeometric mean (2 of 3) & 141");
    assert_contains(contents("results/report.html"), "class=\"best\">500<");
}

Test(tables, first_and_last_are_of_one_runs_records) {
    put_project("command: [printf, 'v=%s\\n', '{seed}', 100, '1{seed}']\nmatrix: {seed: [1, 3]}\n"
                "tables: [{name: t, rows: seed, columns: [{value: v, take: first, label: first}, "
                "{value: v, take: last, label: last}]},\n"
                "  {name: u, over: seed, columns: [{value: v, take: last, decimals: 1}]}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "seed,first,last\n1,1,11\n3,3,13\n");
    assert_contains(contents("results/tables/p/u.md"), "| 12.0 ± 1.4 |");
}

Test(tables, significant_digits_hold_at_every_size) {
    put_project("command: [echo, 'v={n}']\n"
                "matrix: {n: [0.00012345, 0.9996, 12.345, 99.96, 1234567.8, -4321.5]}\n"
                "tables: [{name: t, rows: n, digits: 3, thousands: true, columns: v}]\n",
                NULL);
    cr_assert_str_eq(sh("graphrepro reproduce >&2; sed 1,4d results/tables/p/t.md | cut -d'|' -f3 "
                        "| tr -d '\\n'")
                         .out,
                     " 0.000123  1.00  12.3  100  1,230,000  -4,320 ");
}
