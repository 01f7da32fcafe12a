#include "tests/support/project.h"

#define PROGRAM                                                                                    \
    "command: [echo, v=1, kind=tree]\nmatrix: {n: [5, 6]}\ntags: n\nderive: {twice: 2 * n}\n"

static shell_result reproduce_claim(const char *details) {
    put_project(PROGRAM, text_format("tables: [{name: t, check: none, columns: p, rows: [[3]]}]\n"
                                     "claims: [{name: c, says: s, experiment: e, %s}, {name: d, "
                                     "says: s, printed: t, value: p, expected: 3}]\n",
                                     details));
    return sh("graphrepro reproduce");
}

static void assert_warns(const char *details, const char *warning) {
    const shell_result ran = reproduce_claim(details);
    assert_ends(ran, 0, warning);
    assert_contains(ran.err, "paper-tables/p/t.yaml:2:");
    assert_contains(contents("results/report.html"), "<summary>1 warning</summary>");
}

Test(vacuous, checks_that_cannot_fail_still_run_and_get_a_warning) {
    assert_warns("value: v, holds: value > 0, expected: 999",
                 "ignores the expected 999, and 1 was measured");
    assert_warns("value: v, holds: 0 < value < 1e6, expected: 999", "ignores the expected 999");
    assert_warns("value: 7, expected: 7", "only constants and parameters");
    assert_warns("each: {n: 5}, value: n, expected: 5", "only constants and parameters");
    assert_warns("let: {a: {value: v}, b: {value: twice, take: max}, c: b + 1}, holds: c > 0",
                 "only constants and parameters");
    assert_warns("where: {kind: tre}, take: count, holds: value == 0",
                 "selects kind=tre, which no record of p/e has");
    assert_warns("where: {kind: [tree, cycel]}, value: v, expected: 1", "selects kind=cycel");
    assert_warns("where: {m: 3}, let: {a: {printed: t, value: p}}, holds: a > 0",
                 "selects by 'm', which none of its sources has");
}

Test(vacuous, sound_checks_get_none) {
    LIST_EACH (const char, details,
               text_split("value: v, holds: abs(value - 1.2) < 0.5, measured: value, expected: "
                          "1.2|value: v, holds: 0.9 < value < 1.2, measured: value, expected: 1.05|"
                          "filter: v > 0, value: n, take: min, expected: 5|where: {kind: tree}, "
                          "take: count, expected: 2|value: v + n, take: max, expected: 7",
                          '|')) {
        const shell_result ran = reproduce_claim(details);
        cr_assert(ran.status == 0 && !strstr(ran.err, "warning"), "%s: %s%s", details, ran.out,
                  ran.err);
    }
}

Test(vacuous, a_file_without_checks_gets_one) {
    put_project(PROGRAM,
                "tables: [{name: t, experiment: e, keys: n, columns: v, rows: [[5, ~]]}]\n");
    assert_ends(sh("graphrepro reproduce"), 0, "t.yaml:1:1: warning: this file has no checks");
}
