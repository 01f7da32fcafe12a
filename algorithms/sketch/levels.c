#include "algorithms/sketch/levels.h"

#include <math.h>

static const double effective_share = 0.9;

/* The errors of the two ratios come from their linear terms (the delta method). */
static grx_estimate mean_of(const grx_levels *levels, double pairs, double scale) {
    double total = 0;
    for (size_t i = 0; i < levels->count; i++)
        total += levels->items[i].pairs * (double)levels->items[i].distance;
    const double mean = total / pairs;
    double variance = 0;
    for (size_t i = 0; i < levels->count; i++) {
        const double deviation = (double)levels->items[i].distance - mean;
        variance += levels->items[i].variance * deviation * deviation;
    }
    return (grx_estimate){mean / scale, sqrt(variance) / pairs / scale};
}

/* The distance within which `wanted` pairs lie. */
static double quantile(const grx_levels *levels, double wanted) {
    double nearer = 0;
    double before = 0;
    for (size_t i = 0; i < levels->count; i++) {
        const grx_level level = levels->items[i];
        const double here = (double)level.distance;
        if (nearer + level.pairs >= wanted)
            return before + (here - before) * fmax(wanted - nearer, 0) / level.pairs;
        nearer += level.pairs;
        before = here;
    }
    return before;
}

/* The error is half the distance between the quantiles one standard error to either side. */
static grx_estimate diameter_of(const grx_levels *levels, double pairs, double scale) {
    const double wanted = effective_share * pairs;
    double nearer = 0;
    double variance = 0;
    for (size_t i = 0; i < levels->count; i++) {
        const grx_level level = levels->items[i];
        const double inside = fmin(fmax((wanted - nearer) / level.pairs, 0), 1);
        const double deviation = inside - effective_share;
        variance += level.variance * deviation * deviation;
        nearer += level.pairs;
    }
    const double low = quantile(levels, wanted - sqrt(variance));
    const double high = quantile(levels, wanted + sqrt(variance));
    return (grx_estimate){quantile(levels, wanted) / scale, (high - low) / 2 / scale};
}

/* A sketch with k entries may have missed vertices and yet show no variance, or only the rounding
 * of one. The bound on the error of `total` is then all that is known. */
static void doubt(grx_estimate *estimate, double total, const grx_measure *measure) {
    if (estimate->error > 1e-12 * estimate->value)
        return;
    estimate->error = isinf(measure->error_bound) ? INFINITY : measure->error_bound * total;
}

static void doubt_summary(grx_distance_summary *s, uint64_t exact_below,
                          const grx_measure *measure) {
    if (exact_below == UINT64_MAX)
        return;
    doubt(&s->reachable, s->reachable.value, measure);
    doubt(&s->harmonic, s->harmonic.value, measure);
    doubt(&s->mean_distance, s->mean_distance.value, measure);
    doubt(&s->effective_diameter, s->effective_diameter.value, measure);
    if (measure->radius >= exact_below)
        doubt(&s->within, s->within.value, measure);
}

grx_distance_summary grx_levels_summarise(const grx_levels *levels, const grx_measure *measure) {
    const double scale = measure->unit.scale;
    grx_level all = {0};
    grx_level within = {0};
    grx_level harmonic = {0};
    for (size_t i = 0; i < levels->count; i++) {
        const grx_level level = levels->items[i];
        const double inverse = 1 / (double)level.distance;
        all.pairs += level.pairs;
        all.variance += level.variance;
        harmonic.pairs += level.pairs * inverse;
        harmonic.variance += level.variance * inverse * inverse;
        if (level.distance <= measure->radius)
            within = all;
    }
    grx_distance_summary s = {
        .reachable = {all.pairs, sqrt(all.variance)},
        .within = {within.pairs, sqrt(within.variance)},
        .harmonic = {harmonic.pairs * scale, sqrt(harmonic.variance) * scale}};
    if (levels->count) {
        s.mean_distance = mean_of(levels, all.pairs, scale);
        s.effective_diameter = diameter_of(levels, all.pairs, scale);
    }
    doubt_summary(&s, levels->exact_below, measure);
    return s;
}

bool grx_levels_list_steps(grx_distances *distances, const grx_levels *levels,
                           const grx_measure *measure, grx_error *error) {
    distances->steps = grx_alloc(levels->count, sizeof *distances->steps, error);
    if (!distances->steps)
        return false;
    distances->step_count = levels->count;
    double so_far = 0;
    for (size_t i = 0; i < levels->count; i++) {
        const grx_level level = levels->items[i];
        grx_estimate pairs = {level.pairs, sqrt(level.variance)};
        so_far += level.pairs;
        if (level.distance >= levels->exact_below)
            doubt(&pairs, so_far, measure);
        distances->steps[i] =
            (grx_distance_step){grx_unit_length(measure->unit, level.distance), pairs};
    }
    return true;
}
