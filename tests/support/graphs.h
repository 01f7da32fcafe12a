/* Small graphs for property tests, and the plainest possible answers about them. */
#ifndef GRX_TESTS_SUPPORT_GRAPHS_H
#define GRX_TESTS_SUPPORT_GRAPHS_H

#include "algorithms/core/graph.h"
#include "algorithms/core/rng.h"

#define UNREACHED UINT32_MAX

/* 1 to `most_vertices` vertices at a random density: often disconnected, sometimes dense.
 * Weights are whole numbers from 1 to 4, so that distances tie. */
void random_graph(grx_graph *graph, grx_rng *rng, uint32_t most_vertices, bool directed,
                  bool weighted);

/* Hop counts from `source`, into room for every vertex. */
void plain_bfs(uint32_t *distance, const grx_graph *graph, grx_vertex source);

#endif
