/* Labelled graphs small enough for one word, and tallies of them up to isomorphism. Internal. */
#ifndef GRX_UNLABELLED_SMALL_GRAPH_H
#define GRX_UNLABELLED_SMALL_GRAPH_H

#include "algorithms/core/key_set.h"
#include "algorithms/unlabelled/classes.h"

/* A tally at n = 11 would need 24 GB. */
enum { GRX_SMALL_MOST = 10 };

/* A bit for each pair of vertices. */
typedef uint64_t grx_small_graph;

static inline grx_small_graph grx_small_edge(uint32_t u, uint32_t v) {
    return UINT64_C(1) << grx_pair_index(u, v);
}

grx_small_graph grx_small_from_graph6(const char *graph6, uint32_t n);

/* The graph with each vertex v renamed image[v]: Definition 1 of the paper. */
grx_small_graph grx_small_permuted(grx_small_graph edges, uint32_t n, const uint32_t *image);

/* nauty's canonical form, which is the same for isomorphic graphs and only for those. */
grx_small_graph grx_small_canonical(grx_small_graph edges, uint32_t n);

/* An amount for each unlabelled graph on n vertices. */
typedef struct {
    uint32_t n;
    uint64_t graphs;   /* G_n */
    grx_key_set seen;  /* the canonical forms of those that have an amount */
    uint64_t *amounts; /* by number in `seen`, and then zeros up to G_n */
} grx_tally;

bool grx_tally_init(grx_tally *tally, uint32_t n, grx_error *error);
void grx_tally_clear(grx_tally *tally);

/* `amount` must be positive. */
void grx_tally_add(grx_tally *tally, grx_small_graph edges, uint64_t amount);

/* Tallies `samples` draws of grx_draw_graph, 1 each. */
bool grx_tally_samples(grx_tally *tally, grx_unlabelled_sampler *sampler, uint64_t samples,
                       bool plain, grx_rng *rng, grx_error *error);

/* Tallies every pair of a permutation outside the first `kept` classes and a graph that it fixes.
 * Over all classes each unlabelled graph has n! such pairs (Theorem 1), so the practical method
 * draws it in proportion to n! less its amount. Fails with GRX_LIMIT if there are too many. */
bool grx_tally_omitted(grx_tally *tally, uint64_t kept, grx_error *error);

#endif
