#include "algorithms/unlabelled/graph6.h"

size_t grx_unlabelled_length(uint32_t n) {
    return grx_graph6_header_length(n) + grx_graph6_body_length(grx_pairs_of(n));
}

bool grx_unlabelled_has_edge(const char *graph6, uint32_t n, uint32_t u, uint32_t v) {
    if (u == v || u >= n || v >= n)
        return false;
    return grx_graph6_bit(graph6 + grx_graph6_header_length(n), grx_pair_index(u, v));
}
