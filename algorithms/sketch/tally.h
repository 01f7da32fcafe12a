/* From the distances of single vertices to the statistics of estimate.h. Internal. */
#ifndef GRX_SKETCH_TALLY_H
#define GRX_SKETCH_TALLY_H

#include "algorithms/core/memory.h"
#include "algorithms/sketch/estimate.h"

typedef struct {
    uint64_t distance;
    double pairs, variance;
} grx_level;

/* The levels of some vertices, each vertex's in order of distance. */
typedef struct {
    grx_level *items;
    size_t count, capacity;
    size_t first; /* of the vertex being listed */
} grx_levels;

/* Counts a vertex that stands for `weight` of them. HIP weights are uncorrelated, and w (w - 1)
 * estimates the variance of each without bias. */
static inline bool grx_levels_add(grx_levels *levels, uint64_t distance, double weight,
                                  grx_error *error) {
    if (levels->count == levels->first || levels->items[levels->count - 1].distance != distance) {
        if (!GRX_RESERVE(levels->items, levels->capacity, levels->count + 1, error))
            return false;
        levels->items[levels->count++] = (grx_level){.distance = distance};
    }
    levels->items[levels->count - 1].pairs += weight;
    levels->items[levels->count - 1].variance += weight * (weight - 1);
    return true;
}

/* Where levels come from. Each thread opens its own state; `close` accepts NULL. */
typedef struct grx_level_source grx_level_source;
struct grx_level_source {
    const grx_sketch *sketch;
    const grx_graph *graph;
    uint32_t vertex_count;
    double scale;
    void *(*open)(const grx_level_source *source, grx_error *error);
    bool (*list)(grx_levels *levels, void *state, grx_vertex u, grx_error *error);
    void (*close)(void *state);
};

bool grx_tally(grx_distances *distances, const grx_level_source *source, grx_distance_query query,
               grx_error *error);

#endif
