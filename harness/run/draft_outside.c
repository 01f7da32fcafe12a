/* The command of an outside program, with its environment, input and folders. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/build.h"
#include "harness/run/draft.h"

#include <stdlib.h>
#include <string.h>

/* Stands for the scratch folder until the key is known. No YAML text or file of ours has it. */
#define SCRATCH_MARK "/\x01scratch"

typedef struct {
    const draft *draft;
    bool portable; /* as for the key: without the places of this machine */
} filling;

static const char *in_project(const char *path) {
    return path_join(path_absolute(project_folder()), text_after(path, "./") ? path + 2 : path);
}

static const char *graph_file(const draft *d, const char *name) {
    shared_graph *graph = d->job->graph;
    if (!graph || !graph->digest)
        return json_as_text(json_object_get(d->job->params, "dataset"));
    if (text_is(name, "dataset") && graph->source.path)
        return path_absolute(graph->source.path);
    if (!graph->edge_list)
        graph->edge_list = cache_path(d->settings, graph, false);
    return graph->edge_list;
}

static const char *placeholder_value(const void *context, const char *name, int digits) {
    (void)digits;
    const filling *f = context;
    const job *j = f->draft->job;
    const outside_program *program = &j->experiment->outside;
    const json_t *parameter = json_object_get(j->params, name);
    if (text_is(name, "graphrepro"))
        return program_path();
    if (text_is(name, "dataset") || text_is(name, "edge_list"))
        return graph_file(f->draft, name);
    if (!parameter && text_is(name, "scratch"))
        return SCRATCH_MARK;
    if (!parameter)
        return f->portable ? "{project}" : path_absolute(project_folder());
    const bool from_elsewhere =
        program->folder && !f->portable && list_has_text(program->file_axes, name);
    return from_elsewhere ? in_project(json_as_text(parameter)) : json_as_text(parameter);
}

static const char *fill(const draft *d, const char *template, bool portable) {
    return template_fill(template, placeholder_value, &(filling){d, portable});
}

/* The parameter that is the whole of the text, or NULL. */
static const char *sole_placeholder(const char *template) {
    const list names = template_names(template);
    return names.count == 1 && text_is(template, text_format("{%s}", (const char *)names.items[0]))
               ? names.items[0]
               : NULL;
}

static bool is_graph(const draft *d, const char *template) {
    return d->job->graph && (text_is(template, "{dataset}") || text_is(template, "{edge_list}"));
}

static const char *search_path(const job *of) {
    const char *own = json_text_at(of->environment, "PATH"), *ours = getenv("PATH");
    return own ? own : ours ? ours : "";
}

/* A program that starts elsewhere still finds ./solver, and whatever path leads to a project's
 * file. A bare name may be meant for a file of its own, so that gets only a warning. */
static const char *from_its_folder(const draft *d, const yaml *at, const char *word) {
    if (!d->job->experiment->outside.folder || word[0] == '/' || !file_exists(in_project(word)))
        return word;
    if (strchr(word, '/'))
        return in_project(word);
    if (!file_exists(path_join(d->job->folder, word)) && text_is(at->text, word))
        warn_at(at,
                "the program starts in another folder; write ./%s if the project's file is meant",
                word);
    return word;
}

static void add_program(draft *d, const yaml *at, const char *word) {
    job *j = d->job;
    const outside_program *settings = &j->experiment->outside;
    const char *path = program_find_on(search_path(j), word, project_folder());
    if (!path && !j->skipped && !build_is_due(j->experiment))
        yaml_fail(at, "cannot run '%s': no such executable %s", word,
                  strchr(word, '/') ? "in the project's folder" : "on the PATH");
    j->program_digest = path ? draft_watch_file(d, path) : "";
    j->program = path && (settings->folder || json_object_get(j->environment, "PATH"))
                     ? path_absolute(path)
                     : NULL;
    draft_add_word(d, settings->folder && strchr(word, '/') ? in_project(word) : word,
                   path_base(word));
}

static void add_argument(draft *d, const yaml *at, const char *template) {
    job *j = d->job;
    const char *word = fill(d, template, false), *sole = sole_placeholder(template);
    if (sole)
        draft_note_place(d, sole);
    if (!j->command.count) {
        add_program(d, at, word);
    } else if (is_graph(d, template)) {
        draft_add_word(d, word, template);
        list_add(&d->inputs, template);
    } else {
        word = from_its_folder(d, at, word);
        draft_add_named_files(d, j->folder, j->command.items[j->command.count - 1], word);
        draft_add_word(d, word, fill(d, template, true));
    }
}

static void add_command(draft *d) {
    const job *j = d->job;
    LIST_EACH (const yaml, node, j->experiment->command) {
        const char *sole = sole_placeholder(node->text);
        const json_t *named =
            sole ? json_object_get(j->experiment->outside.configurations, sole) : NULL;
        const list templates = named ? json_to_texts(json_object_get(
                                           named, json_as_text(json_object_get(j->params, sole))))
                                     : list_of(node->text);
        LIST_EACH (const char, template, templates)
            add_argument(d, node, template);
    }
    if (!j->command.count)
        yaml_fail(j->experiment->command.items[0], "with %s the command is empty",
                  json_describe(j->params));
}

/* Only what is set enters the key, so that files without these settings keep their keys. */
static void add_setting(draft *d, const char *name, const char *template) {
    list_add(&d->identity, text_format("\n%s %s", name,
                                       is_graph(d, template) ? template : fill(d, template, true)));
}

static void add_environment(draft *d, const yaml *variables) {
    d->job->environment = variables ? arena_keep(json_object()) : NULL;
    LIST_EACH (const yaml, key, yaml_keys(variables)) {
        const char *template = yaml_get(variables, key->text)->text,
                   *text = fill(d, template, false);
        json_object_set_new(d->job->environment, key->text, json_string(text));
        add_setting(d, text_format("env %s", key->text), template);
        if (!is_graph(d, template))
            draft_add_named_files(d, d->job->folder, "", text);
    }
}

static void add_input_file(draft *d, const yaml *node) {
    job *j = d->job;
    j->input = in_project(fill(d, node->text, false));
    add_setting(d, "stdin", node->text);
    if (is_graph(d, node->text))
        return;
    if (file_exists(j->input))
        draft_add_input(d, j->input);
    else if (!j->skipped && !build_is_due(j->experiment))
        yaml_fail(node, "there is no file %s for its standard input", j->input);
}

static void add_folder(draft *d, const yaml *node) {
    job *j = d->job;
    j->folder = in_project(fill(d, node->text, false));
    add_setting(d, "folder", node->text);
    if (!text_is(j->folder, SCRATCH_MARK) && !folder_exists(j->folder) &&
        !build_is_due(j->experiment))
        yaml_fail(node, "'folder' is {scratch} or a folder that exists, and '%s' is neither",
                  node->text);
}

static void add_result_file(draft *d, const yaml *node) {
    job *j = d->job;
    j->result_file = path_join(path_absolute(j->folder), fill(d, node->text, false));
    d->unread = j->result_file;
    add_setting(d, "read", node->text);
    const bool shared = !strstr(j->result_file, SCRATCH_MARK) && !template_names(node->text).count;
    if (shared && j->profile->points.count > 1 && !j->experiment->alone)
        warn_at(node,
                "runs at the same time would all write %s; put it under {scratch}, or set folder: "
                "\"{scratch}\"",
                node->text);
}

void draft_outside_command(draft *d) {
    job *j = d->job;
    const outside_program *program = &j->experiment->outside;
    j->folder = project_folder();
    if (program->folder)
        add_folder(d, program->folder);
    if (program->result_file)
        add_result_file(d, program->result_file);
    add_environment(d, program->environment);
    add_command(d);
    if (program->input)
        add_input_file(d, program->input);
    if (json_object_size(program->reading))
        list_add(&d->identity, text_format("\n%s", json_as_text(program->reading)));
    if (j->graph && j->graph->digest)
        list_add(&d->inputs, j->graph->digest);
    LIST_EACH (const char, word, list_after(j->command, 1))
        draft_add_named_programs(d, search_path(j), word);
    LIST_EACH (const char, name, json_keys(j->environment))
        draft_add_named_programs(d, search_path(j), json_text_at(j->environment, name));
}

static const char *with_scratch(job *of, const char *folder, const char *text) {
    if (!text || !strstr(text, SCRATCH_MARK))
        return text;
    of->scratch = folder;
    return text_replace(text, (const text_replacement[]){{SCRATCH_MARK, folder}, {0}});
}

void place_scratch(job *of, const run_settings *settings) {
    const char *folder = text_format("%s/scratch/%s", path_absolute(settings->out), of->key);
    for (size_t i = 0; i < of->command.count; i++)
        of->command.items[i] = (void *)with_scratch(of, folder, of->command.items[i]);
    LIST_EACH (const char, name, json_keys(of->environment))
        json_object_set_new(
            of->environment, name,
            json_string(with_scratch(of, folder, json_text_at(of->environment, name))));
    of->folder = with_scratch(of, folder, of->folder);
    of->result_file = with_scratch(of, folder, of->result_file);
}
