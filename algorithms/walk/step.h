/* One step of each walk: (2.1), (2.2) and (2.2)' of Ikeda, Shinano and Nakamori; the walk of
 * Ikeda, Kubo and Yamashita (2009); and David and Feige's (arXiv 1604.08326). It is inline so that
 * on a stored graph the calls through the view compile to array reads. Internal. */
#ifndef GRX_WALK_STEP_H
#define GRX_WALK_STEP_H

#include "algorithms/core/inline.h"
#include "algorithms/walk/walk.h"

#include <math.h>

GRX_ALWAYS_INLINE uint64_t grx_step(grx_walk_view view, grx_walk_rule rule, uint64_t u,
                                    grx_rng *rng) {
    const uint64_t deg_u = view.degree(view.context, u);
    if (deg_u == 0)
        return u;
    for (;;) {
        const uint64_t v = view.neighbour(view.context, u, grx_rng_below(rng, deg_u));
        if (rule == GRX_WALK_SIMPLE)
            return v;
        const uint64_t deg_v = view.degree(view.context, v);
        if (rule == GRX_WALK_METROPOLIS) /* 1/deg u * min(1, deg u/deg v) = 1/max(deg u, deg v) */
            return deg_v <= deg_u || grx_rng_below(rng, deg_v) < deg_u ? v : u;
        /* Weights are at most 1, so accepting with that chance draws in proportion to them. */
        const uint64_t smaller = deg_u < deg_v ? deg_u : deg_v;
        const double inverse_weight =
            rule == GRX_WALK_SQRT_DEGREE ? sqrt((double)deg_v) : (double)smaller;
        if (deg_u == 1 || grx_rng_uniform(rng) * inverse_weight < 1)
            return v;
    }
}

static inline uint64_t grx_stored_degree(const void *graph, uint64_t v) {
    return grx_degree(graph, (grx_vertex)v);
}

static inline uint64_t grx_stored_neighbour(const void *graph, uint64_t v, uint64_t i) {
    return grx_neighbours(graph, (grx_vertex)v)[i];
}

GRX_ALWAYS_INLINE grx_vertex grx_stored_step(const grx_graph *graph, grx_walk_rule rule,
                                             grx_vertex u, grx_rng *rng) {
    const grx_walk_view view = {grx_stored_degree, grx_stored_neighbour, graph, graph->directed};
    return (grx_vertex)grx_step(view, rule, u, rng);
}

/* Fail on a rule that the graph does not take, on missing adjacency arrays, and on vertices that it
 * does not have. */
bool grx_walk_check_rule(grx_walk_rule rule, bool directed, grx_error *error);
bool grx_walk_check_graph(const grx_graph *graph, grx_walk_rule rule, grx_error *error);
bool grx_walk_check_vertex(const grx_graph *graph, uint64_t v, grx_error *error);
bool grx_walk_check_task(const grx_walk_task *task, grx_error *error);

#endif
