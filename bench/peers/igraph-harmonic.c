/* Times igraph's exact harmonic closeness, reading included, and measures the error of the table
 * that 'graphrepro sketch estimate -o' wrote for the same graph. */
#include "bench/peers/peer.h"

#include <math.h>
#include <string.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void print_errors(const char *path, const igraph_vector_t *exact) {
    FILE *table = fopen(path, "r");
    char line[256];
    if (!table || !fgets(line, sizeof line, table))
        peer_fail(path);
    double squares = 0;
    long compared = 0;
    while (fgets(line, sizeof line, table)) {
        const long vertex = strtol(line, NULL, 10);
        const char *harmonic = strrchr(line, '\t');
        if (!harmonic || vertex < 0 || vertex >= igraph_vector_size(exact)) {
            fprintf(stderr, "%s: not a row of this graph: %s", path, line);
            exit(2);
        }
        squares += pow(strtod(harmonic, NULL) / VECTOR(*exact)[vertex] - 1, 2);
        compared++;
    }
    fclose(table);
    printf("compared=%ld\nrms_error=%.6f\n", compared, sqrt(squares / (double)compared));
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("Usage: igraph-harmonic EDGE_LIST ESTIMATES\n", stderr);
        return 2;
    }
    const double start = now();
    igraph_t graph;
    igraph_vector_t harmonic;
    peer_read(&graph, argv[1]);
    igraph_vector_init(&harmonic, 0);
    igraph_harmonic_centrality(&graph, &harmonic, igraph_vss_all(), IGRAPH_ALL, NULL, false);
    printf("seconds=%.3f\nvertices=%" IGRAPH_PRId "\nharmonic=%.10g\n", now() - start,
           igraph_vcount(&graph), igraph_vector_sum(&harmonic));
    print_errors(argv[2], &harmonic);
    igraph_vector_destroy(&harmonic);
    igraph_destroy(&graph);
    return peer_finish();
}
