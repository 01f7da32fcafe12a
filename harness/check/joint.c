/* Every band reaches equally far on its own gauge. Each seed is left out in turn and measured
 * against the others, as the paper will be; the reach is one that at most 1% of the seeds pass
 * anywhere in the table. That needs no assumption about the distributions, once there are 99 seeds.
 */
#include "harness/check/joint.h"

#include "harness/base/arena.h"
#include "harness/base/list.h"
#include "harness/check/gauge.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

static const double level = 0.01;

/* Correlations at which two cells are tied, and at which they are as good as one. */
static const double tying = 0.97, same = 0.999;

/* What a tie leaves over has heavy tails, which must not widen the cells' own bands. */
static const double tie_allowance = 3;

typedef struct {
    const joint_cell *cell;
    const double *samples;
    double step, allowance;
} quantity;

static double correlation(const joint_cell *a, const joint_cell *b) {
    const bool paired = a != b && a->source == b->source && a->count == b->count;
    const double found =
        paired ? fabs(gsl_stats_correlation(a->samples, 1, b->samples, 1, a->count)) : 0;
    return isnan(found) ? 0 : found;
}

static quantity cell_quantity(const joint_cell *of) {
    bool whole = true;
    for (size_t i = 0; i < of->count; i++)
        whole &= of->samples[i] == floor(of->samples[i]);
    return (quantity){of, of->samples, whole ? 1 : of->unit / 4, 1};
}

/* Among cells that vary by factors, a few large samples make a correlation but no straight line. */
static void find_partner(joint_band *band, const joint_cell *of, const joint_cell *cells,
                         size_t count) {
    if (varies_by_factors(of->samples, of->count))
        return;
    double closest = tying;
    for (size_t i = 0; i < count; i++) {
        const double found = correlation(of, &cells[i]);
        if (found <= closest || closest > same ||
            varies_by_factors(cells[i].samples, cells[i].count))
            continue;
        closest = found;
        band->tied = true;
        band->partner = i;
        band->slope = gsl_stats_covariance(of->samples, 1, cells[i].samples, 1, of->count) /
                      gsl_stats_variance(cells[i].samples, 1, of->count);
    }
}

static double tie_rounding(const joint_band *band, const joint_cell *of, const joint_cell *cells) {
    return (of->unit + fabs(band->slope) * cells[band->partner].unit) / 2;
}

static quantity tie_quantity(const joint_band *band, const joint_cell *of,
                             const joint_cell *cells) {
    double *left_over = arena_alloc(of->count, sizeof *left_over);
    for (size_t i = 0; i < of->count; i++)
        left_over[i] = of->samples[i] - band->slope * cells[band->partner].samples[i];
    return (quantity){of, left_over, tie_rounding(band, of, cells) / 4, tie_allowance};
}

/* Only the `ends` lowest and highest samples can be among the farthest. */
static void measure_extremes(double *farthest, const quantity *of, size_t ends) {
    const size_t count = of->cell->count;
    size_t *order = arena_alloc(count, sizeof *order);
    double *others = arena_alloc(count, sizeof *others);
    gsl_sort_index(order, of->samples, 1, count);
    for (size_t rank = 0; rank < 2 * ends; rank++) {
        const size_t left_out = order[rank < ends ? rank : count - 1 - (rank - ends)];
        memcpy(others, of->samples, count * sizeof *others);
        others[left_out] = others[count - 1];
        const gauge fitted = gauge_fit(others, count - 1, of->step);
        const double distance =
            fabs(gauge_distance(&fitted, of->samples[left_out])) / of->allowance;
        farthest[left_out] = fmax(farthest[left_out], distance);
    }
}

static double observed_reach(const quantity *all, size_t count, size_t fewest) {
    const size_t rank = (size_t)fmax(1, level * (double)(fewest + 1));
    list sources = {0};
    for (size_t i = 0; i < count; i++)
        list_add_once(&sources, all[i].cell->source);
    size_t longest = 0;
    for (size_t i = 0; i < count; i++)
        longest = all[i].cell->count > longest ? all[i].cell->count : longest;
    double *by_run = arena_alloc(sources.count, longest * sizeof *by_run);
    for (size_t s = 0; s < sources.count; s++)
        for (size_t i = 0; i < count; i++)
            if (all[i].cell->source == sources.items[s])
                measure_extremes(by_run + s * longest, &all[i], rank);
    return gsl_stats_select(by_run, 1, sources.count * longest, sources.count * longest - rank);
}

/* What Bonferroni's bound asks of normal cells. It covers too few seeds, and lucky ones. */
static double normal_reach(const joint_cell *cells, size_t count, size_t fewest) {
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        bool repeats = false;
        for (size_t earlier = 0; earlier < i; earlier++)
            repeats |= correlation(&cells[i], &cells[earlier]) > same;
        distinct += !repeats;
    }
    const double seeds = (double)fewest;
    return gsl_cdf_tdist_Qinv(level / 2 / (double)distinct, seeds - 1) * sqrt(1 + 1 / seeds);
}

static void span_of(double *low, double *high, const quantity *of, double reach) {
    const gauge fitted = gauge_fit(of->samples, of->cell->count, of->step);
    *low = gauge_value_at(&fitted, -reach * of->allowance);
    *high = gauge_value_at(&fitted, reach * of->allowance);
}

/* The mean of the shifts upwards and downwards that carry nine tenths of the samples out. */
static double detected_shift(const joint_band *band, const joint_cell *of) {
    double *sorted = arena_alloc(of->count, sizeof *sorted);
    memcpy(sorted, of->samples, of->count * sizeof *sorted);
    gsl_sort(sorted, 1, of->count);
    const double up = band->high - gsl_stats_quantile_from_sorted_data(sorted, 1, of->count, 0.1);
    const double down = gsl_stats_quantile_from_sorted_data(sorted, 1, of->count, 0.9) - band->low;
    const double sd = gsl_stats_sd(sorted, 1, of->count);
    return sd > 0 ? (up + down + of->unit) / 2 / sd : NAN;
}

void joint_bands(joint_band *bands, const joint_cell *cells, size_t count) {
    if (!count)
        return;
    quantity *all = arena_alloc(count, 2 * sizeof *all);
    size_t quantities = count, fewest = cells[0].count;
    for (size_t i = 0; i < count; i++) {
        bands[i] = (joint_band){0};
        all[i] = cell_quantity(&cells[i]);
        find_partner(&bands[i], &cells[i], cells, count);
        if (bands[i].tied)
            all[quantities++] = tie_quantity(&bands[i], &cells[i], cells);
        fewest = cells[i].count < fewest ? cells[i].count : fewest;
    }
    const double reach =
        fmax(observed_reach(all, quantities, fewest), normal_reach(cells, count, fewest));
    for (size_t i = 0, tie = count; i < count; i++) {
        span_of(&bands[i].low, &bands[i].high, &all[i], reach);
        bands[i].detected = detected_shift(&bands[i], &cells[i]);
        if (bands[i].tied)
            span_of(&bands[i].tie_low, &bands[i].tie_high, &all[tie++], reach);
    }
}

bool joint_band_holds(const joint_band *bands, const joint_cell *cells, const double *values,
                      size_t cell) {
    const double rounding = cells[cell].unit / 2;
    return values[cell] + rounding >= bands[cell].low &&
           values[cell] - rounding <= bands[cell].high;
}

bool joint_tie_holds(const joint_band *bands, const joint_cell *cells, const double *values,
                     size_t cell) {
    const joint_band *band = &bands[cell];
    if (!band->tied || !joint_band_holds(bands, cells, values, band->partner))
        return true;
    const double left_over = values[cell] - band->slope * values[band->partner];
    const double rounding = tie_rounding(band, &cells[cell], cells);
    return left_over + rounding >= band->tie_low && left_over - rounding <= band->tie_high;
}
