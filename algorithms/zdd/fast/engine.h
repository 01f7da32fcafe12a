/* The frontier method, a level at a time. Building a diagram keeps the levels, and counting alone
 * does not. Internal. */
#ifndef GRX_ZDD_ENGINE_H
#define GRX_ZDD_ENGINE_H

#include "algorithms/zdd/fast/merge.h"
#include "algorithms/zdd/specification.h"

typedef struct {
    grx_frontier frontier;
    grx_zdd_specification specification;
    grx_zdd_budget budget;
    grx_stage stage; /* of all levels; silent unless the caller sets it */
    grx_zdd_id root;
    size_t level, level_count;
    size_t width, widest; /* the states of this level, and the most of any so far */
    uint64_t state_count; /* of all levels so far, this one included */

    grx_zdd_step step;
    size_t *departure;
    uint64_t *states;
    size_t state_capacity;
    grx_zdd_node *outcomes;
    grx_merger next;
} grx_zdd_engine;

/* Stands at the first level. Clear it also after a failure. */
bool grx_zdd_engine_init(grx_zdd_engine *engine, uint32_t vertex_count, const grx_edge *edges,
                         size_t count, grx_family family, grx_zdd_budget budget, grx_error *error);
void grx_zdd_engine_clear(grx_zdd_engine *engine);

/* grx_zdd_init as a step of another task: it trusts its input, and reports no progress. */
bool grx_zdd_init_trial(grx_zdd *zdd, const grx_graph *graph, const grx_edge *edges,
                        grx_family family, grx_zdd_budget budget, grx_error *error);

/* The same for what lies below one state of `top_level`, which is at most `count`. The states of
 * the levels are on one path from the root, so a lower part lies within a higher one. */
bool grx_zdd_init_part(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                       size_t top_level, grx_family family, grx_zdd_budget budget,
                       grx_error *error);

/* Whether this level is within the budget, if the caller needs so many bytes for it. */
bool grx_zdd_engine_check(grx_zdd_engine *engine, size_t callers_bytes, grx_error *error);

/* Goes to the next level, and writes a node for each state of this one unless `outcomes` is NULL.
 * A child is a terminal, or GRX_ZDD_TERMINALS plus an index into the next level. */
bool grx_zdd_engine_advance(grx_zdd_engine *engine, grx_zdd_node *outcomes, grx_error *error);

/* Adds to the message of a failure where the engine stands. Returns false. */
bool grx_zdd_engine_explain(const grx_zdd_engine *engine, grx_error *error);

#endif
