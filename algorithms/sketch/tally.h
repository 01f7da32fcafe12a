/* Answers a query, for one vertex or for all, from the levels of single vertices. Internal. */
#ifndef GRX_SKETCH_TALLY_H
#define GRX_SKETCH_TALLY_H

#include "algorithms/sketch/levels.h"

/* Where levels come from. Each thread opens its own state; `close` accepts NULL. */
typedef struct {
    const void *context;
    uint32_t vertex_count;
    grx_unit unit;
    double error_bound;
    void *(*open)(const void *context, grx_error *error);
    bool (*list)(grx_levels *levels, void *state, grx_vertex u, grx_error *error);
    void (*close)(void *state);
} grx_level_source;

bool grx_tally_distances(grx_distances *distances, const grx_level_source *source,
                         grx_distance_query query, grx_error *error);

#endif
