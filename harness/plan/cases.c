/* The cases of a claim: what its `each` stands for. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/match.h"
#include "harness/plan/readers.h"

enum { MAX_CLAIM_CASES = 10000 };

static void limit_cases(const yaml *each, size_t count) {
    if (count > MAX_CLAIM_CASES)
        yaml_fail(each, "a claim has at most %d cases", MAX_CLAIM_CASES);
}

/* Every combination of the values under `each`; a list of mappings gives several such blocks. */
static list listed_cases(const yaml *each) {
    list all = {0};
    LIST_EACH (const yaml, block, yaml_items(each)) {
        list cases = list_of(arena_keep(json_object()));
        LIST_EACH (const yaml, key, yaml_keys(block)) {
            list grown = {0};
            LIST_EACH (json_t, partial, cases)
                LIST_EACH (const yaml, item, yaml_items(yaml_get(block, key->text))) {
                    json_t *keys = arena_keep(json_copy(partial));
                    json_object_set(keys, key->text, yaml_scalar_json(item));
                    list_add(&grown, keys);
                    limit_cases(each, all.count + grown.count);
                }
            cases = grown;
        }
        list_add_all(&all, cases);
    }
    return all;
}

static void add_source(list *sources, const scope *in, plan_file *file) {
    query *source = NEW(query);
    *source = read_selection(in, &(query_context){.file = file});
    list_add(sources, source);
}

/* The experiments behind the claim's values; or, if it needs no run, the printed tables. */
static list sources_of(const scope *claim, plan_file *file) {
    const yaml *let = yaml_get(claim->node, "let");
    list all = {0}, experiments = {0};
    if (!let || yaml_get(claim->node, "value"))
        add_source(&all, claim, file);
    LIST_EACH (const yaml, key, yaml_keys(let))
        if (yaml_get(let, key->text)->kind == YAML_MAPPING)
            add_source(&all, &(scope){yaml_get(let, key->text), claim}, file);
    LIST_EACH (const query, source, all)
        if (source->experiment)
            list_add(&experiments, source);
    return experiments.count ? experiments : all;
}

/* NULL if the run or printed row has no value for it. */
static const json_t *setting(const query *source, const json_t *point, const char *name) {
    const json_t *found =
        source->printed ? json_object_get(point, name) : point_get(source->experiment, point, name);
    return json_is_null(found) ? NULL : found;
}

/* NULL if the source does not select the point, or cannot vary one of the names. */
static json_t *case_of(const query *source, const json_t *point, list names) {
    LIST_EACH (const char, name, json_keys(source->where)) {
        const json_t *actual = setting(source, point, name);
        if (actual && !json_matches(json_object_get(source->where, name), actual))
            return NULL;
    }
    json_t *keys = arena_keep(json_object());
    LIST_EACH (const char, name, names) {
        const json_t *own = setting(source, point, name);
        if (!own || json_object_get(source->where, name))
            return NULL;
        json_object_set_new(keys, name, json_deep_copy(own));
    }
    return keys;
}

static void check_name(const yaml *name, list sources) {
    list known = {0};
    bool is_fixed = false;
    LIST_EACH (const query, source, sources)
        LIST_EACH (const json_t, point, source_points(source)) {
            const bool has_it = setting(source, point, yaml_text(name)) != NULL;
            if (has_it && !json_object_get(source->where, name->text))
                return;
            is_fixed |= has_it;
            LIST_EACH (const char, other, json_keys(point))
                list_intern_text(&known, other);
        }
    if (is_fixed)
        yaml_fail(name, "'where' already selects by '%s'; list its values as 'each: {%s: [...]}'",
                  name->text, name->text);
    yaml_fail(name, "%s; for a field, list its values as 'each: {%s: [...]}'",
              text_unknown("parameter", name->text, known), name->text);
}

/* The instances are not there yet, and the plan is read again once they are. */
static json_t *case_until_built(const yaml *each) {
    json_t *keys = arena_keep(json_object());
    LIST_EACH (const char, name, yaml_texts(each))
        json_object_set_new(keys, name, json_string("(not built yet)"));
    return keys;
}

/* The combinations of the names that the runs of any profile have, in the order of the runs. */
static list cases_of_names(const yaml *each, list sources) {
    LIST_EACH (const query, source, sources)
        if (source->experiment && source->experiment->outside.awaits_build)
            return list_of(case_until_built(each));
    LIST_EACH (const yaml, name, yaml_items(each))
        check_name(name, sources);
    const list names = yaml_texts(each);
    list cases = {0};
    json_t *seen = arena_keep(json_object());
    LIST_EACH (const query, source, sources)
        LIST_EACH (const json_t, point, source_points(source)) {
            const json_t *keys = case_of(source, point, names);
            if (!keys || json_object_get(seen, json_describe(keys)))
                continue;
            json_object_set_new(seen, json_describe(keys), json_true());
            list_add(&cases, keys);
            limit_cases(each, cases.count);
        }
    return cases;
}

list claim_cases(const scope *claim, plan_file *file) {
    const yaml *each = yaml_get(claim->node, "each");
    if (!each)
        return list_of(arena_keep(json_object()));
    size_t names = 0;
    LIST_EACH (const yaml, item, yaml_items(each))
        names += item->kind == YAML_SCALAR;
    if (names && names < yaml_items(each).count)
        yaml_fail(each, "'each' takes plain names or mappings of values, not both");
    const list cases = names ? cases_of_names(each, sources_of(claim, file)) : listed_cases(each);
    if (!cases.count)
        yaml_fail(each, "'each' gives no case to check");
    return cases;
}
