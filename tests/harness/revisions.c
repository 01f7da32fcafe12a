/* regress --against and history, on git repositories. */
#include "tests/support/project.h"

#include <stdlib.h>

static void start_repository(void) {
    setenv("GIT_CONFIG_GLOBAL", "/dev/null", 1);
    setenv("TMPDIR", text_format("%s/tmp", sandbox()), 1);
    put(".gitignore", "/results\n/tmp\n/solver\n.stderr\n");
    cr_assert_eq(sh("mkdir tmp && git init -q && git config user.name test && git config "
                    "user.email test@example.invalid")
                     .status,
                 0);
}

static void commit(const char *subject, const char *edit) {
    const shell_result ran =
        sh("%s && git add -A && git commit -qm '%s' && git tag %s", edit, subject, subject);
    cr_assert_eq(ran.status, 0, "%s: %s", subject, ran.err);
}

static void start_solver(void) {
    start_repository();
    put("solver.sh",
        "#!/bin/sh\nlines=$(wc -l < $1)\necho lines=$lines cost=$((lines * $2 + 5))\n");
    put("build.sh", "sh -n solver.sh && install solver.sh solver\n");
    put("in/a.txt", "1\n2\n");
    put_project("build: [sh, build.sh]\ncommand: [./solver, '{instance}', '{k}']\n"
                "matrix: {instance: {files: in/*.txt}, k: 2}\ntolerance: {cost: {better: lower}}\n",
                NULL);
    commit("start", "true");
}

Test(revisions, of_ten_commits_only_the_bad_ones_fail_and_history_names_them) {
    static const struct {
        const char *subject, *edit;
        int status;
        const char *says;
    } commits[] = {
        {"refactoring", "sed -i 's/wc -l </grep -c ./' solver.sh", 0, "no change"},
        {"renamed-parameter", "sed -i 's/{k}/{width}/; s/ k:/ width:/' experiments/p/e.yaml", 0,
         "no change"},
        {"new-instance", "seq 5 > in/b.txt && seq 3 > in/a.txt", 0, "2 results compared"},
        {"improvement", "sed -i 's/+ 5/+ 4/' solver.sh", 0, "cost: 11 -> 10 (better)"},
        {"wrong-answer",
         "sed -i 's/lines=$lines/lines=$((lines % 5))/' solver.sh && "
         "sed -i 's/{width}/{w}/; s/ width:/ w:/' experiments/p/e.yaml",
         1, "in/b.txt w=2\n      lines: 5 -> 0\n"},
        {"new-field", "echo 'echo extra=1' >> solver.sh", 0, "extra: (none) -> 1 (new)"},
        {"broken-build", "echo 'if' >> solver.sh", 2, "the build failed"},
        {"repair", "sed -i '$d' solver.sh", 2, "does not build, so nothing was compared"},
        {"higher-cost", "sed -i 's/+ 4/+ 7/' solver.sh", 1, "cost: 10 -> 13\n"}};
    start_solver();
    for (size_t i = 0; i < sizeof commits / sizeof *commits; i++) {
        commit(commits[i].subject, commits[i].edit);
        assert_ends(sh("graphrepro regress --against HEAD^ --fail-on worse --summary results/s.md"),
                    commits[i].status, commits[i].says);
    }
    assert_contains(contents("results/s.md"),
                    "cost: 10 -&gt; 13\n  ```sh\n  ./solver in/a.txt 2\n");
    const shell_result ran = sh("graphrepro history start..HEAD | tee results/log");
    assert_ends(ran, 0, "10 commits: 9 run now, 0 kept from before, 1 without a build");
    assert_contains(ran.out,
                    " wrong-answer\n    worse: p/e instance=in/b.txt w=2: lines: 5 -> 0\n");
    cr_assert_str_eq(sh("grep -E '^[0-9a-f]{12} ' results/log | cut -c14- | xargs").out,
                     "improvement wrong-answer new-field broken-build higher-cost\n");
    cr_assert_str_eq(sh("grep ',worse$' results/history.csv | cut -d, -f1 | uniq").out,
                     sh("git rev-parse wrong-answer higher-cost").out);
    cr_assert_str_eq(sh("grep a.txt.*,cost, results/history.csv | cut -d, -f5 | xargs").out,
                     "11 11 11 11 10 10 10 10 13\n");
    cr_assert_str_eq(sh("grep -c '<svg' results/history.html").out, "6\n");
    assert_ends(sh("cp results/history.csv results/first; graphrepro history start.. && cmp "
                   "results/{first,history.csv}"),
                0, "0 run now, 9 kept");
    assert_ends(sh("seq 9 > in/a.txt; graphrepro history repair.."), 0, "cost: 22 -> 25");
}

Test(revisions, what_cannot_be_compared_gets_a_message) {
    start_solver();
    assert_ends(sh("graphrepro regress --against nonesuch"), 2, "unknown revision 'nonesuch'");
    assert_ends(sh("graphrepro history start"), 2, "expected a range");
    put_program("other", "echo x=1");
    commit("second", "echo 'command: [./other]' > experiments/p/f.yaml");
    assert_ends(sh("graphrepro history second..start"), 2, "second is no ancestor of start");
    assert_ends(sh("graphrepro regress --against start --fail-on worse"), 0,
                "cannot run p/f, so it counts as new");
    assert_ends(sh("graphrepro regress --against start"), 1, "1 new");
    assert_ends(sh("echo 'exit 1' >> other; graphrepro regress --against start --fail-on worse"), 1,
                "it fails");
    assert_ends(sh("git clone -q --depth 1 file://$PWD shallow; cd shallow; graphrepro regress "
                   "--against HEAD^"),
                2, "git fetch --unshallow");
    assert_ends(sh("mkdir bin; ln -s $(type -P graphrepro git sh install) bin; "
                   "PATH=$PWD/bin graphrepro regress --against start --measure instructions"),
                2, "apt-get install valgrind");
    assert_ends(sh("rm -rf .git; graphrepro regress --against start"), 2,
                "cannot read a git repository");
}

Test(revisions, the_repository_stays_as_it_was_even_after_an_interrupt) {
    start_solver();
    commit("slow-build",
           "echo \"[ -d .git ] || { touch $PWD/tmp/ready; sleep 600; }\" >> build.sh");
    const char *state = "git status --porcelain; find .git -type f ! -name index | sort | xargs "
                        "cksum; git ls-files -s";
    const char *before =
        sh("echo '# edit' >> solver.sh; git add solver.sh; touch untracked; %s", state).out;
    assert_ends(sh("set -m; graphrepro regress --against HEAD & until [ -e tmp/ready ]; do sleep "
                   "0.02; done; kill -INT -- -$!; wait $!"),
                130, "");
    assert_ends(sh("graphrepro regress --against start"), 0, "no change");
    cr_assert_str_eq(sh("%s", state).out, before);
    cr_assert_str_eq(sh("ls tmp").out, "ready\n");
}

Test(revisions, scripts_and_submodules_are_the_revisions_own) {
    start_repository();
    put("module/value", "x=1\n");
    put("sub/a.sh", "cat ../module/value; echo y=1\n");
    put("sub/experiments/p/e.yaml",
        "command: [sh, '{script}']\nmatrix: {script: {files: '*.sh'}}\n");
    commit("start", "(cd module && git init -q && git add . && git -c user.name=test -c "
                    "user.email=test@example.invalid commit -qm m)");
    assert_ends(sh("echo x=2 > module/value; sed -i s/y=1/y=2/ sub/a.sh; graphrepro regress "
                   "--project sub --against HEAD"),
                1, "x: 1 -> 2\n      y: 1 -> 2\n");
}

Test(revisions, a_folder_is_an_instance_unless_it_holds_a_program) {
    start_repository();
    put_program("bin/count", "echo x=$(cat $1/* | wc -l)");
    put("data/a", "1\n");
    put_project("command: ['./{tools}/count', '{folder}']\nwith: {tools: bin, folder: data}\n",
                NULL);
    commit("start", "true");
    assert_ends(sh("rm data/a; seq 3 > data/b; echo 'echo y=1' >> bin/count; graphrepro regress "
                   "--against HEAD"),
                1, ": 1 new.");
}

Test(revisions, history_names_the_commit_that_breaks_a_claim_and_reads_format_1) {
    start_repository();
    put_project("command: [cat, out]\ntolerance: {x: {better: lower}}\n",
                "experiment: e\nclaims: [{name: c, says: s, value: x, holds: value > 0}]\n");
    commit("start", "echo x=1 > out");
    commit("too-good", "echo x=0 > out");
    commit("idle", "touch README");
    assert_ends(sh("graphrepro history start.."), 0,
                " too-good\n    worse: p/c claim: the check fails");
    cr_assert_str_eq(sh("grep -c ,worse results/history.csv").out, "1\n");
    /* The sample has a value that no commit here gives. */
    assert_ends(
        sh("rm -r results; kept=results/history/$(git rev-parse HEAD); mkdir -p results/history; "
           "cp -r $SOURCE/tests/harness/history1 $kept; graphrepro history HEAD.. && cat "
           "results/history.csv"),
        0, ",p/e,,x,7,");
}

Test(revisions, graphrepro_itself_is_built_by_its_makefile) {
    start_repository();
    put_program("fake", "echo '{\"vertices\": 77}'");
    put("Makefile", "all: ; install -D fake $(BUILD)/graphrepro\n");
    put("harness/main.c", "");
    put("algorithms/core/api.h", "");
    put_project("tool: info\nwith: {dataset: 'generate:grid,n=4'}\n", NULL);
    commit("start", "true");
    assert_ends(sh("sed -i s/77/78/ fake; graphrepro regress --against HEAD"), 1,
                "vertices: 77 -> 78");
}

/* The program reports the times that the test gives it, so the clock plays no part. */
Test(revisions, times_are_taken_in_turns_and_judged_with_their_interval) {
    start_repository();
    put_program("s", text_format("name=$(cat name); log=%s/tmp/order; echo $name >> $log\n"
                                 "echo x=1 t=$(sed -n \"$(grep -c $name $log)p\" times)",
                                 sandbox()));
    put_project("command: [./s]\ntiming: {runs: 5}\ntiming_fields: [t]\n"
                "tolerance: {t: {better: lower}, run_cpu_seconds: {absolute: 60}}\n",
                NULL);
    commit("start", "echo a > name; printf '%s\\n' 1 1 2 4 8 16 > times");
    const char *run = "echo b > name; rm -f tmp/order; printf '%%s\\n' 1 %s > times; graphrepro "
                      "regress --against HEAD --fail-on worse";
    const shell_result slower = sh(run, "1.3 2.6 5.2 10.4 99");
    assert_ends(slower, 1, "t: 4.0 -> 5.2, 1.30 times (95% interval 1.30 to 1.30)");
    assert_contains(slower.out, "Overall ratio of processor time, over 1 run: ");
    cr_assert_str_eq(sh("xargs < tmp/order").out, "a b a b b a a b b a a b\n");
    assert_ends(sh(run, "0.5 1 2 4 8"), 0, "1 better");
    assert_ends(sh(run, "1.05 2.1 4.2 8.4 16.8"), 0, "no change");
    assert_ends(sh(run, "3 1 12 4 32"), 0, "too busy to tell whether t of p/e changed");
    commit("slower", "printf '%s\\n' 1 2 4 8 16 32 > times; rm tmp/order");
    assert_ends(sh("graphrepro history start.."), 0,
                " slower\n    worse: p/e: t: 4.0 -> 8.0, 2.00 times");
    assert_ends(sh("rm tmp/order; graphrepro history start.. && test ! -e tmp/order"), 0,
                "t: 4.0 -> 8.0");
}

Test(revisions, instruction_counts_catch_three_percent) {
    start_repository();
    put("work.awk", "BEGIN { for (i = 0; i < 100000; i++) sum += i; print \"x=1\" }\n");
    put_project("command: [awk, -f, work.awk]\n", NULL);
    commit("start", "true");
    commit("comment", "echo '# harmless' >> work.awk");
    commit("slower", "sed -i s/100000/103000/ work.awk");
    const shell_result ran = sh("graphrepro history start.. --measure instructions");
    assert_ends(ran, 0, " slower\n    worse: p/e: run_instructions: ");
    cr_assert(!strstr(ran.out, "comment"), "%s", ran.out);
    assert_ends(sh("graphrepro regress --against start --measure instructions"), 1,
                "Overall ratio of instructions, over 1 run: 1.0");
}

Test(revisions, history_sees_a_change_across_a_crash) {
    start_repository();
    put("s.sh", "echo x=1\n");
    put_project("command: [sh, s.sh, '{n}']\nmatrix: {n: [1, 2]}\n", NULL);
    commit("start", "true");
    commit("crash", "echo '[ $1 = 1 ]' >> s.sh");
    commit("idle", "echo > README");
    commit("other", "echo 'echo x=$1' > s.sh");
    cr_assert_str_eq(
        sh("graphrepro history start.. | sed '/^$/,$d; s/^[0-9a-f]* //'").out,
        "crash\n   worse: p/e n=2: it fails: it exited with status 1\n"
        "other\n   worse: p/e n=2: x: 1 -> 2\n   better: p/e n=2: it no longer fails\n");
}
