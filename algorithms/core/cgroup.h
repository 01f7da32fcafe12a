/* What a container or a batch job lets this process use. Internal. */
#ifndef GRX_CORE_CGROUP_H
#define GRX_CORE_CGROUP_H

#include <stddef.h>

/* INFINITY where there is no limit. `cores` may be a fraction. */
typedef struct {
    double bytes, cores;
} grx_cgroup_limits;

/* The strictest limits of the process's control groups, of version 1 or 2, and of the groups above
 * them. /proc and /sys are looked for under `root`, which is "" outside tests. */
grx_cgroup_limits grx_cgroup_read(const char *root);

/* Physical memory, or the cgroup's limit if lower. */
size_t grx_granted_bytes(void);

/* The processors of the affinity mask, or the cgroup's quota, rounded up, if lower. */
int grx_granted_cores(void);

#endif
