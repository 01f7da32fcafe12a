#include "harness/expression/arithmetic.h"
#include "tests/support/project.h"

#include <math.h>

static void assert_stands_for(const char *printed, double low, double high) {
    const value read = value_of_printed(printed, false);
    cr_assert_eq(read.kind, VALUE_NUMBER, "%s", printed);
    cr_assert(read.low == low || fabs(read.low / low - 1) < 1e-9, "%s: from %g", printed, read.low);
    cr_assert(read.high == high || fabs(read.high / high - 1) < 1e-9, "%s: to %g", printed,
              read.high);
}

Test(notation, numbers_are_read_as_papers_print_them) {
    assert_stands_for("1,234", 1234, 1234);
    assert_stands_for("1 234 567", 1234567, 1234567);
    assert_stands_for("12\u202f345", 12345, 12345);
    assert_stands_for("1,234.5", 1234.45, 1234.55);
    assert_stands_for("12.3 ± 0.4", 11.9, 12.7);
    assert_stands_for("12.3+/-0.4", 11.9, 12.7);
    assert_stands_for("45%", 45, 45);
    assert_stands_for("45.2 %", 45.15, 45.25);
    assert_stands_for("1.2×10^6", 1.15e6, 1.25e6);
    assert_stands_for("1.2 × 10⁻¹²", 1.15e-12, 1.25e-12);
    assert_stands_for("3·10^{-2}", 0.025, 0.035);
    assert_stands_for("−5.7", -5.75, -5.65);
    assert_stands_for("≥ 1,000", 1000, INFINITY);
    LIST_EACH (
        const char, text,
        text_split(
            "1,23|0,123|1234,567|1.234,5|1,234 567|5²|10^6|1 2 3|12.3(4)|1.2 ± 0.1×10^6|e5|%|12 s",
            '|'))
        cr_assert_eq(value_of_printed(text, false).kind, VALUE_TEXT, "%s", text);
}

Test(notation, cells_are_judged_in_those_forms) {
    put_project("command: [echo, a=12.7, b=1234, c=45.2, d=-3, e=1210000, 'f=1,5']\nmatrix: {i: "
                "[1, 2, 3]}\ntags: i\n",
                "tables: [{name: t, experiment: e, keys: i, columns: [a, b, c, d, e, f], rows: [\n"
                "  [1, 12.3 ± 0.4, '1,234', 45%, −3, 1.2×10^6, '1,5'],\n"
                "  [2, 12.3 ± 0.3, 1 235, 44%, 3, 1.3×10^6, ~],\n"
                "  [3, –, N/A, '-', —, n/a, ~]]}]\n");
    assert_ends(sh("graphrepro reproduce"), 1, "t.yaml:2:48: warning: '1,5' is compared as text");
    assert_verdict("t,i=1 a", "consistent");
    cr_assert_str_eq(sh("grep -c 'i=1.*,reproduced,' results/checks.csv; grep -c 'i=2.*,failed,' "
                        "results/checks.csv; grep -c i=3 results/checks.csv")
                         .out,
                     "5\n5\n0\n");
}

Test(notation, bell_numbers_are_those_of_the_tables) {
    put_project("command: [echo, x=0]\n",
                "tables: [{name: t, experiment: e, keys: n, columns: [{name: b, value: bell(n + "
                "x)}], rows: [[0, 1], [1, 1], [3, 5], [5, 52], [12, 4213597]]}]\n");
    cr_assert_str_eq(sh("graphrepro reproduce >&2 && grep -c ,reproduced, results/checks.csv").out,
                     "5\n");
}

/* A table whose rows are the lines of data.txt. */
static void put_printed_rows(const char *measured, const char *settings, const char *rows) {
    put("data.txt", measured);
    put_project(
        "command: [cat, data.txt]\n",
        text_format("tables: [{name: t, experiment: e, keys: n, columns: [x], %s rows: [%s]}]\n",
                    settings, rows));
}

Test(notation, a_half_may_be_rounded_either_way) {
    put_printed_rows(
        "n=1 x=1.015\nn=2 x=2.675\nn=3 x=0.125\nn=4 x=0.285\nn=5 x=2.675\n"
        "n=6 x=-2.675\nn=7 x=2.6749999\n",
        "", "[1, 1.02], [2, 2.68], [3, 0.13], [4, 0.29], [5, 2.67], [6, -2.68], [7, 2.68]");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    for (int n = 1; n <= 6; n++)
        assert_verdict(text_format("t,n=%d x", n), "reproduced");
    assert_verdict("t,n=7 x", "failed");
}

Test(notation, a_computed_half_lies_in_both_its_neighbours_and_no_other) {
    for (int cents = 1; cents < 2000; cents++) {
        const value mean = value_number((cents * 0.01 + (cents + 1) * 0.01) / 2);
        for (int step = -1; step <= 2; step++) {
            const char *printed = text_format("%.2f", (cents + step) / 100.0);
            const value equal = value_apply("==", mean, value_of_printed(printed, false));
            cr_assert_eq(equal.high > 0, step == 0 || step == 1, "%.17g, %s", mean.low, printed);
        }
    }
}

Test(notation, tex_thousands_and_footnote_marks_are_read) {
    put_printed_rows("n=1 x=4.271e-12\nn=2 x=12300\nn=3 x=6.12\nn=4 x=12600\n", "",
                     "[1, '$4.27 \\times 10^{-12}$'], [2, '12k'], [3, '6.1‡'], [4, 12k]");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    for (int n = 1; n <= 3; n++)
        assert_verdict(text_format("t,n=%d x", n), "reproduced");
    assert_verdict("t,n=4 x", "failed");
    assert_stands_for("$1{,}234 \\pm 5$", 1229, 1239);
    assert_stands_for("$\\geq 1\\,000$", 1000, INFINITY);
    assert_stands_for("45.2\\%**", 45.15, 45.25);
    assert_stands_for("2.5×", 2.45, 2.55);
}

Test(notation, an_unknown_form_is_never_a_mismatch_to_declare) {
    put_printed_rows("n=1 x=12\nn=2 x=12\nn=3 x=2-opt\nn=4 x=12\n",
                     "declare: [{where: {n: [2, 4]}, verdict: refuted, reason: r}],",
                     "[1, '12M'], [2, '\\textbf{12}'], [3, '2-opt'], [4, timeout]");
    put("paper-tables/p/u.yaml",
        "claims: [{name: c, says: s, printed: t, where: {n: 1}, value: x, holds: value != 12}]\n");
    assert_ends(sh("graphrepro reproduce"), 1, "the printed '12M' is not a number");
    assert_verdict("t,n=2 x", "failed");
    assert_contains(check_row("t,n=2 x"), "'\\textbf{12}' is not a number");
    assert_verdict("t,n=3 x", "reproduced");
    assert_verdict("t,n=4 x", "refuted");
    assert_contains(check_row("c"), "'12M' is not a number");
}
