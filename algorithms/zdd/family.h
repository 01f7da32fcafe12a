/* The kinds of subgraph that a diagram can hold, and that an order can be fitted to. */
#ifndef GRX_ZDD_FAMILY_H
#define GRX_ZDD_FAMILY_H

#include "algorithms/core/graph.h"

GRX_BEGIN_PUBLIC

typedef enum {
    GRX_FAMILY_FORESTS,          /* no cycle */
    GRX_FAMILY_COVERING_FORESTS, /* no cycle, and an edge at every vertex */
    GRX_FAMILY_CLIQUES,          /* the edges among `size` mutually adjacent vertices */
    GRX_FAMILY_SPANNING_TREES,
    GRX_FAMILY_PATHS, /* simple, between `from` and `to` */
    GRX_FAMILY_MATCHINGS
} grx_family_kind;

typedef struct {
    grx_family_kind kind;
    uint32_t size;
    grx_vertex from, to;
} grx_family;

GRX_END_PUBLIC

#endif
