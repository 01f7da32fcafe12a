#include "harness/regress/measure.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

#include <math.h>

bool is_our_measure(const char *name) {
    return text_after(name, "run_") &&
           list_has_text(text_split(GUARDABLE_MEASURES "|" INSTRUCTIONS, '|'), name);
}

/* Of the items of an array, or of their member `name` unless that is NULL. */
static double sum_of(const json_t *array, const char *name) {
    double sum = NAN;
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *item = json_array_get(array, i);
        const value part = value_of_json(name ? json_object_get(item, name) : item);
        if (part.kind == VALUE_NUMBER)
            sum = isnan(sum) ? part.low : sum + part.low;
    }
    return sum;
}

double measure_of(const stored_run *run, const char *name) {
    if (!run_has_values(run->status))
        return NAN;
    if (!is_our_measure(name))
        return sum_of(json_object_get(run->record, "records"), name);
    const json_t *samples = json_object_get(run->record, "samples");
    if (text_is(name, "run_seconds") && json_array_size(samples))
        return sum_of(samples, NULL) / (double)json_array_size(samples);
    const json_t *stored = json_object_get(run->record, text_after(name, "run_"));
    if (!json_is_number(stored))
        return NAN;
    /* A smaller peak may be the harness's own. */
    return fmax(json_number_value(stored), text_is(name, PEAK_BYTES) ? PROCESS_BORROWED_BYTES : 0);
}

const char *measure_text(const char *name, double amount) {
    if (text_is(name, PEAK_BYTES) || text_is(name, INSTRUCTIONS) || fabs(amount) >= 1000)
        return text_format("%.0f", amount);
    return text_format(amount == floor(amount) ? "%.1f" : "%.4g", amount);
}

const char *run_label(const json_t *params, bool stand_in) {
    return text_format("%s%s", json_describe(params), stand_in ? " (stand-in)" : "");
}

const json_t *run_positions(list runs) {
    json_t *positions = arena_keep(json_object());
    for (size_t i = 0; i < runs.count; i++) {
        const stored_run *run = runs.items[i];
        json_object_set_new(positions, run_label(run->params, run->stand_in),
                            json_integer((json_int_t)i));
    }
    return positions;
}
