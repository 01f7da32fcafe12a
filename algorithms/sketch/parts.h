/* What a sketch is made of, and the steps that build one. Internal. */
#ifndef GRX_SKETCH_PARTS_H
#define GRX_SKETCH_PARTS_H

#include "algorithms/sketch/lists.h"

struct grx_sketch {
    grx_sketch_info info;
    double scale;    /* 10^decimals */
    uint32_t *place; /* by vertex: how many vertices have a lower rank; compared in its stead */
    double *ranks;   /* by place */

    /* By vertex. An ADS is in order of (distance, id), and shortcuts in order of rank. The
     * offsets of an ADS-c count bytes of snappy blocks. */
    grx_lists lists;
};

static inline bool grx_has_shortcuts(const grx_sketch *sketch) {
    return sketch->info.method != GRX_SKETCH_ADS && sketch->info.method != GRX_SKETCH_ADS_C;
}

/* A k beyond the number of vertices changes nothing, and must not cost memory. */
static inline uint32_t grx_working_k(const grx_sketch *sketch) {
    const uint32_t n = sketch->info.vertex_count;
    return n && n < sketch->info.k ? n : sketch->info.k;
}

/* A sketch under construction, which has all but its lists. */
typedef struct {
    grx_sketch *sketch;
    const grx_graph *graph;
    grx_vertex *by_rank; /* the inverse of `place` */
} grx_draft;

/* The cluster of v is every (d(u, v), u) with v in A(u), nearest first. Lists them by place. */
bool grx_find_clusters(grx_lists *clusters, const grx_draft *draft, grx_error *error);

/* Each of these marks the entries of the clusters that belong to the SRS. */
bool grx_mark_shortcuts(uint64_t *marks, const grx_lists *clusters, const grx_draft *draft,
                        grx_error *error);
bool grx_mark_shortcuts_by_distance(uint64_t *marks, const grx_lists *clusters,
                                    const grx_draft *draft, grx_error *error);

/* And these fill in the sketch's lists. */
bool grx_construct_srs_literally(const grx_draft *draft, const grx_lists *clusters,
                                 grx_error *error);
bool grx_construct_srs_directly(const grx_draft *draft, grx_error *error);

/* Retrieval from shortcuts, up to and including the distance `radius`. */
bool grx_retrieve_within(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, uint64_t radius,
                         grx_error *error);

#endif
