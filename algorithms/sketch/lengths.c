#include "algorithms/sketch/lengths.h"

#include "algorithms/core/memory.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A double holds 10^22 exactly, and a product below 10^15 comes out within a quarter of a unit. */
enum { MOST_EXACT_DECIMALS = 22 };
static const double most_exact_units = 1e15;

/* digits × 10^exponent */
typedef struct {
    uint64_t digits;
    int32_t exponent;
} decimal;

/* The shortest one that reads back as `number`, which is what its author typed. */
static decimal decimal_of(double number) {
    char text[64];
    int count = DBL_DIG;
    for (;; count++) {
        snprintf(text, sizeof text, "%.*e", count - 1, number);
        if (count == DBL_DECIMAL_DIG || strtod(text, NULL) == number)
            break;
    }
    decimal result = {0};
    const char *at = text;
    for (; *at != 'e'; at++)
        if (*at >= '0' && *at <= '9') /* not the locale's decimal mark */
            result.digits = 10 * result.digits + (uint64_t)(*at - '0');
    result.exponent = (int32_t)strtol(at + 1, NULL, 10) - (count - 1);
    while (result.digits && result.digits % 10 == 0) {
        result.digits /= 10;
        result.exponent++;
    }
    return result;
}

/* To the nearest unit, or else down. At most UINT64_MAX. */
static uint64_t units_of(double number, int32_t decimals, bool nearest) {
    const decimal given = decimal_of(number);
    uint64_t units = given.digits;
    for (int32_t shift = given.exponent + decimals; shift > 0; shift--)
        units = units > UINT64_MAX / 10 ? UINT64_MAX : 10 * units;
    for (int32_t shift = given.exponent + decimals; shift < 0; shift++)
        units = (units + (nearest && shift == -1 ? 5 : 0)) / 10;
    return units;
}

grx_unit grx_unit_of(int32_t decimals) {
    double power = 1;
    for (int32_t i = 0; i < abs(decimals); i++)
        power *= 10;
    return (grx_unit){decimals, .scale = decimals < 0 ? 1 / power : power};
}

static bool doubles_suffice(grx_unit unit, double weight) {
    return unit.decimals >= 0 && unit.decimals <= MOST_EXACT_DECIMALS &&
           weight * unit.scale < most_exact_units;
}

/* In multiples of `heaviest`, lest it overflow. A shortest path leaves each vertex at most once. */
static double longest_path_bound(const grx_graph *graph, double heaviest) {
    double bound = 0;
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        double own = 0;
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
            own = fmax(own, graph->neighbour_weights[arc]);
        bound += own / heaviest;
    }
    return bound;
}

static bool holds(grx_unit unit, double weight) {
    if (doubles_suffice(unit, weight))
        return round(weight * unit.scale) / unit.scale == weight;
    return decimal_of(weight).exponent + unit.decimals >= 0;
}

/* From the finest unit of 1 or more that has room, down to what each weight needs. */
static grx_unit coarsest_unit(const grx_graph *graph, double heaviest) {
    /* The margin covers the rounding of the bound and of each weight. */
    const double room = 0.99 * (double)GRX_LONGEST_PATH / longest_path_bound(graph, heaviest);
    grx_unit unit = grx_unit_of(0);
    while (heaviest * unit.scale > room)
        unit = grx_unit_of(unit.decimals - 1);
    for (size_t i = 0; i < graph->edge_count && !unit.rounds; i++)
        while (!unit.rounds && !holds(unit, graph->weights[i])) {
            const grx_unit finer = grx_unit_of(unit.decimals + 1);
            if (finer.decimals <= GRX_MOST_DECIMALS && heaviest * finer.scale <= room)
                unit = finer;
            else
                unit.rounds = true;
        }
    unit.by_digits = !doubles_suffice(unit, heaviest);
    return unit;
}

bool grx_choose_unit(grx_unit *unit, const grx_graph *graph, grx_error *error) {
    *unit = grx_unit_of(0);
    if (!graph->weights || !graph->edge_count)
        return true;
    double lightest = INFINITY;
    double heaviest = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        const double weight = graph->weights[i];
        if (!(weight > 0) || isinf(weight))
            return grx_fail(error, GRX_INVALID,
                            "edge (%u, %u) has the weight %g; weights must be positive and finite",
                            graph->edges[i].u, graph->edges[i].v, weight);
        lightest = fmin(lightest, weight);
        heaviest = fmax(heaviest, weight);
    }
    *unit = coarsest_unit(graph, heaviest);
    const bool vanishes =
        lightest * unit->scale < 0.5 || units_of(lightest, unit->decimals, true) == 0;
    if (vanishes)
        return grx_fail(error, GRX_INVALID,
                        "the weights run from %g to %g, too wide a range for exact distances: "
                        "the finest unit that this graph allows is %g",
                        lightest, heaviest, 1 / unit->scale);
    return true;
}

double grx_unit_length(grx_unit unit, uint64_t distance) {
    const double length = (double)distance / unit.scale;
    if (doubles_suffice(unit, length))
        return length;
    char text[64];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", distance, -unit.decimals);
    return strtod(text, NULL);
}

uint64_t grx_units_within(grx_unit unit, double radius) {
    if (!(radius > 0))
        return 0;
    return isinf(radius) ? UINT64_MAX : units_of(radius, unit.decimals, unit.rounds);
}

bool grx_lengths_init(grx_lengths *lengths, const grx_graph *graph, grx_unit unit,
                      grx_error *error) {
    *lengths = (grx_lengths){graph->neighbour_weights, .scale = unit.scale};
    if (!unit.by_digits || !lengths->weights)
        return true;
    const size_t arcs = graph->offsets[graph->vertex_count];
    uint64_t *listed = grx_alloc(arcs, sizeof *listed, error);
    if (!listed)
        return false;
#pragma omp parallel for if (arcs > 10000)
    for (size_t arc = 0; arc < arcs; arc++) {
        const double weight = lengths->weights[arc];
        listed[arc] = doubles_suffice(unit, weight) ? grx_arc_length(lengths, arc)
                                                    : units_of(weight, unit.decimals, true);
    }
    lengths->listed = listed;
    return true;
}

void grx_lengths_clear(grx_lengths *lengths) {
    free(lengths->listed);
    *lengths = (grx_lengths){0};
}
