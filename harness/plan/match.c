#include "harness/plan/match.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

static bool is_field(const tool *of, const char *name) {
    for (const tool_field *field = of->fields; field->name; field++)
        if (text_is(field->name, name))
            return true;
    return false;
}

const json_t *point_get(const experiment *of, const json_t *point, const char *name) {
    const json_t *given = json_object_get(point, name);
    const tool_param *param =
        !given && of->tool && !is_field(of->tool, name) ? tool_param_named(of->tool, name) : NULL;
    if (!param)
        return given;
    return param->type == PARAM_FLAG ? json_false()
           : param->fallback         ? arena_keep(json_string(param->fallback))
                                     : json_null();
}

bool point_matches(const experiment *of, const json_t *point, const json_t *where) {
    const char *name;
    const json_t *wanted;
    json_object_foreach ((json_t *)where, name, wanted) {
        const json_t *actual = point_get(of, point, name);
        if (actual && !json_matches(wanted, actual))
            return false;
    }
    return true;
}

size_t where_coverage(const experiment *of, list points, const json_t *where) {
    size_t covered = 0, position;
    const char *name;
    const json_t *listed, *wanted;
    json_object_foreach ((json_t *)where, name, listed)
        json_array_foreach (json_array_size(listed) > 1 ? listed : NULL, position, wanted)
            LIST_EACH (const json_t, point, points)
                if (json_matches(wanted, json_object_get(point, name)) &&
                    point_matches(of, point, where)) {
                    covered++;
                    break;
                }
    return covered;
}
