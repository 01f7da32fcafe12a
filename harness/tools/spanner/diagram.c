/* Figures 1-4 of the paper, drawn from runs on one small graph. */
#include "harness/tools/diagram.h"
#include "algorithms/core/memory.h"
#include "algorithms/spanner/elkin.h"
#include "harness/base/text.h"
#include "harness/tools/spanner/tools.h"

#include <string.h>

enum { VERTICES = 10, EDGES = 19, STRETCH = 5 };

/* Three rows of a triangular lattice. */
static const point places[VERTICES] = {{0.8, 2.8}, {2.4, 2.8}, {4, 2.8}, {0, 1.4}, {1.6, 1.4},
                                       {3.2, 1.4}, {4.8, 1.4}, {0.8, 0}, {2.4, 0}, {4, 0}};
static const grx_edge edges[EDGES] = {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 4}, {1, 5}, {2, 5},
                                      {2, 6}, {3, 4}, {3, 7}, {4, 5}, {4, 7}, {4, 8}, {5, 6},
                                      {5, 8}, {5, 9}, {6, 9}, {7, 8}, {8, 9}};

/* The labels before each edge was read, and after the last; and what became of each edge. */
typedef struct {
    grx_elkin_label labels[EDGES + 1][VERTICES];
    grx_elkin_decision decisions[EDGES];
} trace;

static bool record_run(trace *run, uint64_t seed, grx_error *error) {
    grx_elkin elkin;
    bool ok = grx_elkin_init(&elkin, VERTICES, STRETCH, seed, error);
    for (size_t i = 0; ok && i <= EDGES; i++) {
        memcpy(run->labels[i], elkin.labels, sizeof run->labels[i]);
        ok = i == EDGES || grx_elkin_read_edge(&run->decisions[i], &elkin, edges[i], error);
    }
    grx_elkin_clear(&elkin);
    return ok;
}

static void draw_edge(diagram *d, grx_edge edge, diagram_line line, diagram_tone tone) {
    diagram_edge(d, places[edge.u], places[edge.v], line, tone);
}

static void draw_graph(diagram *d, const grx_edge *kept, size_t count) {
    for (size_t i = 0; i < EDGES; i++)
        draw_edge(d, edges[i], LINE_DASHED, TONE_FAINT);
    for (size_t i = 0; i < count; i++)
        draw_edge(d, kept[i], LINE_BOLD, TONE_PLAIN);
    for (grx_vertex v = 0; v < VERTICES; v++)
        diagram_node(d, places[v], text_format("%u", v), SHAPE_CIRCLE, TONE_PLAIN);
}

static bool draw_two_spanner(diagram *d) {
    grx_edge_list kept = {0};
    const bool ok = grx_greedy_spanner(&kept, VERTICES, edges, EDGES, 2, d->call->error);
    if (ok) {
        d->panel = text_format("G: %d edges", EDGES);
        draw_graph(d, edges, EDGES);
        d->panel = text_format("A 2-spanner of G: %zu edges", kept.count);
        draw_graph(d, kept.edges, kept.count);
    }
    grx_edge_list_clear(&kept);
    return ok;
}

static diagram_line line_for(grx_elkin_decision decision) {
    if (decision == GRX_ELKIN_TREE_EDGE)
        return LINE_BOLD;
    return decision == GRX_ELKIN_CROSS_EDGE ? LINE_SOLID : LINE_DASHED;
}

/* Above the top row, below the bottom one, and to the right in between. */
static point label_offset(grx_vertex v) {
    if (v < 3)
        return (point){0, 0.5};
    return v > 6 ? (point){0, -0.5} : (point){0.72, 0.2};
}

/* The state after `read` edges, with the edge `marked` (or none, for EDGES) in orange. */
static void draw_state(diagram *d, const trace *run, size_t read, size_t marked) {
    for (size_t i = 0; i < EDGES; i++) {
        const diagram_line line = i < read ? line_for(run->decisions[i]) : LINE_DASHED;
        if (i == marked)
            draw_edge(d, edges[i], line, TONE_ORANGE);
        else if (i < read)
            draw_edge(d, edges[i], line, line == LINE_DASHED ? TONE_FAINT : TONE_PLAIN);
    }
    for (grx_vertex v = 0; v < VERTICES; v++) {
        const grx_elkin_label label = run->labels[read][v];
        const bool involved = marked < EDGES && (edges[marked].u == v || edges[marked].v == v);
        diagram_node(d, places[v], text_format("%u", v), label.level ? SHAPE_CIRCLE : SHAPE_BOX,
                     involved ? TONE_ORANGE : TONE_PLAIN);
        const point beside = label_offset(v);
        diagram_text(d, (point){places[v].x + beside.x, places[v].y + beside.y},
                     text_format("%u, %u", label.root, label.level));
    }
}

/* The last edge before `end` that met this fate, since later states show more. */
static bool find_step(size_t *step, const trace *run, size_t end, grx_elkin_decision decision,
                      grx_error *error) {
    for (*step = end; (*step)-- > 0;)
        if (run->decisions[*step] == decision)
            return true;
    return grx_fail(error, GRX_INVALID,
                    "with this seed no edge takes the branch that the figure shows; try another");
}

static void draw_step(diagram *d, const trace *run, size_t step, size_t read, const char *event) {
    d->panel = text_format("Edge (%u, %u) %s", edges[step].u, edges[step].v, event);
    draw_state(d, run, read, step);
}

static bool run(tool_call *call) {
    diagram d = {.call = call};
    const uint64_t figure = call_integer(call, "figure");
    trace history;
    size_t first, second;
    if (figure == 1)
        return draw_two_spanner(&d) && diagram_finish(&d);
    if (!record_run(&history, call_integer(call, "seed"), call->error))
        return false;
    if (figure == 2) {
        draw_state(&d, &history, EDGES, EDGES);
    } else if (figure == 3) {
        if (!find_step(&first, &history, EDGES, GRX_ELKIN_TREE_EDGE, call->error))
            return false;
        draw_step(&d, &history, first, first, "arrives");
        draw_step(&d, &history, first, first + 1, "extends a tree");
    } else {
        if (!find_step(&second, &history, EDGES, GRX_ELKIN_DROPPED, call->error) ||
            !find_step(&first, &history, second, GRX_ELKIN_CROSS_EDGE, call->error))
            return false;
        draw_step(&d, &history, first, first + 1, "is the first to a full tree: kept");
        draw_step(&d, &history, second, second + 1, "is a second one: dropped");
    }
    return diagram_finish(&d);
}

const tool spanner_diagram_tool = {
    "diagram spanner", "Draw a figure of the spanner paper from a run on a small graph",
    (const tool_param[]){{"figure", PARAM_INTEGER, "its number in the paper", .least = 1, .most = 4,
                          .required = true},
                         PARAM_SEED,
                         {0}},
    diagram_fields, .run = run};
