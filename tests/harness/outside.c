/* Ordinary programs, without a wrapper. */
#include "harness/base/arena.h"
#include "harness/read/interpret.h"
#include "tests/support/project.h"

#include <stdlib.h>

static void assert_table(const char *experiment, const char *columns, const char *expected) {
    put_project(text_format("%s\ntables: [{name: t, %s}]\n", experiment, columns), NULL);
    const shell_result ran = sh("graphrepro reproduce --jobs 2");
    cr_assert(ran.status == 0 && !strstr(ran.err, "warning"), "%s%s", ran.out, ran.err);
    cr_assert_str_eq(contents("results/tables/p/t.csv"), expected);
}

Test(outside, exit_codes_are_results_and_the_baseline_holds_them) {
    put("code", "10");
    put_program("s", "exit $(cat code)");
    assert_table("command: [./s]\nexit_codes: [3, 10, 20]", "columns: [run_exit_code, run_status]",
                 "run_exit_code,run_status\n10,ok\n");
    assert_ends(sh("graphrepro baseline && echo 3 > code && graphrepro regress"), 1,
                "(exit code): 10 -> 3");
    assert_ends(sh("echo 0 > code; graphrepro reproduce --again"), 1, "it exited with status 0");
}

Test(outside, parse_takes_the_last_match_of_the_output_and_else_of_the_errors) {
    put_program(
        "s", "printf 'cost 9\\r\\ncost 4\\r\\nk=1\\nk=2\\n\\377\\n'; echo 'cost 1, 12 graphs' >&2");
    assert_table("command: [./s]\nparse: {cost: '^cost (\\d+)$', graphs: '(\\d+) graphs', word: "
                 "'gr\\w+', either: 'no (\\d)|k=(\\d)'}",
                 "rows: k, columns: [cost, graphs, word, either]",
                 "k,cost,graphs,word,either\n1,4,12,graphs,2\n2,4,12,graphs,2\n");
    put_project("command: [./s]\nparse: {x: 'nothing (\\d)'}\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 0, "the pattern for 'x' matched in no run");
    put_project("command: [./s]\nparse: {x: '(\\d'}\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 2,
                "e.yaml:2:13: '(\\d' is no regular expression: missing closing parenthesis");
}

static const char *csv_records(const char *text) {
    const char *complaint;
    json_t *records = records_in(&complaint, grx_span_of(text), "csv");
    return records ? json_as_text(arena_keep(records)) : complaint;
}

Test(outside, csv_is_read_among_log_lines_or_refused) {
    cr_assert_str_eq(
        csv_records(
            "Starting\n# it's \"v1\nn,wall "
            "time,name\r\n1,0.5,\"a,\"\"b\"\"\nc\"\r\nhalfway\nn,wall time,name\n2,,x\n,,\n"),
        "[{\"n\":1,\"wall_time\":0.5,\"name\":\"a,\\\"b\\\"\\nc\"},{\"n\":2,\"name\":\"x\"}]");
    cr_assert_str_eq(csv_records("a;b\n1;2\n"), "[{\"a\":1,\"b\":2}]");
    cr_assert_str_eq(csv_records("x\n1\n2\n"), "[{\"x\":1},{\"x\":2}]");
    assert_contains(csv_records("a,b\n1,2,3\n"), "line 2 has 3 cells, and the header 2");
    assert_contains(csv_records("a,b\n1,2\nDone, bye\n"), "line 3 has words");
    assert_contains(csv_records("1,2\n3,4\n"), "must name the columns");
    assert_contains(csv_records("a,a\n3,4\n"), "two columns named 'a'");
    assert_contains(csv_records("Title,,\na,b,c\n1,2,3\n"),
                    "line 2 has a value in a column without");
    cr_assert_str_eq(csv_records(",a\n0,7\n"), "[{\"a\":7}]");
}

Test(outside, each_run_has_a_scratch_folder_of_its_own) {
    put_program("s.sh",
                "echo $1 > result.txt; sleep 0.2; echo v=$(cat result.txt) files=$(ls | wc -l)");
    assert_table(
        "command: [./s.sh, '{n}']\nmatrix: {n: [1, 2, 3, 4]}\nfolder: '{scratch}'\ninputs: [.]",
        "rows: n, columns: [v, files]", "n,v,files\n1,1,1\n2,2,1\n3,3,1\n4,4,1\n");
    cr_assert_str_eq(sh("ls results/scratch").out, "");
    assert_ends(sh("graphrepro reproduce"), 0, "0 runs to do");
}

Test(outside, threads_are_one_unless_env_says_otherwise) {
    setenv("OMP_NUM_THREADS", "4", 1);
    assert_table("command: [sh, -c, 'echo omp=$OMP_NUM_THREADS']", "columns: omp", "omp\n1\n");
    assert_table("command: [sh, -c, 'echo omp=$OMP_NUM_THREADS']\nenv: {OMP_NUM_THREADS: "
                 "'{t}'}\nmatrix: {t: [2, 3]}",
                 "rows: t, columns: omp", "t,omp\n2,2\n3,3\n");
    assert_contains(sh("cat results/runs/records/*").out,
                    "\"environment\":{\"OMP_NUM_THREADS\":\"3\"}");
}

Test(outside, a_program_is_looked_for_on_the_path_that_env_gives) {
    put_program("tools/only-here", "echo x=5");
    assert_table(
        "command: [only-here]\nenv: {PATH: '{project}/tools:/usr/bin:/bin'}\ntiming: {runs: 2}",
        "columns: x", "x\n5\n");
}

Test(outside, everything_works_together_also_when_timed_and_after_a_move) {
    LIST_EACH (const char, timing, text_split("alone: false|timing: {runs: 3, warmup: 1}", '|')) {
        put_plugged_in_project(timing);
        assert_ends(sh("graphrepro reproduce"), 0, "Building: sh make.sh");
        cr_assert_str_eq(contents("results/tables/p/t.csv"), PLUGGED_IN_TABLE);
    }
    assert_ends(sh("mkdir elsewhere; mv experiments in make.sh solver results elsewhere; cd "
                   "elsewhere; graphrepro reproduce"),
                0, "0 runs to do");
    assert_ends(sh("cd elsewhere; graphrepro log p/e --where config=tuned | sed -n 's/^[$] //p' | "
                   "head -1 > replay; sh replay; cat results/scratch/*/out.csv"),
                0, "1,2,x-tuned");
}

Test(outside, a_changed_input_or_setting_runs_again) {
    put("in.txt", "x=1\n");
    put_project("command: [cat]\nstdin: in.txt\nenv: {A: 1}\n", NULL);
    assert_ends(sh("graphrepro reproduce && echo x=2 > in.txt && graphrepro reproduce --dry-run"),
                0, "an input changed");
    assert_ends(sh("graphrepro reproduce && sed -i 's/A: 1/A: 2/' experiments/p/e.yaml && "
                   "graphrepro reproduce --dry-run"),
                0, "the command changed");
}

Test(outside, mistakes_are_named_before_anything_runs) {
    static const char *const cases[][2] = {
        {"command: [cat, '{f}']\nmatrix: {f: {files: '*.cnf'}}",
         "no file in the project's folder matches '*.cnf'"},
        {"command: [cat, '{f}']\nbuild: ['true']\nmatrix: {f: {files: '*.cnf'}}",
         "matches '*.cnf'"},
        {"command: [cat]\nbuild: [sh, -c, 'echo no compiler >&2; exit 1']",
         "the build failed, so nothing was run:\nno compiler"},
        {"command: [cat]\nstdin: gone.txt", "gone.txt for its standard input"},
        {"command: [cat]\nfolder: nowhere", "'nowhere' is neither"},
        {"command: [cat]\nexpect: [crash]", "unknown ending 'crash'"},
        {"command: [cat]\nexit_codes: []", "needs at least one"},
        {"command: [cat, '{c}']\nmatrix: {c: {named: {a: ['{typo}']}}}",
         "unknown placeholder 'typo'"},
        {"command: [cat, '{c}']\nmatrix: {c: {named: {a: []}}}\nprofiles: {full: {c: [b]}}",
         "unknown c 'b'"},
        {"command: [cat, '{n}']\nmatrix: {n: 1}\nparse: {n: x}",
         "both a parameter and a field of 'parse'"},
        {"tool: info\nenv: {A: 1}", "'env' goes with 'command'"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        put_project(cases[i][0], NULL);
        assert_ends(sh("graphrepro reproduce"), 2, cases[i][1]);
    }
}

Test(outside, a_dry_run_builds_nothing) {
    put_plugged_in_project("");
    assert_ends(sh("graphrepro reproduce --dry-run && ! test -e in"), 0,
                "must make its files before its runs can be listed");
}

Test(outside, a_parameter_may_still_be_named_scratch_or_project) {
    assert_table("command: [echo, 'x={scratch}{project}']\nmatrix: {scratch: 1, project: 2}",
                 "columns: x", "x\n12\n");
}

Test(outside, an_edge_list_is_only_edges_even_if_it_could_be_read_otherwise) {
    put("g.csv", "source,target\n3,2\n0,1\n1,2\n");
    assert_contains(sh("graphrepro convert g.csv").out, "# no header");
    assert_table(
        "command: [wc, -l, '{edge_list}']\nwith: {dataset: g.csv}\nparse: {lines: '^\\d+'}",
        "columns: lines", "lines\n3\n");
}
