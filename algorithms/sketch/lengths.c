#include "algorithms/sketch/lengths.h"

#include <math.h>
#include <stdlib.h>

double grx_scale_of(int32_t decimals) {
    double power = 1;
    for (int32_t i = 0; i < abs(decimals); i++)
        power *= 10;
    return decimals < 0 ? 1 / power : power;
}

/* In multiples of `heaviest`, lest it overflow. A shortest path leaves each vertex at most once. */
static double longest_path_bound(const grx_graph *graph, double heaviest) {
    double bound = 0;
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        double own = 0;
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
            own = fmax(own, graph->neighbour_weights[arc]);
        bound += own / heaviest;
    }
    return bound;
}

static bool holds_every_weight(const grx_graph *graph, double scale) {
    for (size_t i = 0; i < graph->edge_count; i++)
        if (round(graph->weights[i] * scale) / scale != graph->weights[i])
            return false;
    return true;
}

bool grx_choose_decimals(int32_t *decimals, const grx_graph *graph, grx_error *error) {
    *decimals = 0;
    if (!graph->weights || !graph->edge_count)
        return true;
    double lightest = INFINITY, heaviest = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const double weight = graph->weights[i];
        if (!(weight > 0) || isinf(weight))
            return grx_fail(error, GRX_INVALID,
                            "edge (%u, %u) has the weight %g; weights must be positive and finite",
                            graph->edges[i].u, graph->edges[i].v, weight);
        lightest = fmin(lightest, weight);
        heaviest = fmax(heaviest, weight);
    }
    /* The margin covers the rounding of the bound and of each weight. */
    const double room = 0.99 * (double)GRX_LONGEST_PATH / longest_path_bound(graph, heaviest);
    while (heaviest * grx_scale_of(*decimals) > room)
        --*decimals;
    while (*decimals < GRX_MOST_DECIMALS && heaviest * grx_scale_of(*decimals + 1) <= room &&
           !holds_every_weight(graph, grx_scale_of(*decimals)))
        ++*decimals;
    const double scale = grx_scale_of(*decimals);
    return round(lightest * scale) >= 1 ||
           grx_fail(error, GRX_INVALID,
                    "the weights run from %g to %g, too wide a range for exact distances: "
                    "the finest unit that this graph allows is %g",
                    lightest, heaviest, 1 / scale);
}
