#include "tests/support/project.h"

static void assert_recorded(const char *experiment, const char *status) {
    put_project(experiment, "claims: [{name: c, says: s, experiment: e, value: x, expected: 1}]\n");
    assert_ends(sh("rm -rf results; graphrepro reproduce"), 1, status);
    assert_contains(check_row("c"), text_format(",1,,failed,"));
    assert_contains(sh("cat results/runs/records/*.json").out,
                    text_format("\"status\":\"%s\"", status));
}

Test(runs, a_failure_is_recorded_as_what_it_is_and_never_as_a_value) {
    assert_recorded("command: [sh, -c, 'echo x=1; kill -SEGV $$']\n", "crash");
    assert_recorded("command: [sh, -c, 'echo x=1; exit 7']\n", "error");
    assert_recorded("command: [sh, -c, 'echo x=1; sleep 60']\nlimits: {seconds: 0.2}\n", "timeout");
    assert_recorded("command: [sh, -c, 'echo x=1; head -c 400M /dev/zero | tail; sleep "
                    "60']\nlimits: {memory: 64M}\n",
                    "out-of-memory");
    assert_recorded("command: [echo, '{\"x\": 1']\n", "bad-output");
}

Test(runs, a_failure_shows_even_if_no_cell_needs_the_run) {
    put_project("command: [sh, -c, 'echo why >&2; exit 2']\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 1, "it exited with status 2: why");
}

Test(runs, many_seeds_share_one_parse) {
    put("g.txt", "0 1\n1 2\n");
    put_project("tool: spanner\nwith: {dataset: g.txt}\nmatrix: {seed: [1, 2, 3]}\n", NULL);
    cr_assert_eq(sh("graphrepro reproduce && rm g.txt").status, 0);
    const json_t *mapped = sh_json(
        "GRAPHREPRO_SNAPSHOT=$(echo results/cache/*.snapshot) graphrepro info g.txt --json");
    cr_assert_eq(json_number_at(mapped, "edges"), 2,
                 "the file is gone, so this came from the snapshot");
    assert_ends(
        sh("GRAPHREPRO_SNAPSHOT=$(echo results/cache/*.snapshot) graphrepro info other.txt"), 2,
        "other.txt");
}

Test(runs, progress_is_plain_lines_in_a_log_and_one_line_on_a_terminal) {
    put_project("command: [sh, -c, 'sleep 0.3; echo x={i}']\nmatrix: {i: [1, 2, 3]}\n", NULL);
    const shell_result logged = sh("graphrepro reproduce --out a");
    assert_contains(logged.err, "[3/3] p/e: 3 runs");
    cr_assert_null(strpbrk(logged.err, "\r\033"));
    assert_ends(sh("TERM=xterm script -qec 'graphrepro reproduce --jobs 1' /dev/null"), 0,
                "/3  ETA 0:");
}

Test(runs, output_is_read_as_json_or_pairs_among_log_lines) {
    put("pretty.txt",
        "starting\n{\n  \"a\": {\"b\": 1},\n  \"big\": 123456789012345678901234567890\n}\n");
    put("pairs.txt", "loading n=9 ...\na_b = 2\nbig=7 name=\"x y\"\n");
    put_project("command: [cat, '{file}']\nmatrix: {file: [pretty.txt, pairs.txt]}\n"
                "tables: [{name: t, rows: file, columns: [a_b, big, name, n]}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(
        contents("results/tables/p/t.csv"),
        "file,a_b,big,name,n\npretty.txt,1,123456789012345678901234567890,,\npairs.txt,2,7,x y,\n");
}

Test(runs, tables_and_figures_come_in_every_form) {
    put_project("command: [echo, 'y={seed}']\ntags: [n]\nmatrix: {n: [1, 2], seed: [1, 2, 3]}\n"
                "tables: [{name: t, rows: n, over: seed, columns: [{value: n * y, label: "
                "a_b}]}]\nfigures: [{name: f, x: n, y: n * y}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "n,a_b,a_b sd\n1,2,1\n2,4,2\n");
    assert_contains(contents("results/tables/p/t.md"), "| 2 | 4.0 ± 2.0 |");
    assert_contains(contents("results/tables/p/t.tex"),
                    "n & a\\_b \\\\\n\\midrule\n1 & 2.0 $\\pm$ 1.0");
    assert_contains(contents("results/plots/p/f.dat"), "1\t2\t1\t3\n2\t4\t2\t6\n");
    assert_ends(sh("mkdir moved; cp results/plots/p/f.{gp,dat} moved; cd moved; gnuplot f.gp && "
                   "test -s f.pdf -a -s f.png && cat f.svg"),
                0, "n * y");
}

Test(runs, the_pool_promises_no_more_memory_than_there_is) {
    put("job.sh", "mkdir busy || echo overlap >> log; sleep 0.2; rmdir busy; echo x=1\n");
    put_project("command: [sh, job.sh, '{i}']\nmatrix: {i: [1, 2, 3]}\nlimits: {memory: 100T}\n",
                NULL);
    assert_ends(sh("graphrepro reproduce && ! test -e log"), 0, "3 runs");
}
