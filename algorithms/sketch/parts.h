/* What a sketch is made of. Internal. */
#ifndef GRX_SKETCH_PARTS_H
#define GRX_SKETCH_PARTS_H

#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/lists.h"

struct grx_sketch {
    grx_sketch_info info;
    grx_unit unit;
    uint32_t *place; /* by vertex: how many vertices have a lower rank; compared in its stead */
    double *ranks;   /* by place */
    bool plain;      /* its readers retrieve by Algorithm 1 as printed */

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

/* Checks the request, chooses the unit and draws the ranks. Clear it also after a failure. */
bool grx_draft_init(grx_draft *draft, const grx_graph *graph, const grx_sketch_options *options,
                    grx_error *error);
void grx_draft_clear(grx_draft *draft);

/* Writes A(u) as a block of an ADS-c. *length is first the room, and then what it took. */
bool grx_compress_list(char *block, size_t *length, const grx_lists *ads, grx_vertex u,
                       grx_error *error);

/* Whether an edge from u stands in for this shortcut (§3.5). `lengths` are the graph's. */
bool grx_edge_replaces(const grx_graph *graph, const grx_lengths *lengths, grx_vertex u,
                       grx_sketch_entry shortcut);

/* Fails unless `graph` could be the sketch's own. */
bool grx_check_own_graph(const grx_sketch *sketch, const grx_graph *graph, grx_error *error);

#endif
