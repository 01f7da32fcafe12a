#include "harness/regress/changes.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/regress/digest.h"

#include <stdlib.h>

change *change_new(change_kind kind, const char *field, const char *text) {
    change *made = NEW(change);
    *made = (change){.kind = kind, .field = field, .text = text};
    return made;
}

change_kind kind_of_movement(movement of) {
    return of == MOVED_BETTER ? CHANGE_BETTER : CHANGE_WORSE;
}

list changes_placed(list changes, const char *id, const char *label, const char *replay) {
    LIST_EACH (change, each, changes) {
        each->experiment = id;
        each->run = label;
        each->replay = replay;
    }
    return changes;
}

static change *value_change(change_kind kind, const char *name, const char *was, const char *is) {
    return change_new(
        kind, name,
        text_format("%s: %.200s -> %.200s", name, was ? was : "(none)", is ? is : "(none)"));
}

static list field_changes(const json_t *before, const json_t *after, field_rules rules) {
    const bool finishes_now =
        json_object_get(before, "(status)") && !json_object_get(after, "(status)");
    list names = json_keys(before), changes = {0};
    LIST_EACH (const char, name, json_keys(after))
        if (!json_object_get(before, name))
            list_add(&names, name);
    LIST_EACH (const char, name, names) {
        const char *was = json_text_at(before, name), *is = json_text_at(after, name);
        if (text_is(name, NEAR_LIMIT) || json_is_null(json_object_get(after, name)))
            continue;
        const movement moved = was && is
                                   ? text_movement(was, is, json_object_get(rules.tolerances, name))
                                   : MOVED_WORSE;
        const bool bookkeeping = name[0] == '(';
        if (finishes_now && (bookkeeping || text_before(name, "_at_least")))
            list_add(&changes, value_change(CHANGE_BETTER, name, was, is));
        else if (!was && !bookkeeping)
            list_add(&changes, value_change(CHANGE_NEW, name, was, is));
        else if (moved != MOVED_NOT)
            list_add(&changes, value_change(kind_of_movement(moved), name, was, is));
    }
    return changes;
}

static size_t record_count(const json_t *values) {
    const char *stated = json_text_at(values, "(records)");
    return stated ? strtoul(stated, NULL, 10) : 1;
}

/* The values of a run's first records, with the nulls of `whole`. */
static json_t *first_values(const stored_run *run, size_t count, const json_t *whole,
                            field_rules rules) {
    json_t *record = arena_keep(json_copy((json_t *)run->record)), *records = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append(records, json_array_get(json_object_get(run->record, "records"), i));
    json_object_set_new(record, "records", records);
    stored_run shorter = *run;
    shorter.record = record;
    json_t *values = stable_values(&shorter, rules.timing_fields, rules.tolerances);
    LIST_EACH (const char, name, json_keys(whole))
        if (json_is_null(json_object_get(whole, name)))
            json_object_set_new(values, name, json_null());
    return values;
}

list value_changes(const json_t *before, const json_t *after, const stored_run *later,
                   field_rules rules) {
    const size_t had = record_count(before), has = record_count(after);
    if (!later || has <= had || json_object_get(before, "(status)"))
        return field_changes(before, after, rules);
    /* Records after the earlier ones are additions. */
    list changes = field_changes(before, first_values(later, had, after, rules), rules);
    list_add(&changes, value_change(CHANGE_NEW, "(records)", text_format("%zu", had),
                                    text_format("%zu", has)));
    return changes;
}

change *change_at_a_limit(const experiment *of, const json_t *before, const json_t *after,
                          bool only_worse) {
    const char *was = json_text_at(before, "(status)"), *is = json_text_at(after, "(status)");
    const bool was_past = was && list_has_text(of->expected_endings, was),
               is_past = is && list_has_text(of->expected_endings, is);
    if (was_past && !is)
        return change_new(only_worse ? CHANGE_BETTER : CHANGE_UNJUDGED, "(status)",
                          "it ends within its limit now");
    if (is_past && !text_is(was, is) && (was_past || json_object_get(before, NEAR_LIMIT)))
        return change_new(CHANGE_UNJUDGED, "(status)", "it passes its limit now");
    return NULL;
}
