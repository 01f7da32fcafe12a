#include "harness/report/gaps.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/judge.h"
#include "harness/check/replay.h"
#include "harness/data/graph_source.h"
#include "harness/plan/match.h"
#include "harness/plan/plan.h"
#include "harness/run/backend.h"
#include "harness/run/costs.h"

/* What `reproduce` must be told. */
typedef struct {
    const char *profile;
    bool download;
} remedy;

static bool can_be_downloaded(const char *dataset) {
    const catalogue_entry *entry = catalogue_entry_of(dataset);
    return entry && entry->files.count &&
           ((const catalogue_file *)entry->files.items[0])->urls.count && !catalogue_locate(entry);
}

static bool needs_download(const check *of, const char *profile_name) {
    list datasets = {0};
    LIST_EACH (const binding, each, of->bindings) {
        const experiment *source = each->query.experiment;
        LIST_EACH (const json_t, point,
                   source ? experiment_profile(source, profile_name)->points : (list){0})
            if (json_text_at(point, "dataset") && point_matches(source, point, each->query.where))
                list_intern_text(&datasets, json_text_at(point, "dataset"));
    }
    LIST_EACH (const char, name, datasets)
        if (can_be_downloaded(name))
            return true;
    return false;
}

static const char *command_for(remedy needed, const char *only, const char *out) {
    list options = {0};
    if (needed.download)
        list_add(&options, " --download");
    if (!text_is(needed.profile, DEFAULT_PROFILE))
        list_add(&options, text_format(" --profile %s", text_shell_word(needed.profile)));
    if (!text_is(out, "results"))
        list_add(&options, text_format(" --out %s", text_shell_word(out)));
    return text_format("%s%s", reproduce_command_line(only), text_join(options, ""));
}

/* Experiments share the runs that have the same program and parameters. */
static const char *identity(const experiment *of, const json_t *params) {
    list pairs = {0};
    LIST_EACH (const char, name, json_keys(params))
        list_add(&pairs, text_format("%s=%s", name, json_as_text(json_object_get(params, name))));
    list_sort_texts(pairs);
    return text_format("%s %s", of->tool ? of->tool->name : of->id, text_join(pairs, " "));
}

static const char *forecast(const plan *selection, const char *profile_name) {
    json_t *seen = arena_keep(json_object());
    LIST_EACH (const experiment, each, selection->experiments)
        LIST_EACH (const stored_run, run, each->results)
            if (run->status != RUN_SKIPPED && !run->stand_in)
                json_object_set_new(seen, identity(each, run->params), json_true());
    list pending = {0};
    LIST_EACH (const experiment, each, selection->experiments)
        LIST_EACH (const json_t, point, experiment_profile(each, profile_name)->points) {
            const char *id = identity(each, point);
            if (json_object_get(seen, id))
                continue;
            json_object_set_new(seen, id, json_true());
            job *planned = NEW(job);
            *planned = (job){.experiment = each, .params = point};
            planned->cost = cost_as_recorded(planned);
            list_add(&pending, planned);
        }
    return costs_forecast(pending, local_width(&(run_settings){0}));
}

static list absent_datasets(const plan *selection) {
    list names = {0};
    LIST_EACH (const experiment, each, selection->experiments)
        LIST_EACH (const stored_run, run, each->results)
            if (run->status == RUN_SKIPPED && !run->pending &&
                catalogue_entry_of(json_text_at(run->params, "dataset")))
                list_intern_text(&names, json_text_at(run->params, "dataset"));
    return names;
}

gaps find_gaps(const plan *selection, list outcomes, const char *out) {
    gaps found = {.absent = absent_datasets(selection)};
    remedy for_all = {0};
    LIST_EACH (outcome, o, outcomes) {
        if (o->verdict != VERDICT_NOT_RUN || o->stand_in)
            continue;
        found.checks++;
        const remedy needed = {o->profile, needs_download(o->check, o->profile)};
        if (!needed.download && !o->needs_other_runs)
            continue;
        o->command =
            command_for(needed, text_format("%s/%s", o->paper->name, o->check->file->name), out);
        for_all.download |= needed.download;
        if (!for_all.profile || text_is(for_all.profile, DEFAULT_PROFILE))
            for_all.profile = needed.profile;
    }
    if (for_all.profile) {
        found.command = command_for(for_all, selection->only, out);
        found.forecast = forecast(selection, for_all.profile);
    }
    return found;
}
