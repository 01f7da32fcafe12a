/* The reduction of frontier_method.c, in place and on threads. Internal. */
#ifndef GRX_ZDD_REDUCE_H
#define GRX_ZDD_REDUCE_H

#include "algorithms/zdd/fast/merge.h"
#include "algorithms/zdd/zdd.h"

/* On entry `nodes` holds the levels one after another, and the root and every child are a
 * terminal, or GRX_ZDD_TERMINALS plus an index into the next level. Works in place. The limits
 * are those of grx_merger. */
bool grx_zdd_reduce(grx_zdd *zdd, grx_deadline deadline, size_t spare_bytes, grx_stage stage,
                    grx_error *error);

#endif
