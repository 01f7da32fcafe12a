#ifndef GRX_TESTS_WALK_SUPPORT_H
#define GRX_TESTS_WALK_SUPPORT_H

#include "algorithms/core/memory.h"
#include "algorithms/walk/walk.h"
#include "tests/support/graphs.h"

#include <criterion/criterion.h>
#include <math.h>

static inline void assert_close_at(int line, double found, double wanted, double tolerance) {
    cr_assert(found == wanted || fabs(found / wanted - 1) <= tolerance, "line %d: %.17g, not %.17g",
              line, found, wanted);
}
#define assert_close(found, wanted, tolerance) assert_close_at(__LINE__, found, wanted, tolerance)

/* Seeded by for_random_tasks; properties draw from it too. */
static grx_rng draws;

/* Runs `property` on random tasks: every rule, digraphs, returns and unreachable targets. */
static inline void for_random_tasks(uint32_t rounds, uint32_t most_vertices,
                                    void (*property)(grx_walk_task task)) {
    grx_rng_init(&draws, 1, 0);
    for (uint32_t round = 0; round < rounds; round++) {
        const bool directed = round % 5 == 4;
        grx_graph graph;
        random_graph(&graph, &draws, most_vertices, directed, false);
        const grx_vertex from = (grx_vertex)grx_rng_below(&draws, graph.vertex_count);
        const grx_vertex to = (grx_vertex)grx_rng_below(&draws, graph.vertex_count);
        property((grx_walk_task){&graph, directed ? GRX_WALK_SIMPLE : round % 5, from, to});
        grx_graph_clear(&graph);
    }
}

static inline double time_of(grx_walk_task task) {
    double steps;
    grx_error error;
    cr_assert(grx_walk_time(&steps, &task, &error), "%s", error.message);
    return steps;
}

/* Whether every vertex reaches every other. */
static inline bool is_connected(const grx_graph *graph) {
    uint32_t distance[graph->vertex_count];
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        plain_bfs(distance, graph, u);
        for (grx_vertex v = 0; v < graph->vertex_count; v++)
            if (distance[v] == UNREACHED)
                return false;
    }
    return true;
}

#endif
