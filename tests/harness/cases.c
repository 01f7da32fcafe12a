#include "tests/support/project.h"

static shell_result judge_claim(const char *details) {
    put_project(
        "command: [echo, 'cut={k}', '{instance}']\n"
        "matrix: [{instance: a, k: [1, 2]}, {instance: b, k: [2, 3]}]\n"
        "profiles: {full: {matrix: {instance: [a, c], k: 2}}}\n",
        text_format(
            "experiment: e\nclaims: [{name: c, says: s, %s}]\n"
            "tables: [{name: t, check: none, keys: n, columns: x, rows: [[1, 5], [2, 6]]}]\n",
            details));
    return sh("graphrepro reproduce");
}

static void assert_cases(const char *details, const char *cells_and_verdicts) {
    cr_assert_leq(judge_claim(details).status, 1);
    cr_assert_str_eq(sh("sed -nE 's/^p,c,([^,]*),.*,(consistent|failed|not-run),.*/\\1:\\2/p' "
                        "results/checks.csv | tr '\\n' '|'")
                         .out,
                     cells_and_verdicts);
}

Test(cases, plain_names_give_the_combinations_that_the_runs_have) {
    assert_cases("each: [instance], value: cut, take: max, holds: value < 3",
                 "instance=a:consistent|instance=b:failed|instance=c:not-run|");
    assert_cases("each: [instance, k], value: cut, holds: value == k",
                 "instance=a k=1:consistent|instance=a k=2:consistent|instance=b k=2:consistent|"
                 "instance=b k=3:consistent|instance=c k=2:not-run|");
    assert_cases("each: k, where: {instance: b}, value: cut, holds: value > 2",
                 "k=2:failed|k=3:consistent|");
    assert_cases("each: [n], printed: t, value: x, holds: value > 5", "n=1:failed|n=2:consistent|");
}

Test(cases, a_value_that_fixes_the_name_adds_no_case) {
    assert_cases("each: [k], let: {own: {where: {instance: b}, value: cut}, base: {where: {k: 1}, "
                 "value: cut}}, holds: own > 2 * base",
                 "k=2:failed|k=3:consistent|");
}

Test(cases, names_that_give_no_cases_are_refused) {
    static const char *const cases[][2] = {
        {"each: [instnace]", "unknown parameter 'instnace'; did you mean 'instance'"},
        {"each: [cut]", "for a field, list its values"},
        {"each: [k], where: {k: [1, 2]}", "'where' already selects by 'k'"},
        {"each: [k, {instance: a}]", "not both"},
        {"each: []", "gives no case"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_ends(judge_claim(text_format("%s, value: cut, holds: value > 0", cases[i][0])), 2,
                    cases[i][1]);
}
