/* The instances of a table that all solved. An instance is a value of `over`. A contestant is a
 * value of the other names that tell cells apart, but for those such as a family, which the
 * instance decides. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/tables/sheet.h"

typedef struct {
    list over, names;
    list rows; /* of all columns */
} survey;

static void survey_query(survey *into, const query *of) {
    LIST_EACH (const binding, each, of->bindings)
        survey_query(into, &each->query);
    if (!of->experiment || of->bindings.count)
        return;
    const list rows = select_rows(of, ROWS_OF_EVERY_RUN);
    list_add_all(&into->rows, rows);
    LIST_EACH (const char, name, rows.count ? json_keys(of->where) : (list){0})
        if (json_object_get(((const row *)rows.items[0])->result->params, name))
            list_intern_text(&into->names, name);
}

static survey survey_table(const table *of) {
    survey made = {0};
    list_add_all(&made.names, of->keys);
    LIST_EACH (const table_column, column, of->columns) {
        if (!column->common)
            continue;
        made.over = made.over.count ? made.over : column->over;
        if (column->across)
            list_intern_text(&made.names, column->across);
        survey_query(&made, &column->query);
    }
    return made;
}

static list contestant_names(const survey *in, list instances) {
    list names = {0};
    LIST_EACH (const char, name, in->names)
        LIST_EACH (const row_group, instance, instances)
            if (group_rows(instance->rows, list_of(name)).count > 1) {
                list_add(&names, name);
                break;
            }
    return names;
}

/* A column that takes the least of several solvers fails with any of them, as their own do. */
static bool all_solved(list rows) {
    LIST_EACH (const row, each, rows) {
        const shortfall found = row_shortfall(each);
        const query *source = each->query;
        if (found.unusable || found.unsolved || each->result->status != RUN_OK)
            return false;
        if (!takes_count(source) &&
            (each->left_out || row_sample(each, source->value).kind == VALUE_MISSING))
            return false;
    }
    return true;
}

const instance_set *commonly_solved(const table *of) {
    const survey found = survey_table(of);
    if (!found.over.count)
        return NULL;
    const list instances = group_rows(found.rows, found.over),
               names = contestant_names(&found, instances);
    const size_t contestants = group_rows(found.rows, names).count;
    json_t *ids = arena_keep(json_object());
    LIST_EACH (const row_group, instance, instances)
        if (all_solved(instance->rows) && group_rows(instance->rows, names).count == contestants)
            json_object_set_new_nocheck(ids, instance->id, json_true());
    instance_set *made = NEW(instance_set);
    *made = (instance_set){found.over, ids};
    return made;
}

static const char *share_of(const instance_set *common, list rows) {
    const list instances = group_rows(rows, common->over);
    size_t solved = 0;
    LIST_EACH (const row_group, instance, instances)
        solved += json_object_get(common->ids, instance->id) != NULL;
    return text_format("%zu of %zu", solved, instances.count);
}

const char *describe_common(const sheet *of) {
    const list rows = survey_table(of->table).rows;
    const char *whole = share_of(of->common, rows);
    list parts = {0}, exempt = {0};
    LIST_EACH (const row_group, group, group_rows(rows, of->table->keys)) {
        const char *share = share_of(of->common, group->rows);
        const list labels = keys_shown(of->table, group);
        if (!text_is(share, whole))
            list_add(&parts, text_format("%s: %s", text_join(labels, " "), share));
    }
    LIST_EACH (const table_column, column, of->table->columns)
        if (!column->common)
            list_add(&exempt, column->label);
    return text_format(
        "Over the %s values of %s that all solved%s%s.", whole,
        text_join(of->common->over, " and "),
        parts.count ? text_format(" (%s)", text_join(parts, "; ")) : "",
        exempt.count ? text_format("; over all of them for %s", text_join(exempt, ", ")) : "");
}
