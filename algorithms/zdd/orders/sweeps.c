/* Plain sweeps. A search from one vertex spreads in arcs, whose vertices each have several edges
 * behind them. One from a whole side advances in rows, which for some families is far better at
 * the same width. A side is taken to be a shortest path between two outlying vertices. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/best.h"

#include <stdlib.h>
#include <string.h>

#define UNSEEN UINT32_MAX

/* Breadth first from the `count` vertices that `order` begins with. */
static void spread(grx_vertex *order, uint32_t *distance, const grx_graph *graph, uint32_t count) {
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        distance[v] = UNSEEN;
    for (uint32_t i = 0; i < count; i++)
        distance[order[i]] = 0;
    for (uint32_t done = 0; done < count; done++)
        for (uint32_t i = 0; i < grx_degree(graph, order[done]); i++) {
            const grx_vertex v = grx_neighbours(graph, order[done])[i];
            if (distance[v] == UNSEEN) {
                distance[v] = distance[order[done]] + 1;
                order[count++] = v;
            }
        }
}

typedef struct {
    const grx_graph *graph;
    grx_vertex *order;
    uint32_t *distance;
    uint32_t *apart; /* the distance from the nearest landmark */
} survey;

/* A tie goes to the vertex farthest from the landmarks, and then to the one of least degree. */
static bool is_farther(const survey *s, const uint32_t *distance, grx_vertex v, grx_vertex other) {
    if (distance[v] != distance[other])
        return distance[v] > distance[other];
    if (s->apart[v] != s->apart[other])
        return s->apart[v] > s->apart[other];
    return grx_degree(s->graph, v) < grx_degree(s->graph, other);
}

static grx_vertex farthest_by(const survey *s, const uint32_t *distance) {
    grx_vertex best = 0;
    for (grx_vertex v = 1; v < s->graph->vertex_count; v++)
        if (is_farther(s, distance, v, best))
            best = v;
    return best;
}

static grx_vertex opposite(const survey *s, grx_vertex v) {
    s->order[0] = v;
    spread(s->order, s->distance, s->graph, 1);
    return farthest_by(s, s->distance);
}

/* The ends of a long shortest path, the ends of one across it, and a vertex between the first. */
bool grx_find_landmarks(grx_vertex landmarks[GRX_LANDMARKS], const grx_graph *graph,
                        grx_error *error) {
    const uint32_t n = graph->vertex_count;
    const survey s = {graph, grx_alloc(n, sizeof *s.order, error),
                      grx_alloc(n, sizeof *s.distance, error),
                      grx_alloc_zero(n, sizeof *s.apart, error)};
    const bool ok = s.order && s.distance && s.apart;
    if (ok) {
        landmarks[0] = opposite(&s, 0);
        landmarks[1] = opposite(&s, landmarks[0]);
        memcpy(s.order, landmarks, 2 * sizeof *landmarks);
        spread(s.order, s.apart, graph, 2);
        landmarks[4] = farthest_by(&s, s.apart);
        landmarks[2] = opposite(&s, landmarks[4]);
        landmarks[3] = opposite(&s, landmarks[2]);
    }
    free(s.order);
    free(s.distance);
    free(s.apart);
    return ok;
}

/* Of the neighbours that are a step nearer, the one of least degree keeps to the rim. */
static grx_vertex step_nearer(const grx_graph *graph, const uint32_t *distance, grx_vertex from) {
    grx_vertex best = GRX_NO_VERTEX;
    for (uint32_t i = 0; i < grx_degree(graph, from); i++) {
        const grx_vertex v = grx_neighbours(graph, from)[i];
        if (distance[v] < distance[from] &&
            (best == GRX_NO_VERTEX || grx_degree(graph, v) < grx_degree(graph, best)))
            best = v;
    }
    return best;
}

bool grx_sweep(grx_vertex *order, const grx_graph *graph, grx_vertex from, grx_vertex to,
               grx_error *error) {
    uint32_t *distance = grx_alloc(graph->vertex_count, sizeof *distance, error);
    if (!distance)
        return false;
    order[0] = to;
    spread(order, distance, graph, 1);
    order[0] = from;
    for (uint32_t i = 0; i < distance[from]; i++)
        order[i + 1] = step_nearer(graph, distance, order[i]);
    spread(order, distance, graph, distance[from] + 1);
    free(distance);
    return grx_untangle(order, graph, error);
}
