/* The pairs at each distance, and the statistics of estimate.h that follow from them. Internal. */
#ifndef GRX_SKETCH_LEVELS_H
#define GRX_SKETCH_LEVELS_H

#include "algorithms/core/memory.h"
#include "algorithms/sketch/estimate.h"
#include "algorithms/sketch/lengths.h"

typedef struct {
    uint64_t distance;
    double pairs, variance;
} grx_level;

/* In order of distance. */
typedef struct {
    grx_level *items;
    size_t count, capacity;
    uint64_t exact_below; /* where the sketch has its kth entry, or else UINT64_MAX */
} grx_levels;

static inline void grx_levels_reset(grx_levels *levels) {
    levels->count = 0;
    levels->exact_below = UINT64_MAX;
}

/* Counts a vertex that stands for `weight` of them. HIP weights are uncorrelated, and w (w - 1)
 * estimates the variance of each without bias. */
static inline bool grx_levels_add(grx_levels *levels, uint64_t distance, double weight,
                                  grx_error *error) {
    if (!levels->count || levels->items[levels->count - 1].distance != distance) {
        if (!GRX_RESERVE(levels->items, levels->capacity, levels->count + 1, error))
            return false;
        levels->items[levels->count++] = (grx_level){.distance = distance};
    }
    grx_level *last = &levels->items[levels->count - 1];
    last->pairs += weight;
    last->variance += weight * (weight - 1);
    return true;
}

typedef struct {
    grx_unit unit;
    uint64_t radius;    /* of `within`, in units */
    double error_bound; /* of the sketch, if there is one */
} grx_measure;

grx_distance_summary grx_levels_summarise(const grx_levels *levels, const grx_measure *measure);

/* Fills in the steps of `distances`. */
bool grx_levels_list_steps(grx_distances *distances, const grx_levels *levels,
                           const grx_measure *measure, grx_error *error);

#endif
