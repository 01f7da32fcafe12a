#include "harness/run/filter.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/match.h"

#include <string.h>

static list parameter_names(list experiments) {
    list names = list_of("run_status");
    LIST_EACH (const experiment, each, experiments)
        LIST_EACH (const char, name, each->names)
            LIST_EACH (const profile, variant, each->profiles)
                LIST_EACH (const json_t, point, variant->points)
                    if (point_get(each, point, name)) {
                        list_intern_text(&names, name);
                        break;
                    }
    return names;
}

const run_filter *run_filter_parse(const char *text, list experiments) {
    if (!text)
        return NULL;
    run_filter *made = NEW(run_filter);
    *made = (run_filter){text, arena_keep(json_object())};
    const list names = parameter_names(experiments);
    json_t *last = NULL;
    LIST_EACH (const char, piece, text_split(text_printable(text, strlen(text)), ',')) {
        const char *name = text_copy(piece, strcspn(piece, "="));
        /* A value may hold commas, as "generate:gnm,n=9" does. */
        const bool goes_on = last && (!strchr(piece, '=') ||
                                      (text_after(json_string_value(last), "generate:") &&
                                       strstr(" n m width clique ", text_format(" %s ", name))));
        if (goes_on) {
            json_string_set(last, text_format("%s,%s", json_string_value(last), piece));
            continue;
        }
        if (!strchr(piece, '='))
            die(EXIT_BAD_INPUT, "--where takes NAME=VALUE pairs separated by commas, not '%s'",
                piece);
        if (!list_has_text(names, name))
            die(EXIT_BAD_INPUT, "--where: %s", text_unknown("parameter", name, names));
        if (!json_object_get(made->conditions, name))
            json_object_set_new(made->conditions, name, json_array());
        last = json_string(piece + strlen(name) + 1);
        json_array_append_new(json_object_get(made->conditions, name), last);
    }
    return made;
}

bool run_filter_picks(const run_filter *filter, const experiment *of, const json_t *params,
                      run_status status) {
    LIST_EACH (const char, name, json_keys(filter ? filter->conditions : NULL)) {
        const json_t *actual = point_get(of, params, name);
        if (!actual && text_is(name, "run_status"))
            actual = arena_keep(json_string(run_status_name(status)));
        if (!json_matches(json_object_get(filter->conditions, name), actual))
            return false;
    }
    return true;
}
