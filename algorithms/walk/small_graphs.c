/* Every connected graph has a vertex whose removal leaves it connected. So those of n vertices
 * come from those of n - 1 by adding one in every way, and nauty tells the repeats. Digraphs grow
 * weakly connected, and are sieved at the end. */
#include "algorithms/core/memory.h"
#include "algorithms/core/pair_set.h"
#include "algorithms/walk/pace.h"
#include "algorithms/walk/reach.h"
#include "algorithms/walk/theorems.h"

#include <nauty.h>
#include <stdlib.h>

/* Of a canonical form and of a visit, as pace.h counts it. */
enum { FORM_WORK = 1 << 11, VISIT_WORK = 1 << 15 };

/* Adjacency matrices, with the arc (u, v) in bit 8u + v. */
typedef struct {
    uint64_t *matrices;
    size_t count, capacity;
} graph_list;

static uint64_t arc_bit(uint32_t u, uint32_t v) {
    return (uint64_t)1 << (8 * u + v);
}

static uint64_t canonical(uint64_t matrix, uint32_t n, bool directed) {
    graph given[GRX_SMALL_GRAPHS_MAX] = {0}, relabelled[GRX_SMALL_GRAPHS_MAX];
    int labels[GRX_SMALL_GRAPHS_MAX], cells[GRX_SMALL_GRAPHS_MAX], orbits[GRX_SMALL_GRAPHS_MAX];
    for (uint32_t u = 0; u < n; u++)
        for (uint32_t v = 0; v < n; v++)
            given[u] |= matrix & arc_bit(u, v) ? bit[v] : 0;
    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    options.digraph = directed;
    statsblk unused;
    densenauty(given, labels, cells, orbits, &options, &unused, 1, (int)n, relabelled);
    matrix = 0;
    for (uint32_t u = 0; u < n; u++)
        for (uint32_t v = 0; v < n; v++)
            matrix |= relabelled[u] & bit[v] ? arc_bit(u, v) : 0;
    return matrix;
}

static bool append(graph_list *list, uint64_t matrix, grx_error *error) {
    if (!GRX_RESERVE(list->matrices, list->capacity, list->count + 1, error))
        return false;
    list->matrices[list->count++] = matrix;
    return true;
}

/* The low bits of `arcs` choose the arcs from `added`; in a digraph the next choose those to it. */
static uint64_t with_vertex(uint64_t matrix, uint32_t added, uint32_t arcs, bool directed) {
    const uint32_t inwards = directed ? arcs >> added : arcs;
    for (uint32_t v = 0; v < added; v++) {
        if (arcs >> v & 1)
            matrix |= arc_bit(added, v);
        if (inwards >> v & 1)
            matrix |= arc_bit(v, added);
    }
    return matrix;
}

static bool append_if_new(graph_list *list, grx_pair_set *seen, uint64_t matrix, grx_error *error) {
    bool is_new;
    if (!grx_pair_set_add(&is_new, seen, (uint32_t)(matrix >> 32), (uint32_t)matrix, error))
        return false;
    return !is_new || append(list, matrix, error);
}

static bool add_vertex(graph_list *list, uint32_t added, bool directed, grx_error *error) {
    const uint32_t ways = 1U << (directed ? 2 * added : added);
    graph_list larger = {0};
    grx_pair_set seen = {0};
    grx_pace pace = {.task = "listing the graphs", .total = (double)list->count};
    bool ok = true;
    for (size_t i = 0; ok && i < list->count; i++) {
        for (uint32_t arcs = 1; ok && arcs < ways; arcs++) {
            const uint64_t matrix = with_vertex(list->matrices[i], added, arcs, directed);
            ok = append_if_new(&larger, &seen, canonical(matrix, added + 1, directed), error);
        }
        grx_pace_note(&pace, (uint64_t)ways * FORM_WORK, (double)i);
    }
    if (ok)
        grx_pace_end(&pace);
    grx_pair_set_clear(&seen);
    free(list->matrices);
    *list = larger;
    return ok;
}

static bool build(grx_graph *built, uint64_t matrix, uint32_t n, bool directed, grx_error *error) {
    grx_edge edges[GRX_SMALL_GRAPHS_MAX * GRX_SMALL_GRAPHS_MAX];
    size_t count = 0;
    for (uint32_t u = 0; u < n; u++)
        for (uint32_t v = directed ? 0 : u; v < n; v++)
            if (matrix & arc_bit(u, v))
                edges[count++] = (grx_edge){u, v};
    return grx_graph_init_copy(built, n, edges, NULL, count, directed, error);
}

bool grx_each_connected_graph(uint32_t n, bool directed,
                              bool (*visit)(void *context, const grx_graph *, grx_error *),
                              void *context, grx_error *error) {
    const uint32_t most = directed ? GRX_SMALL_DIGRAPHS_MAX : GRX_SMALL_GRAPHS_MAX;
    if (n < 1 || n > most)
        return grx_fail(error, GRX_INVALID, "all %s can be listed for 1 to %u vertices, not %u",
                        directed ? "digraphs" : "graphs", most, n);
    graph_list list = {0};
    bool ok = append(&list, 0, error);
    for (uint32_t added = 1; ok && added < n; added++)
        ok = add_vertex(&list, added, directed, error);
    grx_pace pace = {.task = "measuring the graphs", .total = (double)list.count};
    for (size_t i = 0; ok && i < list.count; i++) {
        grx_graph each = {0};
        grx_edge gap;
        ok = build(&each, list.matrices[i], n, directed, error) &&
             grx_find_gap(&gap, &each, error) &&
             (gap.u != GRX_NO_VERTEX || visit(context, &each, error));
        grx_graph_clear(&each);
        grx_pace_note(&pace, VISIT_WORK, (double)i);
    }
    if (ok)
        grx_pace_end(&pace);
    free(list.matrices);
    return ok;
}
