/* A uniform graph among those that one permutation of a class fixes. Internal. */
#ifndef GRX_UNLABELLED_FIXED_GRAPH_H
#define GRX_UNLABELLED_FIXED_GRAPH_H

#include "algorithms/unlabelled/classes.h"

/* The plain version. Both arrays are by grx_pair_index. `coins` has a fair one for every pair, of
 * which each cycle of pairs uses that of its lexicographically first. O(n^2). */
bool grx_fixed_graph(bool *edges, const grx_class *type, const bool *coins, grx_error *error);

/* The fast version. Its coins are the edges that it would draw for the identity. */
void grx_draw_fixed_graph(char *graph6, const grx_class *type, grx_rng *rng);

#endif
