/* The algorithms as the paper gives them. They suit small graphs, and give just what the functions
 * of zdd.h and order.h give from fast/. Internal. */
#ifndef GRX_ZDD_PLAIN_H
#define GRX_ZDD_PLAIN_H

#include "algorithms/zdd/order.h"
#include "algorithms/zdd/zdd.h"

/* §3.1 and §2.3. The budget is looked at before each level. */
bool grx_zdd_init_plainly(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                          grx_family family, grx_zdd_budget budget, grx_error *error);

/* With the plain Beam (§4.2.1) and the plain placement (§4.2.2), where the options ask for them. */
bool grx_ordering_init_plainly(grx_ordering *ordering, const grx_graph *graph,
                               const grx_ordering_options *options, grx_error *error);

#endif
