#include "algorithms/spanner/fast/hubs.h"

#include "algorithms/core/memory.h"

/* Hub h is the vertex of highest degree among h, h + GRX_HUBS, h + 2 GRX_HUBS and so on. */
static grx_vertex choose_hub(const grx_network *network, uint32_t h) {
    grx_vertex best = h % network->vertex_count;
    for (grx_vertex v = h; v < network->vertex_count; v += GRX_HUBS)
        best = network->lists[v].degree > network->lists[best].degree ? v : best;
    return best;
}

static bool measure_anew(grx_hubs *hubs, grx_router *router, grx_error *error) {
    if (!hubs->distance)
        hubs->distance = grx_alloc(router->network->vertex_count, sizeof *hubs->distance, error);
    if (!hubs->distance)
        return false;
    for (uint32_t h = 0; h < GRX_HUBS; h++)
        grx_distances_from(&hubs->distance[0][h], GRX_HUBS, router, choose_hub(router->network, h));
    hubs->missed = 0;
    return true;
}

bool grx_is_within(bool *within, grx_hubs *hubs, grx_router *router, grx_edge ends, double bound,
                   grx_error *error) {
    *within = false;
    for (size_t h = 0; hubs->distance && h < GRX_HUBS; h++)
        *within |= hubs->distance[ends.u][h] + hubs->distance[ends.v][h] <= bound;
    if (*within)
        return true;
    *within = grx_route_length(router, ends, bound, bound) <= bound;
    hubs->missed += *within ? router->seen_count : 0;
    /* Measuring waits until the searches have cost several times as much, in case it is no help. */
    enum { PATIENCE = 8 };
    const uint64_t cost = (uint64_t)GRX_HUBS * router->network->vertex_count;
    return hubs->missed < PATIENCE * cost || measure_anew(hubs, router, error);
}
