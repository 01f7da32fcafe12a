/* Logs, --where, export, and reports on work under way. */
#include "tests/support/project.h"

Test(seeing, the_log_has_both_streams_whole_and_the_page_their_ends) {
    put_program("s", "echo x=$1; seq 100000; seq 3000000 | sed s/^/e/ >&2; echo '<last words>' "
                     ">&2; [ $1 != 3 ]");
    put_project("command: [./s, '{seed}']\nmatrix: {seed: [1, 3]}\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 1, "log p/e --where run_status=error");
    cr_assert_eq(sh("{ printf '=== seed=1: ok\\n$ ./s 1\\n--- stdout\\n'; ./s 1 2>errors; "
                    "echo '--- stderr'; cat errors; } > whole; "
                    "graphrepro log p/e --where seed=1 | cmp - whole")
                     .status,
                 0);
    assert_contains(contents("results/report.html"), "[25872525 bytes left out]"); /* of 25888909 */
    assert_contains(contents("results/report.html"), "e3000000\n&lt;last words&gt;\n</pre>");
    assert_ends(sh("graphrepro log p/e --where sed=1"), 2, "did you mean 'seed'?");
    assert_ends(sh("graphrepro log p/e --where seed=2"), 2, "no run of p/e has seed=2");
}

Test(seeing, where_narrows_again) {
    put_program("s", "echo $1 >> log; echo x=1");
    put_project("command: [./s, '{seed}']\nmatrix: {seed: [1, 2, 3]}\n", NULL);
    put("experiments/p/tool.yaml",
        "tool: info\nmatrix: {dataset: ['generate:path,n=3', 'generate:path,n=4']}\n");
    cr_assert_str_eq(sh("graphrepro reproduce >&2; rm log; graphrepro reproduce --again --where "
                        "seed=1,seed=3 >&2; sort log")
                         .out,
                     "1\n3\n");
    assert_ends(sh("graphrepro log p/tool --where dataset=generate:path,n=4"), 0, "\"vertices\":4");
    assert_ends(sh("graphrepro reproduce --again --where seed=9"), 2, "no run has seed=9");
    assert_ends(sh("graphrepro reproduce --where seed=1"), 2, "give both");
}

Test(seeing, a_half_finished_experiment_can_be_reported_even_while_it_runs) {
    put_program("s", "[ $1 = 2 ] && touch waiting && sleep 60; echo x=$1");
    put_project(
        "command: [./s, '{i}']\nmatrix: {i: [1, 2, 3]}\ntables: [{name: t, rows: i, columns: x}, "
        "{name: mean, over: i, columns: x}]\n",
        "tables: [{name: p, experiment: e, keys: i, columns: x, rows: [[1, 1], [3, 3]]}]\n");
    const shell_result ran = sh("graphrepro reproduce --jobs 1 & until [ -e waiting ]; do sleep "
                                "0.02; done; graphrepro report; s=$?; kill $!; wait; exit $s");
    assert_ends(ran, 0, "p/e is only half finished: 2 of its 3 runs have not run yet");
    assert_ends(sh("graphrepro report"), 0, "half finished");
    assert_contains(contents("results/report.html"), "half finished");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "i,x\n1,1\n2,not-run\n3,not-run\n");
    cr_assert_str_eq(contents("results/tables/p/mean.csv"), "x\nnot-run\n");
    assert_verdict("p,i=1 x", "reproduced");
    assert_verdict("p,i=3 x", "not-run");
}

Test(seeing, export_gives_every_row_as_it_was) {
    put_program("s", "case $1 in slow) sleep 60 ;; bad) exit 9 ;; *) echo x=0.1 'note=\"=a,b\"'; "
                     "echo x=2 ;; esac");
    put_project("command: [./s, '{how}']\nmatrix: {how: [fine, slow, bad]}\nlimits: {seconds: "
                "0.5}\nexpect: timeout\nderive: {twice: 2 * x}\n",
                NULL);
    const char *csv = sh("graphrepro reproduce >&2; graphrepro export p/e").out;
    assert_contains(csv, "how,run_status,x,note,twice,run_exit_code,run_time_limit,run_seconds,");
    assert_contains(csv, "\nfine,ok,0.1,\"=a,b\",0.2,0,0.5,0.");
    assert_contains(csv, "\nfine,ok,2,,4,0,0.5,0.");
    assert_contains(csv, "\nslow,timeout,,,,,0.5,,,,,,1,,\nbad,error,,,,,,,,,,,,,\n");
}
