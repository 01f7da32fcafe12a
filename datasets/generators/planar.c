/* A connected planar graph: stack vertices into random faces of a triangulation, flip random
 * edges towards even degrees, as on a map, and thin the result to m edges around a spanning tree.
 * It is not uniform over planar graphs. */
#include "algorithms/core/memory.h"
#include "datasets/generators/generators.h"

#include <stdlib.h>

enum { FLIPS_PER_SIDE = 6 };

/* Face f has the sides 3f, 3f + 1 and 3f + 2. A side runs from its corner to the next side's. */
typedef struct {
    grx_vertex *corner;
    size_t *twin, sides;
    uint32_t *degree;
} mesh;

static size_t next_side(size_t side) {
    return side % 3 == 2 ? side - 2 : side + 1;
}

static void pair_sides(mesh *t, size_t a, size_t b) {
    t->twin[a] = b;
    t->twin[b] = a;
}

static void split_face(mesh *t, size_t face, grx_vertex centre) {
    const size_t first[] = {3 * face, t->sides, t->sides + 3};
    grx_vertex corners[3];
    size_t outside[3];
    for (size_t i = 0; i < 3; i++) {
        corners[i] = t->corner[3 * face + i];
        outside[i] = t->twin[3 * face + i];
    }
    for (size_t i = 0; i < 3; i++) {
        t->corner[first[i]] = corners[i];
        t->corner[first[i] + 1] = corners[(i + 1) % 3];
        t->corner[first[i] + 2] = centre;
        pair_sides(t, first[i], outside[i]);
        pair_sides(t, first[i] + 1, first[(i + 1) % 3] + 2);
        t->degree[corners[i]]++;
    }
    t->degree[centre] = 3;
    t->sides += 6;
}

static bool corner_touches(const mesh *t, size_t start, grx_vertex other) {
    size_t side = start;
    do {
        if (t->corner[next_side(side)] == other)
            return true;
        side = next_side(t->twin[side]);
    } while (side != start);
    return false;
}

/* Replaces the edge ab between the faces abc and bad with cd. */
static void try_flip(mesh *t, size_t ab) {
    const size_t bc = next_side(ab), ca = next_side(bc), ba = t->twin[ab], ad = next_side(ba),
                 db = next_side(ad);
    const grx_vertex a = t->corner[ab], b = t->corner[bc], c = t->corner[ca], d = t->corner[db];
    if (c == d || t->degree[a] + t->degree[b] < t->degree[c] + t->degree[d] + 2 ||
        corner_touches(t, ca, d))
        return;
    const size_t beyond_ca = t->twin[ca], beyond_db = t->twin[db];
    t->corner[ab] = d;
    t->corner[ba] = c;
    pair_sides(t, ab, beyond_db);
    pair_sides(t, ba, beyond_ca);
    pair_sides(t, ca, db);
    t->degree[a]--;
    t->degree[b]--;
    t->degree[c]++;
    t->degree[d]++;
}

static void triangulate(mesh *t, grx_generator *generator) {
    static const grx_vertex two_faces[] = {0, 1, 2, 0, 2, 1};
    for (t->sides = 0; t->sides < 6; t->sides++) {
        t->corner[t->sides] = two_faces[t->sides];
        t->twin[t->sides] = 5 - t->sides;
        t->degree[two_faces[t->sides]] = 2;
    }
    for (grx_vertex v = 3; v < generator->n; v++)
        split_face(t, grx_rng_below(&generator->rng, t->sides / 3), v);
    for (size_t i = 0; i < FLIPS_PER_SIDE * t->sides; i++)
        try_flip(t, grx_rng_below(&generator->rng, t->sides));
    for (size_t side = 0; side < t->sides; side++)
        if (t->corner[side] < t->corner[next_side(side)])
            grx_generator_add(generator, t->corner[side], t->corner[next_side(side)]);
}

/* Kruskal's algorithm in a random order, letting through as many cycles as m allows. */
static void thin(grx_generator *generator, grx_vertex *parent) {
    grx_edge_list *list = &generator->edges;
    grx_rng_shuffle(&generator->rng, list->edges, list->count, sizeof(grx_edge));
    for (grx_vertex v = 0; v < generator->n; v++)
        parent[v] = v;
    size_t kept = 0, spare = generator->m - (generator->n - 1);
    for (size_t i = 0; i < list->count; i++) {
        const grx_vertex a = grx_find_root(parent, list->edges[i].u),
                         b = grx_find_root(parent, list->edges[i].v);
        if (a == b && !spare)
            continue;
        spare -= a == b;
        parent[a] = b;
        list->edges[kept++] = list->edges[i];
    }
    list->count = kept;
}

bool grx_generate_planar(grx_generator *generator) {
    const uint64_t n = generator->n, most = 3 * n - 6;
    mesh t = {0};
    const bool ok = grx_generator_choose_m(generator, n - 1, most, most) &&
                    grx_generator_reserve(generator, most) &&
                    (t.corner = grx_alloc(2 * most, sizeof *t.corner, generator->error)) &&
                    (t.twin = grx_alloc(2 * most, sizeof *t.twin, generator->error)) &&
                    (t.degree = grx_alloc(n, sizeof *t.degree, generator->error));
    if (ok) {
        triangulate(&t, generator);
        thin(generator, t.corner);
    }
    free(t.corner);
    free(t.twin);
    free(t.degree);
    return ok;
}
