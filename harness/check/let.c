#include "harness/check/let.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/summary.h"

typedef struct {
    list groups;
    const json_t *positions;
} source_rows;

static source_rows index_rows(const query *of) {
    const list groups = group_rows(select_rows(of, ROWS_WITH_STAND_INS), of->matched);
    return (source_rows){groups, group_positions(groups)};
}

static summary matching_summary(const query *of, const source_rows *in, const row *wanted) {
    const row_group *own = group_rows(list_of(wanted), of->matched).items[0];
    const json_t *position = json_object_get(in->positions, own->id);
    const row_group *group =
        position && in->groups.count ? in->groups.items[json_integer_value(position)] : NULL;
    return summarise(of, NULL, group ? group->rows : (list){0});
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
        const summary taken = matching_summary(&each->query, &sources[i], first);
        let->values[i] = taken.value;
        add_shortfall(&let->shortfall, taken.shortfall);
    }
    let->shortfall.out_of_limit = let->shortfall.out_of_limit > 0; /* it is one row */
    return made;
}

list shown_rows(const query *of) {
    const list plain = select_rows(of, ROWS_WITH_STAND_INS);
    if (!of->bindings.count)
        return plain;
    source_rows *sources = arena_alloc(of->bindings.count, sizeof *sources);
    for (size_t i = 0; i < of->bindings.count; i++) {
        const binding *each = of->bindings.items[i];
        if (!each->formula)
            sources[i] = index_rows(&each->query);
    }
    list rows = {0};
    LIST_EACH (const row_group, group, group_rows(plain, of->matched))
        list_add(&rows, named_row(of, sources, group->rows.items[0]));
    return rows;
}
