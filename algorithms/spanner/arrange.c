#include "algorithms/core/rng.h"
#include "algorithms/spanner/spanner.h"

#include <stdlib.h>

/* Elkin's radii use stream 0, so one seed gives the same radii under every order. */
enum { SHUFFLE_STREAM = 1 };

static uint64_t sort_key(const grx_edge *edge) {
    return edge->u < edge->v ? (uint64_t)edge->u << 32 | edge->v
                             : (uint64_t)edge->v << 32 | edge->u;
}

static int compare_edges(const void *left, const void *right) {
    const uint64_t a = sort_key(left), b = sort_key(right);
    return (a > b) - (a < b);
}

void grx_arrange_edges(grx_edge *edges, size_t count, grx_edge_order order, uint64_t seed) {
    if (order == GRX_ORDER_SORTED && count) {
        qsort(edges, count, sizeof *edges, compare_edges);
    } else if (order == GRX_ORDER_SHUFFLED) {
        grx_rng rng;
        grx_rng_init(&rng, seed, SHUFFLE_STREAM);
        grx_rng_shuffle(&rng, edges, count, sizeof *edges);
    }
}
