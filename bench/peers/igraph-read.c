#include "bench/peers/peer.h"

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("Usage: igraph-read EDGE_LIST\n", stderr);
        return 2;
    }
    igraph_t graph;
    peer_read(&graph, argv[1]);
    printf("vertices=%" IGRAPH_PRId " edges=%" IGRAPH_PRId "\n", igraph_vcount(&graph),
           igraph_ecount(&graph));
    igraph_destroy(&graph);
    return peer_finish();
}
