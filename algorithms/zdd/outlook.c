/* A wide frontier alone proves nothing: vertices that have met only their own leaves share one
 * state. So this counts choices among the decided edges that are independent, and that each leave
 * a mark on the frontier. Every combination of them is another state. */
#include "algorithms/zdd/outlook.h"

#include "algorithms/core/memory.h"
#include "algorithms/zdd/specification.h"

#include <stdlib.h>

typedef struct {
    grx_graph decided; /* the edges up to the widest frontier */
    bool *waits;       /* the vertex has an edge after those */
    bool *used;        /* by a choice */
    grx_vertex *label; /* a component, or a parent in a search */
    grx_vertex *queue;
} cut;

static bool in_frontier(const cut *c, grx_vertex v) {
    return c->waits[v] && grx_degree(&c->decided, v) > 0;
}

/* A tree through k frontier vertices has k - 1 edges whose subsets split them in different ways,
 * and leave one in every piece. */
static uint32_t count_splits(const cut *c) {
    grx_label_components(c->label, &c->decided);
    uint32_t splits = 0;
    for (grx_vertex v = 0; v < c->decided.vertex_count; v++)
        if (in_frontier(c, v)) {
            splits += c->used[c->label[v]];
            c->used[c->label[v]] = true;
        }
    return splits;
}

/* Disjoint edges that touch the frontier: first those that use up only one of its vertices. */
static uint32_t count_matches(const cut *c) {
    uint32_t matches = 0;
    for (int waiting_ends = 1; waiting_ends <= 2; waiting_ends++)
        for (size_t i = 0; i < c->decided.edge_count; i++) {
            const grx_edge e = c->decided.edges[i];
            if (c->waits[e.u] + c->waits[e.v] != waiting_ends || c->used[e.u] || c->used[e.v])
                continue;
            c->used[e.u] = true;
            c->used[e.v] = true;
            matches++;
        }
    return matches;
}

/* Uses up a shortest path of unused vertices from `start` to the frontier, if there is one. A
 * failed search uses up all that it saw, since no other can succeed from there. */
static bool link_to_frontier(const cut *c, grx_vertex start) {
    uint32_t seen = 1;
    grx_vertex end = GRX_NO_VERTEX;
    c->queue[0] = start;
    c->used[start] = true;
    for (uint32_t done = 0; done < seen && end == GRX_NO_VERTEX; done++) {
        const grx_vertex u = c->queue[done];
        for (uint32_t i = 0; i < grx_degree(&c->decided, u) && end == GRX_NO_VERTEX; i++) {
            const grx_vertex v = grx_neighbours(&c->decided, u)[i];
            if (c->used[v])
                continue;
            c->used[v] = true;
            c->label[v] = u;
            c->queue[seen++] = v;
            if (c->waits[v])
                end = v;
        }
    }
    if (end == GRX_NO_VERTEX)
        return false;
    for (uint32_t i = 1; i < seen; i++)
        c->used[c->queue[i]] = false;
    for (grx_vertex v = end; v != start; v = c->label[v])
        c->used[v] = true;
    return true;
}

/* Disjoint pieces of path between frontier vertices, once both ends have a way on. */
static uint32_t count_pieces(const cut *c, grx_family family) {
    enum { ENOUGH = 64 }; /* each costs a search */
    const grx_vertex ends[2] = {family.from, family.to};
    c->used[family.from] = true;
    c->used[family.to] = true;
    for (size_t side = 0; side < 2; side++) {
        const bool has_left = !c->waits[ends[side]] && grx_degree(&c->decided, ends[side]) > 0;
        if (has_left && !link_to_frontier(c, ends[side]))
            return 0;
    }
    uint32_t pieces = 0;
    for (grx_vertex v = 0; v < c->decided.vertex_count && pieces < ENOUGH; v++)
        if (in_frontier(c, v) && !c->used[v] && link_to_frontier(c, v))
            pieces++;
    return pieces;
}

static bool has_isolated_vertex(const cut *c) {
    for (grx_vertex v = 0; v < c->decided.vertex_count; v++)
        if (!c->waits[v] && !grx_degree(&c->decided, v))
            return true;
    return false;
}

static bool is_connected(const cut *c, const grx_ordering *ordering) {
    const grx_graph whole = {c->decided.vertex_count, .edge_count = ordering->count,
                             .edges = ordering->edges};
    grx_label_components(c->label, &whole);
    for (grx_vertex v = 0; v < whole.vertex_count; v++)
        if (c->label[v] != 0)
            return false;
    return true;
}

static uint32_t count_choices(const cut *c, const grx_ordering *ordering, grx_family family) {
    switch (family.kind) {
    case GRX_FAMILY_FORESTS:
        return count_splits(c);
    case GRX_FAMILY_COVERING_FORESTS:
        return has_isolated_vertex(c) ? 0 : count_splits(c);
    case GRX_FAMILY_SPANNING_TREES:
        return is_connected(c, ordering) ? count_splits(c) : 0;
    case GRX_FAMILY_MATCHINGS:
        return count_matches(c);
    case GRX_FAMILY_PATHS:
        return count_pieces(c, family);
    default:
        return 0; /* cliques of one size have polynomially many states */
    }
}

bool grx_zdd_least_state_bits(uint32_t *bits, uint32_t vertex_count, const grx_ordering *ordering,
                              grx_family family, grx_error *error) {
    if (!grx_check_family(family, vertex_count, error))
        return false;
    /* Of the widest frontiers, the last has the most edges behind it. */
    size_t decided = ordering->count;
    while (decided && ordering->frontier[decided - 1] < ordering->frontier_max)
        decided--;
    cut c = {.waits = grx_alloc_zero(vertex_count, sizeof *c.waits, error),
             .used = grx_alloc_zero(vertex_count, sizeof *c.used, error),
             .label = grx_alloc(vertex_count, sizeof *c.label, error),
             .queue = grx_alloc(vertex_count, sizeof *c.queue, error)};
    const bool ok =
        c.waits && c.used && c.label && c.queue &&
        grx_graph_init_copy(&c.decided, vertex_count, ordering->edges, NULL, decided, false, error);
    if (ok) {
        for (size_t i = decided; i < ordering->count; i++) {
            c.waits[ordering->edges[i].u] = true;
            c.waits[ordering->edges[i].v] = true;
        }
        *bits = count_choices(&c, ordering, family);
    }
    grx_graph_clear(&c.decided);
    free(c.waits);
    free(c.used);
    free(c.label);
    free(c.queue);
    return ok;
}
