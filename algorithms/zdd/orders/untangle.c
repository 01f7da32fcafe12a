/* A beam sees only the next step, so it walks past dead ends, and each holds a vertex in the
 * frontier until the search is over. The cure is a postorder of the elimination tree (Liu 1990),
 * which on a tree leaves a frontier of at most log2 n. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/best.h"

#include <stdlib.h>

/* A vertex, and all that it reaches through later vertices. */
typedef struct {
    uint32_t size, position;
    grx_vertex head, parent;
} piece;

static int largest_first(const void *left, const void *right) {
    const piece *a = left, *b = right;
    if (a->size != b->size)
        return a->size > b->size ? -1 : 1;
    return (a->position < b->position) - (a->position > b->position);
}

static void find_pieces(piece *of, grx_vertex *root, const grx_vertex *order,
                        const grx_graph *graph) {
    for (uint32_t position = graph->vertex_count; position-- > 0;) {
        const grx_vertex v = order[position];
        of[v] = (piece){1, position, v, GRX_NO_VERTEX};
        root[v] = v;
        for (uint32_t i = 0; i < grx_degree(graph, v); i++) {
            const grx_vertex u = grx_neighbours(graph, v)[i];
            const grx_vertex head = of[u].size ? grx_find_root(root, u) : v;
            if (head != v) {
                root[head] = v;
                of[head].parent = v;
                of[v].size += of[head].size;
            }
        }
    }
}

bool grx_untangle(grx_vertex *order, const grx_graph *graph, grx_error *error) {
    const uint32_t n = graph->vertex_count;
    piece *pieces = grx_alloc_zero(n, sizeof *pieces, error);
    grx_vertex *root = grx_alloc(n, sizeof *root, error);
    uint32_t *free_until = grx_alloc(n, sizeof *free_until, error);
    const bool ok = pieces && root && free_until;
    if (ok) {
        find_pieces(pieces, root, order, graph);
        qsort(pieces, n, sizeof *pieces, largest_first);
        /* A piece takes the end of what its parent has left, and its head goes first. */
        for (const piece *p = pieces; p < pieces + n; p++) {
            uint32_t start = 0;
            if (p->parent != GRX_NO_VERTEX) {
                free_until[p->parent] -= p->size;
                start = free_until[p->parent];
            }
            free_until[p->head] = start + p->size;
            order[start] = p->head;
        }
    }
    free(pieces);
    free(root);
    free(free_until);
    return ok;
}
