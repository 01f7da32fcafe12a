#include "harness/regress/guard.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/regress/digest.h"
#include "harness/regress/instances.h"
#include "harness/regress/measure.h"

enum { USUAL_PAIRS = 10, FEWEST_PAIRS = 5 };

static const double time_effect = 0.1, instruction_effect = 0.01;

/* Starting a process varies by about so much. */
static const double least_seconds = 0.002;

/* A tolerance is a share of the larger value, and an effect one of the smaller. */
static json_t *speed_rule(double effect, double absolute) {
    return json_pack("{sf sf ss}", "relative", effect / (1 + effect), "absolute", absolute,
                     "better", "lower");
}

static bool is_timed(const experiment *of) {
    return of->timed_runs || json_object_get(of->tolerances, CPU_SECONDS);
}

static guard *guard_of(experiment *of, const tool_call *call, bool counted) {
    guard *made = NEW(guard);
    const int64_t pairs = of->timed_runs ? of->timed_runs : USUAL_PAIRS;
    *made = (guard){.experiment = of,
                    .instances = instances_of(of, call_text(call, "profile")),
                    .tolerances = arena_keep(json_copy(of->tolerances)),
                    .pairs = pairs < FEWEST_PAIRS ? FEWEST_PAIRS : (size_t)pairs,
                    .warmups = (size_t)of->warmup_runs,
                    .counted = counted};
    const double effect = call_has(call, "effect") ? call_real(call, "effect")
                          : counted                ? instruction_effect
                                                   : time_effect;
    if (counted) {
        json_object_del(made->tolerances, CPU_SECONDS);
        json_object_set_new(made->tolerances, INSTRUCTIONS, speed_rule(effect, 0));
    } else if (of->timed_runs && !json_object_get(made->tolerances, CPU_SECONDS)) {
        json_object_set_new(made->tolerances, CPU_SECONDS, speed_rule(effect, least_seconds));
    }
    LIST_EACH (const char, name, json_keys(made->tolerances))
        if (is_timing(name, of->timing_fields) && !text_is(name, PEAK_BYTES))
            list_add(&made->paired, name);
    of->timed_runs = 0;
    of->warmup_runs = 0;
    return made;
}

list guards_of(const plan *selection, const tool_call *call) {
    const bool counting = text_is(call_text(call, "measure"), "instructions");
    if (counting && !program_find("valgrind", "."))
        die(EXIT_BAD_INPUT,
            "counting instructions needs Valgrind, which is not on the PATH; get it with "
            "'apt-get install valgrind', or from conda-forge");
    bool any_timed = false;
    LIST_EACH (const experiment, each, selection->experiments)
        any_timed |= is_timed(each);
    list guards = {0};
    LIST_EACH (experiment, each, selection->experiments)
        list_add(&guards, guard_of(each, call, counting && (is_timed(each) || !any_timed)));
    return guards;
}
