/* Named values in a table's column or a figure, so that one series can be set against another. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

/* A value is not matched on a name that it fixes itself, or that its source does not have. */
static list keys_to_match(const query *of, const yaml *own_where, const query *outer) {
    list keys = {0};
    const bool same_source = of->experiment == outer->experiment && of->printed == outer->printed;
    LIST_EACH (const char, key, outer->matched)
        if (!yaml_get(own_where, key) && (same_source || list_has_text(source_names(of), key)))
            list_add(&keys, key);
    return keys;
}

static query read_named_query(const scope *own, const query_context *context, const query *outer,
                              list pooled) {
    yaml_allow(own->node, QUERY_KEYS "|value|take|against");
    query made = read_query(own, context);
    read_statistic(&made, own, TAKE_MEAN);
    if (made.take != TAKE_COUNT && made.take != TAKE_SOLVED)
        yaml_need(own->node, "value");
    made.value = read_formula(yaml_get(own->node, "value"), &made);
    made.matched = keys_to_match(&made, yaml_get(own->node, "where"), outer);
    if (!scope_get(own, "take") || made.pick)
        require_explained(own->node, &made, made.matched, pooled);
    return made;
}

void read_let(query *to, const scope *in, const query_context *context, list matched, list pooled) {
    const yaml *let = scope_get(in, "let");
    if (!yaml_keys(let).count)
        yaml_fail(let, "'let' names no value");
    to->matched = matched;
    list names = {0};
    list_add_all(&names, matched);
    LIST_EACH (const yaml, key, yaml_keys(let)) {
        const yaml *node = yaml_get(let, key->text);
        if (list_has_text(names, key->text))
            yaml_fail(key, "'%s' already names a key or a value", key->text);
        binding *added = NEW(binding);
        added->name = key->text;
        if (node->kind == YAML_MAPPING)
            added->query = read_named_query(&(scope){node, in}, context, to, pooled);
        else
            added->formula = expression_parse(node, &names);
        list_add(&to->bindings, added);
        list_add(&names, key->text);
    }
    /* `take` was for the values; what is made of them is averaged. */
    to->take = TAKE_MEAN;
    to->pick = PICK_ALL;
    to->x = NULL;
}
