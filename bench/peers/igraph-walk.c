/* The path must be stored: without a vector for it, igraph returns at once. */
#include "bench/peers/peer.h"

#include <omp.h>

static double mean_degree(const igraph_t *graph, const igraph_vector_int_t *path) {
    igraph_vector_int_t degrees;
    igraph_vector_int_init(&degrees, 0);
    igraph_degree(graph, &degrees, igraph_vss_all(), IGRAPH_ALL, IGRAPH_LOOPS);
    const igraph_integer_t length = igraph_vector_int_size(path);
    igraph_integer_t total = 0;
    for (igraph_integer_t i = 0; i < length; i++)
        total += VECTOR(degrees)[VECTOR(*path)[i]];
    igraph_vector_int_destroy(&degrees);
    return (double)total / (double)length;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("Usage: igraph-walk EDGE_LIST STEPS\n", stderr);
        return 2;
    }
    igraph_t graph;
    igraph_vector_int_t path;
    peer_read(&graph, argv[1]);
    igraph_rng_seed(igraph_rng_default(), 1);
    igraph_vector_int_init(&path, 0);
    const double started = omp_get_wtime();
    igraph_random_walk(&graph, NULL, &path, NULL, 0, IGRAPH_ALL,
                       (igraph_integer_t)strtod(argv[2], NULL), IGRAPH_RANDOM_WALK_STUCK_ERROR);
    printf("walk_seconds=%.6f\n", omp_get_wtime() - started);
    printf("mean_degree=%.6f\n", mean_degree(&graph, &path));
    igraph_vector_int_destroy(&path);
    igraph_destroy(&graph);
    return peer_finish();
}
