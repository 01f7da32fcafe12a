/* G(n, m) and preferential attachment, each with exactly m edges. */
#include "algorithms/core/memory.h"
#include "algorithms/core/pair_set.h"
#include "datasets/generators/generators.h"

#include <stdlib.h>

/* The index-th pair: vertex index % n with the one index / n + 1 places on, round a circle. */
static grx_edge pair_at(uint64_t index, uint32_t n, bool directed) {
    const grx_vertex u = (grx_vertex)(index % n), v = (grx_vertex)((u + index / n + 1) % n);
    return directed || u < v ? (grx_edge){u, v} : (grx_edge){v, u};
}

/* Floyd's sampling takes m steps, however dense the graph. */
bool grx_generate_gnm(grx_generator *generator) {
    const uint32_t n = generator->n;
    const bool directed = generator->recipe->directed;
    const uint64_t pairs = (uint64_t)n * (n - 1) / (directed ? 1 : 2);
    grx_pair_set taken = {0};
    bool ok = grx_generator_choose_m(generator, 0, 4 * (uint64_t)n, pairs) &&
              grx_pair_set_reserve(&taken, generator->m, generator->error);
    for (uint64_t last = pairs - generator->m; ok && last < pairs; last++) {
        grx_edge edge = pair_at(grx_rng_below(&generator->rng, last + 1), n, directed);
        if (grx_pair_set_has(&taken, edge.u, edge.v))
            edge = pair_at(last, n, directed);
        bool added;
        ok = grx_pair_set_add(&added, &taken, edge.u, edge.v, generator->error);
        grx_generator_add(generator, edge.u, edge.v);
    }
    grx_pair_set_clear(&taken);
    grx_rng_shuffle(&generator->rng, generator->edges.edges, generator->edges.count,
                    sizeof(grx_edge));
    return ok;
}

/* An end of a random earlier edge is a vertex drawn in proportion to its degree. */
static grx_vertex draw_by_degree(grx_generator *generator, size_t earlier_edges) {
    const uint64_t end = grx_rng_below(&generator->rng, 2 * earlier_edges);
    const grx_edge edge = generator->edges.edges[end / 2];
    return end % 2 ? edge.v : edge.u;
}

/* Barabási and Albert's model, with the edges spread evenly over the arriving vertices. A digraph
 * tosses a coin for each direction, which gives it a large strong component, as the web has. */
bool grx_generate_preferential(grx_generator *generator) {
    const uint32_t n = generator->n;
    grx_vertex *joined_to = NULL;
    if (!grx_generator_choose_m(generator, n - 1, 4 * (uint64_t)n, (uint64_t)n * (n - 1) / 2) ||
        !(joined_to = grx_alloc_zero(n, sizeof *joined_to, generator->error)))
        return false;
    for (grx_vertex v = 1; v < n; v++) {
        const size_t earlier = generator->edges.count;
        const uint64_t share = (generator->m - earlier) / (n - v);
        for (grx_vertex i = 0; i < v && i < share; i++) {
            grx_vertex u = i;
            if (share < v)
                do
                    u = draw_by_degree(generator, earlier);
                while (joined_to[u] == v);
            joined_to[u] = v;
            const bool outwards =
                generator->recipe->directed && grx_rng_next(&generator->rng) >> 63;
            grx_generator_add(generator, outwards ? v : u, outwards ? u : v);
        }
    }
    free(joined_to);
    return true;
}
