/* Dijkstra's search from both ends, without its heap. A round scans about the nearest quarter of
 * one side's open vertices, whose cache misses overlap. One that is scanned too early is opened
 * again, so the distances are exact. */
#include "algorithms/spanner/fast/routes.h"

#include "algorithms/core/memory.h"

#include <math.h>
#include <stdlib.h>

bool grx_network_init(grx_network *network, uint32_t vertex_count, const grx_edge *edges,
                      size_t count, grx_error *error) {
    *network =
        (grx_network){vertex_count, .lists = grx_reach_lists(vertex_count, edges, count, error)};
    if (network->lists)
        network->arcs = grx_alloc(count, 2 * sizeof *network->arcs, error);
    return network->arcs != NULL;
}

void grx_network_clear(grx_network *network) {
    free(network->lists);
    free(network->arcs);
}

void grx_network_add(grx_network *network, grx_edge edge, double weight) {
    grx_reach_list *u = &network->lists[edge.u], *v = &network->lists[edge.v];
    network->arcs[u->start + u->degree++] = (grx_weighted_arc){weight, edge.v};
    network->arcs[v->start + v->degree++] = (grx_weighted_arc){weight, edge.u};
}

static const grx_route_label unseen = {.distance = {INFINITY, INFINITY}};

/* The lists have a spare place, since an entry is written before it is known to count. */
bool grx_router_init(grx_router *router, const grx_network *network, grx_error *error) {
    const size_t n = network->vertex_count;
    *router = (grx_router){network,
                           grx_alloc(n, sizeof *router->labels, error),
                           .sides[0].open = grx_alloc(n + 1, sizeof(grx_vertex), error),
                           .sides[1].open = grx_alloc(n + 1, sizeof(grx_vertex), error),
                           .due = grx_alloc(n, sizeof(grx_vertex), error),
                           .seen = grx_alloc(2 * n + 1, sizeof(grx_vertex), error)};
    for (size_t v = 0; router->labels && v < n; v++)
        router->labels[v] = unseen;
    return router->labels && router->sides[0].open && router->sides[1].open && router->due &&
           router->seen;
}

void grx_router_clear(grx_router *router) {
    free(router->labels);
    free(router->sides[0].open);
    free(router->sides[1].open);
    free(router->due);
    free(router->seen);
}

static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

static inline void open_at(grx_router *r, size_t side, grx_vertex v, double distance) {
    grx_route_label *label = &r->labels[v];
    grx_route_side *own = &r->sides[side];
    r->seen[r->seen_count] = v;
    own->open[own->count] = v;
    r->seen_count += label->distance[side] == INFINITY;
    own->count += !label->open[side];
    own->radius = lesser(own->radius, distance);
    label->distance[side] = distance;
    label->open[side] = true;
}

static void forget(grx_router *r) {
    for (size_t i = 0; i < r->seen_count; i++)
        r->labels[r->seen[i]] = unseen;
    r->seen_count = 0;
    for (size_t side = 0; side < 2; side++) {
        r->sides[side].count = 0;
        r->sides[side].radius = INFINITY;
    }
}

/* Moves to `due` the open vertices up to the nearest of three, and returns how many. */
static size_t choose_due(grx_router *r, size_t side) {
    grx_route_side *own = &r->sides[side];
    double cutoff = INFINITY, radius = INFINITY;
    for (size_t third = 0; third < 3; third++)
        cutoff = lesser(cutoff, r->labels[own->open[own->count * third / 3]].distance[side]);
    size_t due = 0, waiting = 0;
    for (size_t i = 0; i < own->count; i++) {
        const grx_vertex v = own->open[i];
        const double distance = r->labels[v].distance[side];
        const bool waits = distance > cutoff;
        r->due[due] = v;
        own->open[waiting] = v;
        due += !waits;
        waiting += waits;
        radius = lesser(radius, (const double[]){INFINITY, distance}[waits]); /* no branch */
    }
    own->count = waiting;
    own->radius = radius;
    return due;
}

/* A round for one side, when the other has come as `far` as that. Returns the shortest route that
 * it finds. */
static double advance(grx_router *r, size_t side, double far, double limit) {
    const grx_network network = *r->network;
    const size_t count = choose_due(r, side);
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(network.arcs + network.lists[r->due[i]].start);
    double shortest = INFINITY;
    for (const grx_vertex *v = r->due; v < r->due + count; v++) {
        const double near = r->labels[*v].distance[side];
        const grx_weighted_arc *arc = network.arcs + network.lists[*v].start;
        const grx_weighted_arc *end = arc + network.lists[*v].degree;
        r->labels[*v].open[side] = false;
        /* Routes through what the other side has finished are known, and any other has `far` to
         * go. The arcs are sorted, so the first that is too long ends the scan. */
        for (; arc < end && near + arc->weight + far <= limit; arc++) {
            const double distance = near + arc->weight;
            const double *known = r->labels[arc->head].distance;
            if (distance < known[side]) {
                shortest = lesser(shortest, distance + known[!side]);
                open_at(r, side, arc->head, distance);
            }
        }
    }
    return shortest;
}

double grx_route_length(grx_router *router, grx_edge ends, double limit, double enough) {
    const grx_route_side *sides = router->sides;
    double shortest = INFINITY;
    forget(router);
    open_at(router, 0, ends.u, 0);
    open_at(router, 1, ends.v, 0);
    while (shortest > enough && sides[0].count && sides[1].count) {
        const double least = sides[0].radius + sides[1].radius;
        if (least > limit || least >= shortest)
            break;
        const size_t side = sides[1].count < sides[0].count;
        const double found = advance(router, side, sides[!side].radius, limit);
        if (found <= limit) {
            shortest = found;
            limit = found;
        }
    }
    return shortest;
}

void grx_distances_from(double *distances, size_t stride, grx_router *router, grx_vertex source) {
    forget(router);
    open_at(router, 0, source, 0);
    while (router->sides[0].count)
        advance(router, 0, 0, INFINITY);
    for (grx_vertex v = 0; v < router->network->vertex_count; v++)
        distances[v * stride] = router->labels[v].distance[0];
}
