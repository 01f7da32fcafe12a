#include "harness/check/vacuous.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/check/compare.h"
#include "harness/check/rows.h"
#include "harness/plan/match.h"

#include <math.h>

void warn_of_ignored_expectation(const check *of, value measured) {
    const value expected = value_of_printed(of->expected, false);
    if (expected.kind != VALUE_NUMBER || measured.kind != VALUE_NUMBER || measured.truth ||
        compare_with_printed(measured, of->expected) != DISAGREES)
        return;
    list constants = {0};
    expression_add_constants(&constants, of->holds);
    const double wanted = value_middle(expected);
    bool below = false, above = false;
    LIST_EACH (const value, constant, constants) {
        if (constant->low >= expected.low && constant->low <= expected.high)
            return;
        below |= constant->low < wanted;
        above |= constant->low > wanted;
    }
    /* "65 <= v <= 75" is a fair reading of 70. */
    if (below && above && fabs(value_middle(measured) - wanted) <= 0.1 * fabs(wanted))
        return;
    warn_at(yaml_get(of->node, "expected"),
            "%s passes by '%s', which ignores the expected %s, and %s was measured; drop 'holds' "
            "to compare them",
            of->item, of->holds->source, of->expected, value_format(measured, -1));
}

static bool is_parameter(const experiment *of, const char *name) {
    LIST_EACH (const profile, each, of->profiles)
        LIST_EACH (const json_t, point, each->points)
            if (point_get(of, point, name))
                return true;
    return false;
}

static bool uses_a_result(const query *on, const expression *formula);

static bool is_result(const query *on, const char *name) {
    if (on->printed)
        return !list_has_text(on->printed->keys, name) && !json_object_get(on->constants, name);
    const experiment *of = on->experiment;
    const size_t derived = list_index_of_text(of->derived_names, name);
    if (derived < of->derived_names.count)
        return uses_a_result(on, of->derived_formulas.items[derived]);
    const bool only_a_key = json_object_get(on->constants, name) && !list_has_text(of->names, name);
    return !is_parameter(of, name) && !only_a_key;
}

static bool uses_a_result(const query *on, const expression *formula) {
    list names = {0};
    expression_add_names(&names, formula);
    LIST_EACH (const char, name, names)
        if (is_result(on, name))
            return true;
    return false;
}

/* A parameter says something too, if results choose the rows that it is taken from. */
static bool query_measures(const query *of) {
    LIST_EACH (const yaml, key, of->stated)
        if (is_result(of, key->text) && of->take != TAKE_SAME)
            return true;
    return of->take == TAKE_COUNT || of->take == TAKE_SOLVED || uses_a_result(of, of->value) ||
           uses_a_result(of, of->filter);
}

/* Follows the judged formula back through the bindings, each of which sees only earlier ones. */
static bool check_measures(const check *of) {
    const binding *last = of->bindings.items[of->bindings.count - 1];
    list used = of->holds || of->measured ? (list){0} : list_of(last->name);
    expression_add_names(&used, of->holds ? of->holds : of->measured);
    for (size_t i = of->bindings.count; i-- > 0;) {
        const binding *each = of->bindings.items[i];
        if (!list_has_text(used, each->name))
            continue;
        if (!each->formula && query_measures(&each->query))
            return true;
        expression_add_names(&used, each->formula);
    }
    return false;
}

static bool occurs(const query *on, const char *name, const json_t *wanted) {
    query anywhere = {.experiment = on->experiment,
                      .unfold = on->unfold,
                      .positions = on->positions,
                      .constants = on->constants,
                      .where = arena_keep(json_pack("{sO}", name, wanted))};
    return select_rows(&anywhere, ROWS_WITH_STAND_INS).count > 0;
}

/* The values of parameters were checked with the plan; those of fields are known only now. A truth
 * value that never occurs is a finding, and no misspelling. */
static void warn_of_absent_values(const check *of, const query *on) {
    if (!on->experiment || !on->experiment->results.count)
        return;
    LIST_EACH (const yaml, key, on->stated) {
        if (is_parameter(on->experiment, key->text))
            continue;
        size_t position;
        const json_t *wanted;
        json_array_foreach (json_object_get(on->where, key->text), position, wanted)
            if (!json_is_boolean(wanted) && !occurs(on, key->text, wanted))
                warn_at(key, "%s selects %s=%s, which no record of %s has", of->item, key->text,
                        json_as_text(wanted), on->experiment->id);
    }
}

/* A `where` is passed over by the values whose source lacks its name, which must not be all. */
static void warn_of_unused_conditions(const check *of) {
    LIST_EACH (const yaml, key, of->table ? (list){0} : yaml_keys(yaml_get(of->node, "where"))) {
        bool used = false;
        LIST_EACH (const binding, each, of->bindings)
            used |= json_object_get(each->query.where, key->text) != NULL;
        if (!used)
            warn_at(key, "%s selects by '%s', which none of its sources has", of->item, key->text);
    }
}

static void warn_of_idle_file(const plan_file *file) {
    bool serves = file->checks.count || text_is(file->name, "paper");
    LIST_EACH (const experiment, each, file->paper->experiments)
        serves |= each->file == file;
    LIST_EACH (const printed_table, each, file->printed)
        serves |= each->consulted;
    if (!serves)
        warn_at(file->root, "this file has no checks");
}

void warn_of_vacuous_checks(const plan *selection) {
    LIST_EACH (const plan_file, file, selection->files)
        warn_of_idle_file(file);
    const yaml *examined = NULL;
    LIST_EACH (const check, each, selection->checks) {
        if (each->kind == CHECK_INFO || each->node == examined)
            continue;
        examined = each->node;
        if (!check_measures(each))
            warn_at(each->node,
                    "%s compares only constants and parameters, so no run can change its verdict",
                    each->item);
        warn_of_unused_conditions(each);
        LIST_EACH (const binding, bound, each->bindings)
            warn_of_absent_values(each, &bound->query);
    }
}
