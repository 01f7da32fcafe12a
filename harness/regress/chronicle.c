#include "harness/regress/chronicle.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/regress/gate.h"
#include "harness/regress/git.h"
#include "harness/report/tables/grid.h"

chronicle chronicle_begin(list commit_ids) {
    chronicle made = {.positions = arena_keep(json_object())};
    LIST_EACH (const char, id, commit_ids) {
        chronicle_commit *commit = NEW(chronicle_commit);
        *commit = (chronicle_commit){.id = id, .subject = git_subject(id)};
        list_add(&made.commits, commit);
    }
    return made;
}

series *chronicle_series(chronicle *in, const char *id, const char *label, const char *field) {
    const char *key = text_format("%s\n%s\n%s", id, label, field);
    series *known = item_by_key(in->series, in->positions, key);
    if (known)
        return known;
    series *added = NEW(series);
    *added = (series){id, label, field, arena_alloc(in->commits.count, sizeof(void *)),
                      arena_alloc(in->commits.count, sizeof(void *))};
    json_object_set_new_nocheck(in->positions, key, json_integer((json_int_t)in->series.count));
    list_add(&in->series, added);
    return added;
}

void chronicle_add_changes(chronicle *to, size_t commit, list changes) {
    list_add_all(&((chronicle_commit *)to->commits.items[commit])->changes, changes);
    LIST_EACH (const change, each, changes)
        chronicle_series(to, each->experiment, each->run, each->field ? each->field : "(status)")
            ->changes[commit] = each;
}

const char *commit_title(const chronicle_commit *of) {
    return text_format("%.12s %s", of->id, of->subject);
}

void chronicle_write_csv(const chronicle *of, const char *path) {
    grid values = {.header = text_split("commit,experiment,run,field,value,change", ',')};
    for (size_t i = 0; i < of->commits.count; i++) {
        const chronicle_commit *commit = of->commits.items[i];
        if (commit->unbuilt)
            *grid_add_row(&values) =
                words(commit->id, "", "", "(status)", "does not build", "", NULL);
        LIST_EACH (const series, each, of->series)
            if (each->values[i] || each->changes[i])
                *grid_add_row(&values) =
                    words(commit->id, each->experiment, each->run, each->field,
                          each->values[i] ? each->values[i] : "",
                          each->changes[i] ? change_word(each->changes[i]) : "", NULL);
    }
    file_write(path, grid_csv(&values));
}
