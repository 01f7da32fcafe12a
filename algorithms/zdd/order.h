/* Edge orders that keep the frontier small, after Inoue, Suzuki, Ito and Minato, "Variable
 * ordering heuristics to construct ZDDs representing substructure of graphs". */
#ifndef GRX_ZDD_ORDER_H
#define GRX_ZDD_ORDER_H

#include "algorithms/core/graph.h"
#include "algorithms/zdd/family.h"

GRX_BEGIN_PUBLIC

typedef enum {
    GRX_ORDERING_AS_IS,
    GRX_ORDERING_BFS,
    GRX_ORDERING_NDS,    /* next, the vertex with the most edges to the frontier */
    GRX_ORDERING_GREEDY, /* next, a neighbour of the frontier vertex that can leave soonest */
    GRX_ORDERING_EXACT,  /* the least vertex separation; exponential time */
    GRX_ORDERING_BEAM,   /* the paper's proposal */
    GRX_ORDERING_BEST    /* ours */
} grx_ordering_method;

#define GRX_PAPER_BEAM_WIDTH 1000

/* Ties go to the lowest vertex. */
typedef struct {
    grx_ordering_method method;
    grx_vertex start;    /* bfs, nds and greedy */
    bool pin_start;      /* beam: begin there too, instead of trying every vertex */
    uint32_t beam_width; /* beam; zero is the paper's */
    uint64_t max_steps;  /* exact: then settle for the best order so far; zero is no limit */
    double max_seconds;  /* the same by the clock */
    bool relabel;        /* break ties by a random numbering of the vertices instead */
    uint64_t seed;       /* of that numbering, and of `best` */

    /* What the paper leaves open. */
    bool edges_at_entry; /* an edge goes where its later end enters, and not by §4.2.2 */
    bool score_entering; /* beam: a frontier is scored with the vertex that enters it */
    bool stable_ties;    /* beam: a tie goes to the cheaper parent first */

    /* best: judge orders on this family's diagram. Otherwise covering forests stand for all. */
    bool fit_family;
    grx_family family;
} grx_ordering_options;

typedef struct {
    grx_edge *edges; /* the graph's, in the new order */
    size_t count;
    uint32_t *frontier; /* its size at each edge, counting both ends of that edge */
    uint32_t frontier_max;
    double frontier_mean;

    /* Of the methods that order the vertices first: all but as-is and best. */
    grx_vertex *vertices;
    uint32_t separation; /* the vertex separation of that order */
    bool optimal;        /* exact: it is proved to be the pathwidth */
    uint64_t steps;      /* exact: vertices placed during the search */
} grx_ordering;

/* Orders the edges of an undirected graph, which needs its adjacency arrays. beam and best use
 * OpenMP threads, whose number does not change the result. */
bool grx_ordering_init(grx_ordering *ordering, const grx_graph *graph,
                       const grx_ordering_options *options, grx_error *error);

/* Safe on a zeroed ordering and after a failed init. */
void grx_ordering_clear(grx_ordering *ordering);

GRX_END_PUBLIC

#endif
