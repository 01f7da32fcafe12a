#include "harness/tools/unlabelled/triangle.h"

#include "harness/base/text.h"

const uint32_t triangle_sigmas[SIGMAS][CORNERS] = {{0, 1, 2}, {0, 2, 1}, {2, 1, 0},
                                                   {1, 0, 2}, {1, 2, 0}, {2, 0, 1}};

/* No edge; the edge opposite each corner; all but that edge; all edges. */
grx_small_graph triangle_alpha(uint32_t alpha) {
    const grx_small_graph all = (1U << grx_pairs_of(CORNERS)) - 1;
    if (alpha == 0 || alpha == ALPHAS - 1)
        return alpha ? all : 0;
    const grx_small_graph opposite = grx_small_edge(alpha % CORNERS, (alpha + 1) % CORNERS);
    return alpha <= CORNERS ? opposite : all ^ opposite;
}

uint32_t triangle_act(uint32_t sigma, uint32_t alpha) {
    const grx_small_graph image =
        grx_small_permuted(triangle_alpha(alpha), CORNERS, triangle_sigmas[sigma]);
    uint32_t found = 0;
    while (triangle_alpha(found) != image)
        found++;
    return found;
}

static uint32_t first_in_orbit(uint32_t alpha) {
    uint32_t first = alpha;
    for (uint32_t sigma = 0; sigma < SIGMAS; sigma++)
        if (triangle_act(sigma, alpha) < first)
            first = triangle_act(sigma, alpha);
    return first;
}

uint32_t triangle_orbit(uint32_t alpha) {
    uint32_t earlier_orbits = 0;
    for (uint32_t other = 0; other < first_in_orbit(alpha); other++)
        earlier_orbits += first_in_orbit(other) == other;
    return earlier_orbits;
}

/* Three points leave room for only one cycle that moves any. */
const char *triangle_cycles(uint32_t sigma) {
    const uint32_t *image = triangle_sigmas[sigma];
    for (uint32_t start = 0; start < CORNERS; start++) {
        if (image[start] == start)
            continue;
        const char *text = text_format("(%u", start + 1);
        for (uint32_t at = image[start]; at != start; at = image[at])
            text = text_format("%s%u", text, at + 1);
        return text_format("%s)", text);
    }
    return "e";
}
