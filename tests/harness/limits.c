/* With `expect`, a run that passes a limit is a result. */
#include "tests/support/project.h"

/* A solves only the first seed, and B all three. */
static void put_solvers(const char *more) {
    put_program("s", "echo $1$2 >> log; case $1$2 in ?1) echo cost=1 ;; A*) sleep 60 ;; *) echo "
                     "cost=50 ;; esac");
    put_project(text_format("command: [./s, '{solver}', '{seed}']\nmatrix: {solver: [A, B], seed: "
                            "[1, 2, 3]}\nexpect: [timeout]\n%s\n",
                            more),
                NULL);
}

Test(limits, a_timeout_is_stored_and_runs_again_only_if_the_limit_rises) {
    put_solvers("limits: {seconds: 0.5}");
    put("paper-tables/p/t.yaml",
        "tables: [{name: t, experiment: e, keys: [solver, seed], columns: [{name: time, value: "
        "run_seconds}, cost],\n"
        "  rows: [[A, 2, '>0.5', 7], [A, 3, '>600', ~]]}]\nclaims: [{name: c, says: s, experiment: "
        "e, where: {solver: A, seed: 2}, value: run_seconds, expected: 0.1, verdict: differs, "
        "reason: r}]\n");
    assert_ends(sh("graphrepro reproduce"), 0, "2 past a limit");
    assert_verdict("t,solver=A seed=2 time", "reproduced");
    assert_verdict("t,solver=A seed=2 cost", "not-run");
    assert_verdict("t,solver=A seed=3 time", "not-run");
    assert_verdict("c", "differs");
    assert_ends(sh("graphrepro reproduce"), 0, "0 runs to do");
    assert_ends(sh("graphrepro baseline --trust-store && cat ci/baseline/p/e.txt"), 0,
                "solver=A seed=2\t(status)=timeout");
    assert_ends(sh("sed -i s/0.5/0.4/ experiments/p/e.yaml; graphrepro reproduce --dry-run"), 0,
                "0 runs to do");
    assert_ends(sh("sed -i s/0.4/0.6/ experiments/p/e.yaml; graphrepro reproduce --dry-run"), 0,
                "its limit was raised\n# 2 runs to do");
}

Test(limits, running_out_of_memory_is_a_result_only_where_that_is_expected) {
    const char *experiment =
        "command: [sh, -c, 'head -c 400M /dev/zero | tail; sleep 60']\nlimits: {memory: "
        "64M}\nexpect: [%s]\ntables: [{name: t, columns: run_status}]\n";
    put_project(text_format(experiment, "timeout"), NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    put_project(text_format(experiment, "out-of-memory"), NULL);
    assert_ends(sh("graphrepro reproduce"), 0, "0 runs to do");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "run_status\nout-of-memory\n");
}

Test(limits, tables_count_what_was_solved_and_no_mean_drops_the_rest) {
    put_solvers("limits: {seconds: 1}\ntables: [{name: t, rows: solver, over: seed, decimals: 0, "
                "columns: [cost, {label: n, value: cost, take: count}, {label: s, take: solved},\n"
                "  {label: runs, take: count}, {label: penalty, value: run_par2, take: sum, where: "
                "{run_status: timeout}}, {label: time, value: run_seconds, take: max}]}]\n"
                "figures: [{name: f, x: solver, y: cost, script: bars.gp}]");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_contains(
        contents("results/tables/p/t.md"),
        "| A | timeout (2 of 3) | 1 | 1 | 3 | 4 (2 of 3) | ≥ 1 |\n| B | 34 ± 28 | 3 | 3 | 3 |");
    assert_contains(contents("results/plots/p/f.svg"), "timeout");
    assert_contains(contents("results/plots/p/f.svg"), "2 of 3");
}

Test(limits, regress_forgives_only_a_run_that_was_near_its_limit) {
    put_program("s", "sleep $(cat delay); echo x=1");
    put_project("command: [./s]\nlimits: {seconds: 2}\nexpect: timeout\n", NULL);
    assert_ends(sh("echo 0 > delay; graphrepro baseline && sed -i 's/\\t(near.*//' "
                   "ci/baseline/p/e.txt && echo 60 > delay && graphrepro regress"),
                1, "(status): (none) -> timeout");
    assert_ends(sh("graphrepro baseline --trust-store && echo 0.6 > delay && graphrepro regress"),
                0, "NOT COMPARED p/e (the only one): it ends within its limit now");
    assert_ends(sh("graphrepro baseline --trust-store && echo 60 > delay && graphrepro regress"), 0,
                "1 not compared at their limits");
}
