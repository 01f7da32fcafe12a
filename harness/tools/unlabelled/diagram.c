/* Figures 1 and 3-7 of the paper, drawn from the computed orbits and action. */
#include "harness/tools/diagram.h"
#include "harness/base/text.h"
#include "harness/tools/unlabelled/tools.h"
#include "harness/tools/unlabelled/triangle.h"

static const point square[] = {{-1, 1}, {1, 1}, {1, -1}, {-1, -1}};
static const point triangle[] = {{0, 0.87}, {-1, -0.87}, {1, -0.87}};
static const diagram_tone orbit_tones[] = {TONE_PLAIN, TONE_BLUE, TONE_ORANGE, TONE_GREEN};

typedef struct {
    point centre;
    double scale;
    diagram_tone tone;
    bool numbered;
} placing;

static void draw_graph(diagram *d, grx_small_graph edges, uint32_t n, placing how) {
    const point *corners = n == CORNERS ? triangle : square;
    point at[CORNERS + 1];
    for (uint32_t v = 0; v < n; v++) {
        at[v] = (point){how.centre.x + how.scale * corners[v].x,
                        how.centre.y + how.scale * corners[v].y};
        diagram_node(d, at[v], how.numbered ? text_format("%u", v + 1) : "",
                     how.numbered ? SHAPE_CIRCLE : SHAPE_DOT, how.tone);
        for (uint32_t u = 0; u < v; u++)
            if (edges & grx_small_edge(u, v))
                diagram_edge(d, at[u], at[v], LINE_BOLD, how.tone);
    }
}

static const char *const subscripts[ALPHAS] = {"₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈"};

static const char *alpha_name(uint32_t alpha) {
    return text_format("α%s", subscripts[alpha]);
}

static const char *sigma_name(uint32_t sigma) {
    return text_format("σ%s = %s", subscripts[sigma], triangle_cycles(sigma));
}

static void draw_alpha(diagram *d, uint32_t alpha, point centre, diagram_tone tone) {
    draw_graph(d, triangle_alpha(alpha), CORNERS, (placing){centre, 0.7, tone, true});
    diagram_text(d, (point){centre.x, centre.y - 1.25}, alpha_name(alpha));
}

/* The first labelled graph of each canonical form, in a column for each number of edges. */
static void draw_unlabelled_graphs(diagram *d) {
    enum { N = 4, PAIRS = 6, LABELLED = 1 << PAIRS };
    bool drawn[LABELLED] = {false};
    uint32_t in_column[PAIRS + 1] = {0};
    for (grx_small_graph edges = 0; edges < LABELLED; edges++) {
        const grx_small_graph form = grx_small_canonical(edges, N);
        const int size = __builtin_popcountll(edges);
        if (drawn[form])
            continue;
        const point centre = {1.9 * size, -1.7 * in_column[size]};
        draw_graph(d, edges, N, (placing){.centre = centre, .scale = 0.5});
        in_column[size]++;
        drawn[form] = true;
    }
    for (size_t size = 0; size <= PAIRS; size++)
        diagram_text(d, (point){1.9 * (double)size, 1.05}, text_count(size, "edge"));
}

/* Arrows from each of three things to its image, with the middle at `centre`. */
static void draw_mapping(diagram *d, point centre, const char *const *names, const uint32_t *image,
                         diagram_shape shape) {
    for (uint32_t i = 0; i < CORNERS; i++) {
        const point from = {centre.x + i - 1, centre.y + 0.8};
        diagram_node(d, from, names[i], shape, TONE_PLAIN);
        diagram_node(d, (point){from.x, centre.y - 0.8}, names[i], shape, TONE_PLAIN);
        diagram_edge(d, from, (point){centre.x + image[i] - 1, centre.y - 0.8}, LINE_ARROW,
                     image[i] == i ? TONE_FAINT : TONE_BLUE);
    }
}

static const char *const vertex_names[] = {"1", "2", "3"};

static void draw_group(diagram *d) {
    for (uint32_t sigma = 0; sigma < SIGMAS; sigma++) {
        d->panel = sigma_name(sigma);
        draw_mapping(d, (point){0, 0}, vertex_names, triangle_sigmas[sigma], SHAPE_CIRCLE);
    }
}

static void draw_labelled_graphs(diagram *d) {
    for (uint32_t alpha = 0; alpha < ALPHAS; alpha++) {
        const uint32_t row = alpha / 4, column = alpha % 4;
        draw_alpha(d, alpha, (point){3.0 * column, -3.0 * row}, TONE_PLAIN);
    }
}

static void draw_induced_permutation(diagram *d) {
    enum { SIGMA = 4, ALPHA = 4 };
    const char *pair_names[CORNERS];
    uint32_t pair_image[CORNERS];
    for (uint32_t v = 1; v < CORNERS; v++)
        for (uint32_t u = 0; u < v; u++) {
            const uint64_t pair = grx_pair_index(u, v);
            pair_names[pair] = text_format("%u%u", u + 1, v + 1);
            pair_image[pair] = (uint32_t)__builtin_ctzll(
                grx_small_permuted(grx_small_edge(u, v), CORNERS, triangle_sigmas[SIGMA]));
        }
    diagram_text(d, (point){0, 1.6}, text_format("%s on the vertices", sigma_name(SIGMA)));
    draw_mapping(d, (point){0, 0}, vertex_names, triangle_sigmas[SIGMA], SHAPE_CIRCLE);
    diagram_text(d, (point){3.9, 1.6}, "on the edges");
    draw_mapping(d, (point){3.9, 0}, pair_names, pair_image, SHAPE_BOX);
    diagram_text(d, (point){9, 1.6}, "and on a graph");
    draw_alpha(d, ALPHA, (point){7.4, 0.2}, TONE_PLAIN);
    diagram_edge(d, (point){8.5, 0.3}, (point){9.8, 0.3}, LINE_ARROW, TONE_BLUE);
    draw_alpha(d, triangle_act(SIGMA, ALPHA), (point){10.6, 0.2}, TONE_PLAIN);
}

static void draw_action(diagram *d) {
    for (uint32_t sigma = 0; sigma < SIGMAS; sigma++) {
        const double y = -1.6 * sigma;
        diagram_text(d, (point){-1.7, y}, sigma_name(sigma));
        for (uint32_t alpha = 0; alpha < ALPHAS; alpha++) {
            const uint32_t image = triangle_act(sigma, alpha);
            const diagram_tone tone = image == alpha ? TONE_ORANGE : TONE_PLAIN;
            draw_graph(d, triangle_alpha(image), CORNERS,
                       (placing){{1.5 * alpha, y}, 0.38, tone, false});
            diagram_text(d, (point){1.5 * alpha, y - 0.66}, alpha_name(image));
        }
    }
}

static void draw_orbits(diagram *d) {
    uint32_t in_orbit[ALPHAS] = {0};
    for (uint32_t alpha = 0; alpha < ALPHAS; alpha++) {
        const uint32_t orbit = triangle_orbit(alpha);
        if (!in_orbit[orbit])
            diagram_text(d, (point){3.0 * orbit, 1.4}, text_format("orbit ω%s", subscripts[orbit]));
        draw_alpha(d, alpha, (point){3.0 * orbit, -2.8 * in_orbit[orbit]}, orbit_tones[orbit]);
        in_orbit[orbit]++;
    }
}

static bool run(tool_call *call) {
    static void (*const figures[])(diagram *) = {
        [1] = draw_unlabelled_graphs,   [3] = draw_group,  [4] = draw_labelled_graphs,
        [5] = draw_induced_permutation, [6] = draw_action, [7] = draw_orbits};
    diagram d = {.call = call};
    figures[call_integer(call, "figure")](&d);
    return diagram_finish(&d);
}

const tool unlabelled_diagram_tool = {
    "diagram unlabelled", "Draw a figure of the unlabelled-graph paper from the group's action",
    (const tool_param[]){{"figure", PARAM_CHOICE, "its number in the paper",
                          .choices = "1|3|4|5|6|7", .required = true},
                         {0}},
    diagram_fields, .run = run};
