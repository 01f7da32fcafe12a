/* P(T >= t) from every start, for t = 1, 2, ... in turn. Internal. */
#ifndef GRX_WALK_TAIL_H
#define GRX_WALK_TAIL_H

#include "algorithms/walk/cover.h"

typedef struct {
    const grx_chain *chain;
    grx_vertex to; /* or GRX_WALK_COVER */
    uint64_t steps;
    double *probability; /* by start, of T >= steps; covering keeps its whole table here */
    double *entering;    /* by vertex: the chance of being unfinished after a move there */
    grx_visited *sets;
    size_t set_count;
    uint64_t step_work; /* as pace.h counts it */
} grx_tail;

/* Starts at steps = 1. Clearing is safe after a failure and on a zeroed struct. */
bool grx_tail_init(grx_tail *tail, const grx_chain *chain, grx_vertex to, grx_error *error);
void grx_tail_advance(grx_tail *tail);

/* For a new tail. It then leaves out the walks that have lost every chance to finish. */
bool grx_tail_drop_trapped(grx_tail *tail, grx_error *error);

void grx_tail_clear(grx_tail *tail);

#endif
