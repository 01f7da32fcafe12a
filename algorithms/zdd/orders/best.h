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

/* Inserts `next` by its estimate, or frees it if one looks the same. Returns the new count. */
size_t grx_rank_candidate(grx_candidate *ranked, size_t count, grx_candidate next);

/* Different promising orders, the lowest estimate first. `work` counts arcs scanned. Fills in
 * `count` also on failure. */
bool grx_propose_orders(grx_candidate candidates[GRX_MOST_CANDIDATES], size_t *count,
                        const grx_graph *graph, double work, uint64_t seed, grx_stage stage,
                        grx_error *error);

/* Wherever the vertices still to come fall into several pieces, takes the pieces one at a time,
 * the smallest first, each in the order it had. Almost linear time. */
bool grx_untangle(grx_vertex *order, const grx_graph *graph, grx_error *error);

enum { GRX_LANDMARKS = 5 };

/* Outlying vertices, the most useful first. They need not all differ. O(n + m). */
bool grx_find_landmarks(grx_vertex landmarks[GRX_LANDMARKS], const grx_graph *graph,
                        grx_error *error);

/* A shortest path between two vertices, and then the others by their distance from it. */
bool grx_sweep(grx_vertex *order, const grx_graph *graph, grx_vertex from, grx_vertex to,
               grx_error *error);

typedef struct {
    const grx_graph *graph;
    grx_family family;
    grx_edge *edges; /* the best order so far */
    grx_zdd zdd;     /* its diagram, if any trial has finished */
    uint64_t work_left;
    grx_zdd_budget limit;   /* of one trial */
    uint32_t slack_eighths; /* by which a trial's states may exceed the best order's */
    grx_stage stage;        /* the progress that `work_left` stands for */
} grx_contest;

/* Builds the diagram, and keeps the order if it is the best so far. Passing the limit is losing. */
bool grx_try_order(grx_contest *contest, const grx_edge *edges, grx_error *error);

/* Fills in the rest of a candidate from its edges, for the contest's family. Estimates have no
 * unit, and are infinite from a frontier of some hundreds on. O(n + m). */
bool grx_estimate_order(grx_candidate *candidate, const grx_contest *contest, grx_error *error);

void grx_reverse_edges(grx_edge *edges, size_t count);

typedef struct {
    uint64_t max_work; /* counts nodes rewritten */
    bool nodes_only;   /* otherwise wide frontiers cost too, and the largest must be below 63 */
    grx_stage stage;
} grx_sift_options;

/* Improves the order under which `zdd` was built, and never enlarges its largest frontier. */
bool grx_sift(grx_edge *edges, uint32_t vertex_count, const grx_zdd *zdd, grx_sift_options options,
              grx_error *error);

typedef struct {
    grx_family family;
    grx_edge *given; /* the input's order */
    const grx_candidate *proposals;
    size_t proposal_count;
    double share; /* of the work that the whole graph may take */
    grx_stage stage;
} grx_fit_options;

/* Replaces the order in `edges` if it finds a better one for the family. */
bool grx_fit_order(grx_edge *edges, const grx_graph *graph, const grx_fit_options *options,
                   grx_error *error);

/* The subgraph on `count` vertices: vertex i of it is `members[i]`. `index` gives that i for each
 * member, and GRX_NO_VERTEX for their other neighbours. */
bool grx_graph_init_induced(grx_graph *induced, const grx_graph *graph, const grx_vertex *members,
                            uint32_t count, const grx_vertex *index, grx_error *error);

#endif
