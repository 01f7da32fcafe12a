#include "harness/report/values/let.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/values/account.h"

typedef struct {
    list groups;
    const json_t *positions;
} source_rows;

const char *row_id(const row *of, list keys) {
    return ((const row_group *)group_rows(list_of(of), keys).items[0])->id;
}

/* A condition on a field that is shown chooses what to show, and loses nothing. */
static bool belongs(const row *of, list keys) {
    LIST_EACH (const char, key, of->left_out ? keys : (list){0})
        if (json_object_get(of->query->where, key) && row_get(of, key).censored)
            return false;
    return true;
}

static list own_rows(const query *of, list keys, const instance_set *only) {
    list rows = {0};
    LIST_EACH (const row, each, select_rows(of, ROWS_OF_EVERY_RUN))
        if (belongs(each, keys) &&
            (!only || !each->result || json_object_get(only->ids, row_id(each, only->over))))
            list_add(&rows, each);
    return rows;
}

static source_rows index_rows(const query *of, const instance_set *only) {
    const list groups = group_rows(own_rows(of, of->matched, only), of->matched);
    return (source_rows){groups, group_positions(groups)};
}

static account matching_account(const query *of, const source_rows *in, const row *wanted) {
    const row_group *group = item_by_key(in->groups, in->positions, row_id(wanted, of->matched));
    return account_for(of, NULL, group ? group->rows : (list){0});
}

static row *named_row(const query *of, const source_rows *sources, const row *first) {
    named_values *let = NEW(named_values);
    let->values = arena_alloc(of->bindings.count, sizeof *let->values);
    row *made = NEW(row);
    *made = (row){of, first->result, first->record, first->position, .let = let};
    for (size_t i = 0; i < of->bindings.count; i++) {
        const binding *each = of->bindings.items[i];
        if (each->formula) {
            let->values[i] = row_evaluate(made, each->formula);
            continue;
        }
        const account found = matching_account(&each->query, &sources[i], first);
        let->values[i] = found.taken.value;
        let->absent |= !found.runs && found.taken.value.kind == VALUE_MISSING;
        let->runs += found.runs;
        add_shortfall(&let->shortfall, found.taken.shortfall);
    }
    let->shortfall.unsolved = let->shortfall.unsolved > 0; /* it is one row */
    return made;
}

list shown_rows(const query *of, list keys, const instance_set *only) {
    const list plain = own_rows(of, keys, only);
    if (!of->bindings.count)
        return plain;
    source_rows *sources = arena_alloc(of->bindings.count, sizeof *sources);
    for (size_t i = 0; i < of->bindings.count; i++) {
        const binding *each = of->bindings.items[i];
        if (!each->formula)
            sources[i] = index_rows(&each->query, only);
    }
    list rows = {0};
    LIST_EACH (const row_group, group, group_rows(plain, of->matched)) {
        const list kept = rows_kept(group->rows);
        list_add(&rows, kept.count ? named_row(of, sources, kept.items[0]) : group->rows.items[0]);
    }
    return rows;
}
