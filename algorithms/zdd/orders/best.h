/* The parts of `best`, each of which works on a connected graph with an edge. Internal. */
#ifndef GRX_ZDD_ORDERS_BEST_H
#define GRX_ZDD_ORDERS_BEST_H

#include "algorithms/zdd/frontier.h"
#include "algorithms/zdd/orders/orders.h"
#include "algorithms/zdd/zdd.h"

enum { GRX_MOST_CANDIDATES = 16 };

typedef struct {
    grx_edge *edges; /* release with free() */
    double estimate; /* of the diagram's size, from the frontier sizes alone */
    uint32_t frontier_max;
} grx_candidate;

/* Different promising orders, the lowest estimate first. `work` counts arcs scanned. Fills in
 * `count` also on failure. */
bool grx_propose_orders(grx_candidate candidates[GRX_MOST_CANDIDATES], size_t *count,
                        const grx_graph *graph, double work, uint64_t seed, grx_error *error);

/* Wherever the vertices still to come fall into several pieces, takes the pieces one at a time,
 * the smallest first, each in the order it had. Almost linear time. */
bool grx_untangle(grx_vertex *order, const grx_graph *graph, grx_error *error);

/* Improves the order under which `zdd` was built, and never enlarges its largest frontier, which
 * must be below 63. `max_work` counts nodes rewritten. */
bool grx_sift(grx_edge *edges, uint32_t vertex_count, const grx_zdd *zdd, uint64_t max_work,
              grx_error *error);

/* The subgraph on `count` vertices: vertex i of it is `members[i]`. `index` gives that i for each
 * member, and GRX_NO_VERTEX for their other neighbours. */
bool grx_graph_init_induced(grx_graph *induced, const grx_graph *graph, const grx_vertex *members,
                            uint32_t count, const grx_vertex *index, grx_error *error);

#endif
