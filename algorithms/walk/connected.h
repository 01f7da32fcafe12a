/* The test for a path, as a part of a larger job. Internal. */
#ifndef GRX_WALK_CONNECTED_H
#define GRX_WALK_CONNECTED_H

#include "algorithms/walk/pace.h"
#include "algorithms/walk/walk.h"

/* grx_walk_connected without its check. It moves `pace` from `tests_done` towards one more. */
grx_walk_answer grx_walk_test(const grx_walk_view *view, const grx_walk_plan *plan, uint64_t from,
                              uint64_t to, grx_rng *rng, grx_pace *pace, uint64_t tests_done);

#endif
