#include "harness/expression/value.h"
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
