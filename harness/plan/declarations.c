/* What a person declares of some cells: a mismatch that was looked into, or a value restated. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

void declare(check *of, const yaml *node) {
    static const verdict verdicts[] = {VERDICT_REFUTED, VERDICT_DIFFERS, VERDICT_INFORMATIONAL};
    const yaml *weight = yaml_get(node, "severity");
    declaration *added = NEW(declaration);
    added->node = node;
    added->verdict = verdicts[yaml_choice(yaml_need(node, "verdict"), "verdict to declare",
                                          "refuted|differs|informational")];
    added->severity =
        weight ? (severity)yaml_choice(weight, "severity", SEVERITY_NAMES) : SEVERITY_STATEMENT;
    if (weight && added->verdict != VERDICT_REFUTED)
        yaml_fail(weight, "only what is refuted has a severity");
    added->reason = read_template(yaml_need(node, "reason"), template_names_of(of));
    added->profile = yaml_text_or(yaml_get(node, "profile"), NULL);
    if (of->kind == CHECK_INFO && added->verdict != VERDICT_INFORMATIONAL)
        yaml_fail(node, "'%s' is only informational, so there is nothing to declare", of->cell);
    list_add(&of->declarations, added);
}

static bool selects(const yaml *where, const json_t *keys) {
    LIST_EACH (const yaml, key, yaml_keys(where)) {
        yaml_one_of(key, "key", json_keys(keys));
        bool any = false;
        LIST_EACH (const yaml, wanted, yaml_items(yaml_get(where, key->text)))
            any |= json_matches(yaml_scalar_json(wanted), json_object_get(keys, key->text));
        if (!any)
            return false;
    }
    return true;
}

/* The checks that the node's `where` and `column` select; at least one. */
static list selected_by(const yaml *node, list checks, list columns) {
    list distinct = {0}, selected = {0};
    LIST_EACH (const char, name, columns)
        list_intern_text(&distinct, name);
    LIST_EACH (const yaml, column, yaml_items(yaml_get(node, "column")))
        yaml_one_of(column, "column", distinct);
    const list wanted = yaml_texts(yaml_get(node, "column"));
    for (size_t i = 0; i < checks.count; i++) {
        const check *each = checks.items[i];
        if (selects(yaml_get(node, "where"), each->keys) &&
            (!wanted.count || (i < columns.count && list_has_text(wanted, columns.items[i]))))
            list_add(&selected, each);
    }
    if (!selected.count)
        yaml_fail(node, "this declaration matches no cell");
    return selected;
}

void read_declarations(const yaml *declarations, list checks, list columns) {
    LIST_EACH (const yaml, node, yaml_items(declarations)) {
        yaml_allow(node, "where|column|verdict|reason|profile|severity");
        LIST_EACH (check, each, selected_by(node, checks, columns))
            declare(each, node);
    }
}

void read_restated(const yaml *selections, list checks, list columns) {
    LIST_EACH (const yaml, node, yaml_items(selections)) {
        yaml_allow(node, "where|column");
        LIST_EACH (check, each, selected_by(node, checks, columns))
            each->restated = true;
    }
}
