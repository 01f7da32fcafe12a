#include "tests/support/project.h"

#include <signal.h>

/* Each run leaves a line in "log"; run 3 hangs, with a grandchild, while "hang" exists. */
static void put_interruptible(void) {
    put("job.sh", "echo $1 >> log\nif [ $1 = 3 ] && [ -e hang ]; then setsid sleep 600 & echo $! "
                  "$$ > pids.tmp; mv pids.tmp pids; wait; fi\necho x=$1\n");
    put_project("command: [sh, job.sh, '{i}']\nmatrix: {i: [1, 2, 3, 4]}\ntables: [{name: t, rows: "
                "i, columns: x}]\n",
                NULL);
}

#define ALL_ROWS "i,x\n1,1\n2,2\n3,3\n4,4\n"
#define AWAIT_HANG "until [ -e pids ]; do sleep 0.02; done; "
#define AWAIT_DEATHS                                                                               \
    "for p in $(cat pids); do timeout 20 sh -c \"while [ -e /proc/$p ]; do sleep 0.02; done\" || " \
    "echo ALIVE; done"

static void assert_resumes_after(const char *kill_command, const char *status) {
    put_interruptible();
    const shell_result ran = sh("touch hang; set -m; graphrepro reproduce --jobs 1 & " AWAIT_HANG
                                "%s; wait $!; echo status $?; " AWAIT_DEATHS,
                                kill_command);
    cr_assert_str_eq(ran.out, status, "%s%s", ran.out, ran.err);
    assert_ends(sh("rm hang; graphrepro reproduce --jobs 1"), 0, "2 runs to do, 2 already done");
    cr_assert_str_eq(contents("log"), "1\n2\n3\n3\n4\n");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), ALL_ROWS);
}

Test(resume, after_ctrl_c) {
    assert_resumes_after("kill -INT -- -$!", "status 130\n");
}

Test(resume, after_ctrl_c_even_if_the_tests_are_a_background_job) {
    signal(SIGINT, SIG_IGN);
    assert_resumes_after("kill -INT -- -$!", "status 130\n");
}

Test(resume, after_kill_9) {
    assert_resumes_after("kill -KILL -- -$!", "status 137\n");
}

Test(resume, no_child_outlives_a_timeout) {
    put_interruptible();
    assert_ends(
        sh("touch hang; echo 'limits: {seconds: 2}' >> experiments/p/e.yaml; graphrepro reproduce"),
        1, "timeout");
    cr_assert_str_eq(sh(AWAIT_DEATHS).out, "");
    assert_ends(sh("graphrepro reproduce --dry-run"), 0, "the last attempt ended as timeout");
}

Test(resume, after_a_full_disk) {
    put_project("command: [printf, 'x=%0{width}d', '7']\nmatrix: {width: [1, 9000, 2]}\ntables: "
                "[{name: t, rows: width, columns: x + 0}]\n",
                NULL);
    assert_ends(sh("(ulimit -f 4; graphrepro reproduce --jobs 1)"), 2, "cannot write");
    assert_ends(sh("graphrepro reproduce"), 0, "2 runs to do, 1 already done");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "width,x + 0\n1,7\n9000,7\n2,7\n");
}

Test(resume, trusts_nothing_half_written) {
    put_interruptible();
    assert_ends(sh("graphrepro reproduce && truncate -s 100 $(ls results/runs/records/* | head -1) "
                   "&& graphrepro report"),
                1, "missing or damaged");
    assert_ends(sh("graphrepro reproduce"), 0, "1 run to do, 3 already done");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), ALL_ROWS);
}

Test(resume, two_invocations_take_turns) {
    put_interruptible();
    const shell_result ran =
        sh("touch hang; graphrepro reproduce & " AWAIT_HANG "graphrepro reproduce 2> second & "
           "until grep -qs Waiting second; do sleep 0.02; done; kill $(cut -d' ' -f1 pids); wait; "
           "cat second");
    assert_contains(ran.out, "0 runs to do, 4 already done");
    cr_assert_str_eq(sh("sort log").out, "1\n2\n3\n4\n");
}

Test(resume, only_what_changed_runs_again) {
    put("g.txt", "0 1\n");
    put("program", "#!/bin/sh\necho x=1\n");
    const char *experiment =
        "command: [./program, '{dataset}', '{i}']\nwith: {dataset: g.txt}\nmatrix: {i: [1]}\n";
    put_project(experiment, NULL);
    assert_ends(sh("chmod +x program; graphrepro reproduce --dry-run && ! test -e results"), 0,
                "it is new");
    assert_ends(sh("graphrepro reproduce && touch g.txt program && graphrepro reproduce"), 0,
                "0 runs to do");
    put_project(text_format("%stables: [{name: t, columns: x}]\n", experiment), NULL);
    assert_ends(sh("graphrepro reproduce && test -s results/tables/p/t.md"), 0, "0 runs to do");
    assert_ends(sh("echo 1 2 >> g.txt; graphrepro reproduce --dry-run"), 0, "an input changed");
    assert_ends(sh("echo >> program; graphrepro reproduce --dry-run"), 0, "the program changed");
}

Test(resume, timed_runs_go_through_hyperfine_alone) {
    put("job.sh",
        "mkdir busy.$1.$$; sleep 0.05; ls -d busy.* | xargs >> log; rmdir busy.$1.$$; echo x=1\n");
    put_project("command: [sh, job.sh, timed, '{i}']\nmatrix: {i: [1, 2]}\ntiming: {runs: "
                "3}\ntables: [{name: t, rows: i, columns: [run_seconds > 0.05]}]\n",
                NULL);
    put("experiments/p/pool.yaml",
        "command: [sh, job.sh, pool, '{i}']\nmatrix: {i: [1, 2, 3, 4]}\n");
    cr_assert_eq(sh("graphrepro reproduce --jobs 3").status, 0);
    cr_assert_str_eq(sh("grep -c timed log; grep timed log | grep -c ' '").out, "8\n0\n");
    assert_contains(contents("results/tables/p/t.csv"), "1,true\n2,true\n");
}

Test(resume, a_record_carries_its_provenance) {
    put("g.txt", "0 1\n");
    put_project("tool: info\nwith: {dataset: g.txt}\n", NULL);
    const json_t *record = sh_json("graphrepro reproduce >&2 && cat results/runs/records/*");
    cr_assert_str_eq(text_format("%s\n", json_text_at(record, "dataset_digest")),
                     sh("sha256sum g.txt | cut -c1-64").out);
    assert_contains(json_as_text(json_object_get(record, "command")), "\"info\",\"g.txt\"");
    LIST_EACH (const char, key, text_split("commit compiler flags libraries", ' '))
        cr_assert(json_text_at(json_object_get(record, "provenance"), key), "%s", key);
    cr_assert(json_text_at(json_object_get(record, "machine"), "cpu"));
}

Test(resume, files_inside_arguments_and_input_folders_count_but_outputs_do_not) {
    put("d.txt", "x=1\n");
    put("lib/m.txt", "1\n");
    put_project("command: [sh, -c, 'cat d.txt | tail -1; date +%N >> log']\ninputs: lib\n", NULL);
    assert_ends(sh("graphrepro reproduce && graphrepro reproduce"), 0, "0 runs to do");
    assert_ends(sh("echo x=2 > d.txt; graphrepro reproduce"), 0, "1 run to do");
    assert_ends(sh("echo 2 > lib/m.txt; graphrepro reproduce"), 0, "1 run to do");
}

Test(resume, a_run_whose_input_changed_under_it_is_not_reused) {
    put("d.txt", "x=1\n");
    put("job.sh", "echo x=22 > $1; cat $1\n");
    put_project("command: [sh, job.sh, d.txt]\n", NULL);
    assert_ends(sh("graphrepro reproduce && echo x=1 > d.txt && graphrepro reproduce --dry-run"), 0,
                "d.txt changed while it ran");
}

Test(resume, a_removed_table_or_figure_does_not_linger) {
    put_project("command: [echo, x=1]\ntables: [{name: old, columns: x}]\nfigures: [{name: old, x: "
                "x, y: x}]\n",
                NULL);
    cr_assert_str_eq(
        sh("graphrepro reproduce >&2 && touch results/plots/p/mine.png && sed -i s/old/new/ "
           "experiments/p/e.yaml && "
           "graphrepro reproduce >&2 && ls results/{tables,plots}/p | grep -e old -e mine")
            .out,
        "mine.png\n");
}

Test(resume, planning_again_takes_memory_in_proportion_to_the_runs) {
    put("job.sh", "\n");
    put_project("command: [sh, job.sh, '{i}']\nmatrix: {i: {from: 1, to: 400}}\n", NULL);
    put("outer/experiments/p/e.yaml", "command: ['{graphrepro}', reproduce, --project, .., --out, "
                                      "../results, --dry-run]\nlimits: {memory: 200M}\n");
    assert_ends(sh("graphrepro reproduce && echo >> job.sh && graphrepro reproduce --project outer "
                   "--out outer/results"),
                0, "Report: outer");
}

Test(resume, a_run_that_two_experiments_share_counts_once) {
    const char *experiment = "command: [echo, 'x={i}']\nmatrix: {i: [1, 2]}\n";
    put_project(experiment, NULL);
    put("experiments/p/twin.yaml", experiment);
    assert_ends(sh("graphrepro reproduce"), 0, "2 runs to do, 0 already done");
    assert_ends(sh("graphrepro reproduce"), 0, "0 runs to do, 2 already done");
}
