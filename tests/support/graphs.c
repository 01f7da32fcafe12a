#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <stdlib.h>

void random_graph(grx_graph *graph, grx_rng *rng, uint32_t most_vertices, bool directed,
                  bool weighted) {
    const uint32_t n = 1 + (uint32_t)grx_rng_below(rng, most_vertices);
    const uint64_t records =
        grx_rng_below(rng, grx_rng_below(rng, 3) ? 3 * (uint64_t)n : (uint64_t)n * n);
    grx_edge_list list = {0};
    grx_error error;
    for (uint64_t i = 0; i < records; i++) {
        const grx_vertex u = (grx_vertex)grx_rng_below(rng, n),
                         v = (grx_vertex)grx_rng_below(rng, n);
        const bool added =
            weighted
                ? grx_edge_list_add_weighted(&list, u, v, 1 + (double)grx_rng_below(rng, 4), &error)
                : grx_edge_list_add(&list, u, v, &error);
        if (!added)
            cr_assert_fail("%s", error.message);
    }
    if (!grx_graph_init(graph, n, &list, directed, &error))
        cr_assert_fail("%s", error.message);
}

void plain_bfs(uint32_t *distance, const grx_graph *graph, grx_vertex source) {
    grx_vertex *queue = malloc(graph->vertex_count * sizeof *queue);
    if (!queue)
        abort();
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        distance[v] = UNREACHED;
    distance[source] = 0;
    queue[0] = source;
    for (size_t head = 0, tail = 1; head < tail; head++)
        for (uint32_t i = 0; i < grx_degree(graph, queue[head]); i++) {
            const grx_vertex w = grx_neighbours(graph, queue[head])[i];
            if (distance[w] == UNREACHED) {
                distance[w] = distance[queue[head]] + 1;
                queue[tail++] = w;
            }
        }
    free(queue);
}
