/* Distance statistics: estimated from a sketch by historic inverse probabilities (HIP; Cohen
 * 2015), or exact from the graph. They cover the pairs (u, v) where u reaches v and v is not u,
 * for one u or for all. Distances are on the scale of the weights. */
#ifndef GRX_SKETCH_ESTIMATE_H
#define GRX_SKETCH_ESTIMATE_H

#include "algorithms/sketch/sketch.h"

GRX_BEGIN_PUBLIC

/* `error` is the standard error, itself estimated from the sketch. It is 0 only where the value is
 * known to be exact, from fewer than k entries; otherwise grx_hip_error_bound replaces a sample
 * variance of 0. The vertices share their ranks, so for all of them it is an upper estimate. */
typedef struct {
    double value, error;
} grx_estimate;

/* Without any pair, all are 0. */
typedef struct {
    grx_estimate reachable;          /* the number of pairs */
    grx_estimate within;             /* of those no farther than the radius */
    grx_estimate harmonic;           /* the sum of 1 / distance */
    grx_estimate mean_distance;      /* over the pairs */
    grx_estimate effective_diameter; /* within which 90% of them lie, interpolated linearly */
} grx_distance_summary;

typedef struct {
    double distance;
    grx_estimate pairs; /* farther than the step before, and no farther than `distance` */
} grx_distance_step;

typedef struct {
    grx_distance_summary summary;
    grx_distance_step *steps; /* for all vertices, distances alike in 17 leading bits share one */
    size_t step_count;
    grx_distance_summary *by_vertex; /* if asked for: one for each vertex covered */
} grx_distances;

typedef struct {
    grx_vertex vertex; /* GRX_NO_VERTEX for all */
    double radius;
    bool by_vertex;
} grx_distance_query;

/* `graph` is as for a reader. A retrieval for each vertex covered, on OpenMP threads, with the
 * same result for any number of them. On failure there is nothing to clear. */
bool grx_distances_estimate(grx_distances *distances, const grx_sketch *sketch,
                            const grx_graph *graph, grx_distance_query query, grx_error *error);

/* Likewise, with a search of the whole graph for each vertex covered. */
bool grx_distances_exact(grx_distances *distances, const grx_graph *graph, grx_distance_query query,
                         grx_error *error);

void grx_distances_clear(grx_distances *distances);

/* 1 / sqrt(2 (k - 1)) bounds the relative standard error of reachable, within and harmonic, on any
 * graph. Infinite for k = 1. */
double grx_hip_error_bound(uint32_t k);

GRX_END_PUBLIC

#endif
