/* Our own ordering. For each component:
 *  1. Several searches propose orders (propose.c).
 *  2. Frontier sizes predict a diagram's size only roughly, as §6.2 observes. So the most promising
 *     orders are tried out, both ways round, on covering forests: their states record both which
 *     vertices are joined and which are used, and most families need one or the other.
 *  3. The winner's diagram is sifted (sift.c).
 *  4. If a family is named, that order is challenged on it (fit.c).
 * Budgets count work and not time, so every machine finds the same order. Where the diagrams are
 * too large for them, estimates decide. */
#include "algorithms/zdd/orders/best.h"
#include "algorithms/core/memory.h"
#include "algorithms/zdd/fast/engine.h"

#include <stdlib.h>
#include <string.h>

/* For the whole graph: arcs scanned, states made and nodes rewritten. */
#define SEARCH_WORK 3e8
#define TRIAL_WORK 2e7
#define SIFT_WORK 6e7

/* The shares of a component's progress at which each step begins. */
#define TRIALS_BEGIN 0.4
#define SIFTING_BEGINS 0.55
#define FITTING_BEGINS 0.8

enum { TRIALS_AT_LEAST = 3, WIDEST_TRIAL = 20 };

static bool hold_contest(grx_contest *c, const grx_candidate *candidates, size_t count,
                         grx_error *error) {
    const size_t m = c->graph->edge_count;
    memcpy(c->edges, candidates[0].edges, m * sizeof *c->edges);
    for (size_t i = 0; i < count && c->limit.states && c->work_left >= 2 * c->limit.states; i++)
        if (candidates[i].frontier_max <= WIDEST_TRIAL &&
            !grx_try_order(c, candidates[i].edges, error))
            return false;
    if (!c->zdd.levels)
        return true;
    grx_edge *reversed = grx_alloc(m, sizeof *reversed, error);
    if (!reversed)
        return false;
    memcpy(reversed, c->edges, m * sizeof *reversed);
    grx_reverse_edges(reversed, m);
    const bool ok = grx_try_order(c, reversed, error);
    free(reversed);
    return ok;
}

/* Without `fit.given`, the last step is left out. */
static bool order_component(grx_edge *edges, const grx_graph *graph, grx_fit_options fit,
                            uint64_t seed, grx_stage stage, grx_error *error) {
    grx_candidate candidates[GRX_MOST_CANDIDATES];
    size_t count;
    const uint64_t trial_work = (uint64_t)(fit.share * TRIAL_WORK);
    const grx_sift_options sifting = {.max_work = (uint64_t)(fit.share * SIFT_WORK),
                                      .stage =
                                          grx_stage_part(stage, SIFTING_BEGINS, FITTING_BEGINS)};
    grx_contest c = {graph,
                     {.kind = GRX_FAMILY_COVERING_FORESTS},
                     edges,
                     .work_left = trial_work,
                     .limit.states = trial_work / TRIALS_AT_LEAST,
                     .slack_eighths = 1,
                     .stage = grx_stage_part(stage, TRIALS_BEGIN, SIFTING_BEGINS)};
    bool ok = grx_propose_orders(candidates, &count, graph, fit.share * SEARCH_WORK, seed,
                                 grx_stage_part(stage, 0, TRIALS_BEGIN), error) &&
              hold_contest(&c, candidates, count, error);
    if (ok && c.zdd.levels)
        ok = grx_sift(edges, graph->vertex_count, &c.zdd, sifting, error);
    grx_zdd_clear(&c.zdd);
    if (ok && fit.given) {
        fit.proposals = candidates;
        fit.proposal_count = count;
        fit.stage = grx_stage_part(stage, FITTING_BEGINS, 1);
        ok = grx_fit_order(edges, graph, &fit, error);
    }
    for (size_t i = 0; i < count; i++)
        free(candidates[i].edges);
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
            if (v != GRX_NO_VERTEX && v > u)
                ok = grx_edge_list_add(&list, u, v, error);
        }
    ok = ok && grx_graph_init(induced, count, &list, false, error);
    grx_edge_list_clear(&list);
    return ok;
}

/* Lists the component of `first` in `members`, numbers it in `index`, and returns its size. */
static uint32_t find_component(grx_vertex *members, grx_vertex *index, const grx_graph *graph,
                               grx_vertex first) {
    uint32_t count = 1;
    members[0] = first;
    index[first] = 0;
    for (uint32_t done = 0; done < count; done++)
        for (uint32_t i = 0; i < grx_degree(graph, members[done]); i++) {
            const grx_vertex v = grx_neighbours(graph, members[done])[i];
            if (index[v] == GRX_NO_VERTEX) {
                index[v] = count;
                members[count++] = v;
            }
        }
    return count;
}

typedef struct {
    const grx_graph *graph;
    const grx_ordering_options *options;
    grx_vertex *members, *index; /* of the component in hand */
    size_t *place; /* of each arc's edge in the input, or GRX_NO_ARC if it is given the other way */
} splitter;

static size_t place_in_input(const splitter *s, grx_edge of_component) {
    const grx_vertex u = s->members[of_component.u], v = s->members[of_component.v];
    const size_t place = s->place[grx_find_arc(s->graph, u, v)];
    return place != GRX_NO_ARC ? place : s->place[grx_find_arc(s->graph, v, u)];
}

static int increasing(const void *left, const void *right) {
    const size_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

/* The component's edges, in the input's order. Release with free(). */
static grx_edge *edges_as_given(const splitter *s, const grx_graph *component, grx_error *error) {
    const size_t m = component->edge_count;
    size_t *places = grx_alloc(m, sizeof *places, error);
    grx_edge *given = places ? grx_alloc(m, sizeof *given, error) : NULL;
    if (given) {
        for (size_t i = 0; i < m; i++)
            places[i] = place_in_input(s, component->edges[i]);
        qsort(places, m, sizeof *places, increasing);
        for (size_t i = 0; i < m; i++) {
            const grx_edge edge = s->graph->edges[places[i]];
            given[i] = (grx_edge){s->index[edge.u], s->index[edge.v]};
        }
    }
    free(places);
    return given;
}

static bool is_member(const splitter *s, const grx_graph *component, grx_vertex v) {
    return s->index[v] < component->vertex_count && s->members[s->index[v]] == v;
}

/* Renumbers a path's ends. False for a component that lacks one, and so has no part in any path. */
static bool restrict_family(grx_family *family, const splitter *s, const grx_graph *component) {
    if (family->kind != GRX_FAMILY_PATHS)
        return true;
    if (!is_member(s, component, family->from) || !is_member(s, component, family->to))
        return false;
    family->from = s->index[family->from];
    family->to = s->index[family->to];
    return true;
}

/* Writes the component's edges as the graph has them, in their new order. */
static bool order_part(grx_edge *edges, const splitter *s, const grx_graph *component,
                       grx_stage stage, grx_error *error) {
    grx_fit_options fit = {s->options->family,
                           .share = (double)component->edge_count / (double)s->graph->edge_count};
    if (s->options->fit_family && restrict_family(&fit.family, s, component)) {
        fit.given = edges_as_given(s, component, error);
        if (!fit.given)
            return false;
    }
    const bool ok = order_component(edges, component, fit, s->options->seed, stage, error);
    for (size_t i = 0; ok && i < component->edge_count; i++)
        edges[i] = s->graph->edges[place_in_input(s, edges[i])];
    free(fit.given);
    return ok;
}

static bool order_parts(grx_edge *edges, const splitter *s, grx_stage stage, grx_error *error) {
    const grx_graph *graph = s->graph;
    for (grx_vertex v = 0; v < graph->vertex_count; v++)
        s->index[v] = GRX_NO_VERTEX;
    for (size_t arc = 0; arc < 2 * graph->edge_count; arc++)
        s->place[arc] = GRX_NO_ARC;
    for (size_t i = 0; i < graph->edge_count; i++)
        s->place[grx_find_arc(graph, graph->edges[i].u, graph->edges[i].v)] = i;
    bool ok = true;
    double done = 0;
    for (grx_vertex v = 0; ok && v < graph->vertex_count; v++) {
        if (s->index[v] != GRX_NO_VERTEX || !grx_degree(graph, v))
            continue;
        grx_graph component;
        const uint32_t size = find_component(s->members, s->index, graph, v);
        ok = grx_graph_init_induced(&component, graph, s->members, size, s->index, error);
        const double share = (double)component.edge_count / (double)graph->edge_count;
        ok = ok &&
             order_part(edges, s, &component, grx_stage_part(stage, done, done + share), error);
        done += share;
        edges += component.edge_count;
        grx_graph_clear(&component);
    }
    return ok;
}

bool grx_order_best(grx_edge *edges, const grx_graph *graph, const grx_ordering_options *options,
                    grx_stage stage, grx_error *error) {
    if (options->fit_family && !grx_check_family(options->family, graph->vertex_count, error))
        return false;
    const splitter s = {graph, options, grx_alloc(graph->vertex_count, sizeof *s.members, error),
                        grx_alloc(graph->vertex_count, sizeof *s.index, error),
                        grx_alloc(graph->edge_count, 2 * sizeof *s.place, error)};
    const bool ok = s.members && s.index && s.place && order_parts(edges, &s, stage, error);
    free(s.members);
    free(s.index);
    free(s.place);
    return ok;
}
