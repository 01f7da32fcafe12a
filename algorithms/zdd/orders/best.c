/* Our own ordering. For each component:
 *  1. Several searches propose orders (propose.c).
 *  2. Frontier sizes predict a diagram's size only roughly, as §6.2 observes. So the most promising
 *     orders are tried out, both ways round, on covering forests: their states record both which
 *     vertices are joined and which are used, and most families need one or the other.
 *  3. The winner's diagram is sifted (sift.c).
 * Budgets count work and not time, so every machine finds the same order. Where the diagrams are
 * too large for them, the first step decides. */
#include "algorithms/zdd/orders/best.h"
#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

/* For the whole graph: arcs scanned, states made and nodes rewritten. */
#define SEARCH_WORK 3e8
#define TRIAL_WORK 2e7
#define SIFT_WORK 6e7

enum { TRIALS_AT_LEAST = 3, WIDEST_TRIAL = 20, WORK_PER_LEVEL = 16 };

static void reverse(grx_edge *edges, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const grx_edge kept = edges[i];
        edges[i] = edges[count - 1 - i];
        edges[count - 1 - i] = kept;
    }
}

typedef struct {
    const grx_graph *graph;
    grx_edge *edges; /* the best order so far */
    grx_zdd zdd;     /* its diagram, if any trial has finished */
    uint64_t work_left, limit;
} contest;

static bool try_order(contest *c, const grx_edge *edges, grx_error *error) {
    const size_t m = c->graph->edge_count;
    const grx_family family = {.kind = GRX_FAMILY_COVERING_FORESTS};
    grx_zdd zdd;
    const bool built = grx_zdd_init(&zdd, c->graph->vertex_count, edges, m, family,
                                    (grx_zdd_budget){.states = c->limit}, error);
    const uint64_t work = zdd.state_count + WORK_PER_LEVEL * m;
    c->work_left -= work < c->work_left ? work : c->work_left;
    if (built && (!c->zdd.levels || zdd.node_count < c->zdd.node_count)) {
        grx_zdd_clear(&c->zdd);
        c->zdd = zdd;
        memcpy(c->edges, edges, m * sizeof *edges);
        /* With many more states than the best, an order will hardly reduce to fewer nodes. */
        c->limit = zdd.state_count + zdd.state_count / 8;
        return true;
    }
    grx_zdd_clear(&zdd);
    return built || error->status == GRX_LIMIT;
}

static bool hold_contest(contest *c, const grx_candidate *candidates, size_t count,
                         grx_error *error) {
    memcpy(c->edges, candidates[0].edges, c->graph->edge_count * sizeof *c->edges);
    for (size_t i = 0; i < count && c->limit && c->work_left >= 2 * c->limit; i++)
        if (candidates[i].frontier_max <= WIDEST_TRIAL && !try_order(c, candidates[i].edges, error))
            return false;
    if (!c->zdd.levels)
        return true;
    reverse(memcpy(candidates[0].edges, c->edges, c->graph->edge_count * sizeof *c->edges),
            c->graph->edge_count);
    return try_order(c, candidates[0].edges, error);
}

static bool order_component(grx_edge *edges, const grx_graph *graph, double share, uint64_t seed,
                            grx_error *error) {
    grx_candidate candidates[GRX_MOST_CANDIDATES];
    size_t count;
    const uint64_t trial_work = (uint64_t)(share * TRIAL_WORK);
    contest c = {graph, edges, .work_left = trial_work, .limit = trial_work / TRIALS_AT_LEAST};
    const bool ok =
        grx_propose_orders(candidates, &count, graph, share * SEARCH_WORK, seed, error) &&
        hold_contest(&c, candidates, count, error) &&
        (!c.zdd.levels ||
         grx_sift(edges, graph->vertex_count, &c.zdd, (uint64_t)(share * SIFT_WORK), error));
    for (size_t i = 0; i < count; i++)
        free(candidates[i].edges);
    grx_zdd_clear(&c.zdd);
    return ok;
}

bool grx_graph_init_induced(grx_graph *induced, const grx_graph *graph, const grx_vertex *members,
                            uint32_t count, const grx_vertex *index, grx_error *error) {
    grx_edge_list list = {0};
    bool ok = true;
    *induced = (grx_graph){0};
    for (grx_vertex u = 0; u < count; u++)
        for (uint32_t i = 0; ok && i < grx_degree(graph, members[u]); i++) {
            const grx_vertex v = index[grx_neighbours(graph, members[u])[i]];
            ok = v == GRX_NO_VERTEX || v < u || grx_edge_list_add(&list, u, v, error);
        }
    ok = ok && grx_graph_init(induced, count, &list, false, error);
    grx_edge_list_clear(&list);
    return ok;
}

/* Lists the component of `first` in `members`, numbers it in `index`, and returns its size. */
static uint32_t find_component(grx_vertex *members, grx_vertex *index, const grx_graph *graph,
                               grx_vertex first) {
    uint32_t count = 1;
    index[members[0] = first] = 0;
    for (uint32_t done = 0; done < count; done++)
        for (uint32_t i = 0; i < grx_degree(graph, members[done]); i++) {
            const grx_vertex v = grx_neighbours(graph, members[done])[i];
            if (index[v] == GRX_NO_VERTEX)
                members[index[v] = count++] = v;
        }
    return count;
}

/* Turns each edge back the way that the graph has it. */
static bool restore_directions(grx_edge *edges, const grx_graph *graph, grx_error *error) {
    bool *given = grx_alloc_zero(2 * graph->edge_count, sizeof *given, error);
    if (!given)
        return false;
    for (size_t i = 0; i < graph->edge_count; i++)
        given[grx_find_arc(graph, graph->edges[i].u, graph->edges[i].v)] = true;
    for (size_t i = 0; i < graph->edge_count; i++)
        if (!given[grx_find_arc(graph, edges[i].u, edges[i].v)])
            edges[i] = (grx_edge){edges[i].v, edges[i].u};
    free(given);
    return true;
}

bool grx_order_best(grx_edge *edges, const grx_graph *graph, uint64_t seed, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    grx_vertex *members = grx_alloc(n, sizeof *members, error);
    grx_vertex *index = grx_alloc(n, sizeof *index, error);
    bool ok = members && index;
    for (grx_vertex v = 0; ok && v < n; v++)
        index[v] = GRX_NO_VERTEX;
    grx_edge *next = edges;
    for (grx_vertex v = 0; ok && v < n; v++) {
        if (index[v] != GRX_NO_VERTEX || !grx_degree(graph, v))
            continue;
        grx_graph component;
        const uint32_t size = find_component(members, index, graph, v);
        ok = grx_graph_init_induced(&component, graph, members, size, index, error) &&
             order_component(next, &component,
                             (double)component.edge_count / (double)graph->edge_count, seed, error);
        for (size_t i = 0; ok && i < component.edge_count; i++, next++)
            *next = (grx_edge){members[next->u], members[next->v]};
        grx_graph_clear(&component);
    }
    free(members);
    free(index);
    return ok && restore_directions(edges, graph, error);
}
