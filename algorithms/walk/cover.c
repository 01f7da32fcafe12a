/* While the visited set stays the same, the walk is in a region; leaving it for v costs the time
 * of (set + v, v) from then on. So larger sets are solved first. */
#include "algorithms/walk/cover.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/pace.h"

#include <stdlib.h>

grx_visited *grx_visited_sets(size_t *count, const grx_graph *graph, uint32_t most_vertices,
                              grx_error *error) {
    const uint32_t n = graph->vertex_count;
    if (n > most_vertices) {
        grx_error_set(error, GRX_LIMIT,
                      "covering has 2^n states, so this method takes up to %u vertices, not %u",
                      most_vertices, n);
        return NULL;
    }
    const grx_visited all = grx_visited_with(0, n) - 1;
    /* Flags by set at first; the list overwrites those already read. */
    grx_visited *sets = grx_alloc_zero((size_t)all + 1, sizeof *sets, error);
    if (!sets)
        return NULL;
    *count = 0;
    for (grx_visited set = 1; set < all; set++) {
        const bool is_start = (set & (set - 1)) == 0;
        if (!sets[set] && !is_start)
            continue;
        sets[*count] = set;
        ++*count;
        for (grx_vertex u = 0; u < n; u++)
            if (set >> u & 1)
                for (uint32_t i = 0; i < grx_degree(graph, u); i++)
                    sets[grx_visited_with(set, grx_neighbours(graph, u)[i])] = true;
    }
    return sets;
}

static void fill_region(grx_region *region, grx_visited set) {
    grx_region_empty(region);
    for (grx_vertex v = 0; set >> v; v++)
        if (set >> v & 1)
            grx_region_add(region, v);
}

double *grx_cover_times(const grx_chain *chain, grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    size_t count = 0;
    grx_visited *sets = grx_visited_sets(&count, chain->graph, GRX_WALK_MAX_COVER, error);
    if (!sets)
        return NULL;
    double *table = grx_alloc_zero(n << n, sizeof *table, error);
    grx_region region = {0};
    bool ok = table && grx_region_init(&region, (uint32_t)n, error);
    grx_pace pace = {.task = "solving for each visited set", .total = (double)count};
    /* The last round is the empty set, whose row gathers the times from each start. */
    for (size_t i = count + 1; ok && i-- > 0;) {
        const grx_visited set = i ? sets[i - 1] : 0;
        for (grx_vertex v = 0; v < n; v++)
            table[set * n + v] = table[grx_visited_with(set, v) * n + v];
        fill_region(&region, set);
        ok = grx_chain_solve(table + set * n, chain, &region, error);
        grx_pace_note(&pace, n * n * n, (double)(count - i));
    }
    grx_region_clear(&region);
    free(sets);
    if (!ok) {
        free(table);
        return NULL;
    }
    grx_pace_end(&pace);
    return table;
}

bool grx_cover_time_exact(mpq_t steps, const grx_exact_chain *chain, grx_vertex from,
                          grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    size_t count = 0;
    grx_visited *sets = grx_visited_sets(&count, chain->graph, GRX_WALK_MAX_COVER_EXACT, error);
    if (!sets)
        return false;
    mpq_t *table = grx_fractions_new(n << n, error);
    grx_region region = {0};
    bool ok = table && grx_region_init(&region, (uint32_t)n, error);
    grx_pace pace = {.task = "solving for each visited set", .total = (double)count};
    for (size_t i = count; ok && i-- > 0;) {
        const grx_visited set = sets[i];
        if (!(set >> from & 1))
            continue;
        for (grx_vertex v = 0; v < n; v++)
            mpq_set(table[set * n + v], table[grx_visited_with(set, v) * n + v]);
        fill_region(&region, set);
        ok = grx_exact_chain_solve(table + set * n, chain, &region, error);
        grx_pace_note(&pace, n * n * GRX_FRACTION_WORK, (double)(count - i));
    }
    if (ok) {
        mpq_set(steps, table[grx_visited_with(0, from) * n + from]);
        grx_pace_end(&pace);
    }
    grx_region_clear(&region);
    grx_fractions_free(table, n << n);
    free(sets);
    return ok;
}
