/* The quantities that the paper's theorems bound.
 *
 * Each theorem has the form P(T >= r s) <= c/r for all r. That says t P(T >= t) <= c s for all t,
 * so the largest such product, the peak, decides it. By Markov's inequality the peak is at most
 * E[T], which is cheaper. Internal. */
#ifndef GRX_WALK_THEOREMS_H
#define GRX_WALK_THEOREMS_H

#include "algorithms/walk/walk.h"

typedef struct {
    uint32_t diameter, max_out_degree, max_in_degree;
    double hitting;           /* the largest H(u, v); as in the paper, u = v is included */
    double hitting_peak;      /* from any start to the target of that largest H */
    double cover, cover_peak; /* from the worst start for each */
} grx_walk_extremes;

typedef struct {
    bool hitting_peak; /* O(m H) */
    bool cover;        /* with its peak: O(2^n m C) */
} grx_walk_extras;

/* Fails unless the graph is (strongly) connected and has an edge. Extras left out are 0. */
bool grx_walk_measure(grx_walk_extremes *found, const grx_graph *graph, grx_walk_rule rule,
                      grx_walk_extras extras, grx_error *error);

enum { GRX_SMALL_GRAPHS_MAX = 8, GRX_SMALL_DIGRAPHS_MAX = 6 };

/* Calls `visit`, until it fails, on every (strongly) connected graph of n vertices, once for each
 * isomorphism class. */
bool grx_each_connected_graph(uint32_t n, bool directed,
                              bool (*visit)(void *context, const grx_graph *, grx_error *),
                              void *context, grx_error *error);

#endif
