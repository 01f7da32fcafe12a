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
                   "--account lab && graphrepro compare local 'on slurm' && "
                   "squeue --noheader --array --states=all --format='%K %P %a %l %m %h'");
    assert_ends(ran, 0, "7 runs in common, 1 of them timed: no differences");
    assert_contains(ran.err, "7 tasks in 3 job arrays"); /* MaxArraySize is 4 */
    assert_contains(ran.out, "3 other lab 3:00 264M OK");
    assert_contains(ran.out, "0 other lab UNLIMITED 0 NO");
}

Test(slurm, reports_failed_and_cancelled_jobs_and_cancels_on_ctrl_c) {
    put("job.sh", "case $1 in crash) kill -SEGV $$ ;; lost) kill -KILL $PPID; sleep 5 ;; *) echo "
                  "$SLURM_JOB_ID > id.tmp; mv id.tmp $1; sleep 300 ;; esac\n");
    put_project("command: [sh, job.sh, '{how}']\nmatrix: {how: [crash, lost, hang]}\nprofiles: "
                "{full: {how: [long]}}\ntables: [{name: t, rows: how, columns: x}]\n",
                NULL);
    const shell_result ran =
        with_slurm("set -m\n"
                   "graphrepro reproduce --backend slurm & until [ -e hang ]; do sleep 0.1; done; "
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
