/* Our descendants, as /proc shows them. */
#ifndef GRX_HARNESS_BASE_PROCESS_TREE_H
#define GRX_HARNESS_BASE_PROCESS_TREE_H

#include <stdint.h>
#include <sys/types.h>

/* The most that this program has had resident; UINT64_MAX if it cannot be told. */
uint64_t own_peak_bytes(void);
uint64_t resident_bytes(pid_t id);
uint64_t descendants_resident_bytes(void);

/* Kills and reaps them all. As a subreaper we inherit even those that left their process group. */
void descendants_kill(void);

/* For a process of its own: runs `become` in a child, and returns its exit status. When that ends,
 * or our parent does, so do all descendants. */
int descendants_guard(int (*become)(void *), void *context);

#endif
