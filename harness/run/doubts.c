#include "harness/run/doubts.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"

static void warn_of_clash(const stored_run *run, const char *name, const json_t *field) {
    const experiment *of = run->experiment;
    const json_t *parameter = json_object_get(run->params, name);
    warn_at(of->file->root,
            "'%s' is both a parameter (%s) and a field that the program printed (%s), which is "
            "hidden; rename one",
            name, json_as_text(parameter), json_as_text(field));
}

/* Notes each field in `seen`, as false once its clash has been told. */
static void look_at_record(json_t *seen, const stored_run *run, json_t *record) {
    const char *name;
    const json_t *field;
    json_object_foreach (record, name, field) {
        const json_t *parameter = json_object_get(run->params, name);
        const bool clashes = parameter && !json_matches(parameter, field) &&
                             !json_is_false(json_object_get(seen, name));
        if (clashes)
            warn_of_clash(run, name, field);
        if (clashes || !json_object_get(seen, name))
            json_object_set(seen, name, json_boolean(!clashes));
    }
}

void warn_of_doubtful_results(const experiment *of) {
    json_t *seen = arena_keep(json_object());
    bool any_finished = false;
    LIST_EACH (const stored_run, run, of->tool ? (list){0} : of->results) {
        const json_t *records = json_object_get(run->record, "records");
        any_finished |= run->status == RUN_OK;
        for (size_t i = 0; i < json_array_size(records); i++)
            look_at_record(seen, run, json_array_get(records, i));
    }
    if (!any_finished)
        return;
    const yaml *root = of->file->root, *patterns = yaml_get(root, "parse"),
               *derive = yaml_get(root, "derive");
    LIST_EACH (const yaml, key, yaml_keys(patterns))
        if (!json_object_get(seen, key->text))
            warn_at(
                key,
                "the pattern for '%s' matched in no run; 'graphrepro log %s' shows what they wrote",
                key->text, of->id);
    LIST_EACH (const yaml, key, yaml_keys(derive))
        if (json_object_get(seen, key->text))
            warn_at(key, "the program prints a field '%s', which hides this formula; rename one",
                    key->text);
    LIST_EACH (const yaml, key, yaml_keys(yaml_get(root, "tolerance")))
        if (!json_object_get(seen, key->text))
            warn_at(key, "no run gave a field '%s'", key->text);
    const bool only_timed = of->timed_runs || yaml_get(root, "exit_codes");
    if (!json_object_size(seen) && !patterns && !only_timed)
        warn_at(yaml_get(root, "command"),
                "no run of %s gave a value, as JSON or key=value; for other output use 'read' or "
                "'parse'",
                of->id);
}
