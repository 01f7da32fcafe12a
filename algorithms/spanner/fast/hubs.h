/* Distances to a few well-connected vertices. A network only grows, so a way through a hub stays
 * one, and often shows without a search that two vertices are close enough. Internal. */
#ifndef GRX_SPANNER_HUBS_H
#define GRX_SPANNER_HUBS_H

#include "algorithms/spanner/fast/routes.h"

enum { GRX_HUBS = 16 };

/* A zeroed struct knows no way. Release `distance` with free(). */
typedef struct {
    double (*distance)[GRX_HUBS];
    uint64_t missed; /* the work of searches that newer distances might have saved */
} grx_hubs;

/* Finds out whether the router's network joins the ends within `bound`. */
bool grx_is_within(bool *within, grx_hubs *hubs, grx_router *router, grx_edge ends, double bound,
                   grx_error *error);

#endif
