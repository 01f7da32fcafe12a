#include "harness/check/rows.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/match.h"

list select_results(const query *of, row_policy policy) {
    list selected = {0};
    const list all = of->experiment->results;
    for (size_t i = 0; i < all.count; i++) {
        const stored_run *run = all.items[i], *next = i + 1 < all.count ? all.items[i + 1] : NULL;
        const bool replaced = run->status == RUN_SKIPPED && next && next->stand_in;
        if (!(policy == ROWS_FOR_THE_PAPER ? run->stand_in : replaced) &&
            point_matches(of->experiment, run->params, of->where))
            list_add(&selected, run);
    }
    return selected;
}

/* Adds `name` to `seen` if the row has it at all. */
static bool meets(row *candidate, const char *name, const json_t *wanted, list *seen) {
    const stored_run *run = candidate->result;
    const json_t *actual = run ? point_get(run->experiment, run->params, name) : NULL;
    if (actual || (actual = json_object_get(candidate->record, name)) || !run) {
        list_add_once(seen, name);
        return json_matches(wanted, actual);
    }
    const value computed = row_own_value(candidate, run, name);
    if (computed.kind == VALUE_MISSING && !list_has_text(candidate->query->optional, name))
        return false;
    list_add_once(seen, name);
    candidate->undecided |= computed.censored;
    return computed.kind == VALUE_MISSING || computed.censored ||
           json_matches(wanted, arena_keep(json_string(row_label(candidate, name))));
}

static bool is_wanted(row *candidate, list *seen) {
    const query *of = candidate->query;
    const char *name;
    const json_t *wanted;
    bool meets_all = true;
    json_object_foreach (of->where, name, wanted)
        meets_all &= meets(candidate, name, wanted, seen);
    if (!meets_all)
        return false;
    const value passes = of->filter ? row_evaluate(candidate, of->filter) : value_number(1);
    if (passes.kind != VALUE_NUMBER)
        candidate->problem =
            passes.kind == VALUE_MISSING ? passes.text : "the filter is no condition";
    candidate->undecided |= passes.censored;
    return candidate->problem || passes.high > 0;
}

static void keep_row(list *rows, row kept) {
    row *added = NEW(row);
    *added = kept;
    list_add(rows, added);
}

static void offer_row(list *rows, row candidate, list *seen) {
    if (is_wanted(&candidate, seen))
        keep_row(rows, candidate);
}

static void offer_records(list *rows, const query *of, const stored_run *run, list *seen) {
    const json_t *records = json_object_get(run->record, "records");
    bool has_list = !of->unfold || of->positions;
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *record = json_array_get(records, i),
                     *items = of->unfold ? json_object_get(record, of->unfold) : NULL;
        has_list |= json_is_array(items);
        if (!of->unfold)
            offer_row(rows, (row){of, run, .record = record}, seen);
        for (size_t position = 1;
             position <= (of->positions ? of->positions : json_array_size(items)); position++)
            offer_row(rows, (row){of, run, record, .position = position}, seen);
    }
    if (!has_list && run->status == RUN_STOPPED)
        keep_row(rows, (row){of, run, .undecided = true});
    else if (!has_list)
        keep_row(rows, (row){of, run,
                             .problem = text_format("the run with %s gave no list '%s'",
                                                    json_describe(run->params), of->unfold)});
    if (json_array_size(records) || !has_list)
        return;
    /* A silent program still has its times; but it must not pass for one that found nothing. */
    const size_t before = rows->count;
    offer_row(rows, (row){of, .result = run}, seen);
    if (rows->count == before && !of->filter && !why_unsolved(run))
        keep_row(rows, (row){of, run, .problem = NOTHING_PRINTED});
}

static void offer_run(list *rows, const query *of, const stored_run *run, list *seen) {
    const bool had_its_say = json_array_size(json_object_get(run->record, "records"));
    if (run_has_values(run->status) || had_its_say)
        offer_records(rows, of, run, seen);
    else if (run->out_of_limit)
        offer_row(rows, (row){of, .result = run, .undecided = of->unfold != NULL}, seen);
    else
        keep_row(rows, (row){of, .result = run});
}

/* A run that its parameters alone rule out was never asked for, and so is not left out. */
static void offer_left_out(list *rows, const query *of, const stored_run *run) {
    row blind = {of, run, .left_out = true};
    if (is_wanted(&blind, &(list){0}) && !blind.problem)
        keep_row(rows, (row){of, run, .left_out = true});
}

list select_rows(const query *of, row_policy policy) {
    list rows = {0}, seen = {0};
    LIST_EACH (const json_t, printed, of->printed ? of->printed->rows : (list){0})
        offer_row(&rows, (row){.query = of, .record = printed}, &seen);
    const stored_run *offered = NULL;
    size_t wanted = 0;
    LIST_EACH (const stored_run, run, of->printed ? (list){0} : select_results(of, policy)) {
        const size_t before = rows.count;
        offer_run(&rows, of, run, &seen);
        offered = run_has_values(run->status) ? run : offered;
        wanted += rows.count - before;
        if (rows.count == before && policy == ROWS_OF_EVERY_RUN)
            offer_left_out(&rows, of, run);
    }
    LIST_EACH (const char, name, offered && !wanted ? json_keys(of->where) : (list){0})
        if (!list_has(seen, name))
            keep_row(
                &rows,
                (row){
                    of, offered,
                    .problem = text_format(
                        "no record has '%s'; a key that only names its row belongs under 'labels'",
                        name)});
    return rows;
}

/* The rows of one run follow each other, and so do those of one record. */
list pick_records(list rows, record_pick pick) {
    list picked = {0};
    for (size_t start = 0, end; start < rows.count; start = end) {
        const row *first = rows.items[start];
        for (end = start + 1; first->result && end < rows.count &&
                              ((const row *)rows.items[end])->result == first->result;)
            end++;
        const row *chosen = rows.items[pick == PICK_LAST ? end - 1 : start];
        for (size_t i = start; i < end; i++)
            if (pick == PICK_ALL || ((const row *)rows.items[i])->record == chosen->record)
                list_add(&picked, rows.items[i]);
    }
    return picked;
}

list group_rows(list rows, list keys) {
    list groups = {0};
    json_t *index_by_id = json_object();
    LIST_EACH (const row, each, rows) {
        list labels = {0};
        LIST_EACH (const char, key, keys)
            list_add(&labels, row_label(each, key));
        const char *id =
            text_format("%s%s", text_join(labels, "\n"), row_is_stand_in(each) ? "\nstand-in" : "");
        row_group *group = item_by_key(groups, index_by_id, id);
        if (!group) {
            group = NEW(row_group);
            *group = (row_group){.id = id, .labels = labels};
            json_object_set_new_nocheck(index_by_id, id, json_integer((json_int_t)groups.count));
            list_add(&groups, group);
        }
        list_add(&group->rows, each);
    }
    json_decref(index_by_id);
    return groups;
}

const json_t *group_positions(list groups) {
    json_t *positions = arena_keep(json_object());
    for (size_t g = 0; g < groups.count; g++) {
        const row_group *group = groups.items[g];
        json_object_set_new_nocheck(positions, group->id, json_integer((json_int_t)g));
    }
    return positions;
}
