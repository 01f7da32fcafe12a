#include "algorithms/sketch/tally.h"

#include "algorithms/sketch/lists.h"

#include <math.h>
#include <stdlib.h>

enum { BLOCK = 128, EXACT_BITS = 17, BINS = (66 - EXACT_BITS) << (EXACT_BITS - 1) };

static const double effective_share = 0.9;

/* The errors of the two ratios come from their linear terms (the delta method). */
static grx_estimate mean_of(const grx_level *levels, size_t count, double pairs, double scale) {
    double total = 0, variance = 0;
    for (size_t i = 0; i < count; i++)
        total += levels[i].pairs * (double)levels[i].distance;
    for (size_t i = 0; i < count; i++) {
        const double deviation = (double)levels[i].distance - total / pairs;
        variance += levels[i].variance * deviation * deviation;
    }
    return (grx_estimate){total / pairs / scale, sqrt(variance) / pairs / scale};
}

/* The distance within which `wanted` pairs lie. */
static double quantile(const grx_level *levels, size_t count, double wanted) {
    double nearer = 0, before = 0;
    for (size_t i = 0; i < count; i++) {
        const double here = (double)levels[i].distance;
        if (nearer + levels[i].pairs >= wanted)
            return before + (here - before) * fmax(wanted - nearer, 0) / levels[i].pairs;
        nearer += levels[i].pairs;
        before = here;
    }
    return before;
}

/* The error is half the distance between the quantiles one standard error to either side. */
static grx_estimate diameter_of(const grx_level *levels, size_t count, double pairs, double scale) {
    const double wanted = effective_share * pairs;
    double nearer = 0, variance = 0;
    for (size_t i = 0; i < count; i++) {
        const double inside = fmin(fmax((wanted - nearer) / levels[i].pairs, 0), 1);
        variance += levels[i].variance * (inside - effective_share) * (inside - effective_share);
        nearer += levels[i].pairs;
    }
    const double spread = quantile(levels, count, wanted + sqrt(variance)) -
                          quantile(levels, count, wanted - sqrt(variance));
    return (grx_estimate){quantile(levels, count, wanted) / scale, spread / 2 / scale};
}

static grx_distance_summary summarise(const grx_level *levels, size_t count, double radius,
                                      double scale) {
    grx_distance_summary s = {0};
    if (!count)
        return s;
    for (size_t i = 0; i < count; i++) {
        const double inverse = 1 / (double)levels[i].distance;
        s.reachable.value += levels[i].pairs;
        s.reachable.error += levels[i].variance;
        s.harmonic.value += levels[i].pairs * inverse;
        s.harmonic.error += levels[i].variance * inverse * inverse;
        if ((double)levels[i].distance / scale <= radius)
            s.within = s.reachable;
    }
    s.reachable.error = sqrt(s.reachable.error);
    s.within.error = sqrt(s.within.error);
    s.harmonic = (grx_estimate){s.harmonic.value * scale, sqrt(s.harmonic.error) * scale};
    s.mean_distance = mean_of(levels, count, s.reachable.value, scale);
    s.effective_diameter = diameter_of(levels, count, s.reachable.value, scale);
    return s;
}

static bool list_steps(grx_distances *distances, const grx_level *levels, size_t count,
                       double scale, grx_error *error) {
    if (!(distances->steps = grx_alloc(count, sizeof *distances->steps, error)))
        return false;
    for (size_t i = 0; i < count; i++)
        distances->steps[i] = (grx_distance_step){(double)levels[i].distance / scale,
                                                  {levels[i].pairs, sqrt(levels[i].variance)}};
    distances->step_count = count;
    return true;
}

static bool tally_one(grx_distances *distances, const grx_level_source *source,
                      grx_distance_query query, grx_error *error) {
    grx_levels levels = {0};
    void *state = source->open(source, error);
    const bool ok = state && source->list(&levels, state, query.vertex, error) &&
                    list_steps(distances, levels.items, levels.count, source->scale, error);
    if (ok)
        distances->summary = summarise(levels.items, levels.count, query.radius, source->scale);
    if (ok && distances->by_vertex)
        distances->by_vertex[0] = distances->summary;
    source->close(state);
    free(levels.items);
    return ok;
}

/* Real weights can give every pair a distance of its own, so large distances share bins. */
static size_t bin_of(uint64_t distance) {
    const int spare_bits = 64 - __builtin_clzll(distance | 1) - EXACT_BITS;
    return spare_bits <= 0 ? distance
                           : ((size_t)spare_bits << (EXACT_BITS - 1)) + (distance >> spare_bits);
}

typedef struct {
    grx_level *bins;
    size_t used;
    grx_distance_summary sums; /* of the vertices' values and errors, which bins would blur */
} totals;

static void add_to(grx_estimate *sum, grx_estimate term) {
    *sum = (grx_estimate){sum->value + term.value, sum->error + term.error};
}

/* However the vertices' errors are correlated, that of their sum is at most Σ sd(u), and by
 * Cauchy and Schwarz that is at most sqrt(Σ pairs(u) · Σ variance(u) / pairs(u)). */
static void add_vertex(totals *all, const grx_level *levels, size_t count,
                       const grx_distance_summary *own) {
    for (size_t i = 0; i < count; i++) {
        const size_t index = bin_of(levels[i].distance);
        grx_level *bin = &all->bins[index];
        bin->distance = levels[i].distance > bin->distance ? levels[i].distance : bin->distance;
        bin->pairs += levels[i].pairs;
        bin->variance += levels[i].variance / own->reachable.value;
        all->used = index < all->used ? all->used : index + 1;
    }
    add_to(&all->sums.reachable, own->reachable);
    add_to(&all->sums.within, own->within);
    add_to(&all->sums.harmonic, own->harmonic);
    all->sums.mean_distance.value += own->mean_distance.value * own->reachable.value;
}

static bool conclude(grx_distances *distances, totals *all, double scale, grx_error *error) {
    const double pairs = all->sums.reachable.value;
    size_t count = 0;
    for (size_t i = 0; i < all->used; i++)
        if (all->bins[i].pairs > 0) {
            all->bins[i].variance *= pairs;
            all->bins[count++] = all->bins[i];
        }
    distances->summary = all->sums;
    if (count) {
        distances->summary.mean_distance = (grx_estimate){
            all->sums.mean_distance.value / pairs, mean_of(all->bins, count, pairs, scale).error};
        distances->summary.effective_diameter = diameter_of(all->bins, count, pairs, scale);
    }
    return list_steps(distances, all->bins, count, scale, error);
}

/* Threads take blocks of vertices and add them up in order, so that the sums round alike. */
static bool tally_all(grx_distances *distances, const grx_level_source *source,
                      grx_distance_query query, grx_error *error) {
    const uint32_t n = source->vertex_count;
    totals all = {.bins = grx_alloc_zero(BINS, sizeof(grx_level), error)};
    if (!all.bins)
        return false;
    bool ok = true;
#pragma omp parallel reduction(&& : ok)
    {
        grx_error own;
        grx_levels levels = {0};
        void *state = source->open(source, &own);
        ok = state != NULL;
#pragma omp for ordered schedule(dynamic)
        for (uint32_t first = 0; first < n; first += BLOCK) {
            const uint32_t size = n - first < BLOCK ? n - first : BLOCK;
            grx_distance_summary summaries[BLOCK];
            size_t ends[BLOCK + 1] = {0};
            levels.count = 0;
            for (uint32_t i = 0; ok && i < size; i++) {
                levels.first = levels.count;
                ok = GRX_RESERVE(levels.items, levels.capacity, 1, &own) &&
                     source->list(&levels, state, first + i, &own);
                ends[i + 1] = levels.count;
                summaries[i] = summarise(levels.items + ends[i], ends[i + 1] - ends[i],
                                         query.radius, source->scale);
                if (distances->by_vertex)
                    distances->by_vertex[first + i] = summaries[i];
            }
#pragma omp ordered
            for (uint32_t i = 0; ok && i < size; i++)
                add_vertex(&all, levels.items + ends[i], ends[i + 1] - ends[i], &summaries[i]);
        }
        source->close(state);
        free(levels.items);
        ok = ok || grx_share_failure(error, &own);
    }
    ok = ok && conclude(distances, &all, source->scale, error);
    free(all.bins);
    return ok;
}

bool grx_tally(grx_distances *distances, const grx_level_source *source, grx_distance_query query,
               grx_error *error) {
    const bool all = query.vertex == GRX_NO_VERTEX;
    *distances = (grx_distances){0};
    if (!all && query.vertex >= source->vertex_count)
        return grx_fail(error, GRX_INVALID, "vertex %u is outside a graph of %u vertices",
                        query.vertex, source->vertex_count);
    const bool ok = (!query.by_vertex ||
                     (distances->by_vertex = grx_alloc(all ? source->vertex_count : 1,
                                                       sizeof(grx_distance_summary), error))) &&
                    (all ? tally_all : tally_one)(distances, source, query, error);
    if (!ok)
        grx_distances_clear(distances);
    return ok;
}

void grx_distances_clear(grx_distances *distances) {
    free(distances->steps);
    free(distances->by_vertex);
    *distances = (grx_distances){0};
}
