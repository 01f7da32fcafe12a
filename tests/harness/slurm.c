/* What a one-node Slurm cannot be made to do, with scripts in place of its commands. */
#include "harness/run/slurm/cluster.h"
#include "tests/support/project.h"

#include <math.h>

/* The array has one task. `task` runs it, or not, from its folder; `state` is what squeue lists. */
static shell_result on_mock_cluster(const char *task, const char *state, const char *options) {
    put("bin/scontrol", "#!/bin/sh\necho 'ClusterName = home'; echo 'MaxArraySize = 10'\n");
    put("bin/scancel", "#!/bin/sh\n");
    put("bin/squeue",
        text_format("#!/bin/sh\ncase $* in *--clusters=far*) touch polled; echo 'CLUSTER: far'; "
                    "echo $(wc -l < ids) 0 %s None ;; esac\n",
                    state));
    put("bin/sbatch",
        text_format("#!/bin/bash\necho \"$*\" >> ids; id=$(wc -l < ids); script=${*: -1}; cd "
                    "results/slurm\n"
                    "export SLURM_ARRAY_TASK_ID=0\n{ %s; } > ${id}_0.log 2>&1\necho \"$id;far\"\n",
                    task));
    put_project("command: [echo, 'x={i}']\nmatrix: {i: [1, 2, 3]}\nlimits: {seconds: 600}\ntables: "
                "[{name: t, rows: i, columns: x}]\n",
                NULL);
    return sh("chmod +x bin/*; PATH=$PWD/bin:$PATH graphrepro reproduce --backend slurm "
              "--runs-per-task 3 %s",
              options);
}

#define ALL_ROWS "i,x\n1,1\n2,2\n3,3\n"

Test(slurm, asks_the_cluster_that_took_the_job_and_waits_for_late_files) {
    const shell_result ran =
        on_mock_cluster("sh $script; mkdir late; mv ../runs/records/* late", "TIMEOUT",
                        "& until [ -e polled ]; do sleep 0.1; done; sleep 1; mv "
                        "results/slurm/late/* results/runs/records; wait $!");
    assert_ends(ran, 0, "Slurm ran 1 task");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), ALL_ROWS);
    assert_contains(contents("ids"),
                    "--time=16 "); /* 5 minutes to start runs in, 10 for one, 1 spare */
}

Test(slurm, a_preempted_task_goes_on_in_another) {
    const shell_result ran =
        on_mock_cluster("[ $id = 1 ] && sed -i 2,3d *.orders; sh $script", "PREEMPTED", "");
    assert_ends(ran, 0, "Slurm ran 2 tasks");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), ALL_ROWS);
}

Test(slurm, a_timeout_strikes_only_the_run_that_had_the_whole_time) {
    const shell_result ran =
        on_mock_cluster("[ $id = 1 ] || sh $script", "TIMEOUT", "--file-lag 0");
    assert_ends(ran, 1, "ended as TIMEOUT");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "i,x\n1,timeout\n2,2\n3,3\n");
}

Test(slurm, reads_the_times_of_partitions) {
    cr_assert_eq(slurm_minutes("01:00:00"), 60);
    cr_assert_eq(slurm_minutes("2-12:30:00"), 3630);
    cr_assert(isinf(slurm_minutes("UNLIMITED")));
}
