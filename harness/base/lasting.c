#include "harness/base/lasting.h"

#include "harness/base/exit.h"

#include <stdlib.h>

const char *lasting_text(const char *text) {
    static json_t *known;
    if (!text)
        return NULL;
    if (!known)
        known = json_object();
    if (!json_object_get(known, text))
        json_object_set_new_nocheck(known, text, json_null());
    return json_object_iter_key(json_object_iter_at(known, text));
}

json_t *lasting_json(json_t *json) {
    static json_t *known;
    if (!json)
        return NULL;
    if (!known)
        known = json_object();
    char *text = json_dumps(json, JSON_COMPACT | JSON_ENCODE_ANY);
    if (!text)
        die(EXIT_BAD_INPUT, "a name or path is not valid UTF-8");
    if (!json_object_get(known, text))
        json_object_set_nocheck(known, text, json);
    json_t *kept = json_object_get(known, text);
    free(text);
    return kept;
}
