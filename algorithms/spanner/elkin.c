/* The streaming (2t-1)-spanner of M. Elkin, ACM Transactions on Algorithms 7(2), 2011, as §3 of
 * Ishijima and Nakano gives it. Trees grow from every vertex up to a random radius; a vertex that
 * cannot join a neighbour's tree keeps one edge to that tree. */
#include "algorithms/spanner/elkin.h"

#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/labels.h"
#include "algorithms/spanner/plain.h"

#include <math.h>
#include <stdlib.h>

bool grx_elkin_init(grx_elkin *elkin, uint32_t vertex_count, uint32_t stretch, uint64_t seed,
                    grx_error *error) {
    *elkin = (grx_elkin){0};
    if (!grx_check_vertex_count(vertex_count, error))
        return false;
    if (stretch % 2 == 0)
        return grx_fail(
            error, GRX_INVALID,
            "Elkin's algorithm needs an odd stretch (2t-1), not %u; the greedy method takes any",
            stretch);
    elkin->labels = grx_alloc(vertex_count, sizeof *elkin->labels, error);
    if (!elkin->labels)
        return false;
    elkin->vertex_count = vertex_count;

    const uint32_t t = stretch / 2 + 1;
    const double p = vertex_count > 1 ? pow(log(vertex_count) / vertex_count, 1.0 / t) : 0;
    grx_rng rng;
    grx_rng_init(&rng, seed, 0);
    for (grx_vertex v = 0; v < vertex_count; v++) {
        /* P(r = k) = p^k (1 - p), with the whole tail on t - 1. No tree is n levels deep. */
        uint32_t radius = 0;
        while (radius < t - 1 && radius < vertex_count && grx_rng_uniform(&rng) < p)
            radius++;
        elkin->labels[v] = (grx_elkin_label){.level = 0, .root = v, .radius = radius};
    }
    return true;
}

void grx_elkin_clear(grx_elkin *elkin) {
    free(elkin->labels);
    grx_pair_set_clear(&elkin->reached);
    grx_pair_set_clear(&elkin->kept);
    *elkin = (grx_elkin){0};
}

bool grx_elkin_read_edge(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                         grx_error *error) {
    if (!grx_is_edge(edge, elkin->vertex_count)) {
        grx_refuse_edge(edge, elkin->vertex_count, error);
        return false;
    }
    const bool as_given = grx_outranks(elkin->labels, edge.u, edge.v); /* line 1 */
    const grx_elkin_label u = elkin->labels[as_given ? edge.u : edge.v];
    const grx_vertex v = as_given ? edge.v : edge.u;

    if (u.level < u.radius) { /* line 2 */
        /* Lines 3 and 4. The older tree edges of v stay: others reach their roots through them. */
        elkin->labels[v] = (grx_elkin_label){u.level + 1, u.root, u.radius};
        *decision = GRX_ELKIN_TREE_EDGE;
        return true;
    }
    /* Lines 5 and 6. A tree of radius 0 is u alone, so no other edge from v needs it in M(v). */
    bool first_to_tree = true;
    if (u.radius > 0 && !grx_pair_set_add(&first_to_tree, &elkin->reached, v, u.root, error))
        return false;
    *decision = first_to_tree ? GRX_ELKIN_CROSS_EDGE : GRX_ELKIN_DROPPED; /* lines 7, 8 */
    return true;
}

bool grx_plain_elkin_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                             size_t count, uint32_t stretch, uint64_t seed, grx_error *error) {
    grx_elkin elkin;
    bool ok = grx_elkin_init(&elkin, vertex_count, stretch, seed, error);
    for (size_t i = 0; ok && i < count; i++) {
        grx_elkin_decision decision;
        ok = grx_elkin_read_edge(&decision, &elkin, edges[i], error);
        if (ok && decision != GRX_ELKIN_DROPPED)
            ok = grx_edge_list_add(spanner, edges[i].u, edges[i].v, error);
    }
    grx_elkin_clear(&elkin);
    return ok;
}

bool grx_elkin_read_record(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                           grx_error *error) {
    const grx_vertex low = edge.u < edge.v ? edge.u : edge.v;
    const grx_vertex high = edge.u < edge.v ? edge.v : edge.u;
    *decision = GRX_ELKIN_DROPPED;
    if (low == high && low < elkin->vertex_count)
        return true;
    if (grx_pair_set_has(&elkin->kept, low, high))
        return true;
    if (!grx_elkin_read_edge(decision, elkin, edge, error))
        return false;
    bool added;
    return *decision == GRX_ELKIN_DROPPED ||
           grx_pair_set_add(&added, &elkin->kept, low, high, error);
}
