/* Families of subgraphs as zero-suppressed decision diagrams (Minato 1993), built by the frontier
 * method. A member of a family is a set of edges. Level i of a diagram decides edge i, so its size
 * depends on the order of the edges: order.h finds good ones. */
#ifndef GRX_ZDD_ZDD_H
#define GRX_ZDD_ZDD_H

#include "algorithms/core/graph.h"
#include "algorithms/core/rng.h"
#include "algorithms/zdd/family.h"

#include <gmp.h>

GRX_BEGIN_PUBLIC

/* Zero is no limit. */
typedef struct {
    uint64_t states; /* nodes before reduction */
    size_t bytes;
    double seconds;
} grx_zdd_budget;

/* Nodes are numbered from the bottom up, after the two terminals. */
typedef uint32_t grx_zdd_id;
enum { GRX_ZDD_REJECT, GRX_ZDD_ACCEPT, GRX_ZDD_TERMINALS };

typedef struct {
    grx_zdd_id child[2]; /* without the level's edge, and with it */
} grx_zdd_node;

typedef struct {
    grx_zdd_node *nodes; /* numbered from `first` on */
    grx_zdd_id first;
    uint32_t count;
} grx_zdd_level;

typedef struct {
    grx_zdd_node *nodes; /* the memory that the levels point into */
    grx_zdd_level *levels;
    size_t level_count;
    grx_zdd_id root;
    uint64_t node_count;  /* without the terminals */
    uint64_t state_count; /* nodes before reduction: the work done, also after a failure */
} grx_zdd;

/* Builds the reduced diagram of `family` in the graph with these edges, and fails on a loop or a
 * repeat. Past the budget it fails with GRX_LIMIT, naming the level and its frontier size. Takes
 * expected O(1) time and 8 bytes for each state, plus a hash table for the widest level. Wide
 * levels use OpenMP threads, whose number changes neither the diagram nor where a budget of states
 * or bytes stops it. */
bool grx_zdd_init(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                  grx_family family, grx_zdd_budget budget, grx_error *error);

/* Safe on a zeroed diagram and after a failed init. */
void grx_zdd_clear(grx_zdd *zdd);

/* The level of a node, or level_count for a terminal. O(log levels). */
size_t grx_zdd_level_of(const grx_zdd *zdd, grx_zdd_id id);

/* The number of members. One addition for each node. Like the other functions that read a
 * diagram, it fails on one that is not built. */
bool grx_zdd_count(mpz_t count, const grx_zdd *zdd, grx_error *error);

/* The same number without the diagram, in memory for two levels. The arguments and the threads are
 * as for grx_zdd_init, and `state_count` is that of its diagram, also after a failure. */
bool grx_zdd_count_only(mpz_t count, uint64_t *state_count, uint32_t vertex_count,
                        const grx_edge *edges, size_t edge_count, grx_family family,
                        grx_zdd_budget budget, grx_error *error);

/* Receives a member as the increasing indices of its edges, and returns whether to go on. */
typedef bool grx_zdd_visitor(void *context, const size_t *member, size_t size);

/* Visits the members one by one, in O(levels) memory, until `visit` declines. */
bool grx_zdd_enumerate(const grx_zdd *zdd, grx_zdd_visitor *visit, void *context, grx_error *error);

/* Visits independent, exactly uniform members until `visit` declines. Fails on an empty family.
 * Holds a count for each node meanwhile. */
bool grx_zdd_sample(const grx_zdd *zdd, grx_rng *rng, grx_zdd_visitor *visit, void *context,
                    grx_error *error);

GRX_END_PUBLIC

#endif
