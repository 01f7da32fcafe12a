#include "bench/peers/peer.h"

/* Lines of "u v weight" on standard input, with no loop or repeat, on the vertices 0..n-1. */
static void read_weighted(igraph_t *graph, igraph_vector_t *weights) {
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    igraph_vector_init(weights, 0);
    for (char line[256]; fgets(line, sizeof line, stdin);) {
        char *rest = line;
        igraph_vector_int_push_back(&ends, strtol(rest, &rest, 10));
        igraph_vector_int_push_back(&ends, strtol(rest, &rest, 10));
        igraph_vector_push_back(weights, strtod(rest, NULL));
    }
    if (ferror(stdin))
        peer_fail("standard input");
    igraph_create(graph, &ends, 0, IGRAPH_UNDIRECTED);
    igraph_vector_int_destroy(&ends);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("Usage: igraph-weighted-spanner STRETCH <WEIGHTED_EDGES >KEPT_EDGES\n", stderr);
        return 2;
    }
    igraph_t graph;
    igraph_vector_t weights;
    igraph_vector_int_t kept;
    read_weighted(&graph, &weights);
    igraph_rng_seed(igraph_rng_default(), 1);
    igraph_vector_int_init(&kept, 0);
    igraph_spanner(&graph, &kept, strtod(argv[1], NULL), &weights);
    peer_print_edges(&graph, &kept);
    igraph_vector_int_destroy(&kept);
    igraph_vector_destroy(&weights);
    igraph_destroy(&graph);
    return peer_finish();
}
