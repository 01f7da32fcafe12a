/* Whether an order is worth building. Internal. */
#ifndef GRX_ZDD_OUTLOOK_H
#define GRX_ZDD_OUTLOOK_H

#include "algorithms/zdd/order.h"
#include "algorithms/zdd/zdd.h"

/* Finds a number of `bits` such that the level after the widest frontier is certain to have 2^bits
 * states. Most have far more. The ordering is one that grx_ordering_init made. O(n + m). */
bool grx_zdd_least_state_bits(uint32_t *bits, uint32_t vertex_count, const grx_ordering *ordering,
                              grx_family family, grx_error *error);

/* The states that a build would make, exactly, in a fraction of its time and memory. After a
 * failure, those made so far. The ordering is one that grx_ordering_init made. */
bool grx_zdd_count_states(uint64_t *state_count, uint32_t vertex_count,
                          const grx_ordering *ordering, grx_family family, grx_zdd_budget budget,
                          grx_error *error);

/* A lower bound on the nodes of the reduced diagram: those of a part that fits the budget, which
 * may be none. Takes about log2(m) builds within it. The ordering is as above. */
bool grx_zdd_least_nodes(uint64_t *node_count, uint32_t vertex_count, const grx_ordering *ordering,
                         grx_family family, grx_zdd_budget budget, grx_error *error);

#endif
