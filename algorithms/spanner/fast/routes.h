/* A growing weighted subgraph, and searches for short routes in it. Internal. */
#ifndef GRX_SPANNER_ROUTES_H
#define GRX_SPANNER_ROUTES_H

#include "algorithms/spanner/fast/reach.h"

typedef struct __attribute__((packed, aligned(4))) {
    double weight;
    grx_vertex head;
} grx_weighted_arc;

typedef struct {
    uint32_t vertex_count;
    grx_reach_list *lists;
    grx_weighted_arc *arcs;
} grx_network;

/* Starts with no edges, and room for any subset of `edges`. */
bool grx_network_init(grx_network *network, uint32_t vertex_count, const grx_edge *edges,
                      size_t count, grx_error *error);
void grx_network_clear(grx_network *network);

/* Edges must come in order of weight, the lightest first. */
void grx_network_add(grx_network *network, grx_edge edge, double weight);

/* What the searches from the two ends of a route know of a vertex. */
typedef struct {
    double distance[2];
    bool open[2]; /* its arcs have not been scanned at this distance */
} grx_route_label;

typedef struct {
    grx_vertex *open;
    size_t count;
    double radius; /* no open vertex is nearer, so every distance below this is final */
} grx_route_side;

/* The memory of one thread's searches. */
typedef struct {
    const grx_network *network;
    grx_route_label *labels;
    grx_route_side sides[2];
    grx_vertex *due;  /* to be scanned in this round */
    grx_vertex *seen; /* the vertices that the last search reached, some of them twice */
    size_t seen_count;
} grx_router;

bool grx_router_init(grx_router *router, const grx_network *network, grx_error *error);
void grx_router_clear(grx_router *router);

/* The length of the shortest route between two different vertices, if that is at most `limit`, and
 * otherwise infinity. The first route found of at most `enough` is taken for the shortest. */
double grx_route_length(grx_router *router, grx_edge ends, double limit, double enough);

/* Writes the distance of vertex v to distances[v * stride]. */
void grx_distances_from(double *distances, size_t stride, grx_router *router, grx_vertex source);

#endif
