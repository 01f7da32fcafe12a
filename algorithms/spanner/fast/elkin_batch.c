/* Read_Edge over an array, which unlike a stream lets us see the edges to come. It does not
 * call the Read_Edge of elkin.c, so that each of the two checks the other. */
#include "algorithms/core/memory.h"
#include "algorithms/spanner/checks.h"
#include "algorithms/spanner/labels.h"
#include "algorithms/spanner/spanner.h"

enum { LOOK_AHEAD = 16, EDGES_PER_ENTRY = 3 /* a guess at the size of all M(v) */ };

/* Looking into M(v) misses the cache. Labels seldom change, so today's tell where it will look. */
static void anticipate(const grx_elkin *elkin, grx_edge edge) {
    if (edge.u >= elkin->vertex_count || edge.v >= elkin->vertex_count)
        return;
    const bool as_given = grx_outranks(elkin->labels, edge.u, edge.v);
    grx_pair_set_prefetch(&elkin->reached, as_given ? edge.v : edge.u,
                          elkin->labels[as_given ? edge.u : edge.v].root);
}

/* Clears *keep if the edge is dropped. */
static bool judge(bool *keep, grx_elkin *elkin, grx_edge edge, grx_error *error) {
    if (!grx_is_edge(edge, elkin->vertex_count))
        return grx_check_edges(elkin->vertex_count, &edge, 1, error);
    const grx_vertex lower = grx_outranks(elkin->labels, edge.u, edge.v) ? edge.v : edge.u;
    grx_elkin_label higher = elkin->labels[edge.u ^ edge.v ^ lower];
    if (higher.level == higher.radius)
        return !higher.radius || grx_pair_set_add(keep, &elkin->reached, lower, higher.root, error);
    higher.level++;
    elkin->labels[lower] = higher;
    return true;
}

bool grx_elkin_spanner(grx_edge_list *spanner, uint32_t vertex_count, const grx_edge *edges,
                       size_t count, uint32_t stretch, uint64_t seed, grx_error *error) {
    if (!grx_check_builder(spanner, false, vertex_count, edges, count, error))
        return false;
    grx_elkin elkin;
    bool ok = grx_elkin_init(&elkin, vertex_count, stretch, seed, error) &&
              grx_pair_set_reserve(&elkin.reached, count / EDGES_PER_ENTRY, error) &&
              GRX_RESERVE(spanner->edges, spanner->capacity, spanner->count + count, error);
    for (size_t i = 0; ok && i < count; i++) {
        if (i + LOOK_AHEAD < count)
            anticipate(&elkin, edges[i + LOOK_AHEAD]);
        bool keep = true;
        ok = judge(&keep, &elkin, edges[i], error);
        if (ok && keep)
            spanner->edges[spanner->count++] = edges[i];
    }
    grx_elkin_clear(&elkin);
    return ok;
}
