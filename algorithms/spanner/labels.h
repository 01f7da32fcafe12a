/* The order on Elkin's labels. Internal. */
#ifndef GRX_SPANNER_LABELS_H
#define GRX_SPANNER_LABELS_H

#include "algorithms/spanner/elkin.h"

/* The paper's P(u) ≻ P(v). */
static inline bool grx_outranks(const grx_elkin_label *labels, grx_vertex u, grx_vertex v) {
    const uint64_t pu = (uint64_t)labels[u].level << 32 | labels[u].root;
    const uint64_t pv = (uint64_t)labels[v].level << 32 | labels[v].root;
    return pu != pv ? pu > pv : u > v;
}

#endif
