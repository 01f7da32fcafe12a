#include "algorithms/sketch/tally.h"

#include "algorithms/core/failure.h"
#include "algorithms/core/progress.h"
#include "algorithms/sketch/lists.h"

#include <math.h>
#include <stdlib.h>

enum { BLOCK = 128, EXACT_BITS = 17, BINS = (66 - EXACT_BITS) << (EXACT_BITS - 1) };

static bool tally_one(grx_distances *distances, const grx_level_source *source, grx_vertex u,
                      const grx_measure *measure, grx_error *error) {
    grx_levels levels = {0};
    void *state = source->open(source->context, error);
    const bool ok = state && source->list(&levels, state, u, error) &&
                    grx_levels_list_steps(distances, &levels, measure, error);
    if (ok)
        distances->summary = grx_levels_summarise(&levels, measure);
    if (ok && distances->by_vertex)
        distances->by_vertex[0] = distances->summary;
    source->close(state);
    free(levels.items);
    return ok;
}

/* Real weights can give every pair a distance of its own, so large distances share bins. */
static size_t bin_of(uint64_t distance) {
    const int spare_bits = 64 - __builtin_clzll(distance | 1) - EXACT_BITS;
    if (spare_bits <= 0)
        return distance;
    return ((size_t)spare_bits << (EXACT_BITS - 1)) + (distance >> spare_bits);
}

typedef struct {
    grx_levels bins;
    grx_distance_summary sums; /* of the vertices' values and errors, which bins would blur */
} totals;

static void add_to(grx_estimate *sum, grx_estimate term) {
    sum->value += term.value;
    sum->error += term.error;
}

/* However the vertices' errors are correlated, that of their sum is at most Σ sd(u), and by
 * Cauchy and Schwarz that is at most sqrt(Σ pairs(u) · Σ variance(u) / pairs(u)). */
static void add_vertex(totals *all, const grx_levels *levels, const grx_distance_summary *own) {
    for (size_t i = 0; i < levels->count; i++) {
        const grx_level level = levels->items[i];
        const size_t index = bin_of(level.distance);
        grx_level *bin = &all->bins.items[index];
        if (level.distance > bin->distance)
            bin->distance = level.distance;
        bin->pairs += level.pairs;
        bin->variance += level.variance / own->reachable.value;
        if (index >= all->bins.count)
            all->bins.count = index + 1;
    }
    if (levels->exact_below < all->bins.exact_below)
        all->bins.exact_below = levels->exact_below;
    add_to(&all->sums.reachable, own->reachable);
    add_to(&all->sums.within, own->within);
    add_to(&all->sums.harmonic, own->harmonic);
    all->sums.mean_distance.value += own->mean_distance.value * own->reachable.value;
}

static bool conclude(grx_distances *distances, totals *all, const grx_measure *measure,
                     grx_error *error) {
    const double pairs = all->sums.reachable.value;
    grx_levels filled = all->bins;
    filled.count = 0;
    for (size_t i = 0; i < all->bins.count; i++) {
        grx_level bin = all->bins.items[i];
        bin.variance *= pairs;
        if (bin.pairs > 0)
            filled.items[filled.count++] = bin;
    }
    const grx_distance_summary binned = grx_levels_summarise(&filled, measure);
    grx_distance_summary *summary = &distances->summary;
    *summary = all->sums;
    summary->mean_distance.value = pairs > 0 ? all->sums.mean_distance.value / pairs : 0;
    summary->mean_distance.error = binned.mean_distance.error;
    summary->effective_diameter = binned.effective_diameter;
    return grx_levels_list_steps(distances, &filled, measure, error);
}

/* Threads take blocks of vertices and add them up in order, so that the sums round alike. */
static bool add_blocks(totals *all, grx_distance_summary *by_vertex, const grx_level_source *source,
                       const grx_measure *measure, grx_error *error) {
    const uint32_t n = source->vertex_count;
    grx_levels levels[BLOCK] = {0};
    grx_distance_summary summaries[BLOCK];
    void *state = source->open(source->context, error);
    bool ok = state != NULL;
#pragma omp for ordered schedule(dynamic)
    for (uint32_t first = 0; first < n; first += BLOCK) {
        const uint32_t size = n - first < BLOCK ? n - first : BLOCK;
        for (uint32_t i = 0; ok && i < size; i++) {
            ok = source->list(&levels[i], state, first + i, error);
            summaries[i] = grx_levels_summarise(&levels[i], measure);
            if (by_vertex)
                by_vertex[first + i] = summaries[i];
        }
#pragma omp ordered
        {
            for (uint32_t i = 0; ok && i < size; i++)
                add_vertex(all, &levels[i], &summaries[i]);
            grx_progress_report("summing over the vertices", first + size, n);
        }
    }
    source->close(state);
    for (size_t i = 0; i < BLOCK; i++)
        free(levels[i].items);
    return ok;
}

static bool tally_all(grx_distances *distances, const grx_level_source *source,
                      const grx_measure *measure, grx_error *error) {
    totals all = {.bins.items = grx_alloc_zero(BINS, sizeof(grx_level), error)};
    if (!all.bins.items)
        return false;
    grx_levels_reset(&all.bins);
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own_error;
        ok = add_blocks(&all, distances->by_vertex, source, measure, &own_error);
        if (!ok)
            grx_share_failure(error, &own_error);
    }
    ok = ok && conclude(distances, &all, measure, error);
    free(all.bins.items);
    return ok;
}

bool grx_tally_distances(grx_distances *distances, const grx_level_source *source,
                         grx_distance_query query, grx_error *error) {
    const bool all = query.vertex == GRX_NO_VERTEX;
    *distances = (grx_distances){0};
    if (!all && query.vertex >= source->vertex_count)
        return grx_fail(error, GRX_INVALID, "vertex %u is outside a graph of %u vertices",
                        query.vertex, source->vertex_count);
    if (query.by_vertex) {
        const size_t rows = all ? source->vertex_count : 1;
        distances->by_vertex = grx_alloc(rows, sizeof *distances->by_vertex, error);
        if (!distances->by_vertex)
            return false;
    }
    const grx_measure measure = {source->unit, grx_units_within(source->unit, query.radius),
                                 source->error_bound};
    const bool ok = all ? tally_all(distances, source, &measure, error)
                        : tally_one(distances, source, query.vertex, &measure, error);
    if (!ok)
        grx_distances_clear(distances);
    return ok;
}

void grx_distances_clear(grx_distances *distances) {
    free(distances->steps);
    free(distances->by_vertex);
    *distances = (grx_distances){0};
}
