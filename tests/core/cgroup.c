/* The limits of control groups, read from folders laid out as /proc and /sys are. */
#include "algorithms/core/cgroup.h"
#include "tests/support/sandbox.h"

#include <math.h>

#define UNIFIED "30 1 0:26 / /sys/fs/cgroup rw - cgroup2 cgroup2 rw\n"

static void assert_limits(const char *groups, const char *mounts, double bytes, double cores) {
    put("proc/self/cgroup", groups);
    put("proc/self/mountinfo", mounts);
    const grx_cgroup_limits found = grx_cgroup_read(sandbox());
    cr_assert(found.bytes == bytes && found.cores == cores, "%g bytes, %g cores", found.bytes,
              found.cores);
}

Test(cgroup, version_2_takes_the_strictest_of_a_group_and_those_above_it) {
    put("sys/fs/cgroup/slurm/memory.max", "4096\n");
    put("sys/fs/cgroup/slurm/cpu.max", "800000 100000\n");
    put("sys/fs/cgroup/slurm/job/memory.max", "max\n");
    put("sys/fs/cgroup/slurm/job/cpu.max", "150000 100000\n");
    put("sys/fs/cgroup/other/memory.max", "1\n");
    assert_limits("0::/slurm/job\n", UNIFIED, 4096, 1.5);
    assert_limits("0::/slurm\n", UNIFIED, 4096, 8);
    assert_limits("0::/\n", UNIFIED, INFINITY, INFINITY);
}

Test(cgroup, version_1_has_a_hierarchy_for_each_controller) {
    const char *mounts = "31 1 0:27 / /cg/memory rw shared:9 - cgroup cgroup rw,memory\n"
                         "32 1 0:28 / /cg/cpu\\040acct rw - cgroup cgroup rw,cpu,cpuacct\n"
                         "33 1 0:29 / /cg/set rw - cgroup cgroup rw,cpuset\n";
    put("cg/memory/a/memory.limit_in_bytes", "8192\n");
    put("cg/cpu acct/cpu.cfs_quota_us", "-1\n");
    put("cg/cpu acct/b/cpu.cfs_quota_us", "200000\n");
    put("cg/cpu acct/b/cpu.cfs_period_us", "50000\n");
    assert_limits("5:memory:/a\n4:cpu,cpuacct:/b\n3:cpuset:/a\n", mounts, 8192, 4);
    assert_limits("5:memory:/b\n4:cpu,cpuacct:/a\n3:cpuset:/b\n", mounts, INFINITY, INFINITY);
}

Test(cgroup, a_container_sees_its_own_group_as_the_top) {
    const char *mount = "30 1 0:26 /docker/c1 /sys/fs/cgroup rw - cgroup2 cgroup2 rw\n";
    put("sys/fs/cgroup/memory.max", "4096\n");
    assert_limits("0::/docker/c1\n", mount, 4096, INFINITY);
    assert_limits("0::/docker/c12\n", mount, INFINITY, INFINITY);
    assert_limits("0::/\n", UNIFIED, 4096, INFINITY);
}

Test(cgroup, what_cannot_be_read_sets_no_limit) {
    put("sys/fs/cgroup/cpu.max", "50000\n");
    assert_limits("0::/\nnonsense\n", "- cgroup\n x - cgroup2\n" UNIFIED, INFINITY, INFINITY);
}

Test(cgroup, the_recorded_machine_follows_the_affinity) {
    put("experiments/p/e.yaml", "command: [echo, x=1]\n");
    assert_ends(sh("taskset -c $(taskset -cp $$ | grep -o '[0-9]*$') graphrepro reproduce && "
                   "cat results/runs/records/*"),
                0, "\"cores\":1,");
}
