/* What the igraph peers share. igraph's default handler ends the program on any error. */
#ifndef GRX_BENCH_PEERS_PEER_H
#define GRX_BENCH_PEERS_PEER_H

#include <igraph.h>
#include <stdio.h>
#include <stdlib.h>

static inline void peer_fail(const char *cause) {
    perror(cause);
    exit(2);
}

/* A plain "u v" list on the vertices 0..n-1, as an undirected simple graph. */
static inline void peer_read(igraph_t *graph, const char *path) {
    FILE *file = fopen(path, "r");
    if (!file)
        peer_fail(path);
    igraph_read_graph_edgelist(graph, file, 0, IGRAPH_UNDIRECTED);
    fclose(file);
    igraph_simplify(graph, true, true, NULL);
}

static inline void peer_print_edges(const igraph_t *graph, const igraph_vector_int_t *edges) {
    for (igraph_integer_t i = 0; i < igraph_vector_int_size(edges); i++)
        printf("%" IGRAPH_PRId " %" IGRAPH_PRId "\n", IGRAPH_FROM(graph, VECTOR(*edges)[i]),
               IGRAPH_TO(graph, VECTOR(*edges)[i]));
}

static inline int peer_finish(void) {
    if (fflush(stdout) != 0 || ferror(stdout))
        peer_fail("standard output");
    return 0;
}

#endif
