#include "harness/regress/revision.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/regress/apart.h"
#include "harness/regress/git.h"
#include "harness/regress/instances.h"
#include "harness/run/backend.h"
#include "harness/run/graph_cache.h"

#include <string.h>

#define OWN_PROGRAM "build/graphrepro"

/* Whether the repository is graphrepro's, and an experiment runs graphrepro. */
static bool needs_own_program(list guards) {
    bool used = false;
    LIST_EACH (const guard, each, guards) {
        used |= each->experiment->tool != NULL;
        LIST_EACH (const yaml, word, each->experiment->command)
            used |= strstr(word->text, "{graphrepro}") != NULL;
    }
    return used && file_exists(path_join(git_root(), "harness/main.c")) &&
           file_exists(path_join(git_root(), "algorithms/core/api.h"));
}

/* Returns NULL, or what went wrong. */
static const char *build_in(const char *folder, list argv, json_t *environment) {
    const char *complaint;
    /* A Makefile's $(PWD) would otherwise be the working tree. */
    json_object_set_new(arena_keep(environment), "PWD", json_string_nocheck(folder));
    if (process_succeeds(&complaint, &(process){.argv = argv,
                                                .folder = folder,
                                                .environment = environment,
                                                .guarded = true}))
        return NULL;
    return text_format("%s failed%s%s", text_shell_command(argv), *complaint ? ":\n" : "",
                       complaint);
}

static const char *build_own_program(revision *of, const char *root) {
    of->own_program = path_join(root, OWN_PROGRAM);
    return build_in(root, words("make", "BUILD=build", NULL),
                    json_pack("{sn sn}", "MAKEFLAGS", "MAKELEVEL"));
}

revision working_tree(list guards) {
    revision today = {0};
    if (!needs_own_program(guards))
        return today;
    today.own_program = program_path();
    const bool ours = text_after(program_path(), text_format("%s/", git_root()));
    const char *complaint = ours ? NULL : build_own_program(&today, git_root());
    if (complaint)
        die(EXIT_BAD_INPUT, "the working tree does not build: %s", complaint);
    return today;
}

static const char *revision_folder(const revision *of) {
    return path_join(private_folder(), of->commit);
}

static const char *experiment_file(const revision *in, const experiment *of) {
    return text_format("%s/experiments/%s/%s", in->project, of->file->paper->name,
                       path_base(of->file->root->path));
}

/* A build may fail if only experiments that the revision lacks have it, and it has others. */
static const char *run_their_builds(revision *of, list guards) {
    json_t *complaints = arena_keep(json_object());
    bool knows_any = false;
    LIST_EACH (const guard, each, guards)
        knows_any |= file_exists(experiment_file(of, each->experiment));
    LIST_EACH (const guard, each, guards) {
        const list argv = yaml_texts(each->experiment->outside.build);
        const char *command = text_shell_command(argv);
        if (argv.count && !json_object_get(complaints, command)) {
            const char *complaint = build_in(of->project, argv, json_object());
            json_object_set_new(complaints, command,
                                complaint ? json_string(complaint) : json_null());
        }
        const char *complaint = json_text_at(complaints, command);
        if (complaint && (!knows_any || file_exists(experiment_file(of, each->experiment))))
            return complaint;
        if (complaint)
            json_object_set_new(of->unbuilt, each->experiment->id, json_string(complaint));
    }
    return NULL;
}

static void give_instances(const revision *to, list guards) {
    enum { MOST_NAMED = 5 };
    list replaced = {0};
    LIST_EACH (const guard, each, guards)
        list_add_all(&replaced, instances_copy(each->instances, to->project));
    const list named = {replaced.items, replaced.count < MOST_NAMED ? replaced.count : MOST_NAMED,
                        0};
    if (replaced.count)
        warn_at(NULL, "the revisions all run on today's version of %s: %s%s",
                text_count(replaced.count, "instance"), text_join(named, ", "),
                named.count < replaced.count ? ", ..." : "");
}

const char *revision_build(revision *of, list guards) {
    /* As deep as the working tree, so that an instance at ../data has a place too. */
    const char *root = text_format("%s%s", revision_folder(of), git_root());
    const char *project = path_join(root, git_project_prefix());
    fprintf(stderr, "Building %.12s apart\n", of->commit);
    git_export(of->commit, root);
    of->project = text_copy(project, strlen(project) - 1);
    of->unbuilt = arena_keep(json_object());
    folder_create(of->project);
    const char *complaint = needs_own_program(guards) ? build_own_program(of, root) : NULL;
    complaint = complaint ? complaint : run_their_builds(of, guards);
    if (complaint)
        return complaint;
    give_instances(of, guards);
    return NULL;
}

void revision_remove(const revision *of) {
    folder_remove(revision_folder(of));
}

typedef struct {
    const revision *on;
    const experiment *experiment;
    const run_settings *settings;
} planning;

static list plan_in_its_folder(const planning *p) {
    const char *todays = project_folder();
    project_switch(p->on->project);
    const list jobs = plan_jobs(list_of(p->experiment), p->settings);
    project_switch(todays);
    LIST_EACH (job, j, jobs) {
        json_t *environment = arena_keep(
            json_pack("{ss ss}", "GRAPHREPRO_PROJECT", p->on->project, "PWD", j->folder));
        json_object_update(environment, j->environment);
        j->environment = environment;
    }
    return jobs;
}

static void try_planning(const void *context) {
    plan_in_its_folder(context);
}

static void use_program(job *of, const char *program) {
    const text_replacement swap[] = {{program_path(), program}, {0}};
    if (of->experiment->tool || text_is(of->command.items[0], program_path()))
        of->program = program;
    for (size_t i = 0; i < of->command.count; i++)
        of->command.items[i] = (void *)text_replace(of->command.items[i], swap);
    if (of->graph)
        of->graph->snapshot = NULL; /* only the build that wrote it can read it */
}

showing *showing_plan(const revision *on, const guard *of, const run_settings *settings) {
    showing *made = NEW(showing);
    *made = (showing){.guard = of, .cannot_run = json_text_at(on->unbuilt, of->experiment->id)};
    const planning p = {on, of->experiment, settings};
    const bool elsewhere = on->commit && !of->experiment->tool;
    if (elsewhere && !made->cannot_run)
        made->cannot_run = complaint_of(try_planning, &p);
    if (made->cannot_run)
        return made;
    made->jobs = elsewhere ? plan_in_its_folder(&p) : plan_jobs(list_of(of->experiment), settings);
    LIST_EACH (job, j, on->own_program ? made->jobs : (list){0})
        use_program(j, on->own_program);
    return made;
}

void showing_load(showing *of, const char *store) {
    experiment *source = of->guard->experiment;
    if (of->cannot_run)
        return;
    store_load(store, list_of(source));
    of->runs = source->results;
}

void showings_run(list showings, const run_settings *settings, const char *store) {
    list experiments = {0}, jobs = {0};
    LIST_EACH (const showing, each, showings)
        if (!each->cannot_run) {
            list_add(&experiments, each->guard->experiment);
            list_add_all(&jobs, each->jobs);
        }
    run_settings apart = *settings;
    apart.out = store;
    apart.again = true;
    const list pending = pending_jobs(jobs, &apart);
    prepare_graphs(pending, settings);
    if (pending.count)
        run_locally(pending, &apart);
    write_indexes(experiments, jobs, &apart, false);
    LIST_EACH (showing, each, showings)
        showing_load(each, store);
}
