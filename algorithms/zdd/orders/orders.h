/* The methods behind order.h. A vertex order lists every vertex once. Internal. */
#ifndef GRX_ZDD_ORDERS_ORDERS_H
#define GRX_ZDD_ORDERS_ORDERS_H

#include "algorithms/zdd/order.h"
#include "algorithms/zdd/stage.h"

/* §4.1. A new component starts at its lowest vertex. O(m log m). */
bool grx_order_by_traversal(grx_vertex *order, const grx_graph *graph, grx_ordering_method method,
                            grx_vertex start, grx_error *error);

/* §4.1. Fills in the ordering's `vertices`, `optimal` and `steps`. */
bool grx_order_exactly(grx_ordering *ordering, const grx_graph *graph,
                       const grx_ordering_options *options, grx_stage stage, grx_error *error);

typedef struct {
    uint32_t width;
    const double *cost;      /* of a frontier of each size */
    bool merge;              /* of the prefixes with one vertex set, keep only the cheapest */
    const uint8_t *weight;   /* what each vertex adds to that size; positive */
    const grx_vertex *first; /* NULL to try every vertex */
    bool score_entering, stable_ties; /* as in grx_ordering_options */
    grx_stage stage;
} grx_beam_options;

/* §4.2.1, as the paper gives it, and the same order from fast/. */
bool grx_order_by_plain_beam(grx_vertex *order, const grx_graph *graph, grx_beam_options options,
                             grx_error *error);
bool grx_order_by_beam(grx_vertex *order, const grx_graph *graph, grx_beam_options options,
                       grx_error *error);

/* §4.2.2: from a vertex order to an edge order. Also gives its vertex separation. */
bool grx_place_edges(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                     const grx_vertex *order, grx_error *error);

/* The same, as the paper gives it. O(n (n + m)). */
bool grx_place_edges_plainly(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                             const grx_vertex *order, grx_error *error);

/* Without §4.2.2: each vertex brings its edges to the earlier ones, oldest first. */
bool grx_place_edges_at_entry(grx_edge *edges, uint32_t *separation, const grx_graph *graph,
                              const grx_vertex *order, grx_error *error);

bool grx_order_best(grx_edge *edges, const grx_graph *graph, const grx_ordering_options *options,
                    grx_stage stage, grx_error *error);

static inline size_t grx_bitset_words(uint32_t bits) {
    return bits / 64 + 1;
}

static inline bool grx_bitset_has(const uint64_t *set, grx_vertex v) {
    return set[v / 64] >> v % 64 & 1;
}

static inline void grx_bitset_flip(uint64_t *set, grx_vertex v) {
    set[v / 64] ^= (uint64_t)1 << v % 64;
}

#endif
