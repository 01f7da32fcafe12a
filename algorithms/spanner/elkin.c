/* The streaming (2t-1)-spanner of M. Elkin, ACM Transactions on Algorithms 7(2), 2011, as §3 of
 * Ishijima and Nakano gives it. Trees grow from every vertex up to a random radius; a vertex that
 * cannot join a neighbour's tree keeps one edge to that tree. */
#include "algorithms/spanner/elkin.h"

#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "algorithms/spanner/spanner.h"

#include <math.h>
#include <stdlib.h>

enum { LOOK_AHEAD = 16 };

bool grx_elkin_init(grx_elkin *elkin, uint32_t vertex_count, uint32_t stretch, uint64_t seed,
                    grx_error *error) {
    *elkin = (grx_elkin){.vertex_count = vertex_count};
    if (stretch % 2 == 0)
        return grx_fail(
            error, GRX_INVALID,
            "Elkin's algorithm needs an odd stretch (2t-1), not %u; the greedy method takes any",
            stretch);
    elkin->labels = grx_alloc(vertex_count, sizeof *elkin->labels, error);
    if (!elkin->labels)
        return false;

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

static bool outranks(const grx_elkin_label *labels, grx_vertex u, grx_vertex v) {
    const uint64_t pu = (uint64_t)labels[u].level << 32 | labels[u].root;
    const uint64_t pv = (uint64_t)labels[v].level << 32 | labels[v].root;
    return pu != pv ? pu > pv : u > v;
}

bool grx_elkin_read_edge(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                         grx_error *error) {
    if (edge.u >= elkin->vertex_count || edge.v >= elkin->vertex_count)
        return grx_fail(error, GRX_INVALID, "edge (%u, %u) is outside a graph of %u vertices",
                        edge.u, edge.v, elkin->vertex_count);
    const bool as_given = outranks(elkin->labels, edge.u, edge.v); /* line 1 */
    const grx_elkin_label u = elkin->labels[as_given ? edge.u : edge.v];
    const grx_vertex v = as_given ? edge.v : edge.u;

    if (u.level < u.radius) { /* lines 2-4 */
        /* The older tree edges of v stay: others still reach their roots through them. */
        elkin->labels[v] = (grx_elkin_label){u.level + 1, u.root, u.radius};
        *decision = GRX_ELKIN_TREE_EDGE;
        return true;
    }
    /* Lines 5-8. A tree of radius 0 is u alone, so this is the only edge from v to it. */
    bool first_to_tree = true;
    if (u.radius > 0 && !grx_pair_set_add(&first_to_tree, &elkin->reached, v, u.root, error))
        return false;
    *decision = first_to_tree ? GRX_ELKIN_CROSS_EDGE : GRX_ELKIN_DROPPED;
    return true;
}

bool grx_elkin_read_record(grx_elkin_decision *decision, grx_elkin *elkin, grx_edge edge,
                           grx_error *error) {
    const grx_vertex low = edge.u < edge.v ? edge.u : edge.v, high = edge.u ^ edge.v ^ low;
    *decision = GRX_ELKIN_DROPPED;
    if (low == high || grx_pair_set_has(&elkin->kept, low, high))
        return true;
    bool added;
    return grx_elkin_read_edge(decision, elkin, edge, error) &&
           (*decision == GRX_ELKIN_DROPPED ||
            grx_pair_set_add(&added, &elkin->kept, low, high, error));
}

/* Looking into M(v) misses the cache. Labels seldom change, so today's tell where it will look. */
static void anticipate(const grx_elkin *elkin, grx_edge edge) {
    if (edge.u >= elkin->vertex_count || edge.v >= elkin->vertex_count)
        return;
    const bool as_given = outranks(elkin->labels, edge.u, edge.v);
    grx_pair_set_prefetch(&elkin->reached, as_given ? edge.v : edge.u,
                          elkin->labels[as_given ? edge.u : edge.v].root);
}

bool grx_elkin_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, uint32_t stretch, uint64_t seed, grx_error *error) {
    grx_elkin elkin;
    bool ok = grx_elkin_init(&elkin, vertex_count, stretch, seed, error) &&
              grx_pair_set_reserve(&elkin.reached, count / 3, error) &&
              GRX_RESERVE(spanner->edges, spanner->capacity, spanner->count + count, error);
    for (size_t i = 0; ok && i < count; i++) {
        if (i + LOOK_AHEAD < count)
            anticipate(&elkin, edges[i + LOOK_AHEAD]);
        grx_elkin_decision decision;
        ok = grx_elkin_read_edge(&decision, &elkin, edges[i], error) &&
             (decision == GRX_ELKIN_DROPPED ||
              grx_edge_list_add(spanner, edges[i].u, edges[i].v, error));
    }
    grx_elkin_clear(&elkin);
    return ok;
}
