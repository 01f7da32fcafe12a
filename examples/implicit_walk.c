/* The connectivity test on a graph that is never stored: the de Bruijn digraph of all 2^64 words,
 * in which a step shifts a word left and appends a bit. */
#include "algorithms/walk/walk.h"

#include <inttypes.h>
#include <stdio.h>

static uint64_t degree(const void *context, uint64_t word) {
    (void)context;
    (void)word;
    return 2;
}

static uint64_t neighbour(const void *context, uint64_t word, uint64_t i) {
    (void)context;
    return word << 1 | i;
}

int main(void) {
    const grx_walk_view graph = {degree, neighbour, .directed = true};
    const grx_walk_sizes sizes = {.vertices = 0x1p64, .max_degree = 2, .distance = 16};
    grx_walk_plan plan;
    grx_error error;
    if (!grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, graph.directed, sizes, 1e-6, UINT64_MAX,
                            &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);

    /* The first target is 16 arcs from the source, and the second 20. */
    const uint64_t source = 0x0123456789abcdef;
    const uint64_t targets[] = {source << 16 | 0xbeef, source << 20 | 0xfaded};
    for (size_t i = 0; i < 2; i++) {
        const grx_walk_answer answer = grx_walk_connected(&graph, &plan, source, targets[i], &rng);
        printf("%016" PRIx64 " -> %016" PRIx64 ", %" PRIu64 " steps: ", source, targets[i],
               answer.steps);
        if (answer.connected)
            puts("connected");
        else
            printf("no path of up to %g arcs, error at most %.1g\n", sizes.distance, answer.error);
    }
    return fflush(stdout) == 0 ? 0 : 2;
}
