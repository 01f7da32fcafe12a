/* A measure of how unusual a value is among samples that may be skewed: its distance from their
 * centre, in standard deviations, after a transform that makes them about normal. */
#ifndef GRX_HARNESS_CHECK_GAUGE_H
#define GRX_HARNESS_CHECK_GAUGE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double step;
    bool logarithmic;
    double centre, scale;           /* before the power */
    double power;                   /* Yeo and Johnson's; 1 changes nothing */
    double bent_centre, bent_scale; /* after it */
} gauge;

/* Amounts that spread so widely that their logarithms are the thing to compare. */
bool varies_by_factors(const double *samples, size_t count);

/* The spread is taken to be at least `step`, since a count that is mostly 0 may well be 1. */
gauge gauge_fit(const double *samples, size_t count, double step);

/* Signed; and its inverse. */
double gauge_distance(const gauge *of, double sample);
double gauge_value_at(const gauge *of, double distance);

#endif
