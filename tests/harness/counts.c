#include "tests/support/project.h"

/* Of three runs, the first two print a solution. */
static void put_search(const char *more, const char *printed) {
    put_program("s", "echo z=1 none=nan; [ $1 = 3 ] || echo solution=$1");
    put_project(text_format("command: [./s, '{seed}']\nmatrix: {seed: [1, 2, 3]}\n%s", more),
                printed);
}

Test(counts, a_misspelt_field_is_an_error_that_names_it) {
    put_search("derive: {twice: 2 * solutoin}\n",
               "experiment: e\nclaims:\n"
               "  - {name: all, says: s, value: solutoin, take: count, holds: value == 3}\n"
               "  - {name: none, says: s, value: twice, take: count, holds: value == 0}\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    LIST_EACH (const char, claim, text_split("all|none", '|')) {
        assert_verdict(claim, "failed");
        assert_contains(check_row(claim), "unknown field 'solutoin'; did you mean 'solution'");
    }
}

Test(counts, only_rows_with_the_value_count) {
    put_search(
        "tables: [{name: t, rows: seed, columns: [{value: solution, take: count}, {value: "
        "none, take: count}]}]\n",
        "experiment: e\nclaims: [{name: c, says: s, value: solution, take: count, expected: 2}]\n"
        "tables: [{name: p, take: count, columns: [runs, solution], rows: [[3, 2]]}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_verdict("c", "reproduced");
    assert_verdict("p,runs", "reproduced");
    assert_verdict("p,solution", "reproduced");
    cr_assert_str_eq(contents("results/tables/p/t.csv"),
                     "seed,solution,none\n1,1,0\n2,1,0\n3,0,0\n");
}

Test(counts, a_declared_field_may_occur_nowhere) {
    put_search(
        "fields: [z, none, solution, error]\n",
        "claims: [{name: c, says: s, experiment: e, value: error, take: count, expected: 0}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_verdict("c", "reproduced");
}
