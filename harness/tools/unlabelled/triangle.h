/* S_3 acting on the eight labelled graphs with three vertices, numbered as in Example 1 of the
 * paper but from 0. Only the numbering is given; the action is computed. */
#ifndef GRX_HARNESS_TOOLS_UNLABELLED_TRIANGLE_H
#define GRX_HARNESS_TOOLS_UNLABELLED_TRIANGLE_H

#include "algorithms/unlabelled/small_graph.h"

enum { CORNERS = 3, SIGMAS = 6, ALPHAS = 8 };

extern const uint32_t triangle_sigmas[SIGMAS][CORNERS];

grx_small_graph triangle_alpha(uint32_t alpha);

/* The number of the graph that the permutation makes of this one. */
uint32_t triangle_act(uint32_t sigma, uint32_t alpha);

/* Orbits are numbered by their first graphs. */
uint32_t triangle_orbit(uint32_t alpha);

/* In cycle notation: "(23)", or "e". */
const char *triangle_cycles(uint32_t sigma);

#endif
