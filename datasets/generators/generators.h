/* Each generator appends distinct edges to `edges`. Internal. */
#ifndef GRX_DATASETS_GENERATORS_GENERATORS_H
#define GRX_DATASETS_GENERATORS_GENERATORS_H

#include "algorithms/core/rng.h"
#include "datasets/generate.h"

typedef struct {
    const grx_recipe *recipe;
    uint32_t n;
    uint64_t m;
    grx_rng rng;
    grx_edge_list edges;
    grx_error *error;
} grx_generator;

/* Makes room for `count` edges, or refuses a graph that memory cannot hold. */
bool grx_generator_reserve(grx_generator *generator, uint64_t count);

/* After grx_generator_reserve. */
static inline void grx_generator_add(grx_generator *generator, grx_vertex u, grx_vertex v) {
    generator->edges.edges[generator->edges.count++] = (grx_edge){u, v};
}

/* Sets `m` to the recipe's or the default, checks its range, and reserves room. */
bool grx_generator_choose_m(grx_generator *generator, uint64_t fewest, uint64_t usual,
                            uint64_t most);

bool grx_generate_gnm(grx_generator *generator);
bool grx_generate_preferential(grx_generator *generator);
bool grx_generate_planar(grx_generator *generator);
bool grx_generate_grid(grx_generator *generator);
bool grx_generate_path(grx_generator *generator);
bool grx_generate_cycle(grx_generator *generator);
bool grx_generate_star(grx_generator *generator);
bool grx_generate_complete(grx_generator *generator);
bool grx_generate_lollipop(grx_generator *generator);
bool grx_generate_barbell(grx_generator *generator);
bool grx_generate_glitter_star(grx_generator *generator);

#endif
