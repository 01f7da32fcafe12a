#include "harness/check/one_draw.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/check/trial.h"
#include "harness/expression/notation.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

static bool sample_cell(joint_cell *cell, const trial *of) {
    const summary *s = &of->values[0];
    const char *printed = printed_number_of(of->check->expected).plain;
    if (!printed || s->count < FEWEST_FOR_JOINT_BAND || of->check->exhaustive)
        return false;
    double *samples = arena_alloc(s->count, sizeof *samples);
    for (size_t i = 0; i < s->count; i++) {
        samples[i] = value_middle(s->samples[i]);
        if (s->samples[i].censored || !isfinite(samples[i]))
            return false;
    }
    *cell = (joint_cell){samples, s->count, printed_unit(printed), of->results.items[0]};
    return true;
}

static const char *describe_power(const one_draw *of) {
    double *shifts = arena_alloc(of->checks.count, sizeof *shifts);
    size_t varying = 0;
    for (size_t i = 0; i < of->checks.count; i++)
        if (!isnan(of->bands[i].detected))
            shifts[varying++] = of->bands[i].detected;
    if (!varying)
        return "";
    return text_format(" In the median cell, a shift of %.1f standard deviations would leave its "
                       "band 9 times in 10.",
                       gsl_stats_median(shifts, 1, varying));
}

static const char *describe(const one_draw *of, size_t alone) {
    list parts = {0};
    if (of->checks.count)
        list_add(
            &parts,
            text_format(
                "The bands of %s are joint: a correct table leaves them at most once in 100.%s",
                text_count(of->checks.count, "cell"), describe_power(of)));
    if (alone)
        list_add(&parts, text_format("Judged alone, for want of %d finished draws: %s.",
                                     FEWEST_FOR_JOINT_BAND, text_count(alone, "cell")));
    return parts.count ? text_join(parts, " ") : NULL;
}

const one_draw *one_draw_of(const printed_table *of) {
    const size_t size = of->rows.count * of->columns.count;
    one_draw *made = NEW(one_draw);
    made->cells = arena_alloc(size, sizeof *made->cells);
    made->bands = arena_alloc(size, sizeof *made->bands);
    made->printed = arena_alloc(size, sizeof *made->printed);
    size_t alone = 0;
    for (size_t i = 0; i < size; i++) {
        const check *cell = of->checks[i];
        if (!cell || cell->kind != CHECK_BAND ||
            !((const experiment *)cell->needs.items[0])->stored_profile)
            continue;
        const trial gathered = trial_gather(cell, ROWS_FOR_THE_PAPER);
        if (gathered.broken || gathered.unavailable)
            continue;
        const printed_number printed = printed_number_of(cell->expected);
        const bool plain = printed.plain && !printed.side && !printed.margin;
        made->printed[made->checks.count] = plain ? strtod(printed.plain, NULL) : NAN;
        if (sample_cell(&made->cells[made->checks.count], &gathered))
            list_add(&made->checks, cell);
        else
            alone++;
    }
    joint_bands(made->bands, made->cells, made->checks.count);
    made->statement = describe(made, alone);
    return made;
}

static size_t position_of(const one_draw *in, const check *cell) {
    size_t position = 0;
    while (position < in->checks.count && in->checks.items[position] != cell)
        position++;
    return position;
}

const joint_band *one_draw_band(const one_draw *of, const check *cell) {
    return of && position_of(of, cell) < of->checks.count ? &of->bands[position_of(of, cell)]
                                                          : NULL;
}

const check *one_draw_misfit(const one_draw *of, const check *cell) {
    const size_t position = position_of(of, cell);
    if (isnan(of->printed[position]) ||
        joint_tie_holds(of->bands, of->cells, of->printed, position))
        return NULL;
    const check *partner = of->checks.items[of->bands[position].partner];
    return partner->declarations.count ? NULL : partner;
}
