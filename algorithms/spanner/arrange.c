#include "algorithms/core/rng.h"
#include "algorithms/spanner/spanner.h"

/* Elkin's radii use stream 0, so one seed gives the same radii under every order. */
enum { SHUFFLE_STREAM = 1 };

void grx_arrange_edges(grx_edge *edges, size_t count, grx_edge_order order, uint64_t seed) {
    if (order == GRX_ORDER_SORTED) {
        grx_sort_edges(edges, count);
    } else if (order == GRX_ORDER_SHUFFLED) {
        grx_rng rng;
        grx_rng_init(&rng, seed, SHUFFLE_STREAM);
        grx_rng_shuffle(&rng, edges, count, sizeof *edges);
    }
}
