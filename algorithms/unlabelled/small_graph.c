#include "algorithms/unlabelled/small_graph.h"

#include "algorithms/unlabelled/graph6.h"

#include <nauty.h>

grx_small_graph grx_small_from_graph6(const char *graph6, uint32_t n) {
    const char *body = graph6 + grx_graph6_header_length(n);
    grx_small_graph edges = 0;
    for (uint64_t pair = 0; pair < grx_pairs_of(n); pair++)
        edges |= (grx_small_graph)grx_graph6_bit(body, pair) << pair;
    return edges;
}

grx_small_graph grx_small_permuted(grx_small_graph edges, uint32_t n, const uint32_t *image) {
    grx_small_graph permuted = 0;
    for (uint32_t v = 1; v < n; v++)
        for (uint32_t u = 0; u < v; u++) {
            permuted |= grx_small_edge(image[u], image[v]) * (edges & 1);
            edges >>= 1;
        }
    return permuted;
}

grx_small_graph grx_small_canonical(grx_small_graph edges, uint32_t n) {
    if (n < 2)
        return 0;
    graph rows[GRX_SMALL_MOST] = {0}, canonical_rows[GRX_SMALL_MOST];
    grx_small_graph rest = edges;
    for (uint32_t v = 1; v < n; v++)
        for (uint32_t u = 0; u < v; u++) {
            rows[u] |= bit[v] * (setword)(rest & 1);
            rows[v] |= bit[u] * (setword)(rest & 1);
            rest >>= 1;
        }
    int order[GRX_SMALL_MOST], cells[GRX_SMALL_MOST], orbits[GRX_SMALL_MOST];
    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    statsblk statistics;
    densenauty(rows, order, cells, orbits, &options, &statistics, 1, (int)n, canonical_rows);
    uint32_t image[GRX_SMALL_MOST] = {0};
    for (uint32_t place = 0; place < n; place++)
        image[order[place]] = place;
    return grx_small_permuted(edges, n, image);
}
