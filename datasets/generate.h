/* Seeded graph generators. docs/datasets.md defines each family. */
#ifndef GRX_DATASETS_GENERATE_H
#define GRX_DATASETS_GENERATE_H

#include "algorithms/core/graph.h"

GRX_BEGIN_PUBLIC

#define GRX_FAMILIES                                                                               \
    "gnm|preferential|grid|planar|path|cycle|star|complete|lollipop|barbell|glitter-star"

/* Zero leaves a size at the family's default. */
typedef struct {
    const char *family;
    uint64_t n;
    uint64_t m;      /* gnm, preferential, planar */
    uint64_t width;  /* grid */
    uint64_t clique; /* lollipop, barbell */
    uint64_t seed;
    bool directed;
} grx_recipe;

/* Builds the edges; grx_graph_build_adjacency adds the adjacency arrays. */
bool grx_generate(grx_graph *graph, const grx_recipe *recipe, grx_error *error);

GRX_END_PUBLIC

#endif
