#include "bench/peers/peer.h"

int main(int argc, char **argv) {
    if (argc != 3 && argc != 4) {
        fputs("Usage: igraph-spanner EDGE_LIST STRETCH [--list]\n", stderr);
        return 2;
    }
    igraph_t graph;
    igraph_vector_int_t kept;
    peer_read(&graph, argv[1]);
    igraph_rng_seed(igraph_rng_default(), 1);
    igraph_vector_int_init(&kept, 0);
    igraph_spanner(&graph, &kept, strtod(argv[2], NULL), NULL);
    if (argc == 3)
        printf("edges=%" IGRAPH_PRId "\n", igraph_vector_int_size(&kept));
    else
        peer_print_edges(&graph, &kept);
    igraph_vector_int_destroy(&kept);
    igraph_destroy(&graph);
    return peer_finish();
}
