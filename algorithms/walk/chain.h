/* A walk as a Markov chain, in doubles (chain.c) and in fractions (exact_chain.c).
 *
 * Every expected time comes from one linear system. Given time[v] outside a region,
 *     time[u] = 1 + sum over v of p(u, v) time[v]      for u inside it.
 * A way out of the region must exist from each of its vertices. Internal. */
#ifndef GRX_WALK_CHAIN_H
#define GRX_WALK_CHAIN_H

#include "algorithms/walk/reach.h"

typedef struct {
    const grx_graph *graph;
    double *move; /* beside graph->neighbours */
    double *stay; /* by vertex */
} grx_chain;

/* Clearing is safe after a failure and on a zeroed struct. */
bool grx_chain_init(grx_chain *chain, const grx_graph *graph, grx_walk_rule rule, grx_error *error);
void grx_chain_clear(grx_chain *chain);

/* The mean of `value` one step after u. */
static inline double grx_chain_average(const grx_chain *chain, const double *value, grx_vertex u) {
    const grx_graph *graph = chain->graph;
    double sum = chain->stay[u] * value[u];
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
        sum += chain->move[arc] * value[graph->neighbours[arc]];
    return sum;
}

/* Fills in `time` inside the region, eliminating its vertices in their order. */
bool grx_chain_solve(double *time, const grx_chain *chain, const grx_region *region,
                     grx_error *error);

/* H(u, v) at [u * n + v], with return times on the diagonal, for a (strongly) connected graph.
 * Errors are small beside the largest entry. The caller frees it. */
double *grx_chain_all_hitting_times(const grx_chain *chain, grx_error *error);

/* Ties within rounding go to the first, so that every machine names the same vertices. */
size_t grx_first_largest(const double *times, size_t count);

typedef struct {
    const grx_graph *graph;
    mpq_t *move, *stay;
} grx_exact_chain;

bool grx_exact_chain_init(grx_exact_chain *chain, const grx_graph *graph, grx_walk_rule rule,
                          grx_error *error);
void grx_exact_chain_clear(grx_exact_chain *chain);
bool grx_exact_chain_solve(mpq_t *time, const grx_exact_chain *chain, const grx_region *region,
                           grx_error *error);

/* An array of zeros. Freeing NULL is safe. */
mpq_t *grx_fractions_new(size_t count, grx_error *error);
void grx_fractions_free(mpq_t *fractions, size_t count);

#endif
