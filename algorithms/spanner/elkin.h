/* Elkin's algorithm an edge at a time, in memory proportional to vertices plus kept edges. */
#ifndef GRX_SPANNER_ELKIN_H
#define GRX_SPANNER_ELKIN_H

#include "algorithms/core/pair_set.h"

GRX_BEGIN_PUBLIC

/* P(v) = n L(v) + B(v) orders labels as the pair (level, root) does. */
typedef struct {
    uint32_t level;  /* L(v) */
    grx_vertex root; /* B(v) */
    uint32_t radius; /* r(B(v)), kept here to spare a second look-up */
} grx_elkin_label;

typedef struct {
    uint32_t vertex_count;
    grx_elkin_label *labels;
    grx_pair_set reached; /* (v, root) for each root in M(v) */
    grx_pair_set kept;    /* filled only by grx_elkin_read_record */
} grx_elkin;

typedef enum {
    GRX_ELKIN_DROPPED,
    GRX_ELKIN_TREE_EDGE, /* joined T(v) */
    GRX_ELKIN_CROSS_EDGE /* joined X(v) */
} grx_elkin_decision;

/* Draws the radii. The stretch must be odd. */
bool grx_elkin_init(grx_elkin *elkin, uint32_t vertex_count, uint32_t stretch, uint64_t seed,
                    grx_error *error);
void grx_elkin_clear(grx_elkin *elkin);

/* The paper's Read_Edge, for an edge that is no repeat. Fails on a loop. */
bool grx_elkin_read_edge(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                         grx_error *error);

/* The same for a raw stream: drops loops and repeats of kept edges. A repeat of a dropped edge
 * cannot be recognised and is judged anew. */
bool grx_elkin_read_record(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                           grx_error *error);

GRX_END_PUBLIC

#endif
