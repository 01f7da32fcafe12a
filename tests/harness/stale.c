/* A stored or missing result must never pass for a fresh one. */
#include "tests/support/project.h"

Test(stale, regress_runs_what_is_behind_a_wrapper_afresh) {
    put_program("run.sh", "./solver | sed 's/Cut is /cut=/'");
    put_program("solver", "echo Cut is 17");
    put_project("command: [./run.sh, '{n}']\nmatrix: {n: [1]}\n", NULL);
    assert_ends(sh("graphrepro baseline"), 0, "Wrote");
    put_program("solver", "echo Cut is 99");
    assert_ends(sh("graphrepro reproduce"), 0, "Reused 1 stored run, 1 of outside programs");
    assert_ends(sh("graphrepro regress --trust-store"), 0, "0 changed");
    assert_ends(sh("graphrepro regress"), 1, "cut: 17 -> 99");
    put_program("solver", "echo >> log; echo Cut is 5");
    cr_assert_str_eq(
        sh("graphrepro baseline >&2; grep -o cut=.* ci/baseline/p/e.txt; wc -l < log").out,
        "cut=5\n1\n");
}

Test(stale, a_program_in_any_argument_belongs_to_the_key) {
    LIST_EACH (const char, settings,
               text_split("command: [env, OMP_NUM_THREADS=1, mysolver]|command: [sh, -c, "
                          "'true&&(mysolver)']|command: [sh, -c, $S]\nenv: {S: mysolver}",
                          '|')) {
        put_program("bin/mysolver", "echo cut=1");
        put_project(text_format("%s\ntables: [{name: t, columns: cut}]\n", settings), NULL);
        assert_ends(sh("PATH=$PWD/bin:$PATH; graphrepro reproduce && graphrepro reproduce"), 0,
                    "0 runs to do");
        put_program("bin/mysolver", "echo cut=2");
        assert_ends(sh("PATH=$PWD/bin:$PATH graphrepro reproduce"), 0, "1 run to do");
        cr_assert_str_eq(contents("results/tables/p/t.csv"), "cut\n2\n");
    }
}

Test(stale, a_baseline_of_nothing_gets_a_warning) {
    put_program("s", "echo n,cut; echo $1,17");
    const char *experiment = "command: [./s, '{n}']\nmatrix: {n: [1, 2]}\n";
    put_project(experiment, NULL);
    assert_ends(sh("graphrepro baseline"), 0, "warning: no run of p/e gave a value");
    assert_ends(sh("graphrepro regress"), 0, "warning: no run of p/e gave a value");
    assert_ends(sh("graphrepro reproduce"), 0, "warning: no run of p/e gave a value");
    put_project(text_format("%sread: {as: csv}\n", experiment), NULL);
    cr_assert_null(strstr(sh("graphrepro baseline").err, "warning"));
    put_program("s", "echo n,cut; echo $1,99");
    assert_ends(sh("graphrepro regress"), 1, "cut: 17 -> 99");
}

Test(stale, two_failures_are_not_an_agreement) {
    put_project("command: [sh, -c, 'echo x=1; exit {n}']\nmatrix: {n: [1]}\n", NULL);
    const char *twice = "graphrepro reproduce --out a >&2; graphrepro reproduce --out b >&2; "
                        "graphrepro compare a b --fail-on slower";
    assert_ends(sh("%s", twice), 1, "every run failed");
    put_project("command: [sh, -c, 'echo x=1; exit {n}']\nmatrix: {n: [0, 1]}\n", NULL);
    const shell_result ran = sh("%s", twice);
    assert_ends(ran, 1, "1 failed in both");
    assert_contains(ran.out, "No timings were compared");
}

Test(stale, a_decimal_that_loses_digits_gets_a_warning_and_arrives_as_before) {
    const char *experiment = "command: [echo, 'got=solver-{version}']\nmatrix: {version: "
                             "[%s]}\ntables: [{name: t, rows: version, columns: got}]\n";
    put_project(text_format(experiment, "3.10, 2.0, 1e6, 0.5, 0.00001"), NULL);
    const shell_result ran = sh("graphrepro reproduce");
    assert_ends(ran, 0, "e.yaml:2:20: warning: version: 3.10 is passed on as 3.1; quote it");
    assert_contains(ran.out, "2 warnings");
    assert_contains(contents("results/tables/p/t.csv"),
                    "solver-3.1\n2,solver-2\n1000000,solver-1000000\n");
    put_project(text_format(experiment, "'3.10', '2.0'"), NULL);
    cr_assert_null(strstr(sh("graphrepro reproduce").err, "warning"));
    cr_assert_str_eq(contents("results/tables/p/t.csv"),
                     "version,got\n3.10,solver-3.10\n2.0,solver-2.0\n");
}

/* Stored times are replaced, so that the test does not depend on the clock. */
Test(stale, a_runs_time_counts_once) {
    put_program("s", "seq $1 | sed 's/.*/cost=&/'");
    put_project(
        "command: [./s, '{k}']\nmatrix: {k: [1, 20]}\nderive: {ms: 1000 * run_seconds}\n"
        "tables: [{name: t, columns: [{value: run_seconds, take: sum}, {value: run_seconds, take: "
        "count}, {value: ms * k, take: mean}, {value: cost, take: count}]}]\n",
        NULL);
    cr_assert_eq(
        sh("graphrepro reproduce && sed -i -E 's/\"seconds\":[^,]*,\"cpu/\"seconds\":0.25,\"cpu/' "
           "results/runs/records/* && graphrepro report")
            .status,
        0);
    assert_contains(contents("results/tables/p/t.csv"), "\n0.5,2,2625,");
    assert_contains(contents("results/tables/p/t.csv"), ",21\n");
}

Test(stale, a_hidden_field_gets_a_warning) {
    put_project("command: [echo, n=93, cut=5, 'k={k}', area=1]\ntags: n\nmatrix: {n: [100, 200], "
                "k: 1}\nderive: {area: 2 * cut}\n",
                NULL);
    const shell_result ran = sh("graphrepro reproduce");
    assert_ends(ran, 0, "'n' is both a parameter (100) and a field that the program printed (93)");
    assert_contains(ran.err, "prints a field 'area', which hides this formula");
    assert_contains(ran.out, "2 warnings");
}

Test(stale, a_log_line_in_braces_is_no_record) {
    put("out.txt", "{'alpha': 0.5}\n{step 1}\n{\n  'beta': 1\n}\ncut=1\n");
    put_project(
        "command: [cat, out.txt]\ntables: [{name: t, columns: [cut, {value: cut, take: count}]}]\n",
        NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "cut,cut\n1,1\n");
}

Test(stale, a_failing_again_keeps_the_good_record_beside_the_failure) {
    put_program("s", "[ -e broken ] && exit 4; echo x=7");
    put_project("command: [./s]\ntables: [{name: t, columns: x}]\n", NULL);
    assert_ends(sh("graphrepro reproduce && touch broken && graphrepro reproduce --again"), 1,
                "an earlier run succeeded");
    assert_ends(sh("graphrepro reproduce"), 1, "1 run to do");
    cr_assert_str_eq(sh("grep -l '\"x\":7' results/runs/records/* | wc -l").out, "1\n");
    assert_ends(sh("cp -r results copy; rm copy/runs/records/*.failed.json; graphrepro reproduce "
                   "--out copy"),
                0, "0 runs to do");
    assert_ends(sh("rm broken; graphrepro reproduce && ls results/runs/records | wc -l"), 0,
                "\n1\n");
}

Test(stale, a_result_file_that_this_run_did_not_write_is_refused) {
    put("out.csv", "x\n1\n");
    put_project("command: ['true']\nread: {from: out.csv}\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 1, "it did not write");
}
