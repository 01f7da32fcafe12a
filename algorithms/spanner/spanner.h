/* Spanners of undirected graphs: subgraphs in which the ends of every edge stay within a given
 * distance, the stretch. Distance counts edges, except in the functions named weighted.
 *
 * The builders take edges without loops or repeats, in the order to consider them, and append
 * those they keep to `spanner`, which the caller clears. They fail on a loop, on an end that is
 * not below `vertex_count`, and on a list that has weights where they have none, or the reverse. */
#ifndef GRX_SPANNER_SPANNER_H
#define GRX_SPANNER_SPANNER_H

#include "algorithms/core/graph.h"

GRX_BEGIN_PUBLIC

typedef enum { GRX_ORDER_FILE, GRX_ORDER_SORTED, GRX_ORDER_SHUFFLED } grx_edge_order;

/* Sorted is by smaller end, then larger end. Only the shuffle uses the seed. An unknown order
 * moves nothing. */
void grx_arrange_edges(grx_edge *edges, size_t count, grx_edge_order order, uint64_t seed);

/* Elkin's one-pass algorithm. The stretch must be odd. Expected O(n + m). */
bool grx_elkin_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, uint32_t stretch, uint64_t seed, grx_error *error);

/* Keeps an edge unless those kept before already join its ends within the stretch. */
bool grx_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, uint32_t stretch, grx_error *error);

/* Adds to `spanner`, a subset of `edges`, every edge that it stretches past `target`. Fails
 * on any other `spanner`, and leaves it as it was. */
bool grx_repair_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, uint32_t target, grx_error *error);

typedef struct {
    uint64_t *histogram;   /* [k] edges have stretch k, for k = 1..max_stretch; [0] is unused */
    uint32_t max_stretch;  /* among edges whose ends the subgraph connects */
    uint64_t disconnected; /* the other edges */
    uint64_t total;        /* the sum of the finite stretches */
} grx_stretch;

/* Measures, exactly, the distance in `subgraph` between the ends of each edge of `graph`. Fails
 * unless it is a subgraph on the same vertices, and both have their adjacency arrays. Uses OpenMP
 * threads, with O(n) memory each. */
bool grx_stretch_init(grx_stretch *stretch, const grx_graph *graph, const grx_graph *subgraph,
                      grx_error *error);
void grx_stretch_clear(grx_stretch *stretch);

/* Takes the edges by weight, equal ones in the order given, and keeps one, with its weight, unless
 * those kept before join its ends within `stretch` times that weight. The stretch is at least 1,
 * and no weight is negative. O(m log m), and a bounded search for each edge that closes a cycle. */
bool grx_weighted_greedy_spanner(grx_edge_list *spanner, uint32_t vertex_count,
                                 const grx_edge *edges, const double *weights, size_t count,
                                 double stretch, grx_error *error);

/* An edge's stretch is the distance between its ends in the subgraph over its weight, so it is
 * below 1 where a detour is shorter. In these ratios 0 / 0 is 1. */
typedef struct {
    double max_stretch, mean_stretch; /* infinite if an edge is disconnected */
    uint64_t disconnected;
    double weight;    /* of the subgraph */
    double lightness; /* that over the weight of the graph's minimum spanning forest */
} grx_weighted_stretch;

/* As grx_stretch_init, by the weights of `graph`; any of `subgraph` are ignored. Each thread takes
 * O(n + m) memory. */
bool grx_measure_weighted_stretch(grx_weighted_stretch *stretch, const grx_graph *graph,
                                  const grx_graph *subgraph, grx_error *error);

GRX_END_PUBLIC

#endif
