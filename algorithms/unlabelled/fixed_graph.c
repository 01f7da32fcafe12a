/* The last five lines of all three algorithms of §5, by Theorem 4: a permutation σ fixes a graph
 * just if each cycle of σ*, its action on pairs, is all edges or has none. The numbers are those
 * of the Simple algorithm; they are 12-16 in Dixon/Wilf and 9-13 in Practical. */
#include "algorithms/unlabelled/fixed_graph.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>

/* Line 9, for the cycle of σ* through {u, v}. */
static void decide_cycle(bool *edges, bool *decided, const uint32_t *sigma, uint32_t u, uint32_t v,
                         bool coin) {
    while (!decided[grx_pair_index(u, v)]) {
        decided[grx_pair_index(u, v)] = true;
        edges[grx_pair_index(u, v)] = coin; /* line 11 */
        u = sigma[u];
        v = sigma[v];
    }
}

bool grx_fixed_graph(bool *edges, const grx_class *type, const bool *coins, grx_error *error) {
    const uint32_t n = type->n;
    uint32_t *sigma = grx_alloc(n, sizeof *sigma, error);
    bool *decided = grx_alloc_zero(grx_pairs_of(n), sizeof *decided, error);
    const bool ok = sigma && decided;
    if (ok) {
        grx_class_member(sigma, type); /* line 7 */
        /* Lines 8-10. A pair that is not yet decided starts a new cycle. */
        for (uint32_t u = 0; u < n; u++)
            for (uint32_t v = u + 1; v < n; v++)
                decide_cycle(edges, decided, sigma, u, v, coins[grx_pair_index(u, v)]);
    }
    free(decided);
    free(sigma);
    return ok;
}
