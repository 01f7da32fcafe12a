/* Candidate orders for `best`. No one search suits every graph, so several run, each with its own
 * tie-breaks. The beams depart from the paper's in four ways:
 *  - Prefixes with the same vertex set have the same future, so only the cheapest is kept. In the
 *    paper's beam, most of the width goes to permutations of a few sets.
 *  - A frontier of F vertices costs 3^F, as states do, and not F^2.
 *  - Some leave out the trees that hang off the graph, which pass for progress and are none.
 *  - Some discount a vertex next to a leaf: the leaf's edge settles part of its state. */
#include "algorithms/core/failure.h"
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/best.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FULL_WEIGHT = 8, WIDEST_BEAM = 4000, STEEP_UP_TO = 100 * FULL_WEIGHT };

typedef struct {
    grx_ordering_method method;
    bool core_only;
    uint8_t discount;
    int end; /* 1 or 2: start from that end of a long shortest path; 0: from anywhere */
} search;

static const search searches[] = {{GRX_ORDERING_GREEDY, .end = 1},
                                  {GRX_ORDERING_BFS, .end = 2},
                                  {GRX_ORDERING_BEAM, .core_only = false},
                                  {GRX_ORDERING_BEAM, .core_only = true},
                                  {GRX_ORDERING_BEAM, .core_only = true, .discount = 2},
                                  {GRX_ORDERING_BEAM, .core_only = true, .discount = 3},
                                  {GRX_ORDERING_BEAM, .discount = 1, .end = 1},
                                  {GRX_ORDERING_BEAM, .core_only = true, .discount = 1, .end = 2}};

enum { SEARCHES = GRX_COUNT(searches), BEAMS = SEARCHES - 2, VARIANTS = 2 };
_Static_assert(SEARCHES *VARIANTS <= GRX_MOST_CANDIDATES, "every order has a place");

typedef struct {
    const grx_graph *graph;
    double work;
    uint64_t seed;
    double *cost;           /* of a frontier of each weight */
    grx_vertex *inside_out; /* the 2-core, then the trees, each vertex after its parent */
    uint32_t core_size;
} proposer;

/* 3^F overflows, so far beyond any diagram that could be built it goes on as a polynomial. */
static void fill_costs(double *cost, size_t count) {
    const double eighth_root_of_3 = sqrt(sqrt(sqrt(3)));
    const double degree = 16; /* of that polynomial */
    cost[0] = 1;
    for (size_t i = 1; i < count; i++)
        cost[i] = cost[i - 1] * (i <= STEEP_UP_TO ? eighth_root_of_3 : 1 + degree / (double)i);
}

/* Plucks leaves until none is left, or only one vertex. */
static bool find_core(proposer *p, grx_error *error) {
    const grx_graph *graph = p->graph;
    const uint32_t n = graph->vertex_count;
    uint32_t *degree = grx_alloc(n, sizeof *degree, error);
    if (!degree)
        return false;
    uint32_t plucked = n; /* the leaves queue up from the end of `inside_out` */
    for (grx_vertex v = 0; v < n; v++) {
        degree[v] = grx_degree(graph, v);
        if (degree[v] == 1)
            p->inside_out[--plucked] = v;
    }
    for (uint32_t done = n; done > plucked; done--) {
        const grx_vertex leaf = p->inside_out[done - 1];
        for (uint32_t i = 0; i < grx_degree(graph, leaf); i++) {
            const grx_vertex v = grx_neighbours(graph, leaf)[i];
            degree[v]--;
            if (degree[v] == 1)
                p->inside_out[--plucked] = v;
        }
    }
    p->core_size = plucked ? plucked : 1;
    uint32_t kept = 0;
    for (grx_vertex v = 0; v < n; v++)
        if (degree[v] > 1)
            p->inside_out[kept++] = v;
    free(degree);
    return true;
}

static bool touches_leaf(const grx_graph *graph, grx_vertex v) {
    for (uint32_t i = 0; i < grx_degree(graph, v); i++)
        if (grx_degree(graph, grx_neighbours(graph, v)[i]) == 1)
            return true;
    return false;
}

/* What one prefix costs a beam over its whole run, if its frontiers are like those of `order`. */
static double work_per_prefix(const grx_graph *graph, const grx_vertex *order, uint32_t *position) {
    enum { ARCS_PER_STEP = 48 }; /* copying, merging and culling take about as long as that */
    const uint32_t n = graph->vertex_count;
    double work = (double)n * (ARCS_PER_STEP + (double)grx_bitset_words(n) / 2);
    for (uint32_t i = 0; i < n; i++)
        position[order[i]] = i;
    for (grx_vertex v = 0; v < n; v++) {
        uint32_t until = position[v];
        for (uint32_t i = 0; i < grx_degree(graph, v); i++)
            if (position[grx_neighbours(graph, v)[i]] > until)
                until = position[grx_neighbours(graph, v)[i]];
        work += (double)(until - position[v]) * grx_degree(graph, v);
    }
    return work;
}

/* Replaces `order` by that of the widest beam that the work allows, if it allows any. */
static bool improve_by_beam(grx_vertex *order, const proposer *p, search how, const grx_graph *part,
                            const grx_vertex *members, grx_vertex start, grx_error *error) {
    const uint32_t n = part->vertex_count;
    uint8_t *weight = grx_alloc(n, sizeof *weight, error);
    uint32_t *position = grx_alloc(n, sizeof *position, error);
    bool ok = weight && position;
    const double width = ok ? p->work / BEAMS / work_per_prefix(part, order, position) : 0;
    if (ok && width >= 1) {
        for (grx_vertex v = 0; v < n; v++)
            weight[v] = (uint8_t)(FULL_WEIGHT - how.discount * touches_leaf(p->graph, members[v]));
        const grx_beam_options options = {(uint32_t)fmin(width, WIDEST_BEAM), p->cost,
                                          .merge = true, .weight = weight,
                                          .first = how.end ? &start : NULL};
        ok = grx_order_by_beam(order, part, options, error);
    }
    free(weight);
    free(position);
    return ok;
}

/* Orders `part`, whose vertex v is `members[v]` of the whole graph. */
static bool search_part(grx_vertex *order, const proposer *p, search how, const grx_graph *part,
                        const grx_vertex *members, grx_error *error) {
    grx_vertex start = 0;
    for (int sweep = 0; sweep <= how.end; sweep++) {
        if (!grx_order_by_traversal(order, part, GRX_ORDERING_BFS, start, error))
            return false;
        start = order[part->vertex_count - 1];
    }
    if (how.method != GRX_ORDERING_BEAM)
        return grx_order_by_traversal(order, part, how.method, start, error);
    return grx_order_by_traversal(order, part, GRX_ORDERING_GREEDY, start, error) &&
           improve_by_beam(order, p, how, part, members, start, error);
}

static bool run_search(grx_vertex *order, const proposer *p, size_t which, grx_error *error) {
    const search how = searches[which];
    const uint32_t n = p->graph->vertex_count;
    const uint32_t count = how.core_only ? p->core_size : n;
    grx_vertex *members = grx_alloc(n, sizeof *members, error);
    grx_vertex *index = grx_alloc(n, sizeof *index, error);
    grx_graph part = {0};
    bool ok = members && index;
    if (ok) {
        grx_rng rng;
        grx_rng_init(&rng, p->seed, which);
        memcpy(members, p->inside_out, n * sizeof *members);
        grx_rng_shuffle(&rng, members, count, sizeof *members);
        for (uint32_t i = 0; i < n; i++)
            index[members[i]] = i < count ? i : GRX_NO_VERTEX;
    }
    ok = ok && grx_graph_init_induced(&part, p->graph, members, count, index, error) &&
         search_part(order, p, how, &part, members, error);
    for (uint32_t i = 0; ok && i < n; i++)
        order[i] = members[i < count ? order[i] : i];
    grx_graph_clear(&part);
    free(members);
    free(index);
    return ok;
}

static bool make_candidate(grx_candidate *made, const proposer *p, const grx_vertex *order,
                           grx_error *error) {
    const grx_graph *graph = p->graph;
    uint32_t separation;
    grx_frontier frontier;
    made->edges = grx_alloc(graph->edge_count, sizeof *made->edges, error);
    if (!made->edges || !grx_place_edges(made->edges, &separation, graph, order, error) ||
        !grx_frontier_init(&frontier, graph->vertex_count, made->edges, graph->edge_count, error))
        return false;
    made->frontier_max = frontier.slot_count;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_frontier_step *step = &frontier.steps[i];
        const size_t waiting = step->size - step->end[0].enters - step->end[1].enters;
        made->estimate += p->cost[FULL_WEIGHT * waiting];
    }
    free(frontier.steps);
    return true;
}

static bool propose_from(grx_candidate made[VARIANTS], const proposer *p, size_t which,
                         grx_error *error) {
    grx_vertex *order = grx_alloc(p->graph->vertex_count, sizeof *order, error);
    const bool ok =
        order && run_search(order, p, which, error) && make_candidate(&made[0], p, order, error) &&
        grx_untangle(order, p->graph, error) && make_candidate(&made[1], p, order, error);
    free(order);
    return ok;
}

size_t grx_rank_candidate(grx_candidate *ranked, size_t count, grx_candidate next) {
    size_t at = 0;
    while (at < count && ranked[at].estimate < next.estimate)
        at++;
    if (!next.edges || (at < count && ranked[at].estimate == next.estimate)) {
        free(next.edges);
        return count;
    }
    memmove(ranked + at + 1, ranked + at, (count - at) * sizeof *ranked);
    ranked[at] = next;
    return count + 1;
}

bool grx_propose_orders(grx_candidate candidates[GRX_MOST_CANDIDATES], size_t *count,
                        const grx_graph *graph, double work, uint64_t seed, grx_stage stage,
                        grx_error *error) {
    enum { WORTH_THREADS = 24 }; /* vertices */
    const size_t weights = (size_t)FULL_WEIGHT * graph->vertex_count + 1;
    proposer p = {graph, work, seed, grx_alloc(weights, sizeof *p.cost, error),
                  .inside_out = grx_alloc_zero(graph->vertex_count, sizeof *p.inside_out, error)};
    grx_candidate made[SEARCHES * VARIANTS] = {0};
    bool ok = p.cost && p.inside_out && find_core(&p, error);
    if (ok) {
        fill_costs(p.cost, weights);
#pragma omp parallel for schedule(dynamic) reduction(&& : ok) if (graph->vertex_count > WORTH_THREADS)
        for (size_t which = 0; which < SEARCHES; which++) {
            grx_stage_report(stage, (double)which / SEARCHES);
            grx_error own;
            if (!propose_from(made + which * VARIANTS, &p, which, &own)) {
                grx_share_failure(error, &own);
                ok = false;
            }
        }
    }
    *count = 0;
    for (size_t i = 0; i < GRX_COUNT(made); i++)
        *count = grx_rank_candidate(candidates, *count, made[i]);
    free(p.cost);
    free(p.inside_out);
    return ok;
}
