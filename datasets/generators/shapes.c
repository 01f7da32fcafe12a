/* The families that need no randomness. As digraphs, their arcs lead to the larger vertex, but
 * for the one that closes a cycle. */
#include "datasets/generators/generators.h"

#include <inttypes.h>
#include <math.h>

static uint64_t pairs_of(uint64_t count) {
    return count * (count - 1) / 2;
}

static void add_path(grx_generator *generator, grx_vertex first, grx_vertex last) {
    for (grx_vertex v = first; v < last; v++)
        grx_generator_add(generator, v, v + 1);
}

static void add_clique(grx_generator *generator, grx_vertex first, uint32_t size) {
    for (grx_vertex u = first; u < first + size; u++)
        for (grx_vertex v = u + 1; v < first + size; v++)
            grx_generator_add(generator, u, v);
}

bool grx_generate_path(grx_generator *generator) {
    if (!grx_generator_reserve(generator, generator->n))
        return false;
    add_path(generator, 0, generator->n - 1);
    return true;
}

bool grx_generate_cycle(grx_generator *generator) {
    if (!grx_generate_path(generator))
        return false;
    grx_generator_add(generator, generator->n - 1, 0);
    return true;
}

bool grx_generate_star(grx_generator *generator) {
    if (!grx_generator_reserve(generator, generator->n))
        return false;
    for (grx_vertex v = 1; v < generator->n; v++)
        grx_generator_add(generator, 0, v);
    return true;
}

bool grx_generate_complete(grx_generator *generator) {
    if (!grx_generator_reserve(generator, pairs_of(generator->n)))
        return false;
    add_clique(generator, 0, generator->n);
    return true;
}

bool grx_generate_glitter_star(grx_generator *generator) {
    if (!grx_generator_reserve(generator, generator->n))
        return false;
    for (grx_vertex v = 1; v < generator->n; v++)
        grx_generator_add(generator, v % 2 ? 0 : v - 1, v);
    return true;
}

bool grx_generate_grid(grx_generator *generator) {
    const uint32_t n = generator->n;
    const uint64_t width =
        generator->recipe->width ? generator->recipe->width : (uint64_t)ceil(sqrt(n));
    if (!grx_generator_reserve(generator, 2 * (uint64_t)n))
        return false;
    for (grx_vertex v = 0; v < n; v++) {
        if (v + 1 < n && (v + 1) % width)
            grx_generator_add(generator, v, v + 1);
        if (width < n - v)
            grx_generator_add(generator, v, v + (uint32_t)width);
    }
    return true;
}

static bool join_cliques(grx_generator *generator, uint32_t cliques, uint64_t usual_size) {
    const uint32_t n = generator->n;
    const uint64_t size = generator->recipe->clique ? generator->recipe->clique : usual_size;
    if (size > n / cliques)
        return grx_fail(generator->error, GRX_INVALID,
                        "a clique of %" PRIu64 " does not fit a %s of %u vertices", size,
                        generator->recipe->family, n);
    if (!grx_generator_reserve(generator, cliques * pairs_of(size) + n))
        return false;
    const grx_vertex path_end = cliques == 2 ? n - (uint32_t)size : n - 1;
    add_clique(generator, 0, (uint32_t)size);
    add_path(generator, (uint32_t)size - 1, path_end);
    add_clique(generator, path_end, n - path_end);
    return true;
}

bool grx_generate_lollipop(grx_generator *generator) {
    return join_cliques(generator, 1, 2 * (uint64_t)generator->n / 3);
}

bool grx_generate_barbell(grx_generator *generator) {
    return join_cliques(generator, 2, generator->n / 3);
}
