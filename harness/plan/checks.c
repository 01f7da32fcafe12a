/* Turns each printed value and each claim into a check. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

#define BINDING_KEYS QUERY_KEYS "|value|take|against"
#define CLAIM_KEYS                                                                                 \
    BINDING_KEYS                                                                                   \
    "|name|says|each|labels|let|holds|expected|measured|check|over|exhaustive|timing|any_"         \
    "graph|note|finding|verdict|reason|profile|severity|basis|declare|possible|restates"

list visible_names(const check *in) {
    list names = json_keys(in->keys);
    LIST_EACH (const binding, each, in->bindings)
        list_add(&names, each->name);
    return names;
}

list template_names_of(const check *in) {
    list names = visible_names(in);
    list_add_all(&names, text_split("expected|measured", '|'));
    return names;
}

static void bind_query(check *to, const char *name, const scope *in, const yaml *formula,
                       plan_file *file) {
    const query_context context = {.file = file, .keys = to->keys};
    binding *added = NEW(binding);
    added->name = name;
    added->query = read_query(in, &context);
    read_statistic(&added->query, in, TAKE_SAME);
    if (!formula && added->query.take != TAKE_COUNT && added->query.take != TAKE_SOLVED)
        yaml_fail(in->node, "the key 'value' is missing");
    added->query.value = read_formula(formula, &added->query);
    added->query.value_is_heading = formula != scope_get(in, "value");
    list_add(&to->bindings, added);
    if (added->query.experiment)
        list_add_once(&to->needs, added->query.experiment);
}

static void read_bindings(check *to, const scope *in, const yaml *let, plan_file *file) {
    LIST_EACH (const yaml, key, yaml_keys(let)) {
        const yaml *node = yaml_get(let, key->text);
        const list names = visible_names(to);
        if (list_has_text(names, key->text))
            yaml_fail(key, "'%s' already names a key or a value", key->text);
        if (node->kind == YAML_MAPPING) {
            yaml_allow(node, BINDING_KEYS);
            bind_query(to, key->text, &(scope){node, in}, yaml_get(node, "value"), file);
            continue;
        }
        binding *added = NEW(binding);
        *added = (binding){.name = key->text, .formula = expression_parse(node, &names)};
        list_add(&to->bindings, added);
    }
}

static void read_possible(check *of, const yaml *node) {
    const binding *sample = of->bindings.items[0];
    if (of->kind != CHECK_BAND)
        yaml_fail(node, "'possible' cuts a band, so it needs 'check: band'");
    if (node->kind != YAML_SEQUENCE || node->items.count != 2)
        yaml_fail(node,
                  "'possible' is the least and the most, as in [0, edges]; ~ leaves one open");
    for (size_t i = 0; i < 2; i++)
        if (!yaml_is_null(node->items.items[i]))
            of->possible[i] = read_formula(node->items.items[i], &sample->query);
}

static void read_band(check *of, const scope *in) {
    const yaml *over = scope_get(in, "over");
    const binding *sample = of->bindings.items[0];
    if (of->bindings.count != 1 || sample->formula || !sample->query.experiment || of->measured ||
        sample->query.take != TAKE_SAME)
        yaml_fail(
            in->node,
            "a band is made of one 'value' of an experiment, without 'let', 'measured' or 'take'");
    of->over = over ? yaml_texts(over) : list_of("seed");
    of->exhaustive = yaml_flag(scope_get(in, "exhaustive"));
    if (over)
        read_names(over, &sample->query);
    else if (!list_has_text(sample->query.experiment->names, "seed"))
        yaml_fail(in->node, "a band needs 'over': what varies between its samples");
    if (of->exhaustive && list_has_text(of->over, "seed"))
        yaml_fail(scope_get(in, "exhaustive"),
                  "seeds cannot be exhausted; the number of seeds decides the kind of band");
    require_explained(in->node, &sample->query, (list){0}, of->over);
}

static void read_condition(check *of, const yaml *holds) {
    const list names = visible_names(of);
    list used = {0};
    of->kind = CHECK_HOLDS;
    of->holds = expression_parse(holds, &names);
    expression_add_names(&used, of->holds);
    bool can_fail = false, has_query = false;
    LIST_EACH (const binding, each, of->bindings) {
        can_fail |= list_has_text(used, each->name);
        has_query |= !each->formula;
    }
    if (!can_fail || !has_query)
        yaml_fail(holds, "'%s' uses no measured or printed value, so it checks nothing",
                  holds->text);
    if (of->holds->operation && !of->holds->operation->gives_truth)
        yaml_fail(holds, "'%s' is a number; 'holds' takes a comparison", holds->text);
}

/* The names in a check's formulas. A bare key as the value is no use of it: it must be measured. */
static list names_in_formulas(const check *of) {
    list used = {0};
    LIST_EACH (const binding, each, of->bindings) {
        const expression *measured =
            each->query.value && each->query.value->name ? NULL : each->query.value;
        const expression *const formulas[] = {each->formula, measured, each->query.x,
                                              each->query.filter};
        for (size_t i = 0; i < sizeof formulas / sizeof *formulas; i++)
            expression_add_names(&used, formulas[i]);
    }
    expression_add_names(&used, of->holds);
    expression_add_names(&used, of->measured);
    return used;
}

/* A misspelt key would select nothing, and its row would be judged on some other run. */
static void account_for_keys(const check *of, const scope *in) {
    list explained = names_in_formulas(of), known = {0};
    bool open_ended = false;
    list_add_all(&explained, yaml_texts(scope_get(in, "labels")));
    LIST_EACH (const binding, each, of->bindings)
        if (!each->formula) {
            list_add_all(&known, source_names(&each->query));
            open_ended |= each->query.experiment && each->query.experiment->any_name;
        }
    LIST_EACH (const char, key, json_keys(of->keys)) {
        if (list_has_text(explained, key) || list_has_text(known, key)) {
            LIST_EACH (binding, each, of->bindings)
                if (each->query.experiment && each->query.experiment->any_name &&
                    json_object_get(each->query.where, key) == json_object_get(of->keys, key))
                    list_add(&each->query.optional, key);
        } else if (!open_ended) {
            yaml_fail(scope_get(in, "keys") ? scope_get(in, "keys") : scope_get(in, "each"),
                      "%s; if it only names the row, list it under 'labels'",
                      text_unknown("key", key, known));
        }
    }
}

/* A file may only lower a check's standing: no run, no test of the paper. */
static basis read_basis(const check *of, const scope *in) {
    const yaml *stated = scope_get(in, "basis");
    const basis given = stated      ? (basis)yaml_choice(stated, "basis", BASIS_NAMES)
                        : of->holds ? BASIS_CLAIM
                                    : BASIS_PRINTED;
    if (given == BASIS_STAND_IN)
        yaml_fail(stated, "a run on a stand-in gets that basis by itself");
    return given != BASIS_OURS && !of->needs.count ? BASIS_PAPER_ONLY : given;
}

/* `formula` is the direct `value`, if there is one. */
static void read_judging(check *of, const scope *in, const yaml *details, const yaml *formula,
                         plan_file *file) {
    if (formula || (!yaml_get(details, "let") && scope_get(in, "take")))
        bind_query(of, "value", in, formula, file);
    read_bindings(of, in, yaml_get(details, "let"), file);
    if (!of->bindings.count)
        yaml_fail(in->node, "give the 'value' to check, or several under 'let'");
    const list names = visible_names(of);
    if (yaml_get(details, "measured"))
        of->measured = expression_parse(yaml_get(details, "measured"), &names);
    of->timing = yaml_flag(scope_get(in, "timing"));
    of->note = read_template(scope_get(in, "note"), template_names_of(of));
    if (yaml_get(details, "holds"))
        read_condition(of, yaml_get(details, "holds"));
    if (of->kind == CHECK_BAND)
        read_band(of, in);
    if (yaml_get(details, "possible"))
        read_possible(of, yaml_get(details, "possible"));
    account_for_keys(of, in);
    of->basis = read_basis(of, in);
}

static check_kind read_kind(const scope *in) {
    const yaml *kind = scope_get(in, "check");
    return kind ? (check_kind)yaml_choice(kind, "check", "equal|band|info|none") : CHECK_EQUAL;
}

static void read_table_checks(plan_file *file, printed_table *of) {
    const scope file_scope = {file->root, NULL}, table_scope = {of->node, &file_scope};
    const list column_nodes = yaml_items(yaml_get(of->node, "columns")),
               row_nodes = yaml_items(yaml_get(of->node, "rows"));
    list checks = {0}, columns = {0}, seen = {0};
    for (size_t r = 0; r < of->rows.count; r++) {
        json_t *keys = arena_keep(json_object());
        LIST_EACH (const char, key, of->keys)
            json_object_set(keys, key, json_object_get(of->rows.items[r], key));
        if (list_intern_text(&seen, json_describe(keys)) < r)
            yaml_fail(row_nodes.items[r], "an earlier row has the same keys: %s",
                      json_describe(keys));
        /* An empty mapping at the row's place, so that a row without runs is blamed itself. */
        yaml at_row = *(const yaml *)row_nodes.items[r];
        at_row.kind = YAML_MAPPING;
        for (size_t c = 0; c < of->columns.count; c++) {
            const printed_column *column = of->columns.items[c];
            const yaml *node = column_nodes.items[c],
                       *details = node->kind == YAML_MAPPING ? node : NULL;
            const scope column_scope = {details, &table_scope},
                        cell_scope = {&at_row, &column_scope};
            check *added = NEW(check);
            *added = (check){.file = file,
                             .node = node,
                             .item = of->name,
                             .table = of,
                             .keys = keys,
                             .kind = read_kind(&cell_scope),
                             .cell = text_format("%s%s%s", json_describe(keys),
                                                 of->keys.count ? " " : "", column->name),
                             .expected = json_text_at(of->rows.items[r], column->name)};
            if (!added->expected || added->kind == CHECK_NONE)
                continue;
            const yaml *formula = !details ? node
                                  : yaml_get(details, "value") || yaml_get(details, "let")
                                      ? yaml_get(details, "value")
                                      : yaml_get(details, "name");
            read_judging(added, &cell_scope, details, formula, file);
            of->checks[r * of->columns.count + c] = added;
            list_add(&checks, added);
            list_add(&columns, column->name);
        }
    }
    read_declarations(yaml_get(of->node, "declare"), checks, columns);
    read_restated(yaml_get(of->node, "restated"), checks, columns);
    list_add_all(&file->checks, checks);
}

/* A claim that restates another is scored as further cases of that one. */
static const char *scored_as(const plan_file *file, const yaml *restates, const char *name) {
    if (!restates)
        return name;
    LIST_EACH (const check, earlier, file->checks)
        if (!earlier->table && text_is(earlier->item, yaml_text(restates)))
            return earlier->counts_as;
    yaml_fail(restates, "no claim named '%s' comes before this one in its file", restates->text);
}

static void read_claim(plan_file *file, const yaml *node) {
    yaml_allow(node, CLAIM_KEYS);
    const scope file_scope = {file->root, NULL}, own = {node, &file_scope};
    const char *name =
        read_unique_name(yaml_need(node, "name"), file->paper, "printed table or claim");
    if (yaml_get(node, "holds") && yaml_get(node, "check"))
        yaml_fail(yaml_get(node, "check"), "a claim has 'holds' or 'check', not both");
    if (read_kind(&own) == CHECK_NONE)
        yaml_fail(yaml_get(node, "check"), "'none' is for columns; a claim is always checked");
    list checks = {0};
    LIST_EACH (const json_t, keys, claim_cases(&own, file)) {
        check *added = NEW(check);
        *added = (check){.file = file,
                         .node = node,
                         .item = name,
                         .counts_as = scored_as(file, yaml_get(node, "restates"), name),
                         .keys = keys,
                         .cell = json_object_size(keys) ? json_describe(keys) : "claim",
                         .says = yaml_text(yaml_need(node, "says")),
                         .kind = read_kind(&own),
                         .any_graph = yaml_flag(yaml_get(node, "any_graph"))};
        read_judging(added, &own, node, yaml_get(node, "value"), file);
        added->expected = added->holds
                              ? yaml_text_or(yaml_get(node, "expected"), added->holds->source)
                              : read_printed_value(yaml_need(node, "expected"));
        added->finding = read_template(yaml_get(node, "finding"), template_names_of(added));
        if (yaml_get(node, "verdict") || yaml_get(node, "reason") || yaml_get(node, "profile") ||
            yaml_get(node, "severity"))
            declare(added, node);
        list_add(&checks, added);
    }
    read_declarations(yaml_get(node, "declare"), checks, (list){0});
    list_add_all(&file->checks, checks);
}

void read_checks(plan_file *file) {
    LIST_EACH (printed_table, each, file->printed)
        read_table_checks(file, each);
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "claims")))
        read_claim(file, node);
}
