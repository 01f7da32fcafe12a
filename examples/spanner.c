/* cc spanner.c $(pkg-config --cflags --libs graphrepro) && ./a.out graph.txt */
#include "algorithms/spanner/spanner.h"
#include "datasets/dataset.h"

#include <stdio.h>

int main(int argc, char **argv) {
    grx_dataset input;
    grx_edge_list kept = {0};
    grx_error error;
    const grx_graph *graph = &input.graph;
    const bool ok =
        grx_dataset_read(&input, argc > 1 ? argv[1] : "-", &(grx_read_options){0}, &error) &&
        grx_greedy_spanner(&kept, graph->vertex_count, graph->edges, graph->edge_count, 3, &error);
    if (ok)
        printf("a 3-spanner keeps %zu of %zu edges\n", kept.count, graph->edge_count);
    else
        fprintf(stderr, "%s\n", error.message);
    grx_edge_list_clear(&kept);
    grx_dataset_clear(&input);
    return ok && fflush(stdout) == 0 ? 0 : 2;
}
