/* Figures 1-4 of the paper, drawn from runs on small graphs. */
#include "harness/tools/diagram.h"
#include "algorithms/core/memory.h"
#include "harness/base/text.h"
#include "harness/tools/zdd/tools.h"

#include <stdlib.h>

enum { VERTICES = 6, EDGES = 9, DECIDED = 5, MOST_NODES = 1 << 7 /* for the six edges of K4 */ };

typedef struct {
    uint32_t vertex_count;
    size_t edge_count;
    point places[VERTICES];
    grx_edge edges[EDGES];
} drawn_graph;

static const drawn_graph example = {
    VERTICES,
    EDGES,
    {{0, 1}, {1.4, 2}, {1.4, 0}, {3.2, 2}, {3.2, 0}, {4.6, 1}},
    {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {2, 4}, {1, 3}, {3, 4}, {3, 5}, {4, 5}}};
static const drawn_graph k4 = {4,
                               6,
                               {{1.7, -1.2}, {0, -4.2}, {3.4, -4.2}, {1.7, -3.1}},
                               {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};

static const char *letter(grx_vertex v) {
    return text_format("%c", 'a' + (int)v);
}

static const char *edge_name(grx_edge edge) {
    return text_format("%s%s", letter(edge.u), letter(edge.v));
}

static bool build(grx_zdd *zdd, const drawn_graph *g, size_t edge_count, grx_family family,
                  grx_error *error) {
    return grx_zdd_init(zdd, g->vertex_count, g->edges, edge_count, family, (grx_zdd_budget){0},
                        error);
}

/* Sets are bit masks. Edges from `decided` on are thin, and the others bold or dashed. */
static void draw_graph(diagram *d, const drawn_graph *g, size_t decided, unsigned taken,
                       unsigned marked) {
    for (size_t i = 0; i < g->edge_count; i++) {
        diagram_line line = LINE_SOLID;
        if (i < decided)
            line = taken >> i & 1 ? LINE_BOLD : LINE_DASHED;
        diagram_edge(d, g->places[g->edges[i].u], g->places[g->edges[i].v], line,
                     line == LINE_DASHED ? TONE_FAINT : TONE_PLAIN);
    }
    for (grx_vertex v = 0; v < g->vertex_count; v++)
        diagram_node(d, g->places[v], letter(v), SHAPE_CIRCLE,
                     marked >> v & 1 ? TONE_ORANGE : TONE_PLAIN);
}

static bool take_first(void *context, const size_t *member, size_t size) {
    for (size_t i = 0; i < size; i++)
        *(unsigned *)context |= 1U << member[i];
    return false;
}

static bool draw_member(diagram *d, grx_family family, const char *plural) {
    grx_zdd zdd;
    grx_rng rng;
    mpz_t count;
    unsigned taken = 0;
    grx_rng_init(&rng, call_integer(d->call, "seed"), 0);
    mpz_init(count);
    const bool ok = build(&zdd, &example, EDGES, family, d->call->error) &&
                    grx_zdd_count(count, &zdd, d->call->error) &&
                    grx_zdd_sample(&zdd, &rng, take_first, &taken, d->call->error);
    if (ok) {
        d->panel = text_format("One of its %lu %s", mpz_get_ui(count), plural);
        draw_graph(d, &example, EDGES, taken, 0);
    }
    mpz_clear(count);
    grx_zdd_clear(&zdd);
    return ok;
}

static bool draw_substructures(diagram *d) {
    d->panel = "A graph";
    draw_graph(d, &example, 0, 0, 0);
    return draw_member(d, (grx_family){.kind = GRX_FAMILY_COVERING_FORESTS}, "covering forests") &&
           draw_member(d, (grx_family){GRX_FAMILY_CLIQUES, .size = 3}, "triangles");
}

/* Each member has a column, and a node stands amid the members that pass through it. */
typedef struct {
    double column_sum[MOST_NODES];
    unsigned passes[MOST_NODES], members;
} layout;

static void lay_out(layout *l, const grx_zdd *zdd, grx_zdd_id id) {
    const unsigned first = l->members;
    if (id >= GRX_ZDD_TERMINALS) {
        const grx_zdd_level *level = &zdd->levels[grx_zdd_level_of(zdd, id)];
        for (size_t take = 0; take < 2; take++)
            lay_out(l, zdd, level->nodes[id - level->first].child[take]);
    }
    l->members += id == GRX_ZDD_ACCEPT;
    for (unsigned column = first; column < l->members; column++) {
        l->passes[id]++;
        l->column_sum[id] += column;
    }
}

static point place_of_node(const layout *l, const grx_zdd *zdd, grx_zdd_id id) {
    return (point){1.3 * l->column_sum[id] / l->passes[id], -(double)grx_zdd_level_of(zdd, id)};
}

static bool draw_triangles_of_k4(diagram *d) {
    grx_zdd zdd;
    if (!build(&zdd, &k4, k4.edge_count, (grx_family){GRX_FAMILY_CLIQUES, .size = 3},
               d->call->error))
        return false;
    layout columns = {0};
    lay_out(&columns, &zdd, zdd.root);
    d->panel = "K4";
    draw_graph(d, &k4, 0, 0, 0);
    d->panel = text_format("Its triangles, in %zu nodes", (size_t)zdd.node_count);
    for (size_t at = 0; at < zdd.level_count; at++)
        for (uint32_t i = 0; i < zdd.levels[at].count; i++) {
            const point place = place_of_node(&columns, &zdd, zdd.levels[at].first + i);
            for (size_t take = 0; take < 2; take++) {
                const grx_zdd_id child = zdd.levels[at].nodes[i].child[take];
                if (child != GRX_ZDD_REJECT)
                    diagram_edge(d, place, place_of_node(&columns, &zdd, child),
                                 take ? LINE_ARROW : LINE_DASHED, TONE_PLAIN);
            }
            diagram_node(d, place, edge_name(k4.edges[at]), SHAPE_CIRCLE, TONE_BLUE);
        }
    diagram_node(d, place_of_node(&columns, &zdd, GRX_ZDD_ACCEPT), "T", SHAPE_BOX, TONE_PLAIN);
    grx_zdd_clear(&zdd);
    return true;
}

/* The node that these choices of the first edges lead to. */
static grx_zdd_id follow(const grx_zdd *zdd, unsigned taken) {
    grx_zdd_id id = zdd->root;
    for (size_t at = 0; at < DECIDED; at++) {
        const grx_zdd_level *level = &zdd->levels[at];
        if (grx_zdd_level_of(zdd, id) == at)
            id = level->nodes[id - level->first].child[taken >> at & 1];
        else if (taken >> at & 1)
            return GRX_ZDD_REJECT;
    }
    return id;
}

static unsigned ends_of(size_t from, size_t to) {
    unsigned ends = 0;
    for (size_t i = from; i < to; i++)
        ends |= 1U << example.edges[i].u | 1U << example.edges[i].v;
    return ends;
}

/* Two ways to reach the node where b and d are joined and e is apart. */
static bool draw_equal_states(diagram *d) {
    const unsigned first = 1U << 2 | 1U << 3;
    grx_zdd zdd;
    if (!build(&zdd, &example, EDGES, (grx_family){.kind = GRX_FAMILY_FORESTS}, d->call->error))
        return false;
    unsigned second = first;
    for (unsigned taken = 0; taken < 1U << DECIDED && second == first; taken++)
        if (follow(&zdd, taken) == follow(&zdd, first))
            second = taken;
    const unsigned choices[] = {first, second};
    for (size_t i = 0; i < GRX_COUNT(choices); i++) {
        d->panel = text_format("%s leads to node %u", i ? "Another" : "One choice",
                               follow(&zdd, choices[i]));
        draw_graph(d, &example, DECIDED, choices[i], ends_of(0, DECIDED) & ends_of(DECIDED, EDGES));
    }
    grx_zdd_clear(&zdd);
    return true;
}

static void draw_intervals_of(diagram *d, const grx_ordering *ordering) {
    const double step = 0.75, row = 0.55;
    for (uint32_t i = 0; i < VERTICES; i++) {
        const grx_vertex v = ordering->vertices[i];
        point first = {0}, last = {0};
        for (size_t at = 0; at < EDGES; at++)
            if (ordering->edges[at].u == v || ordering->edges[at].v == v) {
                last = (point){step * (double)(at + 1), -row * (i + 1)};
                first = first.x > 0 ? first : last;
                diagram_node(d, last, "", SHAPE_DOT, TONE_BLUE);
            }
        diagram_edge(d, first, last, LINE_BOLD, TONE_BLUE);
        diagram_text(d, (point){0, first.y}, letter(v));
    }
    diagram_text(d, (point){0, -row * (VERTICES + 1)}, "size");
    for (size_t at = 0; at < EDGES; at++) {
        const double x = step * (double)(at + 1);
        diagram_text(d, (point){x, 0}, edge_name(ordering->edges[at]));
        diagram_text(d, (point){x, -row * (VERTICES + 1)},
                     text_format("%u", ordering->frontier[at]));
    }
}

static bool draw_intervals(diagram *d) {
    grx_graph graph;
    grx_ordering ordering = {0};
    const bool ok =
        grx_graph_init_copy(&graph, VERTICES, example.edges, NULL, EDGES, false, d->call->error) &&
        grx_ordering_init(&ordering, &graph, &(grx_ordering_options){.method = GRX_ORDERING_BEAM},
                          d->call->error);
    if (ok) {
        d->panel = "The graph";
        draw_graph(d, &example, 0, 0, 0);
        d->panel = "When each vertex is in the frontier";
        draw_intervals_of(d, &ordering);
    }
    grx_ordering_clear(&ordering);
    grx_graph_clear(&graph);
    return ok;
}

static bool run(tool_call *call) {
    static bool (*const figures[])(diagram *) = {draw_substructures, draw_triangles_of_k4,
                                                 draw_equal_states, draw_intervals};
    diagram d = {.call = call};
    return figures[call_integer(call, "figure") - 1](&d) && diagram_finish(&d);
}

const tool zdd_diagram_tool = {
    "diagram zdd", "Draw a figure of the ZDD paper from a run on a small graph",
    (const tool_param[]){{"figure", PARAM_INTEGER, "its number in the paper", .least = 1, .most = 4,
                          .required = true},
                         PARAM_SEED,
                         {0}},
    diagram_fields, .run = run};
