#include "algorithms/core/memory.h"
#include "datasets/generators/generators.h"

#include <inttypes.h>
#include <string.h>

enum { TAKES_M = 1, TAKES_WIDTH = 2, TAKES_CLIQUE = 4 };

typedef struct {
    const char *name;
    bool (*generate)(grx_generator *generator);
    uint32_t fewest_vertices;
    unsigned takes;
} family;

static const family families[] = {
    {"gnm", grx_generate_gnm, 1, TAKES_M},
    {"preferential", grx_generate_preferential, 1, TAKES_M},
    {"planar", grx_generate_planar, 3, TAKES_M},
    {"grid", grx_generate_grid, 1, TAKES_WIDTH},
    {"path", grx_generate_path, 1, 0},
    {"cycle", grx_generate_cycle, 3, 0},
    {"star", grx_generate_star, 1, 0},
    {"complete", grx_generate_complete, 1, 0},
    {"lollipop", grx_generate_lollipop, 2, TAKES_CLIQUE},
    {"barbell", grx_generate_barbell, 3, TAKES_CLIQUE},
    {"glitter-star", grx_generate_glitter_star, 1, 0},
};

bool grx_generator_reserve(grx_generator *generator, uint64_t count) {
    const double needed = 24.0 * (double)count + 24.0 * generator->n;
    if (needed > (double)grx_memory_available())
        return grx_fail(generator->error, GRX_NO_MEMORY,
                        "out of memory: %u vertices and %" PRIu64 " edges need %.1f GB",
                        generator->n, count, needed / 1e9);
    return grx_grow(&generator->edges.edges, &generator->edges.capacity, count + 1,
                    sizeof(grx_edge), generator->error);
}

bool grx_generator_choose_m(grx_generator *generator, uint64_t fewest, uint64_t usual,
                            uint64_t most) {
    generator->m = generator->recipe->m ? generator->recipe->m : usual < most ? usual : most;
    if (generator->m < fewest || generator->m > most)
        return grx_fail(generator->error, GRX_INVALID,
                        "%s with n = %u has %" PRIu64 " to %" PRIu64 " edges, not m = %" PRIu64,
                        generator->recipe->family, generator->n, fewest, most, generator->m);
    return grx_generator_reserve(generator, generator->m);
}

static bool check_recipe(const family *kind, const grx_recipe *recipe, grx_error *error) {
    if (recipe->n < kind->fewest_vertices || recipe->n > GRX_MAX_VERTICES)
        return grx_fail(error, GRX_INVALID, "%s needs n from %u to %u, not %" PRIu64, kind->name,
                        kind->fewest_vertices, GRX_MAX_VERTICES, recipe->n);
    const char *unused = recipe->m && !(kind->takes & TAKES_M)             ? "m"
                         : recipe->width && !(kind->takes & TAKES_WIDTH)   ? "width"
                         : recipe->clique && !(kind->takes & TAKES_CLIQUE) ? "clique"
                                                                           : NULL;
    return !unused || grx_fail(error, GRX_INVALID, "%s takes no %s", kind->name, unused);
}

bool grx_generate(grx_graph *graph, const grx_recipe *recipe, grx_error *error) {
    *graph = (grx_graph){0};
    const char *name = recipe->family ? recipe->family : "";
    for (size_t i = 0; i < GRX_COUNT(families); i++) {
        if (strcmp(name, families[i].name) != 0)
            continue;
        grx_generator generator = {.recipe = recipe, .n = (uint32_t)recipe->n, .error = error};
        /* A stream of its own, so that a graph and an algorithm can share a seed. */
        grx_rng_init(&generator.rng, recipe->seed, UINT64_MAX);
        const bool ok =
            check_recipe(&families[i], recipe, error) && families[i].generate(&generator) &&
            grx_graph_init_edges(graph, generator.n, &generator.edges, recipe->directed, error);
        grx_edge_list_clear(&generator.edges);
        return ok;
    }
    return grx_fail(error, GRX_INVALID, "unknown graph family '%s'; there are " GRX_FAMILIES, name);
}
