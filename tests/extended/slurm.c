#include "tests/support/project.h"

#include <unistd.h>

static shell_result with_slurm(const char *script) {
    if (geteuid() != 0) {
        fputs("[SKIP] slurm: starting a Slurm needs root\n", stderr);
        cr_skip_test("needs root");
    }
    put("script.sh", script);
    return sh("$SOURCE/ci/with-slurm bash script.sh");
}

Test(slurm, gives_the_local_results_and_passes_its_settings_on) {
    put_project("tool: spanner\nwith: {dataset: 'generate:gnm,n=200,m=3000', evaluate: "
                "true}\nmatrix: {seed: {from: 1, to: 6}}\n"
                "limits: {seconds: 100, memory: 200M}\n",
                NULL);
    put("experiments/p/timed.yaml", "command: [echo, x=1]\ntiming: {runs: 2}\n");
    const shell_result ran =
        with_slurm("graphrepro reproduce --out local && "
                   "graphrepro reproduce --out 'on slurm' --backend slurm --partition other "
                   "--account lab --sbatch-options '--constraint=fast --nice=5' && graphrepro "
                   "compare local 'on slurm' && "
                   "squeue --noheader --array --states=all --format='%K %P %a %l %m %h %f'");
    assert_ends(ran, 0, "7 runs in common, 1 of them timed: no differences");
    assert_contains(ran.err, "7 tasks in 3 job arrays"); /* MaxArraySize is 4 */
    assert_contains(ran.out, "3 other lab 3:00 264M OK fast");
    assert_contains(ran.out, "0 other lab UNLIMITED 0 NO");
}

Test(slurm, a_users_memory_for_each_processor_replaces_ours) {
    put_project("command: [echo, x=1]\nlimits: {memory: 200M}\n", NULL);
    assert_ends(
        with_slurm("graphrepro reproduce --backend slurm --sbatch-options=--mem-per-cpu=300M "
                   "&& squeue --noheader --states=all --format=asked=%m"),
        0, "asked=300M");
}

Test(slurm, reports_failed_and_cancelled_jobs_and_cancels_on_ctrl_c) {
    put("job.sh", "case $1 in crash) kill -SEGV $$ ;; lost) kill -KILL $PPID; sleep 5 ;; *) echo "
                  "$SLURM_JOB_ID > id.tmp; mv id.tmp $1; sleep 300 ;; esac\n");
    put_project("command: [sh, job.sh, '{how}']\nmatrix: {how: [crash, lost, hang]}\nprofiles: "
                "{full: {how: [long]}}\ntables: [{name: t, rows: how, columns: x}]\n",
                NULL);
    const shell_result ran =
        with_slurm("set -m\n"
                   "graphrepro reproduce --backend slurm --file-lag 2 & until [ -e hang ]; do "
                   "sleep 0.1; done; "
                   "scancel --state RUNNING \"$(cat hang)\"; wait $!; echo first $?\n"
                   "graphrepro reproduce --backend slurm --profile full --out b & until [ -e long "
                   "]; do sleep 0.1; done; kill -INT $!; wait $!; echo second $?\n"
                   "squeue --noheader --states=running,pending | wc -l\n"
                   "graphrepro reproduce --backend slurm --out c --partition none");
    assert_ends(ran, 2, "first 1\nsecond 130\n0\n");
    assert_contains(ran.err, "invalid partition");
    cr_assert_str_eq(contents("results/tables/p/t.csv"),
                     "how,x\ncrash,crash\nlost,error\nhang,cancelled\n");
}

#define SEEDS(count)                                                                               \
    "command: [echo, 'x={seed}']\nmatrix: {seed: {from: 1, to: " #count                            \
    "}}\ntables: [{name: t, columns: [{value: x, take: sum}]}]\n"

static void assert_sum(int sum) {
    cr_assert_str_eq(contents("results/tables/p/t.csv"), text_format("x\n%d\n", sum));
}

/* Real limits take an accounting database, so this sbatch stands in for one, in Slurm's words. It
 * also times out once, after the controller has taken the job. */
Test(slurm, keeps_within_a_submit_limit_and_outlasts_a_busy_controller) {
    put("bin/sbatch", "#!/bin/bash\n"
                      "[[ $* =~ --array=0-([0-9]+) ]]\n"
                      "if (($(squeue --noheader --array | wc -l) + BASH_REMATCH[1] >= 3)); then\n"
                      "  echo refused >> sbatch.log\n"
                      "  echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1\n"
                      "fi\n"
                      "id=$(PATH=${PATH#*:} sbatch \"$@\")\n"
                      "mkdir timed-out 2>/dev/null && echo 'sbatch: error: Socket timed out on "
                      "send/recv operation' >&2 && exit 1\n"
                      "echo 'Welcome to the cluster'; echo \"$id;graphrepro\"\n");
    put_project(SEEDS(7), NULL);
    const shell_result ran =
        with_slurm("chmod +x bin/*; PATH=$PWD/bin:$PATH graphrepro reproduce --backend slurm");
    assert_ends(ran, 0, "will be asked again: sbatch: error: Socket timed out");
    assert_contains(contents("sbatch.log"), "refused");
    assert_sum(28);
}

/* Root sees every partition, so this runs as nobody, from an installed copy. */
Test(slurm, follows_jobs_on_a_hidden_partition_whatever_the_defaults_of_squeue) {
    put_project("command: [sh, -c, 'sleep 8; echo x={seed}']\nmatrix: {seed: [1, 2]}\ntables: "
                "[{name: t, columns: [{value: x, take: sum}]}]\n",
                NULL);
    const shell_result ran =
        with_slurm("mkdir bin datasets; cp $(type -P graphrepro) bin; cp -r $SOURCE/plots .; cp "
                   "$SOURCE/datasets/catalogue.yaml datasets\n"
                   "chown -R nobody .\n"
                   "SQUEUE_PARTITION=usual setpriv --reuid nobody --regid nogroup --clear-groups "
                   "bin/graphrepro reproduce --backend slurm --partition hidden --file-lag 0");
    assert_ends(ran, 0, "Slurm ran 2 tasks");
    assert_sum(3);
}

Test(slurm, asks_for_no_more_than_the_partition_allows_and_says_why_a_task_pends) {
    put_project(SEEDS(4) "limits: {seconds: 36000, memory: 8G}\n", NULL);
    const shell_result ran = with_slurm(
        "set -m; graphrepro reproduce --backend slurm --partition short --runs-per-task 2 || exit\n"
        "graphrepro reproduce --backend slurm --out b --partition short --sbatch-options=--time=9 "
        "2> log &\n"
        "until grep -qs pending.*Partition log; do sleep 0.2; done; kill -INT $!; wait; cat log");
    assert_ends(ran, 0,
                "short allows less than its limits, so its tasks ask for --cpus-per-task=1 "
                "--time=2 --mem=4000M");
    assert_contains(ran.out, "Tasks are pending: PartitionTimeLimit. That will not pass by itself");
    assert_sum(10);
}

Test(slurm, runs_outside_programs_with_all_their_settings) {
    put_plugged_in_project("timing: {runs: 2}");
    assert_ends(with_slurm("graphrepro reproduce --backend slurm --runs-per-task 4"), 0,
                "Slurm ran 1 task");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), PLUGGED_IN_TABLE);
}
