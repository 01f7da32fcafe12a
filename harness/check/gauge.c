#include "harness/check/gauge.h"

#include "harness/base/arena.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

static double to_power(double size, double power) {
    return power == 0 ? log1p(size) : expm1(power * log1p(size)) / power;
}

static double from_power(double size, double power) {
    return power == 0 ? expm1(size) : expm1(log1p(power * size) / power);
}

/* Draws in one tail and stretches the other. With a power from 0 to 2, it reaches every number. */
static double bend(double z, double power) {
    return z >= 0 ? to_power(z, power) : -to_power(-z, 2 - power);
}

static double unbend(double bent, double power) {
    return bent >= 0 ? from_power(bent, power) : -from_power(-bent, 2 - power);
}

static double in_steps(const gauge *of, double sample) {
    const double steps = sample / of->step;
    return of->logarithmic ? copysign(log1p(fabs(steps)), steps) : steps;
}

static double from_steps(const gauge *of, double steps) {
    return of->step * (of->logarithmic ? copysign(expm1(fabs(steps)), steps) : steps);
}

static void bend_all(double *bent, const double *standard, size_t count, double power) {
    for (size_t i = 0; i < count; i++)
        bent[i] = bend(standard[i], power);
}

static double least_skewed_power(double *bent, const double *standard, size_t count) {
    double best = 1, least = fabs(gsl_stats_skew(standard, 1, count));
    /* To bend after a skew that may be chance would only add noise. */
    if (!(least > 3 * sqrt(6 / (double)count)))
        return 1;
    for (int quarters = 0; quarters <= 8; quarters++) {
        bend_all(bent, standard, count, quarters / 4.0);
        const double skew = fabs(gsl_stats_skew(bent, 1, count));
        if (skew < least) {
            least = skew;
            best = quarters / 4.0;
        }
    }
    return best;
}

bool varies_by_factors(const double *samples, size_t count) {
    return gsl_stats_min(samples, 1, count) >= 0 &&
           gsl_stats_sd(samples, 1, count) > gsl_stats_mean(samples, 1, count) / 2;
}

gauge gauge_fit(const double *samples, size_t count, double step) {
    const void *mark = arena_mark();
    double *standard = arena_alloc(count, sizeof *standard),
           *bent = arena_alloc(count, sizeof *bent);
    gauge made = {step, .logarithmic = varies_by_factors(samples, count)};
    for (size_t i = 0; i < count; i++)
        standard[i] = in_steps(&made, samples[i]);
    made.centre = gsl_stats_mean(standard, 1, count);
    const double one_step = in_steps(&made, from_steps(&made, made.centre) + step) - made.centre;
    made.scale = fmax(gsl_stats_sd(standard, 1, count), one_step);
    for (size_t i = 0; i < count; i++)
        standard[i] = (standard[i] - made.centre) / made.scale;
    made.power = least_skewed_power(bent, standard, count);
    bend_all(bent, standard, count, made.power);
    made.bent_centre = gsl_stats_mean(bent, 1, count);
    made.bent_scale = fmax(gsl_stats_sd(bent, 1, count), one_step / made.scale);
    arena_release(mark);
    return made;
}

double gauge_distance(const gauge *of, double sample) {
    const double standard = (in_steps(of, sample) - of->centre) / of->scale;
    return (bend(standard, of->power) - of->bent_centre) / of->bent_scale;
}

double gauge_value_at(const gauge *of, double distance) {
    const double standard = unbend(of->bent_centre + distance * of->bent_scale, of->power);
    return from_steps(of, of->centre + standard * of->scale);
}
