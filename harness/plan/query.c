/* Reads the queries that tables, figures and checks share. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/plan/match.h"
#include "harness/plan/readers.h"

const yaml *scope_get(const scope *in, const char *key) {
    for (; in; in = in->outer)
        if (yaml_get(in->node, key))
            return yaml_get(in->node, key);
    return NULL;
}

const char *read_template(const yaml *node, list known) {
    if (!node)
        return NULL;
    LIST_EACH (const char, name, template_names(yaml_text(node)))
        if (!list_has_text(known, name))
            yaml_fail(node, "%s; for the braces themselves write {{%s}}",
                      text_unknown("placeholder", name, known), name);
    return node->text;
}

const char *read_unique_name(const yaml *node, const paper *in, const char *kind) {
    static json_t *taken;
    if (!taken)
        taken = arena_keep(json_object());
    const char *name = yaml_name(node), *id = text_format("%p %s %s", (const void *)in, kind, name);
    if (json_object_get(taken, id))
        yaml_fail(node, "the paper already has a %s named '%s', at %s", kind, name,
                  json_text_at(taken, id));
    json_object_set_new(taken, id, json_sprintf("%s:%d", node->path, node->line));
    return name;
}

static const experiment *find_experiment(const yaml *node, const paper *in) {
    list names = {0};
    LIST_EACH (const experiment, each, in->experiments)
        list_add(&names, each->file->name);
    return in->experiments.items[yaml_one_of(node, "experiment", names)];
}

static const printed_table *find_printed(const yaml *node, const paper *in) {
    list tables = {0}, names = {0};
    LIST_EACH (const plan_file, file, in->files)
        list_add_all(&tables, file->printed);
    LIST_EACH (const printed_table, each, tables)
        list_add(&names, each->name);
    const size_t index = yaml_one_of(node, "printed table", names);
    printed_table *found = index < tables.count ? tables.items[index] : NULL;
    if (found)
        found->consulted = true;
    return found;
}

static query source_of(const scope *in, const query_context *context) {
    for (; in; in = in->outer) {
        const yaml *run = yaml_get(in->node, "experiment"),
                   *printed = yaml_get(in->node, "printed");
        if (run && printed)
            yaml_fail(printed, "values come from 'experiment' or from 'printed', not from both");
        if (run)
            return (query){.experiment = find_experiment(run, context->file->paper)};
        if (printed)
            return (query){.printed = find_printed(printed, context->file->paper)};
    }
    return (query){.experiment = context->own};
}

list source_names(const query *of) {
    list names = {0};
    list_add_all(&names, of->printed ? of->printed->keys : of->experiment->names);
    LIST_EACH (const printed_column, column, of->printed ? of->printed->columns : (list){0})
        list_add(&names, column->name);
    if (of->unfold)
        list_add_all(&names, text_split("position|element", '|'));
    return names;
}

static bool takes_any_name(const query *of) {
    return of->experiment && of->experiment->any_name;
}

const expression *read_formula(const yaml *node, const query *on) {
    if (on->bindings.count) {
        list visible = {0};
        list_add_all(&visible, on->matched);
        LIST_EACH (const binding, each, on->bindings)
            list_add(&visible, each->name);
        return node ? expression_parse(node, &visible) : NULL;
    }
    list names = source_names(on);
    LIST_EACH (const char, key, json_keys(on->constants))
        list_intern_text(&names, key);
    return node ? expression_parse(node, takes_any_name(on) ? NULL : &names) : NULL;
}

list read_names(const yaml *node, const query *on) {
    LIST_EACH (const yaml, item, takes_any_name(on) ? (list){0} : yaml_items(node))
        yaml_one_of(item, "name", source_names(on));
    return yaml_texts(node);
}

list source_points(const query *of) {
    list points = {0};
    if (of->printed)
        return of->printed->rows;
    LIST_EACH (const profile, each, of->experiment->profiles)
        list_add_all(&points, each->points);
    return points;
}

/* Points out a value that no run or printed row has. Values of fields are not known yet. */
static void check_occurs(const yaml *at, const query *of, const char *name, const json_t *wanted) {
    if (of->experiment && of->experiment->outside.awaits_build)
        return;
    list values = {0};
    LIST_EACH (const json_t, point, source_points(of)) {
        const json_t *actual =
            of->printed ? json_object_get(point, name) : point_get(of->experiment, point, name);
        if (json_matches(wanted, actual))
            return;
        if (actual && !json_is_null(actual) && values.count < 200)
            list_intern_text(&values, json_as_text(actual));
    }
    if (values.count)
        yaml_fail(at, "in %s: %s", of->printed ? of->printed->name : of->experiment->id,
                  text_unknown(name, json_as_text(wanted), values));
}

static void add_conditions(query *to, const yaml *where, bool inherited) {
    LIST_EACH (const yaml, key, yaml_keys(where)) {
        if (json_object_get(to->where, key->text) ||
            (inherited && !list_has_text(source_names(to), key->text)))
            continue;
        read_names(key, to);
        list_add(&to->stated, key);
        json_t *wanted = json_array();
        json_object_set_new(to->where, key->text, wanted);
        LIST_EACH (const yaml, item, yaml_items(yaml_get(where, key->text))) {
            json_array_append(wanted, yaml_scalar_json(item));
            check_occurs(item, to, key->text, yaml_scalar_json(item));
        }
    }
}

static void find_profile(query *of, const yaml *at) {
    if (of->printed)
        return;
    LIST_EACH (const profile, each, of->experiment->profiles) {
        const size_t coverage = where_coverage(of->experiment, each->points, of->where);
        LIST_EACH (const json_t, point,
                   !of->profile || coverage > of->coverage ? each->points : (list){0})
            if (point_matches(of->experiment, point, of->where)) {
                of->profile = each->name;
                of->coverage = coverage;
                break;
            }
    }
    if (!of->profile && of->experiment->outside.awaits_build)
        of->profile = DEFAULT_PROFILE;
    if (of->profile)
        return;
    LIST_EACH (const char, name, json_keys(of->constants))
        if (json_object_get(of->where, name) == json_object_get(of->constants, name))
            check_occurs(at, of, name, json_object_get(of->where, name));
    yaml_fail(at, "no profile of %s has a run with %s", of->experiment->id,
              json_describe(of->where));
}

static void read_unfold(query *of, const yaml *node) {
    if (grx_is_digit(yaml_text(node)[0]))
        of->positions = (size_t)yaml_integer(node, 1, MAX_RUNS);
    else
        read_names(node, of);
    of->unfold = node->text;
}

/* The innermost such setting of the scopes that have this source, or none. */
static const yaml *setting_for(const query *of, const scope *in, const query_context *context,
                               const char *key) {
    for (; in; in = in->outer) {
        const query outer = source_of(in, context);
        const bool same = (outer.experiment == of->experiment && outer.printed == of->printed) ||
                          (!outer.experiment && !outer.printed);
        if (same && yaml_get(in->node, key))
            return yaml_get(in->node, key);
    }
    return NULL;
}

query read_selection(const scope *in, const query_context *context) {
    query result = source_of(in, context);
    if (!result.experiment && !result.printed)
        yaml_fail(in->node,
                  "name the 'experiment' or the 'printed' table that the values come from");
    result.where = arena_keep(json_object());
    const yaml *unfold = setting_for(&result, in, context, "unfold");
    if (unfold)
        read_unfold(&result, unfold);
    for (const scope *each = in; each; each = each->outer) {
        const query outer = source_of(each, context);
        add_conditions(
            &result, yaml_get(each->node, "where"),
            (outer.experiment || outer.printed) &&
                (outer.experiment != result.experiment || outer.printed != result.printed));
    }
    return result;
}

query read_query(const scope *in, const query_context *context) {
    query result = read_selection(in, context);
    result.constants = context->keys;
    LIST_EACH (const char, key, json_keys(context->keys))
        if (!json_object_get(result.where, key) &&
            (takes_any_name(&result) || list_has_text(source_names(&result), key)))
            json_object_set(result.where, key, json_object_get(context->keys, key));
    result.filter = read_formula(setting_for(&result, in, context, "filter"), &result);
    find_profile(&result, in->node);
    if (result.experiment)
        list_add_once(&context->file->needs, result.experiment);
    return result;
}

void read_statistic(query *of, const scope *in, statistic fallback) {
    const yaml *take = scope_get(in, "take");
    const size_t choice =
        take ? yaml_choice(take, "statistic", STATISTIC_NAMES "|first|last") : fallback;
    of->pick = choice > TAKE_SOLVED ? (record_pick)(choice - TAKE_SOLVED) : PICK_ALL;
    of->take = of->pick ? fallback : (statistic)choice;
    if (!take || (of->take != TAKE_SLOPE && of->take != TAKE_CHI_SQUARE))
        return;
    if (!scope_get(in, "against"))
        yaml_fail(take, "'%s' needs 'against': %s", take->text,
                  of->take == TAKE_SLOPE ? "the x values" : "the expected counts");
    of->x = read_formula(scope_get(in, "against"), of);
}

static const char *values_of(const query *of, const json_t *point, list names) {
    list values = {0};
    LIST_EACH (const char, name, names) {
        const json_t *parameter = point_get(of->experiment, point, name);
        if (!parameter)
            return NULL;
        list_add(&values, json_as_text(parameter));
    }
    return text_join(values, "\n");
}

void require_explained(const yaml *at, const query *of, list keys, list over) {
    if (!of->experiment || of->filter)
        return;
    LIST_EACH (const profile, variant, of->experiment->profiles) {
        json_t *first_of_group = arena_keep(json_object());
        LIST_EACH (json_t, point, variant->points) {
            if (!point_matches(of->experiment, point, of->where))
                continue;
            const char *group = values_of(of, point, keys);
            if (!group)
                return; /* grouped by a field, which only the results can tell */
            const json_t *first = json_object_get(first_of_group, group);
            if (!first)
                json_object_set(first_of_group, group, point);
            LIST_EACH (const char, name, json_keys(first)) {
                const json_t *own = json_object_get(point, name);
                const bool made_from_others = json_is_string(own) &&
                                              text_after(json_string_value(own), "generate:") &&
                                              over.count;
                if (!json_equal(json_object_get(first, name), own) && !list_has_text(over, name) &&
                    !made_from_others)
                    yaml_fail(at,
                              "this would pool runs that differ in '%s'; fix it with 'where', show "
                              "it, or list it under 'over'",
                              name);
            }
        }
    }
}
