/* The two rules of §2.3, applied from the bottom up. Internal. */
#ifndef GRX_ZDD_REDUCE_H
#define GRX_ZDD_REDUCE_H

#include "algorithms/zdd/zdd.h"

/* Nodes go through the hash table this many at a time. */
enum { GRX_ZDD_BATCH = 128 };

/* On entry `nodes` holds the levels one after another, and the root and every child are a
 * terminal, or GRX_ZDD_TERMINALS plus an index into the next level. Works in place. */
bool grx_zdd_reduce(grx_zdd *zdd, grx_error *error);

#endif
