#include "tests/support/project.h"

#define SPANNER "tool: spanner\nwith: {dataset: 'generate:path,n=5'}\nmatrix:\n  stretch: [3, 5]\n"
#define TABLE                                                                                      \
    "experiment: e\ntables:\n  - name: t\n    keys: [stretch]\n    columns: [edges]\n    rows:\n"

static void assert_refused(const char *experiment, const char *printed, const char *place,
                           const char *message) {
    put_project(experiment, printed ? printed : "title: none\n");
    const shell_result ran = sh("graphrepro reproduce");
    assert_ends(ran, 2, message);
    assert_contains(ran.err, place);
    cr_assert_neq(sh("test -e results").status, 0, "nothing may run");
}

Test(validation, an_experiment_mistake_gets_its_place_and_the_nearest_name) {
    static const char *const cases[][3] = {
        {"tool: spaner\n", "e.yaml:1:7:", "unknown tool 'spaner'; did you mean 'spanner'?"},
        {SPANNER "limit: {seconds: 1}\n",
         "e.yaml:5:1:", "unknown key 'limit'; did you mean 'limits'?"},
        {SPANNER "  sed: [1]\n", "e.yaml:5:3:", "unknown parameter 'sed'; did you mean 'seed'?"},
        {SPANNER "  method: [elkin, gredy]\n",
         "e.yaml:5:19:", "unknown method 'gredy'; did you mean 'greedy'?"},
        {SPANNER "  seed: [1, x]\n", "e.yaml:5:13:", "not 'x'"},
        {SPANNER "  seed: [1, 1]\n", "e.yaml:5:9:", "holds this run twice"},
        {SPANNER "  seed: {from: 3, to: 1}\n", "e.yaml:5:23:", "found '1'"},
        {SPANNER "  stretch: [7]\n", "e.yaml:5:3:", "repeated key 'stretch'"},
        {SPANNER "limits: {memory: lots}\n", "e.yaml:5:18:", "found 'lots'"},
        {SPANNER "profiles: {full: {strech: 9}}\n", "e.yaml:5:19:", "did you mean 'stretch'?"},
        {SPANNER "tables: [{name: a, rows: stretch, columns: [2 * egdes]}]\n",
         "e.yaml:5:49:", "did you mean 'edges'?"},
        {SPANNER "tables: [{name: a, columns: [edges]}]\n",
         "e.yaml:5:30:", "pool runs that differ in 'stretch'"},
        {SPANNER "tables: [{name: ../a, columns: [edges]}]\n",
         "e.yaml:5:17:", "becomes a file name"},
        {SPANNER "figures: [{name: a, script: band.gp}]\n",
         "e.yaml:5:29:", "did you mean 'bands.gp'?"},
        {"tool: info\nwith: {dataset: Slashdot0902}\n",
         "e.yaml:2:17:", "did you mean 'soc-Slashdot0902'?"},
        {"tool: info\n", "e.yaml:1:7:", "info needs 'dataset'"},
        {"command: [echo, '{sed}']\nwith: {seed: 1}\n", "e.yaml:1:", "did you mean 'seed'?"},
        {"command: [./absent]\n", "e.yaml:1:11:", "cannot run './absent'"},
        {"tool: info\nwith: [a\nb: c: d\n", "e.yaml:", "not valid YAML"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_refused(cases[i][0], NULL, cases[i][1], cases[i][2]);
}

Test(validation, a_paper_table_mistake_does_too) {
    static const char *const cases[][3] = {
        {"tables: [{name: t, experiment: e, keys: [Stretch], columns: [edges], rows: [[9, 4]]}]\n",
         "t.yaml:1:41:", "did you mean 'stretch'?"},
        {TABLE "      - [3]\n", "t.yaml:7:9:", "1 key and 1 column"},
        {TABLE "      - [7, 4]\n", "t.yaml:7:9:", "unknown stretch '7'"},
        {TABLE "      - [3, 4 s]\n", "t.yaml:7:13:", "'4 s' is not a number"},
        {TABLE "      - [3, 4]\n      - [3, 5]\n", "t.yaml:8:9:", "the same keys"},
        {TABLE "      - [3, 4]\n    check: bnad\n", "t.yaml:8:12:", "did you mean 'band'?"},
        {TABLE "      - [3, 4]\n    declare: [{verdict: differs}]\n",
         "t.yaml:8:15:", "'reason' is missing"},
        {TABLE
         "      - [3, 4]\n    declare: [{where: {stretch: 5}, verdict: differs, reason: r}]\n",
         "t.yaml:8:15:", "matches no cell"},
        {"claims: [{name: c, says: s, experiment: e, value: edges, holds: 1 < 2}]\n",
         "t.yaml:1:65:", "checks nothing"},
        {"claims: [{name: c, says: s, experiment: f, value: edges, expected: 1}]\n",
         "t.yaml:1:41:", "did you mean 'e'?"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_refused(SPANNER, cases[i][0], cases[i][1], cases[i][2]);
}

Test(validation, runaway_matrices_and_aliases_are_refused) {
    assert_refused(SPANNER "  seed: {from: 1, to: 1e12}\n", NULL,
                   "e.yaml:", "past the limit of 1000000");
    const char *bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n";
    for (int i = 1; i < 12; i++)
        bomb = text_format("%sa%d: &a%d [*a%d, *a%d, *a%d, *a%d, *a%d]\n", bomb, i, i, i - 1, i - 1,
                           i - 1, i - 1, i - 1);
    assert_refused(bomb, NULL, "e.yaml:", "passes the limit of 200000 values");
}

Test(validation, an_unknown_selection_or_profile_is_refused) {
    put_project(SPANNER, NULL);
    assert_ends(sh("graphrepro reproduce --only p/f"), 2, "did you mean 'p/e'?");
    assert_ends(sh("graphrepro reproduce --profile ful"), 2, "did you mean 'full'?");
}

Test(validation, our_own_papers_are_valid) {
    assert_ends(sh("graphrepro reproduce --dry-run | tail -1"), 0, "runs to do");
}
