#include "harness/regress/archive.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/plan/plan.h"
#include "harness/regress/instances.h"
#include "harness/regress/samples.h"
#include "harness/run/graph_cache.h"

/* All that a commit's runs take from today. */
static const char *fingerprint_of(const guard *of, const run_settings *settings) {
    const experiment *source = of->experiment;
    list parts = list_of(text_format("%s %s %d", digest_of_file(source->file->root->path),
                                     settings->profile, of->counted));
    LIST_EACH (const char, name, of->instances)
        LIST_EACH (const char, path, files_within(path_join(project_folder(), name)))
            list_add(&parts, text_format("%s %s", path, digest_of_file(path)));
    LIST_EACH (const char, program, source->requires)
        list_add(&parts, program_find(program, project_folder()) ? program : "");
    LIST_EACH (const json_t, params, experiment_profile(source, settings->profile)->points) {
        const char *dataset = json_text_at(params, "dataset"),
                   *spec = dataset ? locate_graph(source, dataset) : NULL;
        graph_source graph;
        grx_error error;
        if (spec && graph_source_resolve(&graph, spec, &error) && graph.path)
            list_add(&parts, graph_source_digest(&graph));
    }
    return digest_of_text(text_join(parts, "\n"));
}

static const char *measured_path(const archived_commit *of) {
    return path_join(of->folder, "measured.json");
}

/* What cannot be read is measured again. */
static json_t *read_measured(const archived_commit *of) {
    json_t *stored = of->settings->again ? NULL : json_load_file(measured_path(of), 0, NULL);
    if (stored && json_number_at(arena_keep(stored), "format") > ARCHIVE_FORMAT)
        die(EXIT_BAD_INPUT,
            "%s has a later format than %d; use a newer graphrepro, or another folder",
            measured_path(of), ARCHIVE_FORMAT);
    return json_is_object(json_object_get(stored, "experiments"))
               ? stored
               : arena_keep(json_pack("{si s{}}", "format", ARCHIVE_FORMAT, "experiments"));
}

static json_t *entry_of(const archived_commit *in, const guard *of) {
    return json_object_get(json_object_get(in->measured, "experiments"), of->experiment->id);
}

static bool builds(archived_commit *of) {
    if (!of->built)
        of->unbuilt = revision_build(&of->revision, of->guards);
    of->built = true;
    return !of->unbuilt;
}

/* A failed build is kept too, for as long as the same commands would build it. */
static bool builds_unless_known(archived_commit *of) {
    list commands = {0};
    LIST_EACH (const guard, each, of->guards)
        list_intern_text(&commands,
                         text_shell_command(yaml_texts(each->experiment->outside.build)));
    const char *recipe = text_join(commands, "\n");
    const json_t *failure = json_object_get(of->measured, "failed_build");
    if (text_is(json_text_at(failure, "commands"), recipe)) {
        of->unbuilt = text_format("%s\n(That is kept from before; --again tries it again.)",
                                  json_as_text(json_object_get(failure, "complaint")));
        return false;
    }
    if (builds(of))
        return true;
    json_object_set_new(of->measured, "failed_build",
                        json_pack("{ss ss}", "commands", recipe, "complaint", of->unbuilt));
    file_write_json(measured_path(of), of->measured);
    return false;
}

/* NULL unless all its runs are kept. */
static showing *kept_showing(const archived_commit *in, const guard *of) {
    const json_t *entry = entry_of(in, of);
    if (!text_is(json_text_at(entry, "fingerprint"), fingerprint_of(of, in->settings)))
        return NULL;
    showing *kept = NEW(showing);
    *kept = (showing){.guard = of, .cannot_run = json_text_at(entry, "cannot_run")};
    showing_load(kept, in->folder);
    bool whole = kept->cannot_run || of->experiment->stored_profile;
    LIST_EACH (const stored_run, run, kept->runs)
        whole &= run->status != RUN_LOST;
    return whole ? kept : NULL;
}

static void measure(archived_commit *of, list showings) {
    json_t *entries = json_object_get(of->measured, "experiments");
    /* An interrupt must not leave the old fingerprints on new runs. */
    LIST_EACH (const showing, each, showings)
        json_object_del(entries, each->guard->experiment->id);
    file_write_json(measured_path(of), of->measured);
    showings_run(showings, of->settings, of->folder);
    LIST_EACH (const showing, each, showings)
        json_object_set_new(entries, each->guard->experiment->id,
                            json_pack("{ss ss* sO s{}}", "fingerprint",
                                      fingerprint_of(each->guard, of->settings), "cannot_run",
                                      each->cannot_run, "instructions",
                                      count_instructions(each, of->settings), "pairs"));
    file_write_json(measured_path(of), of->measured);
    of->ran = true;
}

archived_commit *archive_open(const char *commit, list guards, const run_settings *settings) {
    archived_commit *made = NEW(archived_commit);
    *made = (archived_commit){guards,
                              settings,
                              {.commit = commit},
                              .folder = text_format("%s/history/%s", settings->out, commit)};
    made->measured = read_measured(made);
    list due = {0};
    LIST_EACH (const guard, each, guards) {
        showing *found = kept_showing(made, each);
        if (!found && !builds_unless_known(made))
            return made;
        if (!found)
            list_add(&due, found = showing_plan(&made->revision, each, settings));
        list_add(&made->showings, found);
    }
    if (due.count)
        measure(made, due);
    LIST_EACH (const showing, each, made->showings)
        attach_instructions(each, json_object_get(entry_of(made, each->guard), "instructions"));
    return made;
}

/* A kept showing has runs but no jobs. */
static const showing *ready_to_repeat(archived_commit *in, size_t position) {
    showing *kept = in->showings.items[position];
    if (kept->jobs.count || !kept->runs.count)
        return kept;
    if (!builds(in))
        die(EXIT_BAD_INPUT, "%.12s built earlier, but does not now; --again measures afresh: %s",
            in->revision.commit, in->unbuilt);
    kept->jobs = showing_plan(&in->revision, kept->guard, in->settings)->jobs;
    if (kept->jobs.count != kept->runs.count)
        die(EXIT_BAD_INPUT, "the kept runs of %.12s are not today's; --again measures afresh",
            in->revision.commit);
    prepare_graphs(kept->jobs, in->settings);
    return kept;
}

const json_t *archive_samples(archived_commit *before, archived_commit *after, size_t position) {
    const guard *of = after->guards.items[position];
    json_t *pairs = json_object_get(entry_of(after, of), "pairs");
    if (!of->paired.count)
        return NULL;
    if (!json_object_get(pairs, before->revision.commit)) {
        const showing *earlier = ready_to_repeat(before, position),
                      *later = ready_to_repeat(after, position);
        json_object_set(pairs, before->revision.commit,
                        sample_in_pairs(earlier, later, after->settings));
        file_write_json(measured_path(after), after->measured);
    }
    return json_object_get(pairs, before->revision.commit);
}
