/* An experiment's `tolerance`. regress/tolerance.h applies it. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/readers.h"

#include <math.h>

/* A time never repeats exactly, so a direction alone must still allow some noise. */
static const double usual_noise = 0.1;

static json_t *read_relative(const yaml *amount) {
    const double share = yaml_number(amount);
    if (!(share >= 0 && share < 1))
        yaml_fail(amount, "a tolerance is relative, from 0 to below 1, and '%s' is not",
                  amount->text);
    return json_real(share);
}

static json_t *read_absolute(const yaml *amount) {
    const double size = yaml_number(amount);
    if (size < 0 || !isfinite(size))
        yaml_fail(amount, "an absolute tolerance is a number from 0 up, and '%s' is not",
                  amount->text);
    return json_real(size);
}

static json_t *read_rule(const yaml *node) {
    if (node->kind != YAML_MAPPING)
        return json_pack("{so}", "relative", read_relative(node));
    yaml_allow(node, "relative|absolute|better");
    json_t *rule = json_object();
    if (yaml_get(node, "relative"))
        json_object_set_new(rule, "relative", read_relative(yaml_get(node, "relative")));
    if (yaml_get(node, "absolute"))
        json_object_set_new(rule, "absolute", read_absolute(yaml_get(node, "absolute")));
    if (yaml_get(node, "better")) {
        yaml_choice(yaml_get(node, "better"), "direction", "lower|higher");
        json_object_set_new(rule, "better", json_string(yaml_get(node, "better")->text));
    }
    return rule;
}

void read_tolerances(experiment *of, const yaml *node) {
    const list guardable = text_split(GUARDABLE_MEASURES, '|');
    of->tolerances = arena_keep(json_object());
    LIST_EACH (const yaml, key, yaml_keys(node)) {
        if (list_has_text(of->derived_names, key->text))
            yaml_fail(key, "'%s' is derived; a tolerance is for a field that the program gives",
                      key->text);
        if (!of->any_name)
            yaml_one_of(key, "field", of->names);
        json_t *rule = arena_keep(read_rule(yaml_get(node, key->text)));
        const bool ours = list_has_text(text_split(RUN_MEASURES, '|'), key->text);
        if (ours && !list_has_text(guardable, key->text)) {
            warn_at(key, "a tolerance for %s guards nothing; name one of %s", key->text,
                    text_join(guardable, ", "));
            continue;
        }
        if (ours && !json_object_get(rule, "better"))
            json_object_set_new(rule, "better", json_string("lower"));
        const bool sized = json_object_get(rule, "relative") || json_object_get(rule, "absolute");
        if (!sized && list_has_text(of->timing_fields, key->text))
            json_object_set_new(rule, "relative", json_real(usual_noise));
        json_object_set(of->tolerances, key->text, rule);
    }
}
